import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { launch, visitorPage, type Visit } from '../support/browser';
import { shop } from '../support/shop';

let browser: Browser;
let editor: Visit;
let visitor: Visit;
let plainPage: string;

const SET_UP = `
$product = fn( $handle, $title, $status = 'active' ) => [
	'kind' => 'product', 'handle' => $handle, 'title' => $title, 'status' => $status,
	'collections' => [ [ 'handle' => 'kitchen', 'title' => 'Kitchen' ] ],
	'options' => [ [ 'name' => 'Title', 'values' => [ 'Default Title' ] ] ],
	'variants' => [ [ 'optionValues' => [ 'Default Title' ], 'price' => '10.00', 'compareAtPrice' => 'mug' === $handle ? '14.00' : null ] ],
];
$call = function ( $path, $body = [] ) {
	$request = new WP_REST_Request( 'POST', "/lmsf/v1$path" );
	$request->set_body_params( $body );
	return rest_do_request( $request )->get_data();
};
$run = $call( '/runs', [ 'token' => 'embeds', 'settings' => [], 'source' => [ 'type' => 'test', 'label' => 'test', 'fingerprint' => 'test' ] ] )['id'];
$call( "/runs/$run/records", [ 'read' => 'complete', 'records' => [ $product( 'mug', 'Blue mug' ), $product( 'apron', 'Apron' ), $product( 'pan', 'Pan' ), $product( 'next', 'Next mug', 'draft' ) ] ] );
while ( $call( "/runs/$run/work" )['handled'] );
update_post_meta( get_page_by_path( 'mug', OBJECT, 'product' )->ID, '_lmsf_title_de', 'Blauer Becher' );

// A reset empties the uploads, where WooCommerce keeps a copy of this picture.
update_option( 'woocommerce_placeholder_image', 0 );
$user = wp_insert_user( [ 'user_login' => 'editor', 'user_pass' => 'editor', 'role' => 'editor' ] );
update_user_meta( $user, 'wp_persisted_preferences', [ 'core/edit-post' => [ 'welcomeGuide' => false ], 'core' => [ 'enableChoosePatternModal' => false, 'isPublishSidebarEnabled' => false ], '_modified' => gmdate( 'c' ) ] );
return get_permalink( wp_insert_post( [ 'post_type' => 'page', 'post_status' => 'publish', 'post_title' => 'Plain', 'meta_input' => [ '_builder' => '[lmsf_product handle="pan"]' ] ] ) );`;

beforeAll( async () => {
	shop.reset( { free: true } );
	plainPage = shop.json( SET_UP );
	browser = await launch();
	visitor = await visitorPage( browser );
	// An editor may write pages, but not manage WooCommerce.
	editor = await visitorPage( browser );
	await editor.page.request.post( '/wp-login.php', {
		form: { log: 'editor', pwd: 'editor' },
		maxRedirects: 0,
	} );
	editor.page.on( 'dialog', ( dialog ) => dialog.accept() );
} );
afterEach( () => {
	expect( [
		...editor.errors.splice( 0 ),
		...visitor.errors.splice( 0 ),
	] ).toEqual( [] );
	expect( shop.debugLog() ).toBe( '' );
} );
afterAll( () => browser.close() );

const titles = ( page: Page ) =>
	page.locator( '.woocommerce-loop-product__title' ).allInnerTexts();

/** The files of ours that a visitor's browser asks for. */
async function visit( url: string ) {
	const ours: string[] = [];
	const note = ( request ) =>
		ours.push(
			...( /laterreta-migrator[^/]*\/([^?]*)/
				.exec( request.url() )
				?.slice( 1 ) ?? [] )
		);
	visitor.page.on( 'request', note );
	await visitor.page.goto( url );
	visitor.page.off( 'request', note );
	return ours;
}

