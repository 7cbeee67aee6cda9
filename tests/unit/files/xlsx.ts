import { zip } from './read';

function cellXml( value, column, row ) {
	const at = `r="${ String.fromCharCode( 65 + column ) }${ row + 1 }"`;
	if ( value instanceof Date ) {
		return `<c ${ at } s="1"><v>${
			value.getTime() / 864e5 + 25569
		}</v></c>`;
	}
	if ( typeof value !== 'string' ) {
		return `<c ${ at } t="${
			typeof value === 'boolean' ? 'b' : 'n'
		}"><v>${ Number( value ) }</v></c>`;
	}
	return (
		value &&
		`<c ${ at } t="inlineStr"><is><t>${ value
			.replace( /&/g, '&amp;' )
			.replace( /</g, '&lt;' ) }</t></is></c>`
	);
}

/** A workbook of each sheet's `<row>` elements. `parts` come first in the archive, and replace the usual ones. */
export function workbook( parts, sheets ) {
	const schema =
		'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
	const each = ( make ) =>
		sheets.map( ( _, index ) => make( index + 1 ) ).join( '' );
	const link = ( id, type, target ) =>
		`<Relationship Id="${ id }" Type="${ schema }/${ type }" Target="${ target }"/>`;
	return zip( {
		...parts,
		'xl/workbook.xml': `<workbook xmlns:r="${ schema }"><sheets>${ each(
			( n ) =>
				`<sheet name="Sheet${ n }" sheetId="${ n }" r:id="r${ n }"/>`
		) }</sheets></workbook>`,
		'xl/_rels/workbook.xml.rels': `<Relationships>${
			link( 's', 'styles', 'styles.xml' ) +
			link( 't', 'sharedStrings', '/xl/sharedStrings.xml' ) +
			each( ( n ) =>
				link( `r${ n }`, 'worksheet', `worksheets/sheet${ n }.xml` )
			)
		}</Relationships>`,
		'xl/styles.xml':
			'<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
		...Object.fromEntries(
			sheets.map( ( rows, index ) => [
				`xl/worksheets/sheet${ index + 1 }.xml`,
				`<worksheet><sheetData>${ rows }</sheetData></worksheet>`,
			] )
		),
		...parts,
	} );
}

export const rowsXml = ( rows ) =>
	rows
		.map( ( cells, row ) =>
			cells.length
				? `<row r="${ row + 1 }">${ cells
						.map( ( value, column ) =>
							cellXml( value, column, row )
						)
						.join( '' ) }</row>`
				: ''
		)
		.join( '' );

export const xlsx = ( ...sheets ) => workbook( {}, sheets.map( rowsXml ) );
