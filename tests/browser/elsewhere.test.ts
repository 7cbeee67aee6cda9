import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../tools/exec';
import { inRoot, ROOT } from '../../tools/paths';
import { adminPage, launch } from '../support/browser';
import { scratch } from '../support/scratch';
import { heading, importFile, mugs, SCREEN } from '../support/screen';
import { shop } from '../support/shop';

let browser, installed;

/** The command line as `npm pack` gives it, run from a folder of its own. */
const migrate = ( site ) =>
	JSON.parse(
		run(
			installed,
			[ 'import', inRoot( 'tests/fixtures/two-products.csv' ), '--json' ],
			{
				cwd: scratch( '.' ),
				env: { ...process.env, ...shop.env, LMSF_SITE: site },
			}
		)
	);

async function importOnScreen( site ) {
	const { page, errors } = await adminPage( browser );
	await page.goto( `${ site }${ SCREEN }&tab=import` );
	await importFile( page, mugs( 2 ) );
	await heading( page, '2 of 2 products match.' ).waitFor();
	const link = await page
		.getByRole( 'link', { name: /^View/ } )
		.first()
		.getAttribute( 'href' );
	await page.context().close();
	expect( errors ).toEqual( [] );
	return String( link );
}

const redirectOf = async ( url ) =>
	( await fetch( url, { redirect: 'manual' } ) ).headers.get( 'location' );

beforeAll( async () => {
	const folder = scratch( 'agency' );
	mkdirSync( folder );
	writeFileSync( join( folder, 'package.json' ), '{}' );
	run( 'npm', [ 'pack', ROOT ], { cwd: folder } );
	const tarball = readdirSync( folder ).find( ( name ) =>
		name.endsWith( '.tgz' )
	);
	run( 'npm', [ 'install', '--offline', '--no-audit', `./${ tarball }` ], {
		cwd: folder,
	} );
	installed = join( folder, 'node_modules/.bin/laterreta-migrator' );
	browser = await launch();
} );
afterAll( async () => {
	await browser.close();
	shop.reset();
} );

test( 'in a subfolder, with plain permalinks', async () => {
	shop.reset().moveTo( '/store' );
	shop.eval(
		"$GLOBALS['wp_rewrite']->set_permalink_structure( '' ); flush_rewrite_rules();"
	);

	expect( migrate( shop.url ) ).toMatchObject( { created: 2, matched: 2 } );
	const link = await importOnScreen( shop.url );
	expect( link ).toBe( `${ shop.url }/?product=mug-1` );

	shop.eval(
		"$GLOBALS['wp_rewrite']->set_permalink_structure( '/%postname%/' ); delete_option( 'rewrite_rules' );"
	);
	expect( await redirectOf( `${ shop.url }/products/mug-1` ) ).toBe(
		`${ shop.url }/product/mug-1/`
	);
	expect( shop.debugLog() ).toBe( '' );
} );

test( 'on a network, each site has its own shop, and uninstalling clears them all', async () => {
	shop.reset().makeNetwork();
	shop.eval( `
		$plugins = get_option( 'active_plugins' );
		update_site_option( 'active_sitewide_plugins', array_fill_keys( $plugins, time() ) );
		update_option( 'active_plugins', array() );
		wpmu_create_blog( DOMAIN_CURRENT_SITE, '/second/', 'Second', 1, array( 'woocommerce_coming_soon' => 'no' ) );` );
	const second = `${ shop.url }/second`;
	// WooCommerce looks for its tables on a new site before it has made them.
	await fetch( `${ second }/` );
	expect( shop.debugLog() ).not.toMatch( /Laterreta|lmsf_/ );
	rmSync( join( shop.content, 'debug.log' ), { force: true } );
	const handles = ( prefix ) =>
		shop
			.sql(
				`SELECT post_name FROM ${ prefix }posts WHERE post_type = 'product' ORDER BY ID`
			)
			.map( ( row ) => row.post_name );

	const link = await importOnScreen( second );
	expect( migrate( second ) ).toMatchObject( { created: 2, matched: 2 } );
	expect( [ handles( 'wp_' ).length, handles( 'wp_2_' ).length ] ).toEqual( [
		0, 4,
	] );
	expect( migrate( shop.url ) ).toMatchObject( {
		run: 1,
		created: 2,
		matched: 2,
	} );
	expect( await redirectOf( `${ second }/products/mug-1` ) ).toBe( link );
	expect( await redirectOf( `${ shop.url }/products/mug-1` ) ).toBeNull();

	const tables = () => shop.sql( "SHOW TABLES LIKE '%lmsf%'" ).length;
	expect( tables() ).toBe( 12 );
	shop.eval(
		"update_site_option( 'active_sitewide_plugins', array( 'woocommerce/woocommerce.php' => 1 ) );"
	);
	shop.eval(
		"uninstall_plugin( 'laterreta-migrator/laterreta-migrator.php' );"
	);
	expect( [ tables(), handles( 'wp_2_' ).length ] ).toEqual( [ 0, 4 ] );
	expect( shop.debugLog() ).toBe( '' );
} );
