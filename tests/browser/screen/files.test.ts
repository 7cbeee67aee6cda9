import { readFileSync } from 'node:fs';
import {
	app,
	button,
	chooseFile,
	csvFile,
	figures,
	heading,
	importFile,
	mugs,
	row,
	axeViolations,
	untilFigure,
} from '../../support/screen';
import { shop } from '../../support/shop';
import { xlsx } from '../../unit/files/xlsx';
import { onScreen, product, slugs } from './visit';

const visit = onScreen();

test( 'a dropped export arrives, with its warnings, a report and a line in the history', async () => {
	const { page } = visit;
	expect( await axeViolations( page ) ).toEqual( [] );

	const dataTransfer = await page.evaluateHandle(
		( text ) => {
			const transfer = new DataTransfer();
			transfer.items.add( new File( [ text ], 'hard-products.csv' ) );
			return transfer;
		},
		readFileSync( 'tests/fixtures/hard-products.csv', 'utf8' )
	);
	for ( const event of [ 'dragenter', 'drop' ] ) {
		await page
			.locator( '.components-drop-zone' )
			.dispatchEvent( event, { dataTransfer } );
	}
	await app( page ).getByText( '33 products found.' ).waitFor();
	await button( page, 'Import now' ).click();

	await heading( page, '33 of 33 products match.' ).waitFor();
	expect( slugs() ).toHaveLength( 33 );
	await heading( page, 'What did not come across' ).waitFor();
	await app( page ).getByText( '1–20 of 33' ).waitFor();
	expect( await axeViolations( page ) ).toEqual( [] );
	await button( page, 'Next' ).click();
	await app( page ).getByText( '21–33 of 33' ).waitFor();

	await page.getByLabel( 'Show', { exact: true } ).selectOption( 'warned' );
	expect( await row( page, 'odd-barcode' ).innerText() ).toMatch(
		/barcode.*\./is
	);
	expect(
		await row( page, 'odd-barcode' )
			.getByRole( 'link' )
			.first()
			.getAttribute( 'href' )
	).toContain(
		`post=${ shop.json(
			`return ${ product( 'odd-barcode' ) }->get_id();`
		) }&`
	);

	const [ download ] = await Promise.all( [
		page.waitForEvent( 'download' ),
		button( page, 'Download report' ).click(),
	] );
	expect( readFileSync( await download.path(), 'utf8' ) ).toContain(
		'product,default-title,Plain Mug,Created'
	);

	await page.getByRole( 'link', { name: 'History' } ).click();
	expect( await row( page, 'hard-products.csv' ).innerText() ).toMatch(
		/Checked\s+33 products\s+0\s+0/
	);
	expect( await axeViolations( page ) ).toEqual( [] );
	await page.goBack();
	await heading( page, '33 of 33 products match.' ).waitFor();
} );

test( 'bad input gets its sentence and starts nothing, and an unclear file can be explained', async () => {
	const { page } = visit;
	const input = app( page ).locator( 'input[type=file]' );

	await button( page, 'Import now' ).click();
	await app( page ).getByText( 'There is nothing to import yet' ).waitFor();

	await input.setInputFiles(
		csvFile(
			'Name,Email,Financial Status,Lineitem name\n#1,a@example.com,paid,Mug'
		)
	);
	await app( page )
		.getByText( 'lists orders with no prices or no totals' )
		.waitFor();
	expect( await axeViolations( page ) ).toEqual( [] );
	await input.setInputFiles( csvFile( '' ) );
	await app( page )
		.getByText(
			'is empty. Choose a file that Shopify makes under: Products > Export'
		)
		.waitFor();
	expect( shop.sql( 'SELECT id FROM wp_lmsf_runs' ) ).toEqual( [] );

	await input.setInputFiles(
		csvFile( 'Handle;Title;Variant Price\nsofa;Sofa;1.250' )
	);
	await page.getByLabel( 'Decimal mark' ).selectOption( ',' );
	await app( page ).getByText( '1 product found.' ).waitFor();
	await button( page, 'Import now' ).click();
	await heading( page, '1 of 1 product matches.' ).waitFor();
	expect(
		Number( shop.json( `return ${ product( 'sofa' ) }->get_price();` ) )
	).toBe( 1250 );
} );

