import { readFileSync } from 'node:fs';
import { sampleContent } from '../../../tools/sample/content';
import { migrate } from '../../support/catalogue';
import { app, button, heading, axeViolations } from '../../support/screen';
import { shop } from '../../support/shop';
import { pageAt } from '../../support/shopping';
import { onScreen } from './visit';

const visit = onScreen();

const file = ( name: string, text: string ) => ( {
	name,
	mimeType: 'text/csv',
	buffer: Buffer.from( text ),
} );

test( 'a merchant lists gift cards, names a file’s columns, and chooses a menu', async () => {
	const { page } = visit;
	const input = app( page ).locator( 'input[type=file]' );
	await input.setInputFiles(
		file( 'cards.csv', 'Last Characters,Balance,Currency\nab12,20.00,USD' )
	);
	await app( page )
		.getByText( '1 is still live, with 20.00 USD owed' )
		.waitFor();
	const [ download ] = await Promise.all( [
		page.waitForEvent( 'download' ),
		button( page, 'Download the list of gift cards' ).click(),
	] );
	expect( readFileSync( await download.path(), 'utf8' ) ).toContain(
		'ab12,,,20.00,USD'
	);

	await input.setInputFiles( [
		file(
			'products.csv',
			readFileSync( 'tests/fixtures/store-products.csv', 'utf8' )
		),
		file(
			'menus.csv',
			'Handle,Title,Menu Item: Title,Menu Item: Resource Type,Menu Item: Resource Handle\nmain-menu,Main menu,Our best mug,PRODUCT,mug'
		),
		file( 'opinions.csv', 'Ware,Stars,Opinion\nmug,5,The best.' ),
	] );
	await app( page ).getByText( 'Say which column is which' ).click();
	await page
		.getByLabel( 'Product’s handle or address' )
		.selectOption( 'Ware' );
	await page.getByLabel( 'Rating, from 1 to 5' ).selectOption( 'Stars' );
	await page.getByLabel( 'Text', { exact: true } ).selectOption( 'Opinion' );
	expect( await axeViolations( page ) ).toEqual( [] );
	await button( page, 'Use these columns' ).click();
	await app( page ).getByText( '1 review found.' ).waitFor();
	await button( page, 'Import now' ).click();

	await heading( page, 'Choose your menus' ).waitFor();
	await page.getByLabel( 'Header' ).selectOption( 'Main menu' );
	await app( page ).getByText( 'Saved.' ).waitFor();
	expect( await axeViolations( page ) ).toEqual( [] );
	expect( await pageAt( '/product/mug/' ) ).toMatch(
		/Our best mug.*The best\./s
	);
} );

test( 'an imported page and post open in the block editor with no invalid block', async () => {
	const { page } = visit;
	const descriptionHtml = `<!-- wp:image {"id":1} --><div><h2>Ours</h2><table><tr><td>1<td>2</table><p>Open <b>end<!-- /wp:image -->`;
	const [ post ] = sampleContent().posts;
	await migrate( [
		{
			kind: 'page',
			handle: 'about',
			title: 'About',
			published: true,
			descriptionHtml,
		},
		{ kind: 'post', ...post, published: true },
	] );
	for ( const slug of [ 'about', 'a-new-season' ] ) {
		const [ { ID } ] = shop.sql(
			`SELECT ID FROM wp_posts WHERE post_name = '${ slug }'`
		);
		await page.goto( `/wp-admin/post.php?post=${ ID }&action=edit` );
		const blocks = await page.waitForFunction( () => {
			const found = ( window as any ).wp?.data
				?.select( 'core/block-editor' )
				?.getBlocks();
			return (
				found?.length &&
				found.map( ( { name, isValid } ) => [ name, isValid ] )
			);
		} );
		expect( await blocks.jsonValue() ).toEqual( [
			[ 'core/freeform', true ],
		] );
	}
} );