test( 'an editor picks a product in a block, turns shortcodes into blocks, and a visitor buys from the page', async () => {
	const { page } = editor;
	const canvas = page.frameLocator( '[name="editor-canvas"]' );
	const blocks = () =>
		page.evaluate( () => {
			const tree = ( { name, attributes, innerBlocks } ) => ( {
				name,
				...attributes,
				inner: innerBlocks.map( tree ),
			} );
			return ( window as any ).wp.data
				.select( 'core/block-editor' )
				.getBlocks()
				.map( tree );
		} );
	await page.goto( '/wp-admin/post-new.php?post_type=page' );
	await canvas.getByRole( 'textbox', { name: 'Add title' } ).fill( 'Blocks' );
	await page.keyboard.press( 'Enter' );
	await page.keyboard.type( '/Imported product' );
	await page.getByRole( 'option', { name: 'Imported product' } ).click();

	await canvas.getByRole( 'combobox', { name: 'Product' } ).fill( 'mug' );
	await canvas.getByRole( 'option', { name: 'Blue mug (mug)' } ).waitFor();
	expect( await canvas.getByRole( 'option' ).count() ).toBe( 1 );
	await canvas.getByRole( 'option' ).click();
	await canvas.getByText( 'Blue mug', { exact: true } ).waitFor();

	await page.evaluate( () => {
		const { blocks: api, data } = ( window as any ).wp;
		data.dispatch( 'core/block-editor' ).insertBlocks(
			api.rawHandler( {
				HTML: '<p>[lmsf_collection HANDLE="Kitchen" limit="2" columns="x"]</p><p>[lmsf_lang is="en"]</p><p>Hello</p><p>[lmsf_translation handle="mug" lang="de"]</p><p>[/lmsf_lang]</p><p>[lmsf_lang is="de"]Hallo[/lmsf_lang]</p>',
			} )
		);
	} );
	expect( await blocks() ).toMatchObject( [
		{ name: 'lmsf/product', handle: 'mug' },
		{ name: 'lmsf/collection', handle: 'kitchen', limit: 2, columns: 3 },
		{
			name: 'lmsf/lang',
			is: 'en',
			inner: [ { name: 'core/paragraph' }, { name: 'lmsf/translation' } ],
		},
		{ name: 'lmsf/lang', is: 'de', inner: [ { name: 'core/paragraph' } ] },
	] );
	await canvas.getByText( 'Blauer Becher' ).waitFor();

	// To a Shortcode block and back.
	const collection = canvas.locator( '[data-type="lmsf/collection"]' );
	await collection.click();
	await page
		.getByRole( 'spinbutton', { name: 'Number of products' } )
		.fill( '3' );
	await collection.getByText( 'Pan', { exact: true } ).waitFor();
	for ( const [ from, to, becomes ] of [
		[
			'Imported collection',
			'Shortcode',
			{ text: '[lmsf_collection handle="kitchen" limit="3"]' },
		],
		[ 'Shortcode', 'Imported collection', { handle: 'kitchen', limit: 3 } ],
	] as const ) {
		await page
			.getByRole( 'toolbar', { name: 'Block tools' } )
			.getByRole( 'button', { name: from, exact: true } )
			.click();
		await page.getByRole( 'menuitem', { name: to } ).click();
		expect( ( await blocks() )[ 1 ] ).toMatchObject( becomes );
	}

	await page.getByRole( 'button', { name: 'Publish', exact: true } ).click();
	await page
		.getByTestId( 'snackbar' )
		.getByText( 'Page published.' )
		.waitFor();
	expect( await visit( '/blocks/' ) ).toEqual( [ 'build/style-blocks.css' ] );
	expect( await titles( visitor.page ) ).toEqual( [
		'Blue mug',
		'Apron',
		'Blue mug',
		'Pan',
	] );
	expect(
		await visitor.page.locator( '.wp-block-lmsf-lang' ).allInnerTexts()
	).toEqual( [ 'Hello\n\nBlauer Becher' ] );

	// Cached by that visit, and ended by a change in another process.
	const card = visitor.page.locator( '.lmsf-product' );
	const cached =
		"SELECT 1 FROM wp_options WHERE option_name LIKE '%lmsf_embed%' AND option_value LIKE '%lmsf-product%10.00%'";
	expect( shop.sql( cached ) ).toHaveLength( 1 );
	shop.eval(
		"update_post_meta( get_page_by_path( 'mug', OBJECT, 'product' )->ID, '_price', '8.50' );"
	);
	await visitor.page.reload();
	expect( await card.locator( 'ins' ).innerText() ).toBe( '$8.50' );
	await card.getByRole( 'button', { name: /Add to cart/ } ).click();
	await card.getByRole( 'link', { name: 'View cart' } ).waitFor();
} );