test( 'a workbook is read in the browser', async () => {
	const book = xlsx( [
		[ 'Handle', 'Title', 'Variant Price' ],
		[ 'cafe', 'Café au lait', 12.5 ],
	] );
	await importFile( visit.page, {
		name: 'products.xlsx',
		mimeType: 'application/octet-stream',
		buffer: Buffer.from( book ),
	} );
	await heading( visit.page, '1 of 1 product matches.' ).waitFor();
	expect(
		shop.json(
			`$it = ${ product(
				'cafe'
			) }; return [ $it->get_name(), (float) $it->get_price() ];`
		)
	).toEqual( [ 'Café au lait', 12.5 ] );
} );

test( 'a run does what its preview says, as the selection changes', async () => {
	const { page } = visit;
	await chooseFile( page, mugs( 30 ) );
	await button( page, 'Preview first' ).click();
	await button( page, 'Import 30 products' ).waitFor();

	await app( page ).getByText( 'Pick collections' ).click();
	await page.getByLabel( 'Enamel (15)' ).check();
	await button( page, 'Import 15 products' ).waitFor();
	await button( page, 'Untick all' ).click();
	await app( page )
		.getByText( 'With these choices there is nothing to import.' )
		.waitFor();
	await page.getByLabel( 'Import Mug 2', { exact: true } ).check();
	await page.getByRole( 'searchbox' ).fill( 'mug 28' );
	await page.getByLabel( 'Import Mug 28', { exact: true } ).check();
	await button( page, 'Import 2 products' ).waitFor();
	expect( await figures( page ) ).toMatchObject( {
		'To create': 2,
		'Left out': 28,
	} );
	expect( await axeViolations( page ) ).toEqual( [] );
	expect( slugs() ).toEqual( [] );

	await page.reload();
	await button( page, 'Import 2 products' ).click();
	await heading( page, '2 of 2 products match.' ).waitFor();
	expect( slugs() ).toEqual( [ 'mug-2', 'mug-28' ] );

	await button( page, 'New import' ).click();
	await chooseFile( page, mugs( 2, { price: '14.50' } ) );
	await button( page, 'Preview first' ).click();
	await untilFigure( page, 'Left as they are', 1 );
	await page.getByLabel( 'Update what is already imported' ).check();
	await untilFigure( page, 'To update', 1 );
	expect(
		await row( page, 'mug-2' )
			.locator( '.lmsf-comparison tbody' )
			.innerText()
	).toMatch( /Regular price\s+12(\.00)?\s+14\.50?/ );
	expect( await axeViolations( page ) ).toEqual( [] );

	await button( page, 'Discard preview' ).click();
	await button( page, 'Import now' ).waitFor();
	expect( shop.sql( 'SELECT id FROM wp_lmsf_runs' ) ).toHaveLength( 1 );
	expect(
		Number( shop.json( `return ${ product( 'mug-2' ) }->get_price();` ) )
	).toBe( 12 );
} );

test( 'hostile text stays text, and a failed product is named and can be retried', async () => {
	const { page } = visit;
	const hostile = '<img src=x onerror=alert(1)> 🧂';
	await importFile( page, {
		...mugs( 1, {
			more: [
				`hostile,${ hostile },,${ hostile },Title,Default Title,,1.00,,,active`,
				`broken,${ hostile } two,,,Title,Default Title,,free,,,active`,
			],
		} ),
		name: `${ hostile }.csv`,
	} );

	await heading( page, '2 of 3 products match. 1 product failed.' ).waitFor();
	expect( await row( page, 'broken' ).innerText() ).toContain(
		`${ hostile } two`
	);
	expect( await app( page ).innerText() ).toContain( `${ hostile }.csv` );
	expect(
		await page.locator( '.is-lead.is-good, #lmsf-admin img' ).count()
	).toBe( 0 );
	expect( await axeViolations( page ) ).toEqual( [] );

	const retried = page.waitForResponse( /command/ );
	await button( page, 'Retry the failed' ).click();
	expect( await ( await retried ).json() ).toMatchObject( {
		state: 'running',
		counts: { product: { pending: 1 } },
	} );
	await heading( page, '2 of 3 products match. 1 product failed.' ).waitFor();
	expect( slugs() ).toEqual( [ 'hostile', 'mug-1' ] );
} );
