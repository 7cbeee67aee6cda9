import { __, sprintf } from '@wordpress/i18n';
import readXlsxFile from 'read-excel-file/universal';
import type { Message } from '../../record';
import { damagedFile, excerpt, place } from './refusals';
import { findHeader, makeTable, type Table } from './table';

const BATCH_ROWS = 500;

function cellText( value: unknown ): string {
	if ( value instanceof Date ) {
		return Number.isNaN( value.getTime() )
			? '#VALUE!'
			: value.toISOString().slice( 0, 10 );
	}
	if ( typeof value === 'number' ) {
		// A spreadsheet keeps 15 digits: past them is noise, or a code that has lost its end.
		return Math.abs( value ) >= 1e15
			? value.toExponential( 5 ).toUpperCase()
			: String( Number( value.toPrecision( 15 ) ) );
	}
	return String( value ?? '' )
		.replace( /_x000D_/g, '\r' )
		.replace( /\r\n?/g, '\n' );
}

// Names the first code that became a number, and the first text that became a date.
function conversions( table: Table, rows: unknown[][] ): Message[] {
	const { sku, barcode, barcodes, value1, value2, value3, title } =
		table.columns.at;
	const find = (
		indexes: ( number | undefined )[],
		test: ( value: unknown ) => boolean
	) => {
		for ( const [ at, row ] of rows.entries() ) {
			const value = indexes
				.map( ( index ) => row[ index ?? -1 ] )
				.find( test );
			if ( value !== undefined ) {
				return [
					place( table.name, at + 1 ),
					excerpt( cellText( value ) ),
				] as const;
			}
		}
		return undefined;
	};
	const number = find(
		[ sku, barcode, barcodes ],
		( value ) => typeof value === 'number'
	);
	const date = find(
		[ sku, value1, value2, value3, title ],
		( value ) => value instanceof Date
	);
	const notices: Message[] = [];
	if ( number ) {
		notices.push( {
			code: 'codes_as_numbers',
			level: 'warning',
			text: sprintf(
				/* translators: 1: a file name and row, 2: a SKU or barcode. */
				__(
					'%1$s: SKUs or barcodes such as “%2$s” are stored as numbers, so any leading zeros are gone; use the CSV file as Shopify sent it if yours have them.',
					'laterreta-migrator'
				),
				number[ 0 ],
				number[ 1 ]
			),
		} );
	}
	if ( date ) {
		notices.push( {
			code: 'text_as_date',
			level: 'warning',
			text: sprintf(
				/* translators: 1: a file name and row, 2: a date. */
				__(
					'%1$s: the spreadsheet has turned a title, SKU or option value into the date %2$s; correct such cells, or use the CSV file as Shopify sent it.',
					'laterreta-migrator'
				),
				date[ 0 ],
				date[ 1 ]
			),
		} );
	}
	return notices;
}

// Every sheet with known headings is a table.
export async function openWorkbook(
	name: string,
	blob: Blob,
	notices: Message[]
): Promise< Table[] > {
	const sheets = await readXlsxFile( blob, { trim: false } ).catch( () => {
		throw damagedFile( name );
	} );
	return sheets.flatMap( ( { sheet, data } ) => {
		const rows = data.map( ( values, index ) => ( {
			number: index + 1,
			cells: values.map( cellText ),
		} ) );
		const header = findHeader( rows.map( ( { cells } ) => cells ) );
		if ( ! header ) {
			return [];
		}
		const table = makeTable(
			sheets.length > 1 ? `${ name } (${ sheet })` : name,
			header,
			function* () {
				for ( let at = 0; at < rows.length; at += BATCH_ROWS ) {
					yield rows.slice( at, at + BATCH_ROWS );
				}
			}
		);
		table.decimal = '.';
		if ( table.kind === 'products' ) {
			notices.push( ...conversions( table, data ) );
		}
		return table;
	} );
}
