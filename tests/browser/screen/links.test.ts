import { readFileSync } from 'node:fs';
import { sampleStore } from '../../../tools/sample';
import { importStore } from '../../shop/links/support';
import {
	app,
	button,
	csvFile,
	heading,
	importFile,
	row,
	axeViolations,
} from '../../support/screen';
import { shop } from '../../support/shop';
import { onScreen, takeErrors } from './visit';

const visit = onScreen();

test( 'a merchant imports redirects, picks languages, and sees the sample store in German', async () => {
	const { page, errors } = visit;
	await importStore( { records: sampleStore() } );
	await importFile(
		page,
		csvFile(
			'Redirect from,Redirect to\n/bowl,/products/breakfast-bowl\n',
			'redirects.csv'
		)
	);
	await heading( page, '1 of 1 redirect matches.' ).waitFor();
	await row( page, '/bowl → /products/breakfast-bowl' ).waitFor();

	await app( page ).getByRole( 'link', { name: 'Settings' } ).click();
	await page.getByLabel( 'Spanish' ).uncheck();
	await page.getByLabel( 'Add a language' ).selectOption( 'pt_br' );
	await page.getByLabel( 'Show translations in the shop' ).check();
	await app( page ).getByText( 'Saved.' ).waitFor();
	expect( shop.json( "return get_option( 'lmsf_translations' );" ) ).toEqual(
		{ languages: [ 'en', 'de', 'fr', 'pt_br' ], show: true, chosen: true }
	);
	expect( await axeViolations( page ) ).toEqual( [] );

	const [ download ] = await Promise.all( [
		page.waitForEvent( 'download' ),
		button( page, 'Download the list' ).click(),
	] );
	const lines = readFileSync( await download.path(), 'utf8' )
		.trim()
		.split( '\r\n' );
	expect( lines ).toHaveLength( 1 + 30 + 6 + 1 );
	expect( lines.at( -1 ) ).toBe(
		`/bowl,${ shop.url }/product/breakfast-bowl/`
	);

	// A change that the site refuses is taken back.
	const toggle = page.getByLabel( 'Redirect old Shopify addresses' );
	await page.route(
		/redirects/,
		( call ) =>
			call.fulfill( {
				status: 400,
				json: { code: 'no', message: 'Not today.' },
			} ),
		{ times: 1 }
	);
	await toggle.click();
	await app( page ).getByText( 'Not today.' ).waitFor();
	expect( await toggle.isChecked() ).toBe( true );
	takeErrors( errors, /status of 400/ );

	shop.muPlugin( 'german', "add_filter( 'locale', fn() => 'de_DE' );" );
	const bowl: any = sampleStore().find(
		( { handle } ) => handle === 'breakfast-bowl'
	);
	const [ , second ] = bowl.variants;
	const variant = shop.json(
		`return get_post_meta( wc_get_product_id_by_sku( '${ second.sku }' ), '_shopify_variant_id', true );`
	);
	await page.goto( `/de/products/breakfast-bowl?variant=${ variant }` );
	await heading( page, bowl.translations.DE.title ).waitFor();
	expect(
		await page
			.locator( '.variations select option:checked' )
			.allTextContents()
	).toEqual( second.optionValues );
} );