test( 'the classic editor’s button inserts shortcodes in both tabs', async () => {
	shop.muPlugin(
		'classic',
		"add_filter( 'use_block_editor_for_post', '__return_false' );"
	);
	const { page } = editor;
	const dialog = page.getByRole( 'dialog', { name: 'Add Shopify content' } );
	const insert = dialog.getByRole( 'button', { name: 'Insert' } );
	const open = async ( label: string ) => {
		await page
			.getByRole( 'button', { name: 'Add Shopify content' } )
			.click();
		await dialog.getByLabel( 'What to add' ).selectOption( { label } );
	};
	await page.goto( '/wp-admin/post-new.php?post_type=page' );
	await page.locator( '#title' ).fill( 'Classic' );

	await page.frameLocator( '#content_ifr' ).locator( 'body' ).click();
	await page.keyboard.type( 'Our apron' );
	await page.keyboard.press( 'Enter' );
	await open( 'Imported product' );
	expect( await insert.isDisabled() ).toBe( true );
	await dialog.getByRole( 'combobox', { name: 'Product' } ).fill( 'a' );
	await dialog.getByRole( 'option', { name: 'Apron' } ).waitFor();
	await dialog.getByRole( 'option', { name: 'Apron' } ).click();
	await insert.click();

	await page.locator( '#content-html' ).click();
	const code = page.locator( '#content' );
	// WordPress brings the cursor over a moment after the switch.
	await page.locator( '#content:focus' ).waitFor();
	await code.evaluate( ( area: HTMLTextAreaElement ) =>
		area.setSelectionRange( 0, 9 )
	);
	await open( 'Content for one language' );
	await dialog.getByLabel( 'Language', { exact: true } ).fill( 'de' );
	await insert.click();
	expect( await code.inputValue() ).toBe(
		'[lmsf_lang is="de"]Our apron[/lmsf_lang]\n\n[lmsf_product handle="apron"]'
	);

	await page.locator( '#publish:not(.disabled)' ).click();
	await page.getByText( 'Page published.' ).waitFor();
	expect( await visit( '/classic/' ) ).toEqual( [
		'build/style-blocks.css',
	] );
	expect( await titles( visitor.page ) ).toEqual( [ 'Apron' ] );
	expect( await visitor.page.content() ).not.toContain( 'Our apron' );
} );

test( 'a card is whole on a block theme’s shop page, but for a part that the shop took off', async () => {
	const remove = shop.muPlugin(
		'footer',
		`add_action( 'wp_footer', fn() => print do_shortcode( '[lmsf_product handle="pan"]' ) );
		add_action( 'init', fn() => remove_action( 'woocommerce_after_shop_loop_item_title', 'woocommerce_template_loop_price' ) );`
	);
	await visit( '/shop/' );
	remove();
	expect( await visitor.page.locator( '.lmsf-product' ).innerText() ).toMatch(
		/^Pan\s+Add to cart$/
	);
	expect( await titles( visitor.page ) ).toEqual( [ 'Pan' ] );
} );

test( 'the stylesheet comes only with a shortcode, also from a widget, a template or a page builder’s meta', async () => {
	for ( const url of [ plainPage, '/product/mug/' ] ) {
		expect( await visit( url ) ).toEqual( [] );
		expect( await visitor.page.content() ).not.toContain( 'lmsf' );
	}

	// A classic theme prints its head before any shortcode has run.
	const theme = join( shop.content, 'embeds-themes/classic' );
	mkdirSync( theme, { recursive: true } );
	writeFileSync( join( theme, 'style.css' ), '/* Theme Name: Classic */' );
	writeFileSync(
		join( theme, 'index.php' ),
		`<!doctype html><html><head><link rel="icon" href="data:,"><?php wp_head(); ?></head><body class="classic"><?php
		match ( $_GET['from'] ) {
			'widget' => the_widget( 'WP_Widget_Text', [ 'text' => '[lmsf_product handle="pan"]', 'visual' => true, 'filter' => true ] ),
			'template' => print do_shortcode( '[lmsf_product handle="pan"]' ),
			'meta' => print do_shortcode( get_post_meta( get_the_ID(), '_builder', true ) ),
			'nowhere' => null,
		};
		wp_footer(); ?></body></html>`
	);
	shop.muPlugin(
		'theme',
		`register_theme_directory( WP_CONTENT_DIR . '/embeds-themes' );
		foreach ( [ 'template', 'stylesheet' ] as $name ) {
			add_filter( "pre_option_$name", fn() => 'classic' );
			add_filter( "pre_option_{$name}_root", fn() => '/embeds-themes' );
		}`
	);
	expect( await visit( `${ plainPage }?from=nowhere` ) ).toEqual( [] );
	expect( await visitor.page.locator( 'body.classic' ).count() ).toBe( 1 );
	for ( const from of [ 'widget', 'template', 'meta' ] ) {
		expect( await visit( `${ plainPage }?from=${ from }` ) ).toEqual( [
			'build/style-blocks.css',
		] );
		expect( await titles( visitor.page ) ).toEqual( [ 'Pan' ] );
		expect(
			await visitor.page.locator( 'head #lmsf-embeds-css' ).count()
		).toBe( 1 );
	}
} );
