import {
	migrate,
	migrator,
	shopFor,
	shopRows,
	troubles,
	usedSlowWriter,
} from '../../support/catalogue';
import { randomCatalogue } from '../../support/random-catalogue';
import { shop } from '../../support/shop';

const OTHER_SETTINGS = `
	update_option( 'woocommerce_weight_unit', 'kg' );
	update_option( 'woocommerce_feature_cost_of_goods_sold_enabled', 'yes' );
	update_option( 'woocommerce_hide_out_of_stock_items', 'yes' );
	update_option( 'timezone_string', 'Europe/Madrid' );`;

describe.each( [
	[ Number( process.env.LMSF_SEED ?? 1 ), '' ],
	[ Number( process.env.LMSF_SEED ?? 1 ) + 1, OTHER_SETTINGS ],
] )( 'random catalogue %d', ( seed, settings ) => {
	const records = randomCatalogue( seed, 45 );
	const rows = {};

	test.each( [ 'crud', 'auto' ] )(
		'writer %s leaves each variant buyable as itself',
		async ( writer ) => {
			shop.reset( { free: true } ).eval( settings );
			const run = await migrate( records, { writer } );
			rows[ writer ] = shopRows();
			expect( await troubles( run ) ).toEqual( [] );
			expect( run.counts.product.matched ).toBe( 45 );
			expect( usedSlowWriter( run ) ).toEqual( [] );
			const { cart, source } = shopFor( records );
			expect( cart ).toEqual( source );
			expect( shop.debugLog() ).toBe( '' );
		}
	);

	test( 'both writers leave the same rows', () => {
		expect( rows.auto ).toEqual( rows.crud );
	} );

	test( 'an update to another catalogue matches it, and its undo brings this one back', async () => {
		const update = ( await migrator.site.shop() ).fieldGroups.map(
			( { name } ) => name
		);
		expect(
			( await migrate( records, { update } ) ).counts.product.skipped
		).toBe( 45 );

		// Codes that move between products are settled by the run after, so these have none.
		const next = randomCatalogue( seed + 100, 20 ).map(
			( record, index ) => ( {
				...record,
				handle: records[ index ].handle,
				variants: record.variants.map( ( variant ) => ( {
					...variant,
					sku: '',
					barcode: '',
					quantity: variant.quantity ?? 2,
				} ) ),
			} )
		);
		const run = await migrate( next, { update } );
		expect( await troubles( run ) ).toEqual( [] );
		expect( run.counts.product.updated ).toBe( 20 );
		const { cart, source } = shopFor( next );
		expect( cart ).toEqual( source );

		await migrator.site.command( run.id, 'undo' );
		expect( ( await migrator.drive( run.id ) ).counts.product.undone ).toBe(
			20
		);
		expect( shopRows() ).toEqual( rows.auto );
	} );
} );
