import {
	app,
	button,
	chooseFile,
	heading,
	importFile,
	mugs,
	openScreen,
	row,
	axeViolations,
} from '../../support/screen';
import { shop } from '../../support/shop';
import { edit, get, idOf, productOf, sell } from '../../support/shopping';
import { onScreen } from './visit';

const visit = onScreen();

const SELL_AND_REWRITE =
	sell( productOf( 'mug-1' ), 5 ) +
	edit( 'mug-2', "[ 'description' => 'My own words.' ]" );

test( 'a repair spares sales and edits unless they are ticked, and can be undone', async () => {
	const { page } = visit;
	await importFile( page, mugs( 4 ) );
	await heading( page, '4 of 4 products match.' ).waitFor();
	shop.eval( SELL_AND_REWRITE );
	shop.sql(
		'DELETE FROM wp_wc_product_meta_lookup ORDER BY product_id DESC LIMIT 1'
	);

	await button( page, 'Check again' ).click();
	await heading( page, '2 of 4 products match.' ).waitFor();
	expect( await row( page, 'mug-2' ).innerText() ).toContain(
		'Edited since'
	);
	expect( await axeViolations( page ) ).toEqual( [] );

	await button( page, 'Repair the differences' ).click();
	await heading( page, '3 of 4 products match.' ).waitFor();
	expect( await page.locator( '.is-lead.is-warning' ).count() ).toBe( 1 );
	expect( await button( page, 'Repair the differences' ).count() ).toBe( 0 );
	expect( get( 'mug-2', 'description' ) ).toEqual( [ 'My own words.' ] );

	await row( page, 'mug-2' ).getByRole( 'checkbox' ).check();
	await button( page, 'Repair the differences' ).click();
	await heading( page, '4 of 4 products match.' ).waitFor();
	expect( get( 'mug-1', 'stock_quantity' ) ).toEqual( [ 0 ] );

	await button( page, 'Undo repair' ).click();
	await heading( page, '3 of 4 products match.' ).waitFor();
	expect( get( 'mug-2', 'description' ) ).toEqual( [ 'My own words.' ] );
} );

test( 'an update stops at a preview only if it would overwrite edits or sales', async () => {
	const { page } = visit;
	const update = async ( price: string ) => {
		await openScreen( page );
		await chooseFile( page, mugs( 3, { price } ) );
		await app( page )
			.getByLabel( /^Update/ )
			.check();
		await button( page, 'Import now' ).click();
	};
	await importFile( page, mugs( 3 ) );
	await heading( page, '3 of 3 products match.' ).waitFor();
	await update( '13' );
	await heading( page, '3 of 3 products match.' ).waitFor();

	shop.eval( SELL_AND_REWRITE );
	await update( '14' );
	const warning = app( page ).locator( '.components-notice', {
		hasText: 'would overwrite edits or sales in 2 items',
	} );
	expect( await warning.innerText() ).toMatch(
		/Mug 1 .*sold 5 units[^]*Mug 2 .*Description/
	);
	expect( await axeViolations( page ) ).toEqual( [] );
	expect( get( 'mug-3', 'price' ) ).toEqual( [ '13' ] );
} );

test( 'pressing Update in the product editor makes no difference', async () => {
	const { page, errors } = visit;
	const body =
		'"<p>Holds  tea.&nbsp;</p>\n<ul><li> One <b>two </b></li></ul><div>Three<br> four</div><p></p><table><tr><td>a</td> <td>b</td></tr></table>"';
	const more = [
		`rich,Rich,${ body },,Size,S,R-1,5,shopify,1,active`,
		'rich,,,,,M,R-2,6,shopify,1,',
	];
	await importFile( page, mugs( 1, { more } ) );
	await heading( page, '2 of 2 products match.' ).waitFor();
	const result = page.url();

	for ( const slug of [ 'rich', 'mug-1' ] ) {
		await page.goto(
			`/wp-admin/post.php?action=edit&post=${ shop.json(
				`return ${ idOf( slug ) };`
			) }`
		);
		await page.locator( '#content_ifr' ).waitFor();
		await page.locator( '#publish' ).click();
		await page.getByText( 'Product updated.' ).first().waitFor();
	}
	// The editor is WooCommerce's, and so is what it logs.
	errors.length = 0;

	await page.goto( result );
	const finished = page.waitForResponse( ( response ) =>
		/"finished":true/.test( response.request().postData() ?? '' )
	);
	await button( page, 'Check again' ).click();
	expect( ( await ( await finished ).json() ).counts.product ).toMatchObject(
		{ matched: 2, mismatched: 0 }
	);
} );
