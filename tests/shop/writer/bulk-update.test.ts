import {
	migrate,
	migrator,
	shopFor,
	shopRows,
	stage,
	troubles,
	usedSlowWriter,
} from '../../support/catalogue';
import { randomCatalogue } from '../../support/random-catalogue';
import { shop } from '../../support/shop';
import { command } from '../../support/shopping';
import { work } from '../../support/workers';

const SEED = Number( process.env.LMSF_SEED ?? 21 );
const COUNT = 30;
const OTHER_SETTINGS = `
	update_option( 'woocommerce_feature_cost_of_goods_sold_enabled', 'yes' );
	update_option( 'woocommerce_hide_out_of_stock_items', 'yes' );
	update_option( 'woocommerce_notify_no_stock_amount', 1 );
	update_option( 'timezone_string', 'Europe/Madrid' );`;
const update = [
	'prices',
	'stock',
	'text',
	'status',
	'variants',
	'shipping',
	'seo',
	'translations',
];

const records = randomCatalogue( SEED, COUNT );
const others = randomCatalogue( SEED + 1, COUNT );

/** The same products, with the prices, stock, status and text of others. */
const changed = records.map( ( record, index ) => {
	const other = others[ index ];
	const variants = record.variants.map( ( variant, position ) => {
		const { cost, grams, compareAtPrice, tracked, continueSelling } =
			other.variants[ position % other.variants.length ];
		const quantity = ( ( index + position ) % 4 ) - 1;
		const price = `${ index + 2 }.${ position }0`;
		return position === 3
			? variant
			: {
					...variant,
					...{ price, cost, grams, compareAtPrice },
					...{ tracked, continueSelling, quantity },
			  };
	} );
	const { title, descriptionHtml, seoTitle, status } = other;
	return index % 2
		? { ...record, variants }
		: {
				...record,
				...{ title, descriptionHtml, seoTitle, variants },
				status: index % 8 ? status : 'unlisted',
		  };
} );

const LOG = "WPMU_PLUGIN_DIR . '/log'";
const note = ( line ) =>
	`file_put_contents( ${ LOG }, ${ line } . "\\n", FILE_APPEND )`;

/** What has been noted since the last call. */
const noted = () =>
	shop.json< string[] >( `
		$lines = file_exists( ${ LOG } ) ? file( ${ LOG }, FILE_IGNORE_NEW_LINES ) : [];
		file_put_contents( ${ LOG }, '' );
		return $lines;` );

/** Each save through WooCommerce asks this filter. */
const COUNT_SAVES = `add_filter( 'update_post_metadata', function ( $check, $id, $key ) {
	'_product_version' === $key && ${ note( "'saved'" ) };
	return $check;
}, 10, 3 );`;
const savesIn = ( lines ) => lines.filter( ( line ) => line === 'saved' );

const LISTEN = `
	foreach ( [ 'woocommerce_update_product', 'woocommerce_update_product_variation', 'woocommerce_product_set_stock',
		'woocommerce_variation_set_stock', 'woocommerce_product_set_stock_status', 'woocommerce_variation_set_stock_status',
		'woocommerce_after_product_object_save', 'save_post_product', 'draft_to_publish', 'publish_to_draft', 'post_updated' ] as $hook ) {
		add_action( $hook, function ( $what ) use ( $hook ) {
			$id = $what instanceof WC_Product ? $what->get_id() : $what->ID ?? $what;
			${ note( '"$hook $id"' ) };
		} );
	}
	foreach ( [ 'added_post_meta', 'updated_post_meta', 'deleted_post_meta' ] as $hook ) {
		add_action( $hook, function ( $meta_id, $id, $key, $value ) use ( $hook ) {
			in_array( $key, [ '_regular_price', '_stock', '_weight' ] ) && ${ note(
				'"$hook $id $key $value"'
			) };
		}, 10, 4 );
	}`;

async function imported( settings = '' ) {
	shop.reset( { free: true } ).eval( settings );
	await migrate( records );
	shop.muPlugin( 'count', COUNT_SAVES );
	return shopRows();
}

async function updated( writer ) {
	// Two workers can deadlock in WooCommerce's save, whose hooks then fire twice.
	const workers = writer === 'crud' ? 1 : 2;
	const run = await migrate( changed, { update, writer }, { workers } );
	expect( await troubles( run ) ).toEqual( [] );
	expect( run.counts.product ).toMatchObject( {
		updated: COUNT,
		matched: COUNT,
	} );
	return { run, rows: shopRows(), lines: noted() };
}

async function undo( run, rows ) {
	expect( ( await command( run, 'undo' ) ).counts.product ).toMatchObject( {
		undone: COUNT,
		kept: 0,
	} );
	expect( shopRows() ).toEqual( rows );
	noted();
}

describe.each( [
	[ 'usual', '' ],
	[ 'other', OTHER_SETTINGS ],
] )( 'with the %s settings', ( _, settings ) => {
	it( 'leaves the rows that WooCommerce does, tells other plugins the same, and is undone', async () => {
		const before = await imported( settings );
		shop.muPlugin( 'listen', LISTEN );
		const crud = await updated( 'crud' );
		await undo( crud.run, before );

		// Shoppers have seen the old prices.
		shop.eval(
			"array_map( fn( $one ) => $one->get_price_html(), wc_get_products( [ 'limit' => -1 ] ) );"
		);
		const bulk = await updated( 'auto' );
		expect( usedSlowWriter( bulk.run ) ).toEqual( [] );
		expect( bulk.rows ).toEqual( crud.rows );
		expect( savesIn( bulk.lines ).length ).toBeLessThan(
			savesIn( crud.lines ).length / 2
		);
		const heard = ( lines ) =>
			lines.filter( ( line ) => line !== 'saved' ).sort();
		expect( heard( crud.lines ).length ).toBeGreaterThan( COUNT * 4 );
		expect( heard( bulk.lines ) ).toEqual( heard( crud.lines ) );
		if ( ! settings ) {
			const { cart, source } = shopFor( changed );
			expect( cart ).toEqual( source );
		}
		await undo( bulk.run, before );
		expect( shop.debugLog() ).toBe( '' );
	} );
} );

