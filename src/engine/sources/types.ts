import type { Message, SourceRecord } from '../record';

/** What is known once a source is open, before anything is staged. */
export interface SourceInfo {
	/** `files`, `storefront`, `products-json`, or an add-on's own. */
	type: string;
	/** The file names or the store's host. */
	label: string;
	/** Equal for the same files or store, so that a resumed read can be checked. */
	fingerprint: string;
	/** ISO 4217, where the source names it. */
	currency?: string;
	/** The number of products, where it is known ahead. */
	total?: number;
	/** The number of the store's own redirects, likewise. */
	redirects?: number;
}

export type SourceEvent =
	| { type: 'record'; record: SourceRecord }
	/** About the source as a whole. An `error` makes the read partial. */
	| { type: 'notice'; notice: Message }
	/** Everything before this has been given; `read( cursor )` goes on from here. */
	| { type: 'cursor'; cursor: string };

/**
 * Opening a source throws a `MigrationError` on bad input, so no run is made.
 * `read` gives collections before products, and throws one when it cannot go on.
 */
export interface Source {
	info: SourceInfo;
	/** What the merchant should know first, such as what this route cannot see. */
	notices: Message[];
	read: ( cursor?: string ) => AsyncIterable< SourceEvent >;
}

/**
 * Given when there is a site to import into, which takes translations and redirects too.
 *
 * @internal
 */
export interface SiteWishes {
	/** The languages that the merchant picked. */
	languages: () => Promise< string[] >;
}

/** A browser's `File`, or a named `Blob` from Node's `openAsBlob`. */
export interface SourceFile {
	name: string;
	blob: Blob;
}
