/** What a merchant does on the pages of WordPress and WooCommerce that the next step leads to, by its button's label. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import type { Shop } from '../../../tools/site';
import { button } from '../../support/screen';

export const FLAT_RATE = 6;

/** WooCommerce's pages move while they settle, and a click may then miss. A merchant would click again. */
async function clickFor( target: Locator, effect: Locator, tries = 4 ) {
	await target.click();
	await effect
		.waitFor( { timeout: 10_000 } )
		.catch( ( error ) =>
			tries > 1
				? clickFor( target, effect, tries - 1 )
				: Promise.reject( error )
		);
}

async function save( page: Page, saved: string ) {
	await button( page, /^Save changes$/i ).click();
	await page.getByText( saved ).first().waitFor();
}

export const MENDS: Record<
	string,
	( page: Page, site: Shop ) => Promise< void >
> = {
	async 'Set up shipping'( page ) {
		await page
			.locator( '.wc-shipping-zone-worldwide' )
			.getByRole( 'link', { name: 'Edit' } )
			.click();
		await page.waitForURL( /zone_id=0/ );
		const flatRate = page.locator( 'label[for=flat_rate]' );
		await clickFor( button( page, 'Add shipping method' ), flatRate );
		await flatRate.click();
		await button( page, 'Continue' ).click();
		await page
			.locator( '#woocommerce_flat_rate_cost' )
			.fill( String( FLAT_RATE ) );
		const saved = page.waitForResponse( /save_settings/ );
		await button( page, 'Create and save' ).click();
		await saved;
	},

	async 'Set up payments'( page ) {
		await page.getByText( 'Take offline payments' ).click();
		const methods = page.locator( '.woocommerce-list__item' );
		const method = methods.filter( { hasText: 'Check payments' } );
		await method.getByText( 'Enable', { exact: true } ).click();
		await method.getByText( 'Manage', { exact: true } ).waitFor();
	},

	async 'Let search engines in'( page ) {
		await page.getByLabel( 'Discourage search engines' ).uncheck();
		await save( page, 'Settings saved.' );
	},

	async 'Make the shop live'( page ) {
		await page.getByLabel( 'Live', { exact: true } ).check();
		await save( page, 'Your settings have been saved.' );
	},

	/** The sample store has a book and a class. */
	async 'Add a file'( page, site ) {
		if (
			( await page.locator( '#title' ).inputValue() ).includes( 'PDF' )
		) {
			const path = 'uploads/woocommerce_uploads/handbook.pdf';
			writeFileSync( join( site.content, path ), '%PDF-1.4' );
			await page.locator( '#_downloadable' ).check();
			const address = page.locator( '.file_url input' );
			await clickFor(
				page.getByRole( 'link', { name: 'Add File' } ),
				address
			);
			await address.fill( `${ site.url }/wp-content/${ path }` );
		} else {
			const box = page.getByLabel( 'Needs no file' );
			await clickFor( page.locator( '.advanced_options a' ), box );
			await box.check();
		}
		await clickFor(
			page.locator( '#publish' ),
			page.getByText( 'Product updated.' )
		);
	},
};
