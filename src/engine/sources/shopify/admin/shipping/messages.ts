/** Why some of the store's shipping does not come across. */
import { __, sprintf } from '@wordpress/i18n';

export const reasons = {
	carrier: () =>
		__( 'a carrier or an app works it out', 'laterreta-migrator' ),
	TOTAL_PRICE: () =>
		__( 'it depends on the order’s price', 'laterreta-migrator' ),
	TOTAL_WEIGHT: () =>
		__( 'it depends on the order’s weight', 'laterreta-migrator' ),
	currency: () =>
		__( 'it is not in the store’s currency', 'laterreta-migrator' ),
	location: () =>
		__( 'it is for parcels from another location', 'laterreta-migrator' ),
};

export const rateLeftOut = ( rate: string, zone: string, reason: string ) =>
	sprintf(
		/* translators: 1: a shipping rate. 2: its zone. 3: a reason, such as "it depends on the order’s price". */
		__(
			'The rate “%1$s” in “%2$s” is left out, as %3$s.',
			'laterreta-migrator'
		),
		rate,
		zone,
		reason
	);

export const tooManyRates = ( zone: string, read: number ) =>
	sprintf(
		/* translators: 1: a shipping zone. 2: a number of rates. */
		__(
			'“%1$s” has more rates than the %2$d that were read.',
			'laterreta-migrator'
		),
		zone,
		read
	);

export const profileLeftOut = ( profile: string ) =>
	sprintf(
		/* translators: %s: a shipping profile. */
		__(
			'The rates of the profile “%s” are left out, as they are only for some products. Those get the general rates here.',
			'laterreta-migrator'
		),
		profile
	);

export const lacksScope = () =>
	__(
		'Shipping rates were not read, as the app lacks read_shipping.',
		'laterreta-migrator'
	);

export const notShown = () =>
	__(
		'Shipping rates were not read, as Shopify did not show them.',
		'laterreta-migrator'
	);

export const keptInMarkets = () =>
	__(
		'Shipping rates were not read, as this store keeps them in its markets.',
		'laterreta-migrator'
	);
