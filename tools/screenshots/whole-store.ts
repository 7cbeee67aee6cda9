/** The states that the rest of a store and Pro add. */
import type { Page } from 'playwright-core';
import {
	app,
	button,
	csvFile,
	heading,
	openScreen,
} from '../../tests/support/screen';
import type { StandIn } from '../shopify';
import { APP } from '../shopify/admin/settings';
import type { Shoot } from './camera';

export async function wholeStore(
	page: Page,
	store: StandIn,
	shoot: Shoot
): Promise< void > {
	const openTab = ( name: string ) =>
		app( page ).getByRole( 'link', { name, exact: true } ).click();

	await openScreen( page );
	await openTab( 'Guide' );
	await shoot( 'guide' );

	await openTab( 'Import' );
	await app( page )
		.locator( 'input[type=file]' )
		.setInputFiles(
			csvFile( 'Ware,Stars,Opinion\nmug,5,The best.', 'opinions.csv' )
		);
	await app( page ).getByText( 'Say which column is which' ).click();
	await app( page ).getByText( 'How to make the app' ).click();
	await shoot( 'columns' );

	await page.getByLabel( 'Shopify domain' ).fill( store.address );
	await page.getByLabel( 'Client ID' ).fill( APP.clientId );
	await page.getByLabel( 'Client secret' ).fill( APP.clientSecret );
	await button( page, 'Import now' ).click();
	await page.getByRole( 'dialog' ).waitFor();
	await shoot( 'before-import' );

	await button( page, 'Go back' ).click();
	await button( page, 'Preview first' ).click();
	await button( page, /^Import \d/ ).waitFor();
	await page.getByRole( 'checkbox', { name: 'Shipping zones' } ).check();
	await shoot( 'store-preview' );

	await button( page, /^Import \d/ ).click();
	await heading( page, 'Reconciliation' ).waitFor( { timeout: 180_000 } );
	await app( page ).getByText( 'Month by month' ).click();
	await shoot( 'store-done' );

	await button( page, 'What comes next' ).click();
	await app( page ).getByText( 'Do not close Shopify yet' ).waitFor();
	await shoot( 'store-move' );

	await openTab( 'Settings' );
	await heading( page, 'Scheduled sync' ).waitFor();
	await shoot( 'settings' );
}
