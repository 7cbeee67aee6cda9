import { existsSync } from 'node:fs';
import { attempt } from '../../tools/exec';
import { inRoot } from '../../tools/paths';
import { shop } from '../support/shop';

const site = ( ...args ) =>
	attempt( process.execPath, [ inRoot( 'tools/run.js' ), 'site', ...args ], {
		env: { ...process.env, LMSF_SHOP: shop.name },
	} );

beforeAll( () => void shop.reset() );

test( 'the application password opens the REST API at a pretty address, and nothing is logged', async () => {
	const response = await fetch( `${ shop.url }/wp-json/wc/v3/products`, {
		headers: {
			Authorization: `Basic ${ btoa(
				`${ shop.user }:${ shop.appPassword }`
			) }`,
		},
	} );
	expect( await response.json() ).toEqual( [] );
	expect( shop.debugLog() ).toBe( '' );
} );

test( 'a web request cannot raise its 30 seconds and 128 MB', async () => {
	const remove = shop.muPlugin(
		'limits',
		`add_action( 'wp_loaded', function () {
			wp_raise_memory_limit(); wc_set_time_limit( 0 ); set_time_limit( 0 ); ini_set( 'memory_limit', '1G' );
			wp_send_json( array( ini_get( 'max_execution_time' ), ini_get( 'memory_limit' ), opcache_get_status( false )['opcache_enabled'] ) );
		} );`
	);
	const limits = await ( await fetch( shop.url ) ).json().finally( remove );
	expect( limits ).toEqual( [ '30', '128M', true ] );
} );

test( 'the shop refuses outside addresses before sending anything', () => {
	const answers = shop.json( `
		$ask = fn( $url ) => apply_filters( 'pre_http_request', false, array(), $url );
		return array( is_wp_error( $ask( 'https://example.com/' ) ), $ask( home_url() ) );` );
	expect( answers ).toEqual( [ true, false ] );
} );

test( "WordPress's update checks are answered locally, so they log nothing", () => {
	shop.eval(
		'wp_version_check( array(), true ); wp_update_plugins(); wp_update_themes();'
	);
	expect( shop.debugLog() ).toBe( '' );
} );

test( 'eval and wp give their output and status, and nothing else', () => {
	expect(
		site(
			'eval',
			'echo wp_get_current_user()->user_login, ini_get( "memory_limit" ); exit( 3 );'
		)
	).toEqual( { status: 3, stdout: 'admin-1', stderr: '' } );
	expect( site( 'eval', 'no_such_function();' ) ).toEqual( {
		status: 255,
		stdout: '',
		stderr: expect.stringContaining( 'no_such_function' ),
	} );
	expect(
		site( 'wp', 'wc', 'product', 'list', '--user=admin', '--format=count' )
	).toEqual( {
		status: 0,
		stdout: expect.stringMatching( /^0\s*$/ ),
		stderr: '',
	} );
} );

test( 'a linked plugin is guarded against deletion', () => {
	expect( () =>
		shop.eval(
			"do_action( 'delete_plugin', 'laterreta-migrator/laterreta-migrator.php' );"
		)
	).toThrow( 'cannot be deleted' );
} );

test( 'reset removes products, added plugins and background work', () => {
	const products =
		"SELECT post_title FROM wp_posts WHERE post_type = 'product'";
	shop.eval(
		'$product = new WC_Product_Simple(); $product->set_name( "Two\\nlines" ); $product->save();'
	);
	shop.muPlugin( 'extra', '' );
	shop.backgroundWork( true );
	expect( shop.sql( products ) ).toEqual( [ { post_title: 'Two\nlines' } ] );
	expect( shop.json( 'return DISABLE_WP_CRON;' ) ).toBe( false );

	shop.reset();

	expect( shop.sql( products ) ).toEqual( [] );
	expect( existsSync( `${ shop.content }/mu-plugins/extra.php` ) ).toBe(
		false
	);
	expect(
		shop.json(
			'return array( DISABLE_WP_CRON, did_action( "lmsf_loaded" ) );'
		)
	).toEqual( [ true, 1 ] );
} );

test( 'after a reset, no web worker still believes in a deleted folder', async () => {
	const answers = async ( first ) => {
		shop.muPlugin(
			'folder',
			`$folder = WP_CONTENT_DIR . '/uploads/logs/'; ${ first } usleep( 50000 ); exit( realpath( $folder ) ? 'there' : 'gone' );`
		);
		const ask = async () => ( await fetch( shop.url ) ).text();
		return new Set(
			await Promise.all( Array.from( { length: 16 }, ask ) )
		);
	};
	expect( await answers( 'wp_mkdir_p( $folder );' ) ).toEqual(
		new Set( [ 'there' ] )
	);
	shop.reset();
	expect( await answers( '' ).finally( () => shop.reset() ) ).toEqual(
		new Set( [ 'gone' ] )
	);
} );
