/** What verification asks of the site, and tells it. */
import type { Difference, FieldGroup, Item, ShopInfo } from './types';

export interface Inspection {
	item: Pick< Item, 'id' | 'kind' | 'action' | 'messages' >;
	record: unknown;
	/** The groups that the run answers for. `initial` stands for what only a creation sets. */
	fields: FieldGroup[];
	/** What the kind's `inspect()` gives in PHP; null when it is gone. */
	shop: unknown;
}

export interface InspectQuery {
	/** The last item id seen, or 0. */
	after: number;
	/** Lets `parts` readers share a run; `part` counts from 0. */
	part?: number;
	parts?: number;
	/** Also the items that the run skipped as already imported. */
	skipped?: boolean;
	/** Only the items that have no verdict. */
	open?: boolean;
}

/** Sums up all that an item's inspection rested on. */
export interface Stamp {
	id: number;
	stamp: string;
}

/** Items that are written, of a run that is not yet. */
export interface EarlyPage {
	inspections: Array< Inspection & { stamp: string } >;
	/** How many items it went through, with those that must wait for the end. */
	passed: number;
	/** The next `after`. */
	next: number;
}

export interface InspectPage {
	inspections: Inspection[];
	/** The next `after`, or null at the end. The server sizes each page. */
	next: number | null;
}

export interface Verdicts {
	results: Array< { id: number; differences: Difference[] } >;
	/** Items that nothing here can verify. */
	unchecked?: number[];
	/** Moves a `written` run to `verified`. */
	finished?: boolean;
}

/** Compares one item that is in the shop with its record. */
export type Verifier = (
	inspection: Inspection,
	shop: ShopInfo
) => Difference[];