describe( 'on one shop', () => {
	let before, after;
	beforeAll( async () => {
		before = await imported();
		const { run, rows } = await updated( 'crud' );
		after = rows;
		await undo( run, before );
	} );

	const killAt = ( pattern ) =>
		shop.muPlugin(
			'kill',
			`add_filter( 'query', fn( $query ) => preg_match( '/${ pattern }/', $query ) ? posix_kill( getmypid(), 9 ) : $query );`
		);
	const AMONG_ROWS = '^UPDATE wp_postmeta SET `meta_value` = CASE';

	it( 'ends the same when its worker is killed among the rows, and so does its undo', async () => {
		let heal = killAt( AMONG_ROWS );
		const id = await stage( changed, { update } );
		expect( await work() ).not.toEqual( [ 0, null ] );
		expect( shopRows() ).toEqual( before );
		heal();
		const run = await migrator.drive( id );
		expect( await troubles( run ) ).toEqual( [] );
		expect( shopRows() ).toEqual( after );

		heal = killAt( AMONG_ROWS );
		await migrator.site.command( id, 'undo' );
		expect( await work() ).not.toEqual( [ 0, null ] );
		expect( shopRows() ).toEqual( after );
		heal();
		await undo( run, before );
	} );

	it( 'tells of every product when its worker is killed after the commit', async () => {
		const heal = shop.muPlugin(
			'kill',
			"add_action( 'woocommerce_update_product', fn() => posix_kill( getmypid(), 9 ) );"
		);
		const id = await stage( changed, { update } );
		expect( await work() ).not.toEqual( [ 0, null ] );
		expect( shopRows() ).not.toEqual( before );
		heal();
		const deafen = shop.muPlugin( 'listen', LISTEN );
		const run = await migrator.drive( id );
		deafen();
		expect( await troubles( run ) ).toEqual( [] );
		expect( shopRows() ).toEqual( after );
		expect(
			noted().filter( ( line ) =>
				line.startsWith( 'woocommerce_update_product ' )
			)
		).toHaveLength( COUNT );
		await undo( run, before );
	} );

	it.each( [
		[
			'stores more with a price',
			`add_filter( 'update_post_metadata', function ( $check, $id, $key, $value ) {
				'_regular_price' === $key && update_post_meta( $id, '_net_price', $value );
				return $check;
			}, 10, 4 );`,
			'postmeta _net_price',
		],
		[
			'keeps a table of its own',
			"add_action( 'set_object_terms', fn() => $GLOBALS['wpdb']->query( 'DELETE FROM wp_links' ) );",
			'(links)',
		],
		[
			'looks at a product before it is saved',
			"add_action( 'woocommerce_before_product_object_save', fn() => null );",
			'before it is saved',
		],
	] )(
		'saves each through WooCommerce where a plugin %s',
		async ( _, php, reason ) => {
			const few = changed.slice( 0, 6 );
			const remove = shop.muPlugin( 'other', php );
			const run = await migrate( few, { update } );
			remove();
			expect( await troubles( run ) ).toEqual( [] );
			expect( usedSlowWriter( run ) ).toMatchObject( [
				{ text: expect.stringContaining( reason ) },
			] );
			expect( savesIn( noted() ).length ).toBeGreaterThan( few.length );
			await command( run, 'undo' );
			expect( shopRows() ).toEqual( before );
		}
	);

	it( 'leaves to WooCommerce the products that it would do more for', async () => {
		shop.eval( `
			$of_type = fn( $type ) => wc_get_products( [ 'type' => $type, 'limit' => -1, 'orderby' => 'ID', 'order' => 'ASC' ] );
			$variable = $of_type( 'variable' );
			$variable[0]->set_props( [ 'manage_stock' => true, 'stock_quantity' => 3 ] );
			$variable[0]->save();
			$scheduled = wc_get_product( $variable[1]->get_children()[0] );
			$scheduled->set_props( [ 'sale_price' => '0.5', 'date_on_sale_to' => time() + DAY_IN_SECONDS ] );
			$scheduled->save();
			delete_post_meta( $variable[2]->get_children()[0], '_backorders' );
			update_post_meta( $variable[3]->get_children()[0], '_low_stock_amount', 2 );
			foreach ( wc_get_products( [ 'limit' => 6, 'orderby' => 'ID', 'return' => 'ids' ] ) as $id ) {
				wp_update_post( [ 'ID' => $id, 'post_status' => 'draft', 'post_name' => 'twin' ] );
			}` );
		const odd = shopRows();
		// The twins are numbered in the order in which they are saved.
		const inOrder = { workers: 1 };
		const crud = await migrate(
			changed,
			{ update, writer: 'crud' },
			inOrder
		);
		const rows = shopRows();
		await undo( crud, odd );
		const bulk = await migrate( changed, { update }, inOrder );
		expect( usedSlowWriter( bulk ) ).toEqual( [] );
		expect( shopRows() ).toEqual( rows );
	} );
} );
