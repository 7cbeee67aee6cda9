import { strToU8, zipSync } from 'fflate';
import Papa from 'papaparse';
import { productSchema } from '../../../src/engine/record';
import { openFiles } from '../../../src/engine/sources/files';

export const csv = ( rows, config = {} ) =>
	Papa.unparse( rows, { newline: '\n', ...config } ) + '\n';

export const zip = ( entries, options = {} ) =>
	zipSync(
		Object.fromEntries(
			Object.entries( entries ).map( ( [ name, content ] ) => [
				name,
				typeof content === 'string' ? strToU8( content ) : content,
			] )
		),
		options
	);

// Takes one file's content, or several by name.
export function open( files, options = {} ) {
	const named =
		typeof files === 'string' || ArrayBuffer.isView( files )
			? { 'export.csv': files }
			: files;
	return openFiles(
		Object.entries( named ).map( ( [ name, content ] ) => ( {
			name,
			blob: new Blob( [ content as BlobPart ] ),
		} ) ),
		options
	);
}

export async function recordsOf( source, cursor? ) {
	const records: any[] = [];
	for await ( const event of source.read( cursor ) ) {
		if ( event.type === 'record' ) {
			expect( productSchema.parse( event.record ) ).toEqual(
				event.record
			);
			records.push( event.record );
		}
	}
	return records;
}

export async function read( files, options = {} ) {
	const source = await open( files, options );
	const products = await recordsOf( source );
	expect( products ).toHaveLength( source.info.total as number );
	return { ...source, products };
}

export const message = ( code, text, more = {} ) =>
	expect.objectContaining( {
		code,
		text: expect.stringContaining( text ),
		...more,
	} );

export const refusal = ( code, text ) => ( {
	name: 'MigrationError',
	code,
	message: expect.stringContaining( text ),
} );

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

export function xlsx( ...sheets ) {
	const schema =
		'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
	const each = ( make ) =>
		sheets.map( ( _, index ) => make( index + 1 ) ).join( '' );
	return zip( {
		'xl/workbook.xml': `<workbook xmlns:r="${ schema }"><sheets>${ each(
			( n ) =>
				`<sheet name="Sheet${ n }" sheetId="${ n }" r:id="r${ n }"/>`
		) }</sheets></workbook>`,
		'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="s" Type="${ schema }/styles" Target="styles.xml"/>${ each(
			( n ) =>
				`<Relationship Id="r${ n }" Type="${ schema }/worksheet" Target="worksheets/sheet${ n }.xml"/>`
		) }</Relationships>`,
		'xl/styles.xml':
			'<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
		...Object.fromEntries(
			sheets.map( ( rows, index ) => [
				`xl/worksheets/sheet${ index + 1 }.xml`,
				`<worksheet><sheetData>${ rows
					.map( ( cells, row ) =>
						cells.length
							? `<row r="${ row + 1 }">${ cells
									.map( ( value, column ) =>
										cellXml( value, column, row )
									)
									.join( '' ) }</row>`
							: ''
					)
					.join( '' ) }</sheetData></worksheet>`,
			] )
		),
	} );
}
