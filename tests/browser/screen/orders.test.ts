import { readFileSync } from 'node:fs';
import { keepOrdersCode } from '../../../tools/site/orders';
import { visitorPage } from '../../support/browser';
import {
	orderOf,
	ordersInShop,
	productFigures,
	watchForNoise,
} from '../../support/orders';
import { app, button, heading, axeViolations } from '../../support/screen';
import { shop } from '../../support/shop';
import { onScreen } from './visit';

const visit = onScreen( () => shop.eval( keepOrdersCode( 'tables' ) ) );

const FILES = [ 'transactions', 'orders', 'customers', 'store-products' ].map(
	( name ) => `tests/fixtures/${ name }.csv`
);

test( 'a merchant moves a store and sees its books agree, and its shopper finds their orders', async () => {
	const { page } = visit;
	const noise = watchForNoise();
	await app( page ).locator( 'input[type=file]' ).setInputFiles( FILES );
	await app( page )
		.getByText( /24 orders/ )
		.waitFor();
	await button( page, 'Import now' ).click();
	await heading( page, 'Reconciliation' ).waitFor();
	await app( page ).getByText( 'Every month agrees' ).waitFor();
	await app( page ).getByText( 'Month by month' ).click();
	expect(
		await page
			.getByRole( 'img', { name: 'Net by month, USD' } )
			.locator( 'rect' )
			.count()
	).toBeGreaterThanOrEqual( 8 );
	expect(
		await page.getByRole( 'row', { name: /2024-01 USD/ } ).innerText()
	).toMatch( /In Shopify\s+4\s+184.20/ );
	expect( await axeViolations( page ) ).toEqual( [] );
	const [ download ] = await Promise.all( [
		page.waitForEvent( 'download' ),
		button( page, 'Download the reconciliation' ).click(),
	] );
	expect( readFileSync( await download.path(), 'utf8' ) ).toContain(
		'2024-01,USD,Placed,,4,4,0,184.20,184.20,0.00'
	);

	// The order with the hard text, found by its old number, and saved as it is.
	// WordPress asks for a permalink on any order's screen, and refuses itself.
	await page.route( '**/admin-ajax.php', ( route ) =>
		route.request().postData()?.includes( 'sample-permalink' )
			? route.fulfill()
			: route.fallback()
	);
	const before = [ ordersInShop(), productFigures() ];
	await page.goto( '/wp-admin/admin.php?page=wc-orders&s=1021' );
	await page
		.getByRole( 'link', { name: '#1021 O:8:"stdClass":0:{}' } )
		.click();
	await page.getByText( '<b>Mug</b> \\ =1+1' ).first().waitFor();
	await page.locator( 'button.save_order' ).click();
	await page.getByText( 'Order updated.' ).first().waitFor();
	expect( [ ordersInShop(), productFigures() ] ).toEqual( before );
	expect( noise() ).toBe( '' );

	shop.eval(
		"wp_set_password( 'seven kettles', email_exists( 'one@example.com' ) );"
	);
	const { page: shopper } = await visitorPage( visit.browser );
	await shopper.goto( '/my-account/orders/' );
	await shopper.locator( '#username' ).fill( 'one@example.com' );
	await shopper.locator( '#password' ).fill( 'seven kettles' );
	await button( shopper, 'Log in' ).click();
	await shopper
		.getByRole( 'link', { name: 'View order number 1021' } )
		.click();
	await shopper.getByText( '<script>x()</script>' ).waitFor();
	await shopper.getByText( '<b>Mug</b> \\ =1+1' ).waitFor();
	await shopper.goto(
		shop.eval( `echo ${ orderOf( 1002 ) }->get_view_order_url();` )
	);
	expect( await shopper.locator( '.order_details' ).innerText() ).toMatch(
		/Discount:\s+.\$20.00.*\$6.40.*Total:\s+\$86.40/s
	);
} );
