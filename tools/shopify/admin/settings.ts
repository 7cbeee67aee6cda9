/** What the stand-in's Admin API has and allows. */
import { adminScopes } from '../../../src/engine/open';
import type { Profile } from './shipping';

export const APP = {
	clientId: 'stand-in-client-id',
	clientSecret: 'shpss_stand-in-client-secret',
};
export const ADMIN_TOKEN = 'shpat_stand-in-admin-token';

/** In the shape of Shopify's schema, but with a plain list for each connection. */
export interface AdminNode {
	id: string;
	createdAt?: string;
	updatedAt?: string;
	[ field: string ]: unknown;
}

export interface AdminSettings {
	scopes: string[];
	/** 0 refuses customers and orders. 1, as on the Basic plan, refuses names, emails, phones and streets. */
	dataLevel: 0 | 1 | 2;
	/** So many queries end an app's token. */
	tokenUses: number;
	/** Points a second. */
	restoreRate: number;
	bucketSize: number;
	/** Accounts of Shopify differ on whether a connection costs by its size or by the logarithm of that. */
	linearCost: boolean;
	now: () => number;
	timeZone: string;
	weightUnit: 'GRAMS' | 'KILOGRAMS' | 'OUNCES' | 'POUNDS';
	taxesIncluded: boolean;
	taxShipping: boolean;
	shipping: Profile[];
	/** Its markets hold its rates, and not its profiles. */
	shipsByMarket: boolean;
	customers: AdminNode[];
	orders: AdminNode[];
	discounts: AdminNode[];
	giftCards: AdminNode[];
	metaobjects: AdminNode[];
	events: AdminNode[];
	/** When a product last changed, by its handle. */
	changed: Record< string, string >;
}

export const adminDefaults = (): AdminSettings => ( {
	scopes: adminScopes(),
	dataLevel: 2,
	tokenUses: Infinity,
	// Shopify Plus's.
	restoreRate: 1000,
	bucketSize: 20_000,
	linearCost: false,
	now: Date.now,
	timeZone: 'America/Bogota',
	weightUnit: 'POUNDS',
	taxesIncluded: false,
	taxShipping: false,
	shipping: [],
	shipsByMarket: false,
	...{
		customers: [],
		orders: [],
		discounts: [],
		giftCards: [],
		metaobjects: [],
		events: [],
	},
	changed: {},
} );
