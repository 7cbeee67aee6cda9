/** The store's settings, as the Admin API states them. */
import {
	currencySettings,
	type StoreSettings,
	type WeightUnit,
} from '../../../record/store-settings';
import type { AdminSession } from './session';
import { readShipping } from './shipping';

const WEIGHT_UNITS: Record< string, WeightUnit | undefined > = {
	GRAMS: 'g',
	KILOGRAMS: 'kg',
	OUNCES: 'oz',
	POUNDS: 'lbs',
};

export async function storeSettingsOf(
	session: AdminSession,
	{ withShipping }: { withShipping: boolean }
): Promise< StoreSettings > {
	const { shop } = session;
	return {
		...currencySettings( shop.currencyCode ),
		weightUnit: WEIGHT_UNITS[ shop.weightUnit ],
		taxIncluded: shop.taxesIncluded,
		timeZone: shop.ianaTimezone,
		...( withShipping && { shipping: await readShipping( session ) } ),
	};
}
