import { readFileSync } from 'node:fs';
import { decodeHTML } from 'entities';
import Papa from 'papaparse';
import { sampleStore } from '../../../tools/sample';
import { startStandIn } from '../../../tools/shopify';
import { cli } from '../../support/cli';
import { scratch } from '../../support/scratch';
import { shop } from '../../support/shop';

/** Runs WooCommerce's importer with the mapping that its screen proposes. */
const runImporter = ( path ) =>
	shop.json< any >( `
	require_once ABSPATH . 'wp-admin/includes/admin.php';
	require_once WC_ABSPATH . 'includes/import/class-wc-product-csv-importer.php';
	require_once WC_ABSPATH . 'includes/admin/class-wc-admin-exporters.php';
	require_once WC_ABSPATH . 'includes/admin/class-wc-admin-brands.php';
	$screen = new class() extends WC_Product_CSV_Importer_Controller {
		public function propose( $headers ) { return $this->auto_map_columns( $headers, false ); }
	};
	$headers = ( new WC_Product_CSV_Importer( '${ path }', array( 'lines' => 1 ) ) )->get_raw_keys();
	$params  = array( 'parse' => true, 'prevent_timeouts' => false, 'mapping' => $screen->propose( $headers ) );
	$result  = ( new WC_Product_CSV_Importer( '${ path }', $params ) )->import();
	return array_map( fn( $error ) => $error->get_error_message(), array_merge( $result['failed'], $result['skipped'], $result['updated'] ) );
` );

/** By handle. Each offer is chosen by its options as a shopper would, and put in the cart. */
const readShop = () =>
	shop.json< any >( `
	wc_load_cart();
	$all = array();
	foreach ( wc_get_products( array( 'limit' => -1 ) ) as $product ) {
		$offers = array();
		foreach ( $product->is_type( 'variable' ) ? array_map( 'wc_get_product', $product->get_children() ) : array( $product ) as $offer ) {
			$varies = $offer !== $product;
			$chosen = $varies ? $offer->get_variation_attributes() : array();
			$found  = $varies ? WC_Data_Store::load( 'product' )->find_matching_product_variation( $product, $chosen ) : 0;
			WC()->cart->empty_cart();
			$key      = WC()->cart->add_to_cart( $product->get_id(), 1, $found, $chosen );
			$values   = array();
			foreach ( $varies ? $product->get_attributes() : array() as $name => $attribute ) {
				$value    = $offer->get_attributes()[ $name ];
				$values[] = $attribute->is_taxonomy() ? get_term_by( 'slug', $value, $attribute->get_name() )->name : $value;
			}
			$offers[] = array(
				'values'  => $values,
				'charged' => $key ? (float) WC()->cart->get_cart_item( $key )['data']->get_price() : null,
				'sku'     => $offer->get_sku( 'edit' ),
				'gtin'    => $offer->get_global_unique_id( 'edit' ),
				'weight'  => $offer->get_weight( 'edit' ),
				'stock'   => $offer->get_stock_quantity( 'edit' ),
			);
		}
		$names = fn( $taxonomy ) => wp_get_object_terms( $product->get_id(), $taxonomy, array( 'fields' => 'names' ) );
		$all[ $product->get_meta( '_shopify_handle' ) ] = array(
			'title'       => $product->get_name(),
			'description' => $product->get_description(),
			'status'      => $product->get_status(),
			'labels'      => array_values( array_map( fn( $one ) => wc_attribute_label( $one->get_name() ), $product->get_attributes() ) ),
			'categories'  => $names( 'product_cat' ),
			'brands'      => $names( 'product_brand' ),
			'tags'        => $names( 'product_tag' ),
			'offers'      => $offers,
		);
	}
	return $all;
` );

const plain = ( list ) => list.map( ( text ) => decodeHTML( text ) );

beforeEach( () => void shop.reset( { free: true } ) );

test( 'WooCommerce’s importer loads the converted sample store with every variation buyable', async () => {
	const records = sampleStore();
	const standIn = await startStandIn( { records } );
	const out = scratch( 'sample.csv' );
	const { status, json } = await cli(
		[ 'convert', standIn.address, '--out', out, '--no-images', '--json' ],
		{
			env: {
				LMSF_SHOPIFY_ORIGIN: standIn.origin,
				LMSF_SHOPIFY_TOKEN: standIn.publicToken,
			},
		}
	).finally( standIn.close );
	expect( status ).toBe( 0 );
	expect( runImporter( out ) ).toEqual( [] );

	const products = readShop();
	const onSale: any[] = records.filter(
		( record: any ) =>
			record.kind === 'product' && record.handle in products
	);
	expect( onSale.length ).toBeGreaterThanOrEqual( 25 );
	expect( onSale ).toHaveLength( json.products );
	for ( const {
		handle,
		title,
		vendor,
		variants,
		collections,
		tags,
	} of onSale ) {
		const product = products[ handle ];
		expect( plain( [ product.title, ...product.brands ] ) ).toEqual( [
			title,
			vendor,
		] );
		expect( plain( product.categories ).sort() ).toEqual(
			collections.map( ( one ) => one.title ).sort()
		);
		expect( plain( product.tags ).sort() ).toEqual( [ ...tags ].sort() );
		expect(
			product.offers.map( ( { values, charged } ) => [
				handle,
				plain( values ),
				charged,
			] )
		).toEqual(
			variants.map(
				( {
					optionValues,
					price,
					tracked,
					quantity,
					continueSelling,
				} ) => [
					handle,
					optionValues.filter(
						( value ) => value !== 'Default Title'
					),
					! tracked || quantity > 0 || continueSelling
						? Number( price )
						: null,
				]
			)
		);
	}
} );

