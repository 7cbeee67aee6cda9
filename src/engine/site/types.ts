/** What the plugin's REST routes take and give. Times are ISO 8601 in UTC. */
import type { Message } from '../record';
import type { SourceInfo } from '../record/source-info';
import type { StoreSetting } from '../record/store-settings';

/**
 * The name of a group of fields that an update may change. Each kind has its own, and `ShopInfo` lists them all.
 */
export type FieldGroup = string;

/** What the reader counted along the way, such as `images` or `tags`. */
export type Tally = Record< string, number >;

/** What the site calls a kind. Null where the kind does not say. */
export interface KindNames {
	name: string;
	label: string | null;
	/** Such as "%s image" and "%s images". */
	one: string | null;
	many: string | null;
}

export interface ShopInfo {
	version: string;
	currency: string;
	weightUnit: string;
	dimensionUnit: string;
	costEnabled: boolean;
	/** WooCommerce enforces quantities only while this is on. */
	stockEnabled: boolean;
	/** The quantity at which a product counts as sold out. */
	soldOutAt?: number;
	/** False where WooCommerce would strip the X that ends an ISBN. */
	keepsIsbnX?: boolean;
	/** Whether WooCommerce works tax out at all. */
	taxEnabled?: boolean;
	/** Whether it then takes prices to include tax, rather than adding it on top. */
	pricesIncludeTax?: boolean;
	/** WooCommerce rounds an order's total to so many decimals. */
	priceDecimals?: number;
	/** Whether WooCommerce is set to trash or anonymise old orders. */
	clearsOldOrders?: boolean;
	fieldGroups: Array< { name: FieldGroup; label: string } >;
	/** Every kind that the site can write. */
	kinds?: KindNames[];
	productsUrl: string;
	shopUrl: string;
	upgradeUrl: string;
}

/** A record must pass every part that is given and that its kind understands. A kind may add its own to these of release 1.0. */
export interface Selection {
	/** Only these kinds. */
	kinds?: string[];
	skipDrafts?: boolean;
	/** Keys from `Facets`. */
	collections?: string[];
	/** Only these product handles. */
	only?: string[];
	/** All but these product handles. */
	except?: string[];
	/** The first so many products that pass the rest. */
	limit?: number;
	/** Only the customers who have placed an order. */
	buyersOnly?: boolean;
}

export interface RunSettings {
	/** Empty: what is already imported is skipped. */
	update: FieldGroup[];
	select: Selection;
	/** `crud` keeps what is new off the bulk writers. */
	writer: 'auto' | 'crud';
	/** Those of the source's `storeSettings` that the shop takes as the run starts. */
	storeSettings?: StoreSetting[];
}

export type RunState =
	/** Workers only work out each item's `action`; the shop is not touched. */
	| 'preview'
	| 'running'
	| 'paused'
	| 'cancelled'
	/** Reading has ended and nothing is pending, but it is not verified. */
	| 'written'
	| 'verified'
	| 'undoing'
	| 'undone';

export type Action =
	| 'create'
	| 'update'
	| 'skip'
	| 'unchanged'
	| 'exclude'
	| 'fail';

export interface Counts {
	total: number;
	/** Not finished yet. */
	pending: number;
	/** Pending with no `action` yet. A preview is complete when this is 0. */
	unplanned: number;
	/** Items by `action`, finished or not: the preview's figures. */
	planned: Record< Action, number >;
	created: number;
	updated: number;
	/** Left alone: already imported, or unchanged. */
	skipped: number;
	excluded: number;
	failed: number;
	/** Items with a warning, excluded ones aside. */
	warned: number;
	/** Of those, the ones that a retry may complete. */
	incomplete: number;
	matched: number;
	mismatched: number;
	/** Of those, the ones that differ only by edits. */
	edited: number;
	/** Written items that verification could not judge. */
	unchecked: number;
	/** Created or updated items that an undo has dealt with, and those it had to keep. */
	undone: number;
	kept: number;
	/** Put in the media library for these items. Absent where there are none. */
	pictures?: number;
}

