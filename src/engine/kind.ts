/** All that the engine and the screen know of one kind. `docs/add-a-kind.md` walks through it. */
import type { ZodMiniType } from 'zod/mini';
import type { KindRecord, Message, SourceInfo } from './record';
import type { Verifier } from './site/inspection';
import type { Facets, RunSettings, ShopInfo, Tally } from './site/types';
import type { FilesReader } from './sources/files/reader';
import type { RowFormat } from './sources/files/row-reader';
import type { AdminReader } from './sources/shopify/admin/reader';
import type { PublicJsonReader } from './sources/shopify/public-json';
import type { StorefrontReader } from './sources/shopify/storefront';

/** A message that stands for so many things. */
export type Loss = Message & { count: number };

export type AddToTally = ( name: string, amount: number ) => void;

/** A box to tick before an import. */
export interface Choice {
	label: string;
	help?: string;
	isAdvanced?: boolean;
	isOn: ( settings: RunSettings ) => boolean;
	turn: ( settings: RunSettings, on: boolean ) => RunSettings;
}

/** A list in the preview from which to pick groups of records. */
export interface Picker {
	title: string;
	help: string;
	/** The key of the `select` setting that holds the keys which are ticked. */
	selects: string;
	options: (
		facets: Facets
	) => Array< { key: string; title: string; count: number } >;
}

export interface KindScreen {
	choices?: Choice[];
	picker?: Picker;
	/** Whether the preview's table has a tick for each item, which sets `only` and `except`. */
	hasTicks?: boolean;
	/** Where the merchant sees them after the import. */
	link?: { label: string; href: ( shop: ShopInfo ) => string };
}

export interface KindDefinition< R extends KindRecord = KindRecord > {
	/** Its name as a heading, such as "Pages". */
	label: () => string;
	/** How a sentence counts it, with `%s` for the number, such as "%s pages". */
	countFormat: ( count: number ) => string;
	/**
	 * A kind that `leads` has its own verdict in the headline, and progress counts it. One that is `mentioned`
	 * has its number there. Any other is named only when something is amiss with it, or when the run has nothing else.
	 */
	headline?: 'leads' | 'mentioned';

	/** Exactly where in Shopify a merchant gets it. The first page says so while the shop has none. */
	whereToGet?: () => string;
	/** Whether hardly any store is without it, so that the first page makes getting it the next step. */
	isEssential?: boolean;

	/** The record. The site's schema is generated from it. An add-on's kind has its schema in PHP alone. */
	schema?: ZodMiniType< R >;
	/** What a record needs beside its names to pass the schema, for one that stands in for a failure. */
	blank?: Partial< R >;

	/** Whether it is also read where there is no site, as by `convert`. */
	withoutSite?: boolean;
	/** How its files are recognised and read. A `RowFormat` serves where each row is one record. */
	files?: FilesReader | RowFormat;
	/** Its queries to the Storefront API. */
	storefront?: StorefrontReader;
	/** Its queries to the Admin API. */
	admin?: AdminReader;
	/** How it is read from a store's public JSON. */
	publicJson?: PublicJsonReader;
	/** What the merchant should know of the shop before any of it is written. */
	warnings?: ( shop: ShopInfo, source: SourceInfo ) => Message[];

	/** What to expect of the shop. Without it, the site's `inspect()` must judge. */
	verify?: Verifier;
	/** Whether its items are checked while the run still writes. Only for a built-in kind that is `ChecksEarly` in PHP. */
	checksEarly?: boolean;
	/** What to call a field that differs. */
	fieldLabel?: ( field: string ) => string | undefined;
	/** What to call a value that is a code, such as `instock`. */
	valueLabel?: ( field: string, value: string ) => string | undefined;
	/** Counts what a record carries that a shop may not take. */
	tally?( record: R, add: AddToTally ): void;
	/** Words that count, for the report. */
	leftOut?: ( tally: Tally, shop: ShopInfo ) => Loss[];

	screen?: () => KindScreen;
}

/** By name. */
export type Kinds = Record< string, KindDefinition >;

export type RecordOf< Definition > = Definition extends KindDefinition<
	infer R
>
	? R
	: never;

/** One part of each definition that has it, by kind. */
export function partsOf< Key extends keyof KindDefinition >(
	kinds: Kinds,
	key: Key
) {
	const parts = Object.entries( kinds ).flatMap( ( [ name, kind ] ) =>
		kind[ key ] ? [ [ name, kind[ key ] ] ] : []
	);
	return Object.fromEntries( parts ) as Record<
		string,
		NonNullable< KindDefinition[ Key ] >
	>;
}