test( 'the hard cases arrive as far as the format can carry them', async () => {
	const extra = scratch(
		'signs.csv',
		Papa.unparse( [
			[
				'Handle',
				'Title',
				'Body (HTML)',
				'Vendor',
				'Type',
				'Published',
				'Option1 Name',
				'Option1 Value',
				'Variant SKU',
				'Variant Price',
			],
			[
				'signs',
				'=1+1',
				'-5% on C:\\new',
				'Smith, Sons > Co',
				'Chairs, stools > sofas',
				'true',
				'+Size',
				'-2',
				'=A1',
				'1',
			],
			...[ '=2', 'a, b', 'x\\', '<5', '50%25' ].map( ( value, at ) => [
				'signs',
				'',
				'',
				'',
				'',
				'',
				'',
				value,
				'',
				at + 2,
			] ),
			[
				'accents',
				'Accents',
				'',
				'',
				'',
				'true',
				'Tone',
				'Rose',
				'',
				'1',
			],
			[ 'accents', '', '', '', '', '', '', 'Rosé', '', '2' ],
		] )
	);
	const hard = 'tests/fixtures/hard-products.csv';
	const out = scratch( 'hard.csv' );
	expect(
		( await cli( [ 'convert', hard, extra, '--out', out ] ) ).status
	).toBe( 0 );
	expect( runImporter( out ) ).toEqual( [] );
	const products = readShop();

	const { data } = Papa.parse< any >( readFileSync( hard, 'utf8' ), {
		header: true,
		skipEmptyLines: true,
	} );
	const unsold = [
		'draft-with-variants',
		'archived',
		'not-online',
		'oversold',
	];
	for ( const first of data.filter( ( row ) => row.Title ) ) {
		const handle = first.Handle;
		const cells = ( row, part ) =>
			[ 1, 2, 3 ]
				.map( ( n ) => row[ `Option${ n } ${ part }` ] )
				.filter(
					( cell ) =>
						cell &&
						handle !== 'default-title' &&
						row[ 'Option1 Value' ] !== 'Default Title'
				);
		const product = products[ handle ];
		expect( plain( [ product.title, ...product.labels ] ) ).toEqual( [
			first.Title,
			...cells( first, 'Name' ),
		] );
		if ( ! unsold.includes( handle ) ) {
			expect(
				product.offers.map( ( { values, charged } ) => [
					handle,
					plain( values ),
					charged,
				] )
			).toEqual(
				data
					.filter( ( row ) => row.Handle === handle )
					.map( ( row ) => [
						handle,
						cells( row, 'Value' ).map( ( value ) =>
							value.replace( '<', '＜' ).replace( '>', '＞' )
						),
						Number( row[ 'Variant Price' ] ),
					] )
			);
		}
	}
	expect( Object.keys( products ) ).toHaveLength( 35 );
	expect( unsold.map( ( handle ) => products[ handle ].status ) ).toEqual( [
		'draft',
		'draft',
		'draft',
		'publish',
	] );
	expect( products.oversold.offers[ 0 ] ).toMatchObject( {
		stock: -3,
		charged: null,
	} );
	expect( products[ 'odd-sku' ].offers[ 0 ].sku ).toBe( 'AB\\12"x' );
	expect( products[ 'apostrophe-sku' ].offers[ 0 ] ).toMatchObject( {
		sku: '000451',
		gtin: '0012345678905',
	} );
	expect(
		Object.keys( products )
			.filter( ( handle ) => handle.startsWith( 'weight-' ) )
			.map( ( handle ) => products[ handle ].offers[ 0 ].weight )
			.sort()
	).toEqual( [ '0.5', '3.307' ] );
	expect( products[ 'text-stays-text' ].description ).toContain( '<iframe' );
	expect( products[ 'text-stays-text' ].description ).not.toMatch(
		/script|\[gallery/
	);

	const { signs, accents } = products;
	expect(
		plain( [
			signs.title,
			signs.description,
			...signs.brands,
			...signs.categories,
			...signs.labels,
		] )
	).toEqual( [
		'=1+1',
		'-5% on C:\\new',
		'Smith, Sons > Co',
		'Chairs, stools > sofas',
		'+Size',
	] );
	expect(
		signs.offers.map(
			( { values, charged } ) => `${ values } ${ charged }`
		)
	).toEqual( [ '-2 1', '=2 2', 'a, b 3', 'x＼ 4', '＜5 5', '50％25 6' ] );
	expect(
		accents.offers.map(
			( { values, charged } ) => `${ values } ${ charged }`
		)
	).toEqual( [ 'Rose 1', 'Rosé 2' ] );
} );
