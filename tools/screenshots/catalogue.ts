/** The states of a catalogue's import, with the free plugin. */
import type { Page } from 'playwright-core';
import {
	app,
	button,
	chooseFile,
	heading,
	hold,
	importFile,
	mugs,
	openScreen,
	untilFigure,
} from '../../tests/support/screen';
import { shop } from '../../tests/support/shop';
import { inRoot } from '../paths';
import type { StandIn } from '../shopify';
import type { Shoot } from './camera';

export async function catalogue(
	page: Page,
	store: StandIn,
	shoot: Shoot
): Promise< void > {
	await openScreen( page );
	await shoot( 'empty' );

	await page.getByLabel( 'Store address' ).fill( store.address );
	await page.getByLabel( 'Storefront token' ).fill( '0'.repeat( 32 ) );
	await app( page ).getByText( 'How to get a token' ).click();
	await button( page, 'Import now' ).click();
	await app( page ).locator( '.is-error' ).waitFor();
	await shoot( 'refused' );

	await page.getByLabel( 'Storefront token' ).fill( store.publicToken );
	await button( page, 'Preview first' ).click();
	await button( page, 'Import 30 products' ).waitFor();
	await app( page ).getByText( 'Pick collections' ).click();
	await shoot( 'preview' );
	await button( page, 'Import 30 products' ).click();
	await heading( page, /match/ ).waitFor();
	await shoot( 'done' );
	await button( page, 'What comes next' ).click();
	await app( page ).getByText( 'Do not close Shopify yet' ).waitFor();
	await shoot( 'move' );
	await page.goBack();

	await button( page, 'New import' ).click();
	await chooseFile( page, inRoot( 'tests/fixtures/hard-products.csv' ) );
	await shoot( 'file-chosen' );
	await button( page, 'Import now' ).click();
	await heading( page, /match/ ).waitFor();
	await page.getByLabel( 'Show', { exact: true } ).selectOption( 'warned' );
	await shoot( 'warnings' );

	await button( page, 'New import' ).click();
	const release = await hold( page, 'records', 1 );
	await importFile(
		page,
		mugs( 60, {
			more: [ 'teapot,Teapot,,,Title,Default Title,,ask us,,,active' ],
		} )
	);
	await untilFigure( page, 'Created', 25 );
	await shoot( 'running' );
	await button( page, 'Pause' ).click();
	await heading( page, 'Import paused' ).waitFor();
	await shoot( 'paused' );
	release();
	await button( page, 'Resume' ).click();
	await heading( page, /failed/ ).waitFor();
	await shoot( 'failed' );

	shop.eval(
		"$mug = wc_get_product( get_page_by_path( 'mug-2', OBJECT, 'product' ) ); $mug->set_regular_price( '99' ); $mug->save();"
	);
	shop.sql(
		'DELETE FROM wp_wc_product_meta_lookup ORDER BY product_id DESC LIMIT 1'
	);
	await button( page, 'Check again' ).click();
	await button( page, 'Repair the differences' ).waitFor();
	await shoot( 'differences' );

	await button( page, 'New import' ).click();
	await chooseFile( page, mugs( 3, { price: '14.50' } ) );
	await page.getByLabel( 'Update what is' ).check();
	await button( page, 'Preview first' ).click();
	await button( page, 'Import 3 products' ).waitFor();
	await shoot( 'preview-update' );

	await page.getByRole( 'link', { name: 'History' } ).click();
	await app( page ).locator( 'tbody a' ).first().waitFor();
	await shoot( 'history' );
	await app( page ).locator( 'tbody a' ).nth( 1 ).click();
	await button( page, 'Undo import' ).click();
	await shoot( 'undo' );
	await page
		.getByRole( 'dialog' )
		.getByRole( 'button', { name: 'Undo import' } )
		.click();
	await heading( page, /undone/ ).waitFor();
	await shoot( 'undone' );
}
