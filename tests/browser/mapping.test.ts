import { adminPage, launch, visitorPage } from '../support/browser';
import {
	app,
	button,
	chooseFile,
	csvFile,
	heading,
	openScreen,
	row,
	axeViolations,
} from '../support/screen';
import { shop } from '../support/shop';

const EXPORT = `Handle,Title,Tags,Option1 Name,Option1 Value,Variant Price,Care guide (product.metafields.custom.care),Origin (product.metafields.custom.origin)
hat,Hat,"material:wool, warm, Sale, <img src=x onerror=alert(1)>",Title,Default Title,20.00,Wash <b>cold</b>,Peru
scarf,Scarf,"material:silk, warm",Title,Default Title,30.00,,
`;

test( 'a tag rule and a metafield mapping are set in the panels, and show on the product page', async () => {
	shop.reset();
	// A reset removes the uploaded copy of WooCommerce's placeholder.
	shop.eval( "update_option( 'woocommerce_placeholder_image', '' );" );
	const browser = await launch();
	try {
		const { page, errors } = await adminPage( browser );
		const tab = ( name: string ) =>
			app( page ).getByRole( 'link', { name, exact: true } ).click();
		const group = ( name: string ) =>
			page.getByRole( 'group', { name, exact: true } );
		const saved = async ( name: string ) => {
			await button( page, name ).click();
			await page
				.locator( '.lmsf-actions', { has: button( page, name ) } )
				.getByText( 'Saved.' )
				.waitFor();
		};
		await openScreen( page );
		await chooseFile( page, csvFile( EXPORT ) );
		await button( page, 'Preview first' ).click();
		await button( page, 'Import 2 products' ).waitFor();

		// The preview's own tags follow a rule before it is saved.
		await page.getByText( 'See and change where tags will go' ).click();
		await row( page, 'Product tag: material:wool' ).waitFor();
		await button( page, 'Add one for “material:”' ).click();
		await row( page, 'Material: wool' ).waitFor();
		await button( page, 'Add a rule for “Sale”' ).click();
		await row( page, 'Category: Sale' ).waitFor();
		expect( await row( page, 'warm' ).innerText() ).toMatch(
			/^warm\s+2\s+Product tag: warm/
		);

		await tab( 'Settings' );
		await app( page ).getByText( 'The rules fit 3 of 5 tags.' ).waitFor();
		await saved( 'Save tag rules' );

		await button( page, 'Add a mapping for custom.care' ).click();
		const mapping = group( 'Mapping 1' );
		await mapping.getByLabel( 'Goes to' ).selectOption( 'meta' );
		await mapping
			.getByLabel( 'Meta key', { exact: true } )
			.fill( '_price' );
		await button( page, 'Save mappings' ).click();
		await app( page )
			.getByText( 'would overwrite "_price", which is protected' )
			.waitFor();
		expect( errors.splice( 0 ) ).toEqual( [
			expect.stringContaining( '400' ),
		] );
		await mapping
			.getByLabel( 'Goes to' )
			.selectOption( 'short_description' );
		await mapping.getByLabel( 'Label (optional)' ).fill( 'Care' );
		await saved( 'Save mappings' );
		expect( await axeViolations( page ) ).toEqual( [] );

		await tab( 'Import' );
		await button( page, 'Import 2 products' ).click();
		await heading( page, '2 of 2 products match.' ).waitFor();
		expect( await group( 'Sets of tags' ).innerText() ).toMatch(
			/Created\s+2$/
		);
		const result = await app( page ).innerText();
		expect( result ).toContain( '1 metafield value had no mapping' );
		expect( result ).not.toContain( 'has tags on' );

		const visitor = await visitorPage( browser );
		await visitor.page.goto( '/product/hat/' );
		const text = async ( selector: string ) =>
			visitor.page.locator( selector ).allTextContents();
		expect(
			( await text( '.woocommerce-product-attributes-item' ) ).join()
		).toMatch( /Material\s+wool/ );
		expect( await text( 'a[href*="/product-tag/"]' ) ).toEqual( [
			'<img src=x onerror=alert(1)>',
			'warm',
		] );
		expect( await text( 'a[href*="/product-category/"]' ) ).toContain(
			'Sale'
		);
		expect( await visitor.page.locator( 'body' ).innerText() ).toContain(
			'Care: Wash <b>cold</b>'
		);

		// A preview in which only tags differ can be started.
		await button( page, 'New import' ).click();
		await chooseFile( page, csvFile( EXPORT.replace( 'silk', 'linen' ) ) );
		await page.getByLabel( 'Update what is already' ).check();
		await button( page, 'Preview first' ).click();
		await button( page, 'Import' ).click();
		await heading( page, '2 of 2 products match.' ).waitFor();
		expect( await group( 'Sets of tags' ).innerText() ).toMatch(
			/Updated\s+1\s/
		);

		expect( [ ...errors, ...visitor.errors ] ).toEqual( [] );
		expect( shop.debugLog() ).toBe( '' );
	} finally {
		await browser.close();
	}
} );
