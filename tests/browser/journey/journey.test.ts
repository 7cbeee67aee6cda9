/** Both ZIPs on a new site, and the whole sample store. The merchant does only what the screen says. */
import { pack } from '../../../tools/build/zip';
import { startSampleStore } from '../../../tools/sample/migrate';
import { sampleExports } from '../../../tools/sample/sales';
import { pointShopCode } from '../../../tools/shopify';
import { adminPage, launch, visitorPage } from '../../support/browser';
import { scratch } from '../../support/scratch';
import {
	app,
	axeViolations,
	button,
	csvFile,
	heading,
	row,
	SCREEN,
} from '../../support/screen';
import { cleanSite } from '../../support/shop';
import { keepMail, setNewPassword } from '../../support/returning';
import { FLAT_RATE, MENDS } from './mend';

let site, browser, store, page;

beforeAll( async () => {
	site = cleanSite();
	store = await startSampleStore();
	site.eval( `lmsf_shop_close(); ${ pointShopCode( store ) }` );
	browser = await launch();
	( { page } = await adminPage( browser, site ) );
} );

afterAll( async () => {
	await browser.close();
	await store.close();
	site.down();
} );

afterEach( () => expect( site.debugLog() ).toBe( '' ) );

const link = ( name: string ) =>
	page.getByRole( 'link', { name, exact: true } );
const lead = () => app( page ).locator( '.is-lead:visible' );

async function install( product: 'free' | 'pro' ) {
	await page.goto( '/wp-admin/plugin-install.php?tab=upload' );
	await page
		.locator( '#pluginzip' )
		.setInputFiles( pack( product, scratch( '.' ) ) );
	await button( page, 'Install Now' ).click();
	await link( 'Activate Plugin' ).click();
	await page.getByText( 'Plugin activated.' ).waitFor();
}

async function importExports( ...names: string[] ) {
	const files = names.map( ( name ) =>
		csvFile( sampleExports()[ name ], name )
	);
	await app( page ).locator( 'input[type=file]' ).setInputFiles( files );
	await app( page )
		.getByText( / found\./ )
		.waitFor();
	await button( page, 'Import now' ).click();
	await heading( page, /match\./ ).waitFor();
}

test( 'the merchant activates the plugins, reads the guide and imports from the store’s address', async () => {
	await install( 'free' );
	await install( 'pro' );
	expect( site.json( 'return LMSF_FILE;' ) ).toContain( site.content );
	await link( 'Import from Shopify' ).click();

	await link( 'Read the guide' ).click();
	await app( page ).getByText( 'Give your store’s address first' ).waitFor();
	expect( await axeViolations( page ) ).toEqual( [] );
	await link( 'Start an import' ).click();
	await page.getByLabel( 'Store address' ).fill( store.address );
	await page.getByLabel( 'Storefront token' ).fill( store.publicToken );
	await button( page, 'Import now' ).click();

	await heading( page, /^30 of 30 products match\./ ).waitFor();
	await page.getByLabel( 'Header' ).selectOption( 'Main menu' );
	await app( page ).getByText( 'Saved.' ).waitFor();
	expect( await axeViolations( page ) ).toEqual( [] );
	await button( page, 'What comes next' ).click();
} );

