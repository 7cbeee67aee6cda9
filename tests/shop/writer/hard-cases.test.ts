import {
	HARD,
	migrate,
	migrator,
	recordsOf,
	shopFor,
	shopRows,
	troubles,
	usedSlowWriter,
} from '../../support/catalogue';
import { shop } from '../../support/shop';

const READ = `
	$plain = fn( $html ) => html_entity_decode( $html, ENT_QUOTES | ENT_HTML5 );
	$offer = fn( $p ) => array(
		'sku' => $p->get_sku( 'edit' ), 'spareSku' => $p->get_meta( '_lmsf_sku' ), 'gtin' => $p->get_global_unique_id(), 'spareBarcode' => $p->get_meta( '_lmsf_barcode' ),
		'prices' => array( $p->get_regular_price(), $p->get_sale_price() ), 'weight' => $p->get_weight(), 'status' => $p->get_status(),
		'stock' => array( $p->get_manage_stock(), $p->get_stock_quantity(), $p->get_backorders(), $p->get_stock_status() ),
	);
	$all = array();
	foreach ( wc_get_products( array( 'limit' => -1 ) ) as $p ) {
		$all[ rawurldecode( $p->get_slug() ) ] = $offer( $p ) + array(
			'type' => $p->get_type(), 'title' => $plain( $p->get_name() ), 'url' => $p->get_permalink(),
			'options' => array_values( array_map( fn( $a ) => array(
				'name' => $plain( wc_attribute_label( $a->get_name() ) ),
				'values' => array_map( $plain, wc_get_product_terms( $p->get_id(), $a->get_name(), array( 'fields' => 'names' ) ) ),
			), array_filter( $p->get_attributes(), fn( $a ) => $a->is_taxonomy() ) ) ),
			'variations' => array_map( fn( $id ) => $offer( wc_get_product( $id ) ), $p->get_children() ),
		);
	}
	return $all;`;

const rowsBy = {};

