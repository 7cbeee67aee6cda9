import type { Catalogue } from './catalogue';

export interface Settings {
	address: string;
	/** Other hosts of the store, which redirect to `address`. */
	aliases: string[];
	currency: string;
	country: string;
	language: string;
	/** The currency of prices when a query names no country, as for a caller abroad. */
	visitorCurrency?: string;
	/** The tokens' scopes, without `unauthenticated_read_`. */
	scopes: string[];
	/** False refuses the Storefront API to callers with no token. */
	tokenless: boolean;
	/** False refuses `Product.tags` to them. */
	tokenlessTags: boolean;
	/** False hides `products.json` and its kin. */
	publicJson: boolean;
	/** The password page is on. */
	locked: boolean;
	costCap: number;
	pagingCap: number;
	ignoreFilters: boolean;
	/** Handles of products that fail inside an answer. */
	broken: string[];
	redirects: Array< { path: string; target: string } >;
	/** Before each picture, in milliseconds. */
	pictureDelay: number;
}

export const DEFAULTS: Settings = {
	address: 'sample-store.myshopify.com',
	aliases: [],
	currency: 'USD',
	country: 'US',
	language: 'EN',
	scopes: [
		'product_listings',
		'product_inventory',
		'product_tags',
		'content',
		'metaobjects',
	],
	tokenless: true,
	tokenlessTags: true,
	publicJson: true,
	locked: false,
	costCap: 1000,
	pagingCap: 25_000,
	ignoreFilters: false,
	broken: [],
	redirects: [],
	pictureDelay: 0,
};

export interface Store extends Settings {
	origin: string;
	catalogue: Catalogue;
}

/** A store as one query sees it. */
export interface View {
	store: Store;
	hasToken: boolean;
	language: string;
	currency: string;
}

export interface Answer {
	status: number;
	/** Anything but text and bytes is sent as JSON. */
	body?: unknown;
	headers?: Record< string, string >;
}

export const pictureUrl = ( store: Store, url: string ) =>
	/^\/[^/]/.test( url ) ? store.origin + url : url;
