import { __ } from '@wordpress/i18n';
import { filterList } from '../hooks';
import type { Kinds } from '../kind';
import type { Site } from '../site/client';
import type { Item } from '../site/types';
import { allItems } from './items';
import {
	describeChange,
	describeDifference,
	describeOutcome,
	isOnlyEdited,
} from './words';
import Papa from 'papaparse';

export interface ReportColumn {
	name: string;
	label: string;
	value: ( item: Item ) => string | number | null;
}

/** Spreadsheets skip leading blanks, and some take the full-width signs too. */
export const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** One line of CSV. A cell that would run as a formula gets a leading apostrophe. */
export const csvLine = ( cells: string[] ): string =>
	Papa.unparse( [ cells ], {
		escapeFormulae: FORMULA,
		quotes: ( cell: string ) => /[;\t]/.test( cell ),
	} ) + '\r\n';

function verdict( { differences }: Item ): string {
	if ( ! differences ) {
		return '';
	}
	if ( isOnlyEdited( { differences } ) ) {
		return __( 'Edited since', 'laterreta-migrator' );
	}
	return differences.length
		? __( 'Differs', 'laterreta-migrator' )
		: __( 'Matches', 'laterreta-migrator' );
}

const columns = ( kinds: Kinds ): ReportColumn[] => [
	{
		name: 'kind',
		label: __( 'Kind', 'laterreta-migrator' ),
		value: ( item ) => item.kind,
	},
	{
		name: 'handle',
		label: __( 'Handle', 'laterreta-migrator' ),
		value: ( item ) => item.handle,
	},
	{
		name: 'title',
		label: __( 'Title', 'laterreta-migrator' ),
		value: ( item ) => item.title,
	},
	{
		name: 'outcome',
		label: __( 'Outcome', 'laterreta-migrator' ),
		value: describeOutcome,
	},
	{
		name: 'id',
		label: __( 'WooCommerce ID', 'laterreta-migrator' ),
		value: ( item ) => item.objectId,
	},
	{
		name: 'verification',
		label: __( 'Verification', 'laterreta-migrator' ),
		value: verdict,
	},
	{
		name: 'differences',
		label: __( 'Differences', 'laterreta-migrator' ),
		value: ( item ) =>
			( item.differences ?? [] )
				.map( ( difference ) =>
					describeDifference( difference, kinds[ item.kind ] )
				)
				.join( '\n' ),
	},
	{
		name: 'messages',
		label: __( 'Messages', 'laterreta-migrator' ),
		value: ( item ) =>
			item.messages.map( ( { text } ) => text ).join( '\n' ),
	},
	{
		name: 'changes',
		label: __( 'Changes', 'laterreta-migrator' ),
		value: ( item ) =>
			item.changes
				.map( ( change ) =>
					describeChange( change, kinds[ item.kind ] )
				)
				.join( '\n' ),
	},
	{
		name: 'edit',
		label: __( 'Edit link', 'laterreta-migrator' ),
		value: ( item ) => item.editUrl,
	},
	{
		name: 'view',
		label: __( 'Shop link', 'laterreta-migrator' ),
		value: ( item ) => item.viewUrl,
	},
];

export async function* reportCsv(
	kinds: Kinds,
	site: Site,
	id: number
): AsyncGenerator< string > {
	const shown = filterColumns( columns( kinds ) );
	// Without a byte-order mark, Excel reads UTF-8 as the system's code page.
	yield '\uFEFF' + csvLine( shown.map( ( { label } ) => label ) );
	for await ( const item of allItems( site, id ) ) {
		yield csvLine(
			shown.map( ( { value } ) => String( value( item ) ?? '' ) )
		);
	}
}

export function filterColumns( own: ReportColumn[] ): ReportColumn[] {
	/**
	 * Filters the columns of the CSV report. Cells are made safe for spreadsheets afterwards.
	 *
	 * @since 1.0.0
	 *
	 * @param {ReportColumn[]} columns Each has a `name`, a `label` and `value( item )`.
	 */
	return filterList( 'lmsf.report.columns', own );
}
