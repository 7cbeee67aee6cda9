/** From a vendor's first release to a customer's first update. */
import { readFileSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';
import { ensureBuilt } from '../../tools/build';
import type { Shop } from '../../tools/site';
import { adminPage, launch, visitorPage, type Visit } from '../support/browser';
import {
	EMAIL,
	forgetWrongKeys,
	openCustomer,
	openVendor,
	post,
	PRO_FILE,
	proZip,
} from '../support/license';
import { scratch } from '../support/scratch';
import { button, SCREEN, axeViolations } from '../support/screen';
import { shop } from '../support/shop';

const CHANGE = 'Reads <b>bold</b> & "quoted" titles';
let browser: Browser,
	site: Shop,
	vendor: Visit,
	customer: Visit,
	zip: string,
	key: string;

const notice = ( page: Page, text: string ) =>
	page
		.locator( '.wrap .notice, .components-notice', { hasText: text } )
		.waitFor();
const panel = () =>
	customer.page.locator( '.lmsf-section', {
		hasText: 'Licence and updates',
	} );
const proUpdate = () =>
	customer.page.locator( `.plugin-update-tr[data-plugin="${ PRO_FILE }"]` );

async function activate( typed: string ) {
	await panel().getByLabel( 'Licence key' ).fill( typed );
	await panel().getByLabel( 'Email address' ).fill( EMAIL );
	await Promise.all( [
		customer.page.waitForResponse( /activate/ ),
		button( customer.page, 'Activate' ).click(),
	] );
}

beforeAll( async () => {
	ensureBuilt();
	openVendor();
	site = openCustomer( proZip( '1.0.0' ) );
	// The Plugins screen asks WordPress.org about required plugins, and warns when it cannot.
	site.muPlugin(
		'no-directory',
		"add_filter( 'plugins_api', fn( $known ) => $known ?: new WP_Error( 'offline', 'Offline' ), 99 );"
	);
	zip = proZip( '1.1.0' );
	browser = await launch();
	vendor = await adminPage( browser );
	customer = await adminPage( browser, site );
} );
afterEach( () => {
	// A refusal is logged by the browser as a failed request.
	expect(
		[ ...vendor.errors, ...customer.errors ].filter(
			( error ) => ! /status of 400.+activate/.test( error )
		)
	).toEqual( [] );
	expect( shop.debugLog() + site.debugLog() ).toBe( '' );
} );
afterAll( async () => {
	await browser?.close();
	site?.down();
} );

test( 'a vendor publishes a release and issues a key, which is shown once', async () => {
	const { page } = vendor;
	await page.goto( '/wp-admin/admin.php?page=lmsf-ls' );
	await page.getByRole( 'link', { name: 'Publish a release first' } ).click();
	await page
		.getByLabel( 'ZIP file' )
		.setInputFiles( scratch( 'notes.zip', 'Not a ZIP' ) );
	await page.getByLabel( 'Changelog' ).fill( CHANGE );
	await button( page, 'Publish' ).click();
	await notice( page, 'not a ZIP' );
	await page.getByLabel( 'ZIP file' ).setInputFiles( zip );
	await button( page, 'Publish' ).click();
	await notice( page, 'Laterreta Migrator Pro 1.1.0 is published.' );
	await page.getByRole( 'cell', { name: CHANGE } ).waitFor();

	await page.getByRole( 'link', { name: 'Licences', exact: true } ).click();
	await page.getByLabel( 'Customer’s email' ).fill( EMAIL );
	await page.getByLabel( 'Last day' ).fill( '2040-06-15' );
	await page.getByLabel( 'Number of sites' ).fill( '3' );
	await button( page, 'Issue key' ).click();
	key = await page.locator( '.notice code' ).innerText();
	await page.reload();

	expect( await page.content() ).not.toContain( key );
	expect( await page.locator( '.widefat td' ).allInnerTexts() ).toEqual( [
		EMAIL,
		'Laterreta Migrator Pro',
		`…${ key.slice( -5 ) }`,
		'Active',
		'2040-06-15',
		'0 / 3',
	] );
} );

test( 'the customer downloads a first copy with the key', async () => {
	const id = shop.json(
		"return wp_insert_post( [ 'post_type' => 'page', 'post_status' => 'publish', 'post_content' => '[lmsf_ls_download]' ] );"
	);
	const { page } = await visitorPage( browser );
	const send = async ( typed: string ) => {
		await page.goto( `/?page_id=${ id }` );
		await page.getByLabel( 'Licence key' ).fill( typed );
		await page.getByLabel( 'Email address' ).fill( EMAIL );
		await button( page, 'Download' ).click();
	};
	await send( 'WRONG' );
	await page.getByText( 'do not match a licence' ).waitFor();
	const [ download ] = await Promise.all( [
		page.waitForEvent( 'download' ),
		send( key ),
	] );

	expect( download.suggestedFilename() ).toBe( 'laterreta-migrator-pro.zip' );
	expect(
		readFileSync( await download.path() ).equals( readFileSync( zip ) )
	).toBe( true );
	forgetWrongKeys();
} );

test( 'repeated wrong keys are slowed, and the right one is activated after the wait', async () => {
	const { page } = customer;
	await page.goto( '/wp-admin/update-core.php?force-check=1' );
	await page.goto( '/wp-admin/plugins.php' );
	expect( await proUpdate().innerText() ).toContain(
		'Updates need a licence'
	);

	await page.goto( `${ SCREEN }&tab=settings` );
	for ( let tries = 0; tries < 5; tries++ ) {
		await activate( `WRONG-${ tries }` );
		await notice( page, 'do not match a licence' );
	}
	await activate( key );
	await notice( page, 'Too many wrong keys' );
	expect( await axeViolations( page ) ).toEqual( [] );

	forgetWrongKeys();
	await activate( key );
	await notice( page, 'The licence is activated' );
	expect( await panel().locator( 'dd' ).allInnerTexts() ).toEqual( [
		'Active',
		`••••••••${ key.slice( -5 ) }`,
		EMAIL,
		'June 15, 2040',
		'1 of 3',
		expect.stringContaining( 'Version 1.1.0 is available.' ),
	] );
	expect( await page.content() ).not.toContain( key );
} );

test( 'the customer reads the details and updates with one click', async () => {
	const { page } = customer;
	await panel()
		.getByRole( 'link', { name: /is available/ } )
		.click();
	await page.waitForURL( /plugins\.php/ );
	await proUpdate()
		.getByRole( 'link', { name: /details/ } )
		.click();
	const dialog = page.frameLocator( '#TB_iframeContent' );
	await dialog.getByText( CHANGE ).waitFor();
	expect( await dialog.locator( '.fyi' ).textContent() ).toContain(
		'Version: 1.1.0'
	);
	await page.locator( '#TB_closeWindowButton' ).click();

	await proUpdate().locator( '.update-link' ).click();
	await proUpdate().getByText( 'Updated!' ).waitFor();
	expect( site.json( 'return LMSF_PRO_VERSION;' ) ).toBe( '1.1.0' );
} );

test( 'the vendor revokes the licence, and the customer sees it and frees the seat', async () => {
	const { page } = vendor;
	await page.getByLabel( 'Email address, site or key' ).fill( key );
	await Promise.all( [
		page.waitForEvent( 'load' ),
		button( page, 'Search' ).click(),
	] );
	await page.getByRole( 'link', { name: EMAIL } ).click();
	await page.getByLabel( 'Lifetime' ).check();
	await button( page, 'Save' ).click();
	await notice( page, 'is saved' );
	await button( page, 'Revoke' ).click();
	await button( page, 'Restore' ).waitFor();
	// Its scripts must have arrived before the site is closed below.
	await page.waitForLoadState();
	await page
		.getByRole( 'cell', { name: new URL( site.url ).host } )
		.waitFor();

	await customer.page.goto( `${ SCREEN }&tab=settings` );
	await button( customer.page, 'Check again' ).click();
	await notice( customer.page, 'has been revoked' );
	expect( await panel().innerText() ).toContain( 'Never' );
	const reopen = shop.muPlugin(
		'closed',
		'http_response_code( 503 ); exit;'
	);
	await button( customer.page, 'Deactivate' ).click();
	await notice( customer.page, 'HTTP 503' );
	await button(
		customer.page,
		'Remove the key without freeing its seat'
	).waitFor();
	reopen();
	await button( customer.page, 'Deactivate' ).click();
	await panel().getByLabel( 'Licence key' ).waitFor();
	expect( shop.sql( 'SELECT id FROM wp_lmsf_ls_seats' ) ).toEqual( [] );
} );

test( "the vendor's forms need a nonce, and a ZIP that is too large is named as such", async () => {
	const send = ( multipart: Record< string, string > ) =>
		vendor.page.request.post(
			'/wp-admin/admin.php?page=lmsf-ls&license=1',
			{ multipart }
		);

	expect( ( await send( { do: 'delete' } ) ).status() ).toBe( 403 );
	expect( shop.sql( 'SELECT id FROM wp_lmsf_ls_licenses' ) ).toHaveLength(
		1
	);
	expect(
		await ( await send( { zip: 'x'.repeat( 9e6 ) } ) ).text()
	).toContain( 'uploads of up to 8 MB' );
} );

test( 'the vendor frees a seat, replaces the key, deletes the licence and withdraws the release', async () => {
	const { page } = vendor;
	const licenses = () =>
		shop.sql( 'SELECT key_end, revoked FROM wp_lmsf_ls_licenses' );
	const press = ( name: string ) =>
		Promise.all( [
			page.waitForEvent( 'load' ),
			button( page, name ).click(),
		] );
	page.on( 'dialog', ( dialog ) => dialog.accept() );

	await press( 'Restore' );
	await post( 'activate', { key, site: 'gone.example' } );
	await press( 'Replace key' );
	const next = await page.locator( '.notice code' ).innerText();
	expect( next ).not.toBe( key );
	expect( licenses() ).toEqual( [
		{ key_end: next.slice( -5 ), revoked: '0' },
	] );
	await press( 'Free seat' );
	expect( shop.sql( 'SELECT id FROM wp_lmsf_ls_seats' ) ).toEqual( [] );
	await press( 'Delete' );
	expect( licenses() ).toEqual( [] );

	// The field is shown where License Manager runs, or has been used.
	shop.sql( "UPDATE wp_lmsf_ls_products SET shop_products = '7'" );
	await page.goto( '/wp-admin/admin.php?page=lmsf-ls-products' );
	await page.getByLabel( 'WooCommerce products' ).fill( '12, 15' );
	await press( 'Save' );
	expect(
		shop.sql( 'SELECT shop_products FROM wp_lmsf_ls_products' )
	).toEqual( [ { shop_products: '12,15' } ] );
	await press( 'Withdraw' );
	expect( shop.sql( 'SELECT id FROM wp_lmsf_ls_releases' ) ).toEqual( [] );
} );
