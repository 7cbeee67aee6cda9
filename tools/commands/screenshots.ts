/** Takes a picture of each state of the admin screen, wide and narrow, on the tests' shop. */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { shop } from '../../tests/support/shop';
import { adminPage, launch } from '../../tests/support/browser';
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
import { build } from '../build';
import { inRoot } from '../paths';
import { sampleStore } from '../sample';
import { pointShopCode, startStandIn } from '../shopify';

const WIDTHS = { wide: 1280, narrow: 390 };
const folder = inRoot( '.local/screenshots' );

/** The states that WordPress.org shows, in the order of their captions in readme.txt. */
const PUBLISHED = [
	'empty',
	'preview',
	'done',
	'warnings',
	'preview-update',
	'move',
];

async function shoot( page: Page, state: string ) {
	await page
		.locator(
			'#lmsf-admin .components-spinner, #lmsf-admin [aria-busy=true]'
		)
		.first()
		.waitFor( { state: 'detached' } );
	for ( const [ name, width ] of Object.entries( WIDTHS ).reverse() ) {
		await page.setViewportSize( { width, height: 900 } );
		await page.evaluate( 'scrollTo( 0, 0 )' );
		const path = join( folder, `${ state }-${ name }.png` );
		await page.screenshot( {
			path,
			fullPage: true,
			animations: 'disabled',
		} );
		console.log( path );
	}
	if ( PUBLISHED.includes( state ) ) {
		await page.screenshot( {
			path: inRoot(
				`.wordpress-org/screenshot-${
					PUBLISHED.indexOf( state ) + 1
				}.png`
			),
			animations: 'disabled',
		} );
	}
}

export async function main(): Promise< void > {
	build();
	const standIn = await startStandIn( { records: sampleStore() } );
	const browser = await launch();
	mkdirSync( folder, { recursive: true } );

	try {
		shop.reset( { free: true } ).eval( pointShopCode( standIn ) );
		const { page } = await adminPage( browser );
		await openScreen( page );
		await shoot( page, 'empty' );

		await page.getByLabel( 'Store address' ).fill( standIn.address );
		await page.getByLabel( 'Storefront token' ).fill( '0'.repeat( 32 ) );
		await app( page ).getByText( 'How to get a token' ).click();
		await button( page, 'Import now' ).click();
		await app( page ).locator( '.is-error' ).waitFor();
		await shoot( page, 'refused' );

		await page.getByLabel( 'Storefront token' ).fill( standIn.publicToken );
		await button( page, 'Preview first' ).click();
		await button( page, 'Import 30 products' ).waitFor();
		await app( page ).getByText( 'Pick collections' ).click();
		await shoot( page, 'preview' );
		await button( page, 'Import 30 products' ).click();
		await heading( page, /match/ ).waitFor();
		await shoot( page, 'done' );
		await button( page, 'What comes next' ).click();
		await app( page ).getByText( 'Do not close Shopify yet' ).waitFor();
		await shoot( page, 'move' );
		await page.goBack();

		await button( page, 'New import' ).click();
		await chooseFile( page, inRoot( 'tests/fixtures/hard-products.csv' ) );
		await shoot( page, 'file-chosen' );
		await button( page, 'Import now' ).click();
		await heading( page, /match/ ).waitFor();
		await page
			.getByLabel( 'Show', { exact: true } )
			.selectOption( 'warned' );
		await shoot( page, 'warnings' );

		await button( page, 'New import' ).click();
		const release = await hold( page, 'records', 1 );
		await importFile(
			page,
			mugs( 60, {
				more: [
					'teapot,Teapot,,,Title,Default Title,,ask us,,,active',
				],
			} )
		);
		await untilFigure( page, 'Created', 25 );
		await shoot( page, 'running' );
		await button( page, 'Pause' ).click();
		await heading( page, 'Import paused' ).waitFor();
		await shoot( page, 'paused' );
		release();
		await button( page, 'Resume' ).click();
		await heading( page, /failed/ ).waitFor();
		await shoot( page, 'failed' );

		shop.eval(
			"$mug = wc_get_product( get_page_by_path( 'mug-2', OBJECT, 'product' ) ); $mug->set_regular_price( '99' ); $mug->save();"
		);
		shop.sql(
			'DELETE FROM wp_wc_product_meta_lookup ORDER BY product_id DESC LIMIT 1'
		);
		await button( page, 'Check again' ).click();
		await button( page, 'Repair the differences' ).waitFor();
		await shoot( page, 'differences' );

		await button( page, 'New import' ).click();
		await chooseFile( page, mugs( 3, { price: '14.50' } ) );
		await page.getByLabel( 'Update what is' ).check();
		await button( page, 'Preview first' ).click();
		await button( page, 'Import 3 products' ).waitFor();
		await shoot( page, 'preview-update' );

		await page.getByRole( 'link', { name: 'History' } ).click();
		await app( page ).locator( 'tbody a' ).first().waitFor();
		await shoot( page, 'history' );
		await app( page ).locator( 'tbody a' ).nth( 1 ).click();
		await button( page, 'Undo import' ).click();
		await shoot( page, 'undo' );
		await page
			.getByRole( 'dialog' )
			.getByRole( 'button', { name: 'Undo import' } )
			.click();
		await heading( page, /undone/ ).waitFor();
		await shoot( page, 'undone' );
	} finally {
		await browser.close();
		await standIn.close();
		shop.down();
	}
}
