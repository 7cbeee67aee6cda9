import { readFileSync } from 'node:fs';
import { inRoot } from '../../../tools/paths';
import {
	app,
	button,
	chooseFile,
	csvFile,
	heading,
	importFile,
	mugs,
	row,
	SCREEN,
	axeViolations,
} from '../../support/screen';
import { shop } from '../../support/shop';
import { onScreen } from './visit';

const visit = onScreen();
const HOSTILE = '<img src=x onerror=alert(1)>.csv';
const DRAFT = 'jug,Jug,,,Title,Default Title,,3.00,,,draft';
const bowl = ( price ) =>
	`bowl,Bowl,,,Title,Default Title,,${ price },,,active`;

const cells = async ( label ) =>
	( await row( visit.page, label ).first().innerText() ).replace(
		/\s+/g,
		' '
	);

async function whatComesNext( title ) {
	await button( visit.page, 'What comes next' ).click();
	await heading( visit.page, title ).waitFor();
}

test( 'the first page adds the imports up, and names one next step at a time', async () => {
	const { page } = visit;
	await chooseFile( page, mugs( 12, { more: [ DRAFT, bowl( 'free' ) ] } ) );
	await page.getByLabel( 'Try ten products first' ).check();
	await button( page, 'Import now' ).click();
	await whatComesNext( 'Import the rest' );
	expect( await cells( 'Products' ) ).toMatch( /^Products 10 All match/ );

	await button( page, 'Open that import' ).click();
	await button( page, 'Import the rest' ).click();
	await button( page, 'Retry the failed' ).waitFor();
	await whatComesNext( 'Put right what did not arrive' );
	expect( await cells( 'Products' ) ).toMatch(
		/^Products 12 and 1 draft 1 failed products_export.csv/
	);

	// The file is mended, and Shopify has lost a mug meanwhile.
	await page.goto( `${ SCREEN }&tab=import` );
	await importFile( page, {
		...mugs( 11, { more: [ DRAFT, bowl( '4.00' ) ] } ),
		name: HOSTILE,
	} );
	await button( page, 'What comes next' ).waitFor();
	await page.goto( SCREEN );
	await heading( page, 'Next to import: Customers' ).waitFor();
	expect( await cells( 'Products' ) ).toContain(
		`Products 13 and 1 draft All match ${ HOSTILE }`
	);
	await app( page ).getByRole( 'link', { name: 'Mug 12' } ).waitFor();
	await app( page ).getByText( 'choose Discounts > Export' ).waitFor();

	await button( page, 'Go on without them' ).click();
	await heading( page, 'Next to import: Orders' ).waitFor();
	await button( page, 'Go on without them' ).click();
	await page.reload();
	await heading( page, 'Get the shop ready to open' ).waitFor();
	expect( await axeViolations( page ) ).toEqual( [] );

	await page.goto( '/wp-admin/plugins.php' );
	await page.getByText( 'deactivating it ends the redirects' ).waitFor();
} );

test( 'the hand-over report has the counts and the books, and no customer’s data', async () => {
	const { page } = visit;
	const files = [ 'store-products', 'customers', 'orders' ].map( ( kind ) =>
		inRoot( `tests/fixtures/${ kind }.csv` )
	);
	await app( page )
		.locator( 'input[type=file]' )
		.setInputFiles(
			files.map( ( file, index ) =>
				csvFile(
					readFileSync( file ),
					index ? `${ index }.csv` : HOSTILE
				)
			)
		);
	await app( page )
		.getByText( /24 orders/ )
		.waitFor();
	await button( page, 'Preview first' ).click();
	await button( page, /^Import \d/ ).click();
	await button( page, 'What comes next' ).click();

	const saved = page.waitForEvent( 'download' );
	await button( page, 'Download the hand-over report' ).click();
	const report = readFileSync( await ( await saved ).path(), 'utf8' );
	await page.goto( 'about:blank' );
	await page.setContent( report );
	const text = ( await page.locator( 'body' ).innerText() ).replace(
		/\s+/g,
		' '
	);

	const [ { orders } ] = shop.sql(
		"SELECT COUNT(*) orders FROM wp_lmsf_identities WHERE kind = 'order'"
	);
	expect( text ).toContain( `Orders ${ orders } All match` );
	expect( text ).toContain( 'Every month agrees with Shopify’s figures' );
	expect( text ).toContain( 'Reviews: none were imported.' );
	expect( text ).toMatch( /What remains to be done.*pay/i );
	expect( text ).toContain( HOSTILE );
	expect( await page.locator( 'img, script, link, a' ).count() ).toBe( 0 );

	const personal = shop
		.sql(
			"SELECT meta_value FROM wp_usermeta WHERE user_id > 1 AND meta_key IN ('last_name', 'billing_email', 'billing_address_1', 'billing_phone') AND LENGTH(meta_value) > 3"
		)
		.map( ( { meta_value: value } ) => value );
	expect( personal.length ).toBeGreaterThan( 5 );
	expect( personal.filter( ( value ) => text.includes( value ) ) ).toEqual(
		[]
	);
} );

test( 'the preview shows products with their prices in the shop’s currency, and says what is left out', async () => {
	const { page } = visit;
	await chooseFile(
		page,
		csvFile(
			[
				'Handle,Title,Tags,Option1 Name,Option1 Value,Variant Price,Variant Compare At Price,Image Src,Status',
				'ring,Silver ring,silver,Title,Default Title,3250000,3500000,https://cdn.example.com/ring.jpg,active',
				'chain,Chain,,Length,40,10,,,draft',
				'chain,,,,50,12.5,,,',
			].join( '\n' )
		)
	);
	await button( page, 'Preview first' ).click();
	await app( page )
		.getByText( 'leaves their pictures and tags out' )
		.waitFor();
	const cards = await page.locator( '.lmsf-samples li' ).allInnerTexts();
	expect( cards.map( ( card ) => card.replace( /\s+/g, ' ' ) ) ).toEqual( [
		'No picture Silver ring $3,500,000.00 $3,250,000.00',
		'No picture Chain $10.00 – $12.50 Length: 40, 50 Draft',
	] );
	expect( await axeViolations( page ) ).toEqual( [] );
} );

test( 'once Pro is active, the first page offers to fill in, until that is done', async () => {
	const { page } = visit;
	await importFile(
		page,
		csvFile(
			'Handle,Title,Tags,Option1 Name,Option1 Value,Variant Price\nring,Ring,silver,Title,Default Title,5'
		)
	);
	await whatComesNext( 'Next to import: Customers' );
	await app( page ).getByText( 'Pro brings tags over' ).waitFor();

	shop.eval(
		"lmsf_shop_activate( 'laterreta-migrator-pro/laterreta-migrator-pro.php' );"
	);
	await page.reload();
	await button( page, 'Fill in imported products' ).click();
	await whatComesNext( 'Next to import: Customers' );
	await row( page, 'Filling in' ).first().waitFor();
	expect( await button( page, 'Fill in imported products' ).count() ).toBe(
		0
	);
} );
