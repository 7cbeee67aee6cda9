import { readFileSync, writeFileSync } from 'node:fs';
import Papa from 'papaparse';

const CHANGES: Partial< Record< string, ( value: number ) => string > > = {
	'Variant Price': ( price ) => ( price + 1 ).toFixed( 2 ),
	'Variant Inventory Qty': ( quantity ) => String( quantity + 3 ),
};

/** Writes a copy of a product export in which every price and every quantity has changed. */
export function writeRepriced( from: string, to: string ): string {
	const [ head = [], ...rows ] = Papa.parse< string[] >(
		readFileSync( from, 'utf8' ),
		{ skipEmptyLines: true }
	).data;
	const changed = rows.map( ( row ) =>
		row.map( ( cell, column ) => {
			const change = CHANGES[ head[ column ] ?? '' ];
			return change && cell ? change( Number( cell ) ) : cell;
		} )
	);
	writeFileSync( to, Papa.unparse( [ head, ...changed ] ) );
	return to;
}