test( 'the first page asks for each export in turn, and adds them up to the whole store', async () => {
	await lead().getByText( 'Customers > Export' ).waitFor();
	await button( page, 'Start an import' ).click();
	await importExports( 'customers_export.csv' );
	await button( page, 'What comes next' ).click();

	await lead()
		.getByText( /Orders > Export.*transaction histories/ )
		.waitFor();
	await button( page, 'Start an import' ).click();
	await importExports( 'orders_export.csv', 'transactions_export.csv' );
	await app( page ).getByText( 'Every month agrees' ).waitFor();
	await button( page, 'What comes next' ).click();

	await app( page ).getByText( 'Discounts > Export' ).waitFor();
	await app( page ).getByText( 'export its reviews' ).waitFor();
	await link( 'Import these' ).click();
	await importExports( 'discounts_export.csv', 'reviews.csv' );
	await button( page, 'What comes next' ).click();

	await row( page, 'Coupons' ).waitFor();
	const arrived = await app( page )
		.locator( '.lmsf-table tbody tr' )
		.evaluateAll( ( rows ) =>
			rows.map( ( { cells: [ kind, count, check ] } ) =>
				`${ kind.innerText }: ${ count.innerText }, ${ check.innerText }`.replace(
					/\n/g,
					' '
				)
			)
		);
	expect( arrived ).toEqual(
		[
			...[
				'Collections: 6',
				'Products: 30',
				'Pages: 7',
				'Blog posts: 2',
				'Menus: 2',
			],
			...[
				'Customers: 60',
				'Orders: 240',
				'Coupons: 2 and 1 draft',
				'Reviews: 17',
			],
			...[
				'Sets of tags: 30',
				'Product galleries: 30 79 pictures',
				'Category images: 5 5 pictures',
			],
			...[ 'Pages with pictures: 2', 'Blog posts with pictures: 1' ],
		].map( ( line ) => `${ line }, All match` )
	);
	expect(
		site.sql(
			"SELECT ID FROM wp_posts JOIN wp_postmeta ON post_id = ID WHERE meta_key = '_source_url' AND post_mime_type LIKE 'image/%'"
		)
	).toHaveLength( 79 + 5 );
	expect( await axeViolations( page ) ).toEqual( [] );
}, 300_000 );

test( 'each next step leads to the page that mends it, until the domain can be switched', async () => {
	const steps: string[] = [];
	const action = lead().getByRole( 'link' );
	const done = heading( page, 'Switch your domain' );
	await action.or( done ).waitFor();
	while ( ! ( await done.count() ) && steps.length < 10 ) {
		const label = await action.innerText();
		steps.push( label );
		const place = await action.getAttribute( 'href' );
		await action.click();
		await page.waitForURL( place );
		await MENDS[ label ]( page, site );
		await page.goto( SCREEN );
		await action.or( done ).waitFor();
	}

	expect( steps ).toEqual( [
		'Set up shipping',
		'Set up payments',
		'Let search engines in',
		'Make the shop live',
		'Add a file',
		'Add a file',
	] );
	expect( await app( page ).innerText() ).not.toContain(
		'Do not close Shopify yet'
	);
	expect( await axeViolations( page ) ).toEqual( [] );
	await page.goto( 'about:blank' );
}, 300_000 );

test( 'a returning customer logs in, sees an old order, follows an old link, uses an old code and checks out', async () => {
	const email = 'buyer-2@example.com';
	const { page: shopper } = await visitorPage( browser, site );
	await setNewPassword( shopper, email, keepMail( site ) );

	await shopper.getByRole( 'link', { name: 'Orders', exact: true } ).click();
	await shopper
		.getByRole( 'link', { name: 'View order number 1193' } )
		.click();
	expect( await shopper.locator( '.order_details' ).innerText() ).toMatch(
		/Total:\s+\$109\.33/
	);

	await shopper.goto( '/products/cheese-paddle' );
	await button( shopper, 'Add to cart' ).first().click();
	await shopper.getByRole( 'link', { name: 'View cart' } ).first().click();
	await shopper.getByText( 'Add coupons' ).click();
	await shopper.getByLabel( 'Enter code' ).fill( 'WELCOME10' );
	await button( shopper, 'Apply' ).click();
	await shopper
		.getByText( /has been applied/ )
		.first()
		.waitFor();
	await shopper.getByRole( 'link', { name: 'Proceed to Checkout' } ).click();
	await button( shopper, 'Place Order' ).click();
	await shopper.getByText( 'Your order has been received' ).waitFor();

	expect(
		site.json( `$order = wc_get_orders( [ 'type' => 'shop_order', 'limit' => 1, 'orderby' => 'id' ] )[0];
			return [ $order->get_user()->user_email, $order->get_coupon_codes(), (float) $order->get_total(), $order->get_order_number() > 1240 ];` )
	).toEqual( [ email, [ 'welcome10' ], 29 - 2.9 + FLAT_RATE, true ] );
}, 300_000 );
