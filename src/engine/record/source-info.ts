import type { StoreSettings } from './store-settings';

/** What is known once a source is open, before anything is staged. */
export interface SourceInfo {
	/** `files`, `storefront`, `products-json`, `admin`, or an add-on's own. */
	type: string;
	/** The file names or the store's host. */
	label: string;
	/** Equal for the same files or store, so that a resumed read can be checked. */
	fingerprint: string;
	/** The store's main domain, where that is not its `label`. Links to it are the store's own. */
	domain?: string;
	/** ISO 4217, where the source names it. */
	currency?: string;
	/** Those of the store's settings that it knows. */
	storeSettings?: StoreSettings;
	/** The number of records of each kind that it has, where that is known ahead. */
	totals?: Record< string, number >;
	/** What the source's own rows add up to, for the kinds that are reconciled with it. */
	sums?: Record< string, unknown >;
	/** It is a newer state of what was imported before. */
	catchesUp?: boolean;
	/** By kind, for those of which it has only what changed from that time on. */
	since?: Record< string, string >;
	/** By kind, the Shopify ids of what was deleted since then. */
	deleted?: Record< string, string[] >;
	/** Release 1.0's name for `totals.product`. */
	total?: number;
	/** Release 1.0's name for `totals.redirect`. */
	redirects?: number;
}
