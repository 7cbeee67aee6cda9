import { largeStore, sampleStore } from '../../../tools/sample';
import {
	pointShopCode,
	startStandIn,
	type StandIn,
} from '../../../tools/shopify';
import { visitorPage } from '../../support/browser';
import {
	app,
	button,
	heading,
	hold,
	axeViolations,
} from '../../support/screen';
import { shop } from '../../support/shop';
import { onScreen, slugs } from './visit';

let standIn: StandIn;
beforeEach( async () => {
	standIn = await startStandIn( { records: sampleStore() } );
} );
afterEach( () => standIn.close() );

const visit = onScreen( () => shop.eval( pointShopCode( standIn ) ) );

async function importStore( address: string, token = '' ) {
	await visit.page.getByLabel( 'Store address' ).fill( address );
	await visit.page.getByLabel( 'Storefront token' ).fill( token );
	await button( visit.page, 'Import now' ).click();
}

test( 'one button migrates a store, and a visitor buys a variation at its price', async () => {
	const { page, browser } = visit;
	await importStore( 'sample-store', standIn.privateToken );
	await heading( page, '30 of 30 products match.' ).waitFor();
	expect(
		await page.locator( '.lmsf-cards a' ).first().getAttribute( 'href' )
	).toBe( shop.json( 'return lmsf_upgrade_url();' ) );
	expect( await axeViolations( page ) ).toEqual( [] );

	const shirt: any = sampleStore().find(
		( record ) =>
			record.kind === 'product' &&
			record.options[ 1 ]?.values.includes( 'XL' )
	);
	const {
		optionValues: [ colour ],
		price,
	} = shirt.variants.findLast(
		( { optionValues, quantity } ) => optionValues[ 1 ] === 'XL' && quantity
	);
	expect( price ).not.toBe( shirt.variants[ 0 ].price );
	await page.getByRole( 'searchbox' ).fill( shirt.handle );
	const address = await page
		.getByRole( 'link', { name: `View ${ shirt.title }` } )
		.getAttribute( 'href' );

	const { page: visitor } = await visitorPage( browser );
	await visitor.goto( String( address ) );
	await visitor
		.locator( 'select[name=attribute_pa_colour]' )
		.selectOption( { label: colour } );
	await visitor
		.locator( 'select[name=attribute_pa_size]' )
		.selectOption( { label: 'XL' } );
	await visitor
		.locator( '.single_add_to_cart_button:not(.disabled)' )
		.click();
	await visitor.getByText( 'has been added to your cart' ).first().waitFor();
	await visitor.goto( shop.json( 'return wc_get_cart_url();' ) );
	const line = visitor.locator( '.wc-block-cart-items__row', {
		hasText: shirt.title,
	} );
	expect( await line.innerText() ).toMatch(
		new RegExp( `${ colour }.*XL`, 's' )
	);
	expect(
		await line.locator( '.wc-block-cart-item__total .price' ).innerText()
	).toBe( `$${ price }` );

	await page.reload();
	await button( page, 'New import' ).click();
	await app( page ).getByText( 'A token is saved for this store.' ).waitFor();
	expect( await page.content() ).not.toContain( standIn.privateToken );
	await button( page, 'Forget the saved store' ).click();
	await app( page )
		.getByText( 'A token is saved for this store.' )
		.waitFor( { state: 'detached' } );
	expect( await page.getByLabel( 'Store address' ).inputValue() ).toBe( '' );
} );

test( 'a wrong address, token or currency is named before anything is written', async () => {
	const { page } = visit;
	const refusal = ( words: RegExp ) =>
		app( page )
			.locator( '.components-notice.is-error', { hasText: words } )
			.waitFor();

	await importStore( 'no-such-store' );
	await refusal( /no-such-store\.myshopify\.com/ );
	await importStore( standIn.address, '0'.repeat( 32 ) );
	await refusal( /token/ );
	standIn.configure( { locked: true } );
	await importStore( standIn.address );
	await refusal( /password/ );
	await app( page ).getByText( 'How to get a token' ).click();
	expect( await axeViolations( page ) ).toEqual( [] );

	standIn.configure( { locked: false, currency: 'EUR' } );
	await importStore( standIn.address );
	expect( await page.getByRole( 'dialog' ).innerText() ).toMatch(
		/EUR.*USD.*no stock quantities/s
	);
	expect( await axeViolations( page ) ).toEqual( [] );
	expect( shop.sql( 'SELECT id FROM wp_lmsf_runs' ) ).toEqual( [] );

	await button( page, 'Import anyway' ).click();
	await heading( page, '30 of 30 products match.' ).waitFor();
} );

test( 'an interrupted read goes on from its cursor after a reload', async () => {
	const { page } = visit;
	standIn.setRecords( largeStore( { products: 300 } ) );
	// The third batch is the first to carry a cursor.
	const release = await hold( page, 'records', 3 );
	await importStore( standIn.address, standIn.publicToken );
	await page.waitForResponse(
		async ( response ) =>
			/records/.test( response.url() ) &&
			!! ( await response.json() ).cursor
	);
	const listings = () =>
		standIn.requests.filter( ( { query } ) =>
			/\bproducts\s*\(/.test( query )
		);
	const before = listings().length;

	await page.reload();
	release();
	await heading( page, '300 of 300 products match.' ).waitFor();
	expect(
		listings()
			.slice( before )
			.map( ( { variables } ) => variables?.after )
	).toContainEqual( expect.any( String ) );
	expect( slugs() ).toHaveLength( 300 );
} );

test( 'a partial read is no success, and the rest can be read', async () => {
	const { page } = visit;
	standIn.setRecords( largeStore( { products: 300 } ) );
	standIn.inject( 'inactive', {
		when: ( { query, variables } ) =>
			/\bproducts\s*\(/.test( query ) && !! variables?.after,
	} );
	await importStore( standIn.address, standIn.publicToken );

	await heading( page, /not read to its end/ ).waitFor();
	expect( await page.locator( '.is-lead.is-good' ).count() ).toBe( 0 );
	expect( await axeViolations( page ) ).toEqual( [] );
	await button( page, 'Read the rest' ).click();
	await heading( page, '300 of 300 products match.' ).waitFor();
} );
