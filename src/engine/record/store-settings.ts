/** What a source knows of the store's own settings. What it does not know is absent. */
import { decimalsOf } from './currency';

export type WeightUnit = 'g' | 'kg' | 'oz' | 'lbs';

export interface FlatRate {
	name: string;
	/** Such as `4.90`. */
	cost: string;
}

export interface ShippingZone {
	name: string;
	/** By Shopify's codes. A country that is not divided has no provinces. */
	countries: Array< { code: string; provinces: string[] } >;
	isRestOfWorld: boolean;
	rates: FlatRate[];
}

export interface Shipping {
	/** Of every rate. */
	currency: string;
	isTaxed: boolean;
	zones: ShippingZone[];
	/** A sentence for each rate that is not among them. */
	leftOut: string[];
}

export interface StoreSettings {
	/** ISO 4217. */
	currency?: string;
	decimals?: number;
	weightUnit?: WeightUnit;
	taxIncluded?: boolean;
	/** Such as `Europe/Madrid`. */
	timeZone?: string;
	shipping?: Shipping;
}

/** What a run's settings and the command line call each. */
export const STORE_SETTINGS = [
	'currency',
	'decimals',
	'weight',
	'tax',
	'timezone',
	'shipping',
] as const;

export type StoreSetting = ( typeof STORE_SETTINGS )[ number ];

export const currencySettings = ( currency: string ): StoreSettings => ( {
	currency,
	decimals: decimalsOf( currency ),
} );

/** The value that all have, if they agree. */
export function agreed< T >( values: Iterable< T > ): T | undefined {
	const [ first, ...others ] = new Set( values );
	return others.length ? undefined : first;
}