describe.each( [ 'auto', 'crud' ] )(
	'the hard cases, writer %s',
	( writer ) => {
		let records, run, products;

		beforeAll( async () => {
			shop.reset( { free: true } );
			records = await recordsOf( HARD );
			run = await migrate( records, { writer } );
			products = shop.json( READ );
			rowsBy[ writer ] = shopRows();
		} );

		test( 'all 33 arrive and match, with nothing in the log', async () => {
			expect( await troubles( run ) ).toEqual( [] );
			expect( run.counts.product ).toMatchObject( {
				created: 33,
				matched: 33,
			} );
			expect( usedSlowWriter( run ) ).toEqual( [] );
			expect( shop.debugLog() ).toBe( '' );
		} );

		test( 'slug, title, labels and values read as typed, in source order', () => {
			for ( const { handle, title, options, variants } of records ) {
				const simple =
					variants[ 0 ].optionValues[ 0 ] === 'Default Title';
				expect( products[ handle ] ).toMatchObject( {
					title,
					type: simple ? 'simple' : 'variable',
					options: simple ? [] : options,
				} );
				expect( products[ handle ].variations ).toHaveLength(
					simple ? 0 : variants.length
				);
			}
			expect( products[ 'many-variants' ].variations ).toHaveLength(
				120
			);
			expect( products[ 'three-options-gaps' ].variations ).toHaveLength(
				3
			);
		} );

		test( 'each variant that Shopify would sell goes into the cart at its price', () => {
			const { cart, source } = shopFor( records );
			expect(
				source.flatMap( ( [ , prices ] ) => prices ).length
			).toBeGreaterThan( 170 );
			expect( cart ).toEqual( source );
		} );

		test( 'codes, prices, stock, weights and statuses', () => {
			expect( products ).toMatchObject( {
				'shared-sku-first': { sku: 'CANDLE', spareSku: '' },
				'shared-sku-second': { sku: '', spareSku: 'CANDLE' },
				'shared-sku-variants': {
					variations: [
						{ sku: 'POSTER' },
						{ sku: '', spareSku: 'POSTER' },
					],
				},
				'odd-sku': { sku: 'AB\\12"x' },
				'apostrophe-sku': { sku: '000451', gtin: '0012345678905' },
				'odd-barcode': { gtin: '', spareBarcode: '98X7-LOCAL' },
				'compare-at-prices': {
					variations: [
						[ '15.00', '9.00' ],
						[ '11.00', '' ],
						[ '20.00', '' ],
						[ '12.00', '' ],
					].map( ( prices ) => ( { prices } ) ),
				},
				'untracked-stock': { stock: [ false, null, 'no', 'instock' ] },
				'continue-selling': {
					stock: [ true, 0, 'yes', 'onbackorder' ],
				},
				oversold: { stock: [ true, -3, 'no', 'outofstock' ] },
				'weight-ounces': { weight: '0.5' },
				'weight-grams': { weight: '3.307' },
				'draft-with-variants': {
					status: 'draft',
					variations: [
						{ status: 'publish' },
						{ status: 'publish' },
					],
				},
				archived: { status: 'draft' },
				'not-online': { status: 'draft' },
			} );
		} );

		test( 'the report names what was kept aside or removed', async () => {
			const { items } = await migrator.site.items( run.id, {
				filter: 'warned',
			} );
			expect(
				items.map( ( { handle, messages } ) => [
					handle,
					...messages.map( ( { code } ) => code ),
				] )
			).toEqual( [
				[ 'shared-sku-second', 'sku_repeated' ],
				[ 'shared-sku-variants', 'sku_repeated' ],
				[ 'odd-barcode', 'barcode_invalid' ],
				[ 'text-stays-text', 'markup_removed' ],
			] );
			expect( items[ 0 ].messages[ 0 ].text ).toContain(
				'went to “First Candle”'
			);
		} );

		test( 'pages: text stays text, and a Japanese address opens', async () => {
			const page = await (
				await fetch( products[ 'text-stays-text' ].url )
			).text();
			expect( page ).toContain( 'Path C:\\spice' );
			expect( page ).toContain( '\\ 100% &#091;gallery] 🧂' );
			expect( page ).toMatch(
				/<iframe[^>]* src="https:\/\/www.youtube.com\/embed\/sample"/
			);
			expect( page ).not.toContain( 'document.title="x"' );
			expect(
				(
					await fetch( `${ shop.url }/product/手ぬぐい/`, {
						redirect: 'manual',
					} )
				).status
			).toBe( 200 );
		} );

		test( 'price and attribute filters find the products at once', async () => {
			const slugs = async ( query ) =>
				(
					( await (
						await fetch(
							`${ shop.url }/wp-json/wc/store/v1/products?${ query }`
						)
					).json() ) as any
				 ).map( ( { slug } ) => slug );
			expect(
				await slugs( 'min_price=1900&max_price=2000&search=Teapot' )
			).toEqual( [ 'compare-at-prices' ] );
			const page = await (
				await fetch( `${ shop.url }/shop/?filter_size=s-plus` )
			).text();
			expect( [
				page.includes( 'Jumper' ),
				page.includes( 'Drill Bit' ),
			] ).toEqual( [ true, false ] );
			expect(
				shop.sql(
					"SELECT 1 FROM wp_actionscheduler_actions WHERE hook LIKE '%attribute_lookup_update%' OR (hook LIKE 'lmsf%' AND status = 'pending')"
				)
			).toEqual( [] );
		} );

		test( 'a second run skips, and an update finds nothing to save', async () => {
			const saves = shop.muPlugin(
				'no-saves',
				"add_action( 'woocommerce_before_product_object_save', fn() => throw new Exception( 'saved' ) );"
			);
			const update = ( await migrator.site.shop() ).fieldGroups.map(
				( { name } ) => name
			);
			for ( const settings of [ { writer }, { writer, update } ] ) {
				expect(
					( await migrate( records, settings ) ).counts.product
				).toMatchObject( { skipped: 33, failed: 0, mismatched: 0 } );
			}
			saves();
			expect( shopRows() ).toEqual( rowsBy[ writer ] );
		} );
	}
);

test( 'both writers leave the same rows', () => {
	expect( Object.keys( rowsBy.auto ).length ).toBeGreaterThan( 200 );
	expect( rowsBy.auto ).toEqual( rowsBy.crud );
} );
