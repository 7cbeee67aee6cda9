import { setTimeout as sleep } from 'node:timers/promises';
import { migrate, migrator, shopRows, stage } from '../../support/catalogue';
import { randomCatalogue } from '../../support/random-catalogue';
import { shop } from '../../support/shop';
import { simpleProduct } from '../../support/store';
import { expectToEndAs, rowsOf, work } from '../../support/workers';

const records = randomCatalogue( 7, 70 );
let undisturbed;

beforeAll( async () => {
	undisturbed = await rowsOf( records );
} );

beforeEach( () => {
	shop.reset( { free: true } );
} );

test.each( [ 'auto', 'crud' ] )(
	'writer %s: four workers give the same shop as one, while others insert posts',
	async ( writer ) => {
		const id = await stage( records, { writer } );
		// Small batches, so that all four have some.
		shop.sql(
			'UPDATE wp_lmsf_items SET weight = weight * ' +
				( writer === 'auto' ? 40 : 3 )
		);
		shop.muPlugin(
			'who',
			"add_action( 'lmsf_after_product_imported', fn() => file_put_contents( __DIR__ . '/who.txt', getmypid() . ' ', FILE_APPEND ) && usleep( 30000 ) );"
		);
		let busy = true;
		const workers = Promise.all( [
			work(),
			work(),
			work(),
			work(),
		] ).finally( () => ( busy = false ) );
		while ( busy ) {
			shop.sql(
				"INSERT INTO wp_posts (post_content, post_title, post_excerpt, to_ping, pinged, post_content_filtered) SELECT '', '', '', '', '', '' FROM seq_1_to_3"
			);
			await sleep( 60 );
		}
		expect( ( await workers ).map( ( [ status ] ) => status ) ).toEqual( [
			0, 0, 0, 0,
		] );
		const writers = shop
			.json< string >(
				"return trim( file_get_contents( WPMU_PLUGIN_DIR . '/who.txt' ) );"
			)
			.split( ' ' );
		expect( writers ).toHaveLength( 70 );
		expect( new Set( writers ).size ).toBeGreaterThan( 1 );
		await expectToEndAs( id, undisturbed );
	}
);

test( 'two runs of one source at once write each product once', async () => {
	const runs = await Promise.all( [
		migrate( records ),
		migrate( records ),
	] );
	expect(
		runs[ 0 ].counts.product.created + runs[ 1 ].counts.product.created
	).toBe( 70 );
	expect( shopRows() ).toEqual( undisturbed );
} );

describe( 'with a few products', () => {
	// Each orders its sizes differently and wants the same SKU, so who comes first shows.
	const few = [
		[ 'S', 'M' ],
		[ 'm', 's' ],
	].map( ( values, index ) => ( {
		kind: 'product',
		handle: `shirt-${ index }`,
		title: 'Shirt',
		options: [ { name: 'Shirt Size', values } ],
		variants: values.map( ( value, position ) => ( {
			optionValues: [ value ],
			sku: `SHIRT-${ position }`,
			price: '10.00',
		} ) ),
	} ) );
	let alone;

	beforeAll( async () => {
		alone = await rowsOf( few );
	} );

	/** The first batch loses a deadlock after it has made its attribute, and is slow to let go. */
	const deadlock = () =>
		shop.muPlugin(
			'deadlock',
			`
			add_filter( 'query', function ( $query ) {
				static $lost = false;
				if ( preg_match( '/^INSERT.*wp_lmsf_codes/', $query ) && ! file_exists( __DIR__ . '/lost.txt' ) ) {
					$lost = touch( __DIR__ . '/lost.txt' );
					return "SIGNAL SQLSTATE '40001' SET MESSAGE_TEXT = 'Deadlock found when trying to get lock'";
				}
				if ( $lost && str_contains( $query, "SET claim = ''" ) ) {
					$lost = false;
					sleep( 2 );
				}
				return $query;
			} );`
		);

	test.each( [ 1, 2 ] )(
		'a deadlock while planning changes nothing, with %d at work',
		async ( workers ) => {
			const id = await stage( few );
			shop.sql( 'UPDATE wp_lmsf_items SET weight = 2000' );
			deadlock();
			await Promise.all( Array.from( { length: workers }, work ) );
			expect(
				shop.json(
					"return file_exists( WPMU_PLUGIN_DIR . '/lost.txt' );"
				)
			).toBe( true );
			await expectToEndAs( id, alone );
		}
	);

	test( 'drafts that share a slug get their own when two workers publish them at once', async () => {
		const as = ( status ) =>
			[ 'a', 'b', 'c' ].map( ( handle ) =>
				simpleProduct( handle, {}, { status } )
			);
		await migrate( as( 'active' ).slice( 0, 1 ) );
		await migrate( as( 'draft' ).slice( 1 ) );
		shop.sql(
			"UPDATE wp_posts SET post_name = 'a' WHERE post_type = 'product'"
		);
		const id = await stage( as( 'active' ).slice( 1 ), {
			update: [ 'status' ],
		} );
		shop.sql( 'UPDATE wp_lmsf_items SET weight = 2000' );
		shop.muPlugin(
			'slow',
			"add_filter( 'wp_unique_post_slug', fn( $slug ) => usleep( 1500000 ) ?? $slug );"
		);
		await Promise.all( [ work(), work() ] );

		expect( ( await migrator.site.run( id ) ).counts.product.updated ).toBe(
			2
		);
		expect(
			shop
				.sql(
					"SELECT post_name FROM wp_posts WHERE post_type = 'product' ORDER BY post_name"
				)
				.map( ( row ) => row.post_name )
		).toEqual( [ 'a', 'a-2', 'a-3' ] );
	} );

	test( 'a list of attributes that a shopper cached too early harms neither the run nor the shop', async () => {
		const id = await stage( few, { writer: 'crud' } );
		shop.muPlugin(
			'shopper',
			`
			add_action( 'woocommerce_before_product_object_save', function () {
				set_transient( 'wc_attribute_taxonomies', array() );
				wp_cache_flush();
			} );`
		);
		await work();
		expect(
			shop.json( 'return wc_get_attribute_taxonomy_labels();' )
		).toEqual( { 'shirt-size': 'Shirt Size' } );
		await expectToEndAs( id, alone );
	} );
} );
