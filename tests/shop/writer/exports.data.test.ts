import { inRoot } from '../../../tools/paths';
import {
	migrate,
	recordsOf,
	shopFor,
	shopRows,
	troubles,
	usedSlowWriter,
} from '../../support/catalogue';
import { shop } from '../../support/shop';

// The file, its products, and whether CRUD writes it too, to be compared.
const EXPORTS = [
	[ 'csv/partners-jewelery.csv', 20, true ],
	[ 'csv/partners-bicycles.csv', 284, false ],
	[ 'csv/partners-fashion.csv', 997, false ],
	[ 'csv/template-new-headers.csv', 3, false ],
	[ 'csv/template-new-headers-linked.csv', 2, false ],
	[ 'csv/template-excel-barcodes.csv', 3, false ],
	[ 'csv/template-semicolons.csv', 2, false ],
	[ 'csv/jewellery-linked-options.csv', 1243, false ],
	[ 'csv/stationery-hebrew.csv', 27, true ],
	[ 'csv/jewellery-market-prices.csv', 196, false ],
	[ 'csv/planters-many-variants.csv', 70, false ],
	[ 'csv/gifts-mostly-archived.csv', 1943, false ],
	[ 'json/products-json-page.json', 30, true ],
	[ 'json/products-json-array-german.json', 288, false ],
] as const;

const BROKEN_ROWS = /linked\.csv|semicolons\.csv/;

test.each( EXPORTS )(
	'%s arrives, and sells at its prices',
	async ( file, products, bothWays ) => {
		const records = await recordsOf( inRoot( `../shared/data/${ file }` ) );
		const broken = records.filter(
			( { notes = [] } ) =>
				BROKEN_ROWS.test( file ) &&
				notes.some(
					( { level, text } ) =>
						level === 'error' && /row/i.test( text )
				)
		);

		shop.reset( { free: true } );
		const run = await migrate( records );
		expect(
			( await troubles( run ) ).filter(
				( { handle } ) =>
					! broken.some( ( record ) => record.handle === handle )
			)
		).toEqual( [] );
		expect( run.counts.product ).toMatchObject( {
			total: products,
			matched: products - broken.length,
			failed: broken.length,
		} );
		expect( usedSlowWriter( run ) ).toEqual( [] );
		const rows = bothWays && shopRows();
		const { cart, source } = shopFor(
			records.filter( ( record ) => ! broken.includes( record ) )
		);
		expect( cart ).toEqual( source );
		expect( shop.debugLog() ).toBe( '' );

		if ( bothWays ) {
			shop.reset( { free: true } );
			await migrate( records, { writer: 'crud' }, { verify: false } );
		}
		expect( bothWays && shopRows() ).toEqual( rows );
	},
	900_000
);
