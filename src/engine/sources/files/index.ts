/** Export files as a source. It knows no kind: each gives its own reader. */
import type { StoreSettings } from '../../record/store-settings';
import { readInTurn, type ReadKind } from '../in-turn';
import { infoFromTotals } from '../totals';
import type { SiteWishes, Source, SourceFile, SourceList } from '../types';
import type { DateOrder } from './dates';
import { nothingToImport, noFiles } from './errors';
import { openInputs } from './inputs';
import type { DecimalMark } from './numbers';
import { withPicked, type PickedColumns } from './picking';
import type { FilesReader } from './reader';
import { checkEncoding } from './text';
import { pointingTo } from './wrong-files';

export interface FileOptions {
	/** Such as `windows-1251`, for files that are neither UTF-8 nor UTF-16. */
	encoding?: string;
	/** Settles numbers such as `1.250`. */
	decimal?: DecimalMark;
	/** Settles dates such as `03/04/2024`. */
	dates?: DateOrder;
	/** Says which column is which, in a file whose headings are not known. */
	columns?: PickedColumns;
}

async function open(
	files: SourceFile[],
	readers: Record< string, FilesReader >,
	options: FileOptions,
	wishes?: SiteWishes
): Promise< Source > {
	if ( ! files.length ) {
		throw noFiles();
	}
	const encoding = options.encoding || undefined;
	if ( encoding ) {
		checkEncoding( encoding );
	}
	const inputs = await openInputs(
		files,
		withPicked( readers, options.columns ),
		encoding
	);
	const decimal = options.decimal || undefined;
	const totals: Record< string, number > = {};
	const reads: Record< string, ReadKind > = {};
	const sums: Record< string, unknown > = {};
	const storeSettings: StoreSettings = {};
	const messages = [];
	const lists: SourceList[] = [];
	let refusal;
	for ( const [ kind, own ] of Object.entries( inputs.byKind ) ) {
		if ( own.tables.length || own.json.length ) {
			const opened = await readers[ kind ].open( {
				...own,
				decimal,
				dates: options.dates || undefined,
				wishes,
			} );
			totals[ kind ] = opened.total;
			reads[ kind ] = opened.read;
			messages.push( ...opened.messages );
			lists.push( ...( opened.lists ?? [] ) );
			refusal ??= opened.refusal;
			Object.assign( storeSettings, opened.storeSettings );
			if ( opened.sums ) {
				sums[ kind ] = opened.sums;
			}
		}
	}
	const label = files.map( ( { name } ) => name ).join( ', ' );
	if ( ! Object.values( totals ).some( Boolean ) ) {
		throw refusal ?? nothingToImport( label );
	}
	return {
		info: {
			type: 'files',
			label,
			fingerprint: inputs.fingerprint,
			...infoFromTotals( totals ),
			...( Object.keys( sums ).length ? { sums } : {} ),
			...( Object.keys( storeSettings ).length ? { storeSettings } : {} ),
		},
		// Reading a workbook adds to those of the inputs, so they are taken last.
		notices: [ ...inputs.messages, ...messages ],
		...( lists.length > 0 && { lists } ),
		read: ( cursor ) => readInTurn( reads, cursor ),
	};
}

/**
 * Reads the files through once, so that bad input throws before a run exists.
 *
 * @param files   In any order.
 * @param readers By kind, in the order of writing.
 * @param options Answers to `ambiguous_encoding`, `ambiguous_decimal` and `ambiguous_dates`.
 * @param wishes  Absent where there is no site.
 */
export const openFilesWith = (
	files: SourceFile[],
	readers: Record< string, FilesReader >,
	options: FileOptions = {},
	wishes?: SiteWishes
): Promise< Source > =>
	open( files, readers, options, wishes ).catch( ( error: unknown ) => {
		const places = Object.values( readers ).flatMap(
			( reader ) => reader.exportedUnder() || []
		);
		throw pointingTo( error, places );
	} );
