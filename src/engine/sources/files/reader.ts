/** What a kind gives, so that its files are recognised and read. */
import type { Message, MigrationError } from '../../record';
import type { StoreSettings } from '../../record/store-settings';
import type { ReadKind } from '../in-turn';
import type { SiteWishes, SourceList } from '../types';
import type { DateOrder } from './dates';
import type { TableFormat } from './format';
import type { DecimalMark } from './numbers';
import type { Table } from './table';
import type { TextFile } from './text';

/** One kind's share of the files. */
export interface KindFiles {
	tables: Table[];
	json: TextFile[];
	/** The merchant's answer to how numbers such as `1.250` are meant. */
	decimal?: DecimalMark;
	/** And to how dates such as `03/04/2024` are. */
	dates?: DateOrder;
	/** Absent where there is no site. */
	wishes?: SiteWishes;
}

export interface OpenedFiles {
	/** How many records it will give. */
	total: number;
	/** What the merchant should know first. */
	messages: Message[];
	read: ReadKind;
	/** What its rows add up to. It is kept with the run, and so holds no personal data. */
	sums?: unknown;
	/** What its rows show of the store's settings. */
	storeSettings?: StoreSettings;
	/** What the merchant must carry over by hand. */
	lists?: SourceList[];
	/** Why it has no records. It is thrown if no other kind has any either. */
	refusal?: MigrationError;
}

export interface Picking {
	/** Labels by field. */
	fields: () => Record< string, string >;
	/** Of each list, a field must be picked. */
	required: string[][];
	/** Takes a heading for each field that was picked. */
	format: ( picked: Record< string, string > ) => TableFormat;
}

export interface FilesReader {
	/** Where Shopify makes the file, such as "Products > Export". Empty if only apps make it. */
	exportedUnder: () => string;
	formats: TableFormat[];
	/** For a file that no format knows, where the merchant can say which column is which. */
	picking?: Picking;
	/** Throws unless the JSON file is of this kind. Without it, the kind reads no JSON. */
	checkJson?: ( file: TextFile ) => Promise< void >;
	/** Reads the files through once, so that bad input throws before a run exists. */
	open: ( files: KindFiles ) => Promise< OpenedFiles >;
}
