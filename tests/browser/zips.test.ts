import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pack } from '../../tools/build/zip';
import { sampleStore } from '../../tools/sample';
import { pointShopCode, startStandIn } from '../../tools/shopify';
import { adminPage, launch } from '../support/browser';
import { shopRows } from '../support/catalogue';
import { cli } from '../support/cli';
import { scratch } from '../support/scratch';
import { app, button, heading, SCREEN } from '../support/screen';
import { cleanSite, shop } from '../support/shop';

let site, browser, store, page, errors, zips;

const attachments = () =>
	site.sql( "SELECT post_id FROM wp_postmeta WHERE meta_key = '_source_url'" )
		.length;
const products = () =>
	site.sql(
		"SELECT ID, post_modified FROM wp_posts WHERE post_type LIKE 'product%' ORDER BY ID"
	);
const plugin = ( path ) => join( site.content, 'plugins', path );

async function pluginNotices() {
	await page.goto( '/wp-admin/plugins.php' );
	return (
		await page.locator( '.notice-error:visible' ).allInnerTexts()
	).join( '\n' );
}

beforeAll( async () => {
	site = cleanSite();
	zips = {
		free: pack( 'free', scratch( '.' ) ),
		pro: pack( 'pro', scratch( '.' ) ),
	};
	store = await startStandIn( { records: sampleStore() } );
	browser = await launch();
	( { page, errors } = await adminPage( browser, site ) );
} );
afterAll( async () => {
	await browser.close();
	await store.close();
	site.down();
} );
afterEach( () => {
	expect( errors.splice( 0 ) ).toEqual( [] );
	expect( site.debugLog() ).toBe( '' );
} );

async function upload( zip ) {
	await page.goto( '/wp-admin/plugin-install.php?tab=upload' );
	await page.locator( '#pluginzip' ).setInputFiles( zip );
	await button( page, 'Install Now' ).click();
	await page.getByText( 'Plugin installed successfully.' ).waitFor();
}

test( 'Pro alone stays off, and says why', async () => {
	await upload( zips.pro );
	await page.goto( '/wp-admin/plugins.php' );
	expect(
		await page
			.locator( '[data-plugin^="laterreta-migrator-pro/"]' )
			.first()
			.innerText()
	).toMatch( /cannot be activated because required plugins are missing/ );

	// As when the free plugin is deleted by hand.
	const active = ( change ) =>
		site.eval(
			`update_option( 'active_plugins', ${ change }( get_option( 'active_plugins' ), array( 'laterreta-migrator-pro/laterreta-migrator-pro.php' ) ) );`
		);
	active( 'array_merge' );
	expect( await pluginNotices() ).toContain( 'Pro is off, because the free' );
	active( 'array_diff' );
} );

test( 'the free ZIP alone migrates, and its cards say what stayed behind', async () => {
	await upload( zips.free );
	await page.getByRole( 'link', { name: 'Activate Plugin' } ).click();
	await page.getByRole( 'link', { name: 'Import from Shopify' } ).waitFor();
	site.eval( pointShopCode( store ) );
	await page.getByRole( 'link', { name: 'Import from Shopify' } ).click();
	await page.getByLabel( 'Store address' ).fill( store.address );
	await page.getByLabel( 'Storefront token' ).fill( store.publicToken );
	await button( page, 'Import now' ).click();
	await heading( page, '30 of 30 products match.' ).waitFor();

	expect( site.json( 'return LMSF_FILE;' ) ).toContain( site.content );
	const cards = app( page ).locator( '.lmsf-cards li' );
	expect( await cards.first().innerText() ).toMatch(
		/The source has \d+ images, which were not imported/
	);
	expect( await cards.first().locator( 'a' ).getAttribute( 'href' ) ).toBe(
		'https://www.laterretagames.com/migrate-from-shopify-to-woocommerce/'
	);
	expect( attachments() ).toBe( 0 );
} );

test( 'Pro then fills in, and the shop is the one that the command line makes with Pro from the start', async () => {
	const [ result, before ] = [ page.url(), products() ];
	const promised = Number(
		/\d+/.exec(
			await app( page ).locator( '.lmsf-cards li' ).first().innerText()
		)
	);
	await page.goto( '/wp-admin/plugins.php' );
	await page
		.getByRole( 'link', { name: 'Activate Laterreta Migrator Pro' } )
		.click();
	await page.getByText( 'Plugin activated.' ).waitFor();
	await page.goto( result );
	await button( page, 'Fill in imported products' ).waitFor();
	expect( await app( page ).locator( '.lmsf-cards' ).count() ).toBe( 0 );
	await button( page, 'Fill in imported products' ).click();
	expect( await heading( page, /images match/ ).innerText() ).toBe(
		`30 of 30 sets of tags match. 30 of 30 product galleries match. 5 of 5 category images match. ${ promised } pictures were put in the media library.`
	);
	await page.goto( 'about:blank' );
	expect( attachments() ).toBe( promised );
	expect( products() ).toEqual( before );

	shop.reset().eval( pointShopCode( store ) );
	const { status } = await cli( [ 'import', store.address ], {
		env: { ...shop.env, LMSF_SHOPIFY_TOKEN: store.publicToken },
	} );
	expect( status ).toBe( 0 );
	const rows = ( of ) =>
		JSON.parse(
			JSON.stringify( shopRows( of ) ).replace( /127\.0\.0\.1:\d+/g, '' )
		);
	const filled = rows( site );
	expect( filled ).toEqual( rows( shop ) );
	expect( Object.keys( filled ) ).toContainEqual(
		expect.stringMatching( /^product_tag:/ )
	);
} );

test( 'a feature of Pro can be deleted without harm to another', async () => {
	const panels = async () => {
		await page.goto( `${ SCREEN }&tab=settings` );
		await heading( page, 'Fill in' ).waitFor();
		return app( page ).getByRole( 'heading', { level: 2 } ).allInnerTexts();
	};
	const all = await panels();
	// No request may be at work while files go.
	await page.reload( { waitUntil: 'networkidle' } );
	for ( const feature of [ 'Images', 'Tags', 'Sync' ] ) {
		rmSync( plugin( `laterreta-migrator-pro/includes/${ feature }` ), {
			recursive: true,
		} );
	}
	expect( all.length - ( await panels() ).length ).toBe( 2 );
	expect( site.wp( [ 'lmsf', 'fill-in' ] ).stdout ).toContain( 'written' );
} );

test( 'Pro stays off with a free version out of its range', async () => {
	const main = plugin( 'laterreta-migrator/laterreta-migrator.php' );
	writeFileSync(
		main,
		readFileSync( main, 'utf8' ).replace(
			/(?<='LMSF_VERSION', ')[^']+/,
			'99.0.0'
		)
	);
	expect( await pluginNotices() ).toContain(
		'does not support Laterreta Migrator 99.0.0'
	);
	await page.goto( SCREEN );
	await app( page ).getByRole( 'link', { name: 'History' } ).waitFor();
	expect( await page.locator( 'script[id^=lmsf-pro]' ).count() ).toBe( 0 );
} );

test( 'a copy without build/ gives a notice', async () => {
	await page.goto( 'about:blank' );
	rmSync( plugin( 'laterreta-migrator/build' ), { recursive: true } );
	expect( await pluginNotices() ).toContain( 'has not been built' );
} );