export interface Run {
	id: number;
	state: RunState;
	/** `open` until the reader reports its end. A `partial` read is never a success. */
	read: 'open' | 'complete' | 'partial';
	source: SourceInfo;
	settings: RunSettings;
	cursor: string | null;
	notices: Message[];
	tally: Tally;
	/** By kind. `product` and `collection` are always there. */
	counts: Record< string, Counts > & { product: Counts; collection: Counts };
	/** Those of them that the site knows, in the order of writing. */
	kinds?: KindNames[];
	/** Old runs keep their counts but not their items, and cannot be undone. */
	pruned: boolean;
	/** The site's database serves one request at a time, so more would only wait for each other. */
	oneWriter?: boolean;
	/** The last repair that can be undone. */
	repair?: number | null;
	createdAt: string;
	finishedAt: string | null;
}

export interface Change {
	/** A stable name, such as `regular_price`. */
	field: string;
	label: string;
	/** The option values joined by ` / `, for a field of a variation. */
	variant?: string;
	from: string;
	to: string;
}

export interface Difference {
	field: string;
	/** What to call a field of an add-on's. */
	label?: string;
	variant?: string;
	expected: string;
	actual: string;
	/** Someone changed it after the run. The site says so, not the verifier. */
	edited?: boolean;
}

export interface Item {
	id: number;
	kind: string;
	handle: string;
	title: string;
	state: 'pending' | 'done' | 'failed' | 'undone' | 'kept';
	action: Action | null;
	objectId: number | null;
	messages: Message[];
	/** For an update. At most the first 200; `changeCount` has them all. */
	changes: Change[];
	changeCount: number;
	/** Null until verified; empty when it matches. */
	differences: Difference[] | null;
	editUrl: string | null;
	viewUrl: string | null;
}

export interface ItemQuery {
	kind?: string;
	/** `overwrites`: an update replaces edits or sales. */
	filter?:
		| Action
		| 'warned'
		| 'mismatched'
		| 'edited'
		| 'unchecked'
		| 'overwrites'
		| 'kept';
	/** Part of a title or handle. */
	search?: string;
	page?: number;
	/** At most 500. */
	perPage?: number;
	/** Only items with a higher id: cheaper than `page` for reading all. */
	after?: number;
}

export interface ItemPage {
	items: Item[];
	total: number;
}

/** What a run's products can be picked by: their collections, else their Type. */
export interface Facets {
	collections: Array< { key: string; title: string; products: number } >;
	drafts: number;
}

/** Staging a record again is harmless. Everything but `records` replaces what the run had. */
export interface Batch {
	records: unknown[];
	cursor?: string;
	/** Added to the run's own; a repeat is dropped. */
	notices?: Message[];
	tally?: Record< string, number >;
	sums?: SourceInfo[ 'sums' ];
	/** Ends the read. `open` takes a partial read up again and drops its error notices. */
	read?: Run[ 'read' ];
}

export type Command =
	/** From `preview`, `paused` or `cancelled` to `running`. */
	| 'start'
	| 'pause'
	| 'cancel'
	/** Failed and incomplete items become pending, and the run `running`. */
	| 'retry'
	/** Mismatched items are written again, and the run is `running`. */
	| 'repair'
	/** The last repair is taken back, and the run is `running`. */
	| 'undo-repair'
	/** To `undoing`; workers do the rest. */
	| 'undo';

export interface CommandOptions {
	/** For `repair`: the items whose edits may be overwritten. Without it, all may. */
	overwrite?: number[];
	/** For `undo-repair`: `Run.repair`, so that a repeated call undoes no earlier one. */
	repair?: number;
}

export interface WorkResult {
	run: Run;
	/** Items that this request dealt with. At 0, wait a moment before asking again. */
	handled: number;
	/** The title of the last of them. */
	current: string | null;
}
