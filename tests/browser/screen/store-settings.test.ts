import {
	pointShopCode,
	startStandIn,
	type StandIn,
} from '../../../tools/shopify';
import { APP } from '../../../tools/shopify/admin/settings';
import { app, button, heading, axeViolations } from '../../support/screen';
import { GERMAN_STORE } from '../../support/shipping';
import { shop } from '../../support/shop';
import { simpleProduct } from '../../support/store';
import { onScreen } from './visit';

let store: StandIn;
beforeAll( async () => {
	store = await startStandIn( {
		...GERMAN_STORE,
		records: [ simpleProduct( 'mug' ) ],
	} );
} );
afterAll( () => store.close() );

const visit = onScreen( () => shop.eval( pointShopCode( store ) ) );

test( 'the store’s settings are shown before an import and in a preview, and only the ticked are taken', async () => {
	const { page } = visit;
	const box = ( name: string ) => page.getByRole( 'checkbox', { name } );
	const warning = page
		.locator( '.components-notice' )
		.getByText( 'prices are not converted' );
	await page.getByLabel( 'Shopify domain' ).fill( 'sample-store' );
	await page.getByLabel( 'Client ID' ).fill( APP.clientId );
	await page.getByLabel( 'Client secret' ).fill( APP.clientSecret );
	await button( page, 'Import now' ).click();

	await button( page, 'Import anyway' ).waitFor();
	expect( await page.getByRole( 'dialog' ).innerText() ).toMatch(
		/Currency.*USD.*EUR.*Express <24h 12.00 EUR.*Courier.*not converted/s
	);
	expect( await axeViolations( page ) ).toEqual( [] );
	await box( 'Currency' ).check();
	await box( 'Time zone' ).check();
	await warning.waitFor( { state: 'detached' } );
	await button( page, 'Go back' ).click();

	await button( page, 'Preview first' ).click();
	await button( page, 'Import 1 product' ).waitFor();
	await warning.waitFor();
	await box( 'Currency' ).check();
	await box( 'Shipping zones' ).check();
	await warning.waitFor( { state: 'detached' } );
	expect( await axeViolations( page ) ).toEqual( [] );
	await app( page ).locator( '.lmsf-price', { hasText: '€' } ).waitFor();
	await button( page, 'Import 1 product' ).click();

	await heading( page, 'Settings taken from Shopify' ).waitFor();
	expect(
		await app( page ).locator( '.lmsf-store-settings' ).innerText()
	).toMatch( /Currency.*USD.*EUR.*Shipping zones.*Courier/s );
	expect(
		shop.json(
			"return [ get_woocommerce_currency(), get_option( 'timezone_string' ), count( WC_Shipping_Zones::get_zones() ) ];"
		)
	).toEqual( [ 'EUR', '', 4 ] );

	shop.eval( "update_option( 'woocommerce_currency', 'CHF' );" );
	await button( page, 'Undo import' ).click();
	await page
		.getByRole( 'dialog' )
		.getByRole( 'button', { name: 'Undo import' } )
		.click();
	await app( page )
		.getByText( '“Currency” was changed in this shop' )
		.waitFor();
} );
