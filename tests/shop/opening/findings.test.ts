/** One shop, from a new WooCommerce to nothing left to say. Each test mends what it finds. */
import { pointShopCode } from '../../../tools/shopify';
import { migrate, request } from '../../support/catalogue';
import { tableRows } from '../../support/database';
import { shop } from '../../support/shop';
import { edit, idOf, productOf } from '../../support/shopping';
import { simpleProduct, standInFor } from '../../support/store';
import { json, migrate as commandLine } from '../cli/support';
import { COLLECTION, variable } from '../verify/catalogue';
import {
	addZone,
	finding,
	labels,
	look,
	REMOVE_ZONES,
	TAKE_CHEQUES,
} from './support';

const PICTURE = 'https://cdn.shopify.com/s/files/1/mug.png';

const MUG = simpleProduct(
	'mug',
	{},
	{ title: 'Mug <3 & co', images: [ { url: PICTURE } ] }
);

const set = ( option: string, value: string ) =>
	`update_option( '${ option }', '${ value }' );`;

const publish = ( option: string ) =>
	`wp_publish_post( get_option( '${ option }' ) );`;

const newPage = ( title: string ) =>
	`wp_insert_post( [ 'post_type' => 'page', 'post_status' => 'publish', 'post_title' => '${ title }' ] )`;

const GIVE_PICTURES = `$picture = wp_insert_attachment( [ 'post_title' => 'Picture', 'post_mime_type' => 'image/png' ] );
	foreach ( wc_get_products( [ 'limit' => -1, 'return' => 'ids' ] ) as $id ) { update_post_meta( $id, '_thumbnail_id', $picture ); }`;

const codes = async () => ( await look() ).findings.map( ( { code } ) => code );

/** The finding is there, and is gone after the PHP has run. */
async function mend( code: string, expected: object, php: string ) {
	expect( await finding( code ) ).toMatchObject( expected );
	shop.eval( php );
	expect( await codes() ).not.toContain( code );
}

const leadsTo = ( place: string, level = 'blocker' ) => ( {
	level,
	fix: { href: expect.stringContaining( `/wp-admin/${ place }` ) },
} );

const inSettings = ( tab: string, level?: string ) =>
	leadsTo( `admin.php?page=wc-settings&tab=${ tab }`, level );

beforeAll( () =>
	shop
		.reset( { free: true } )
		.eval(
			set( 'woocommerce_coming_soon', 'yes' ) + set( 'blog_public', '1' )
		)
);
afterEach( () => expect( shop.debugLog() ).toBe( '' ) );

test( 'a new shop is not ready, and the command says why', async () => {
	const { status, ok, keepShopify, findings } = await json( [ 'check' ] );
	expect( [ status, ok, keepShopify ] ).toEqual( [ 1, false, true ] );
	expect(
		findings.map( ( { level, code } ) => `${ level } ${ code }` )
	).toEqual( [
		'blocker nothing_for_sale',
		'blocker no_payment_method',
		'blocker coming_soon',
		'warning no_privacy_policy',
		'warning no_terms',
		'warning no_refund_policy',
		'warning no_menu',
	] );
} );

test( 'shipping is priced in a cart', async () => {
	await migrate( [ variable( 'coat' ) ] );
	expect( await codes() ).not.toContain( 'nothing_for_sale' );

	await mend(
		'no_shipping_method',
		inSettings( 'shipping' ),
		addZone(
			[ 'country:US' ],
			'free_shipping',
			"[ 'requires' => 'min_amount', 'min_amount' => '100' ]"
		)
	);
	// A shop that delivers only abroad, and only to some postcodes, is tried there.
	await mend(
		'no_shipping_rate',
		{ level: 'blocker', text: expect.stringContaining( 'United States' ) },
		REMOVE_ZONES +
			addZone( [ 'country:DE', 'postcode:10*' ] ) +
			set( 'woocommerce_shipping_cost_requires_address', 'yes' )
	);
	expect( ( await look() ).notes[ 0 ] ).toBe(
		'A trial cart with “Wool coat”, for Germany, came to $24.00. Shipping on offer: Post ($4.00). No order was placed.'
	);

	shop.eval( set( 'woocommerce_ship_to_countries', 'disabled' ) );
	await mend(
		'shipping_off',
		inSettings( 'general', 'warning' ),
		set( 'woocommerce_ship_to_countries', '' )
	);
} );

test( 'payment is what checkout would offer', async () => {
	// It is switched on, but not for the one shipping method that there is.
	shop.eval(
		`update_option( 'woocommerce_cod_settings', [ 'enabled' => 'yes', 'enable_for_methods' => [ 'local_pickup' ] ] );`
	);
	await mend( 'no_payment_method', inSettings( 'checkout' ), TAKE_CHEQUES );
} );

test.each( [
	[
		'keeps visitors from buying',
		`add_filter( 'woocommerce_is_purchasable', fn() => is_user_logged_in() );`,
		'cannot be purchased',
	],
	[
		'fails',
		`add_action( 'woocommerce_before_calculate_totals', fn() => throw new Error( 'Broken' ) );`,
		'Broken',
	],
] )( 'a plugin that %s blocks opening', async ( _, php, words ) => {
	const remove = shop.muPlugin( 'cart', php );
	expect( await finding( 'cart_refuses' ) ).toMatchObject( {
		...leadsTo( 'post.php' ),
		text: expect.stringContaining( words ),
	} );
	remove();
	expect( await codes() ).not.toContain( 'cart_refuses' );
} );

test( 'looking changes nothing, and leaves the user’s own cart alone', async () => {
	// WooCommerce gives each call through `?rest_route=` a blank guest's session, whatever the route.
	const isBlankSession = ( text: string ) =>
		/a:1:\{s:8:"customer"/.test( text ) && ! text.includes( '"DE"' );
	const rows = () =>
		Object.entries( tableRows( '^$' ) ).flatMap( ( [ table, texts ] ) =>
			texts
				.filter(
					( text ) =>
						! /_transient_/.test( text ) && ! isBlankSession( text )
				)
				.map( ( text ) => `${ table }: ${ text }` )
		);
	const own = shop.json( `wc_load_cart();
		remove_action( 'shutdown', [ WC()->customer, 'save' ] );
		WC()->cart->add_to_cart( wc_get_product( ${ idOf(
			'coat'
		) } )->get_children()[1], 2 );
		$state = fn() => [ get_current_user_id(), WC()->cart->get_cart_hash(), WC()->session->get( 'cart' ), WC()->customer->get_shipping_country(),
			has_action( 'woocommerce_add_to_cart', [ WC()->cart, 'calculate_totals' ] ) ];
		$before = $state();
		$request = new WP_REST_Request( 'GET', '/lmsf/v1/opening/cart' );
		$request->set_query_params( [ 'country' => 'DE', 'postcode' => '10115' ] );
		return [ rest_do_request( $request )->get_data()['total'], WC()->cart->get_cart_contents_count(), $before === $state() ];` );
	expect( own ).toEqual( [ '$24.00', 2, true ] );

	const before = rows();
	await look();
	expect( rows() ).toEqual( before );
} );

test( 'settings that keep visitors out', async () => {
	await mend(
		'coming_soon',
		inSettings( 'site-visibility' ),
		set( 'woocommerce_coming_soon', 'no' )
	);
	expect( await look() ).toMatchObject( {
		isReady: true,
		keepShopify: false,
	} );

	const checkout = ( status: string ) =>
		`wp_update_post( [ 'ID' => wc_get_page_id( 'checkout' ), 'post_status' => '${ status }' ] );`;
	shop.eval(
		set( 'blog_public', '0' ) +
			set( 'permalink_structure', '' ) +
			set( 'lmsf_redirects', 'no' ) +
			checkout( 'draft' )
	);
	const { isReady, findings } = await look();
	expect( isReady ).toBe( false );
	expect(
		Object.fromEntries( findings.map( ( one ) => [ one.code, one ] ) )
	).toMatchObject( {
		search_engines_discouraged: leadsTo( 'options-reading.php' ),
		plain_permalinks: leadsTo( 'options-permalink.php' ),
		no_checkout_page: inSettings( 'advanced' ),
		redirects_off: leadsTo( 'admin.php?page=laterreta', 'warning' ),
	} );

	shop.eval(
		set( 'blog_public', '1' ) +
			set( 'permalink_structure', '/%postname%/' ) +
			set( 'lmsf_redirects', 'yes' ) +
			checkout( 'publish' )
	);
	expect( await codes() ).toEqual( [
		'no_privacy_policy',
		'no_terms',
		'no_refund_policy',
		'no_menu',
		'no_picture',
	] );
} );

test( 'policies', async () => {
	await mend(
		'no_privacy_policy',
		leadsTo( 'post.php', 'warning' ),
		publish( 'wp_page_for_privacy_policy' )
	);
	await mend(
		'no_terms',
		inSettings( 'advanced', 'warning' ),
		`update_option( 'woocommerce_terms_page_id', ${ newPage( 'Terms' ) } );`
	);
	expect( await finding( 'no_refund_policy' ) ).toMatchObject(
		leadsTo( 'post.php', 'warning' )
	);
	shop.eval(
		`wp_delete_post( get_option( 'woocommerce_refund_returns_page_id' ), true );`
	);
	await mend(
		'no_refund_policy',
		leadsTo(
			'post-new.php?post_type=page&post_title=Refund+policy',
			'warning'
		),
		`${ newPage( 'Refund policy' ) };`
	);
} );

test( 'the menu', async () => {
	// The list of all pages that WordPress falls back on is no menu.
	shop.eval( 'WP_Navigation_Fallback::get_fallback();' );
	expect( await finding( 'no_menu' ) ).toMatchObject(
		leadsTo( 'site-editor.php', 'warning' )
	);
	const items = [ { title: 'Coat', url: '/products/coat', depth: 0 } ];
	await migrate( [ { kind: 'menu', handle: 'main', title: 'Main', items } ] );
	expect( await codes() ).toEqual( [ 'menu_not_chosen', 'no_picture' ] );

	const body = { menu: 'main', place: 'header' };
	await request( { method: 'POST', path: '/menus', body } );
	expect( await codes() ).toEqual( [ 'no_picture' ] );
} );

test( 'a product with no picture needs Shopify only if it has one there', async () => {
	expect( await finding( 'no_picture' ) ).toMatchObject( {
		needsShopify: false,
	} );
	await migrate( [ MUG, simpleProduct( 'old', {}, { status: 'draft' } ) ] );
	await mend(
		'no_picture',
		{
			...leadsTo( 'post.php', 'warning' ),
			needsShopify: true,
			text: '2 published products have no picture.',
			examples: [ { label: 'Wool coat' }, { label: 'Mug <3 & co' } ],
		},
		GIVE_PICTURES
	);
} );

test( 'digital products with no file', async () => {
	const unshipped = { requiresShipping: false };
	const course = variable( 'course' );
	Object.assign( course.variants[ 1 ], unshipped );
	await migrate( [
		simpleProduct( 'book', unshipped ),
		simpleProduct( 'repair', unshipped ),
		simpleProduct( 'card', unshipped, { giftCard: true } ),
		course,
	] );
	shop.eval( GIVE_PICTURES + edit( 'book', "[ 'downloadable' => true ]" ) );
	expect( labels( await finding( 'no_file' ) ).sort() ).toEqual( [
		'Wool course',
		'book',
		'repair',
	] );

	const hasBox = shop.json(
		`require_once WC_ABSPATH . 'includes/admin/wc-meta-box-functions.php';
		$_POST['_lmsf_needs_no_file'] = 'yes';
		$service = ${ productOf( 'repair' ) };
		do_action( 'woocommerce_admin_process_product_object', $service );
		$service->save();
		return array_map( function ( $slug ) {
			$GLOBALS['post'] = get_page_by_path( $slug, OBJECT, 'product' );
			ob_start();
			do_action( 'woocommerce_product_options_advanced' );
			return str_contains( ob_get_clean(), 'Needs no file' );
		}, [ 'repair', 'course', 'mug' ] );`
	);
	expect( hasBox ).toEqual( [ true, true, false ] );
	await mend(
		'no_file',
		{ ...leadsTo( 'post.php', 'warning' ), needsShopify: true },
		`$variation = wc_get_product( ${ idOf(
			'course'
		) } )->get_children()[1];
		foreach ( [ ${ idOf( 'book' ) }, $variation ] as $id ) {
			$product = wc_get_product( $id );
			$product->set_downloadable( true );
			$product->set_downloads( [ [ 'name' => 'File', 'file' => 'https://files.example/books/book.pdf' ] ] );
			$product->save();
		}`
	);
} );

test( 'what loads from Shopify', async () => {
	const descriptionHtml = `<p><img src="${ PICTURE }" alt=""></p>`;
	await migrate( [
		{ ...COLLECTION, descriptionHtml },
		{
			kind: 'page',
			handle: 'story',
			title: 'Story',
			published: true,
			descriptionHtml,
		},
	] );
	shop.eval( `update_option( 'lmsf_translations', [ 'languages' => [ 'de' ], 'show' => true, 'chosen' => true ] );
		update_post_meta( ${ idOf(
			'coat'
		) }, '_lmsf_description_de', '${ descriptionHtml }' );
		update_post_meta( ${ idOf( 'old' ) }, 'manual', '${ PICTURE }' );` );
	const { status, stdout } = await commandLine( [ 'check' ] );
	expect( status ).toBe( 0 );
	expect( stdout ).toMatch( /\[Needs Shopify\] 4 products, pages/ );
	expect( stdout ).toContain( 'Do not close Shopify yet' );

	await mend(
		'loads_from_shopify',
		{
			examples: [ 'Wool coat', 'old', 'Story', 'Winter' ].map(
				( label ) => ( {
					label,
					href: expect.stringMatching( /(post|term)\.php/ ),
				} )
			),
		},
		`wp_update_post( [ 'ID' => get_page_by_path( 'story' )->ID, 'post_content' => 'Text.' ] );
		wp_update_term( get_term_by( 'slug', 'winter', 'product_cat' )->term_id, 'product_cat', [ 'description' => '' ] );
		delete_post_meta( ${ idOf( 'coat' ) }, '_lmsf_description_de' );
		delete_post_meta( ${ idOf( 'old' ) }, 'manual' );`
	);
} );

test( 'SEO text that the active plugin does not read', async () => {
	const remove = shop.muPlugin( 'seo', "define( 'SLIM_SEO_VER', '1' );" );
	expect( await finding( 'seo_not_printed' ) ).toMatchObject( {
		...leadsTo( 'plugins.php', 'warning' ),
		text: expect.stringMatching( /^Slim SEO .* 2 products/ ),
	} );
	remove();
	expect( await codes() ).toEqual( [] );
} );

test( 'old addresses in the store’s sitemap', async () => {
	expect( ( await look() ).notes[ 1 ] ).toContain( 'no store is connected' );

	const store = await standInFor( {
		aliases: [ 'alias.myshopify.com' ],
		records: [
			MUG,
			...[ 'old', 'jug' ].map( ( one ) => simpleProduct( one ) ),
		],
		content: {
			pages: [ { handle: 'story' }, { handle: 'faq' } ],
			posts: [],
			policies: [],
			menus: [],
		},
	} );
	shop.eval( pointShopCode( store ) );
	const body = { host: 'alias.myshopify.com', token: store.publicToken };
	await request( { method: 'POST', path: '/shopify/connection', body } );

	const found = await finding( 'old_addresses' );
	expect( found ).toMatchObject( { level: 'warning', needsShopify: true } );
	expect( labels( found ) ).toEqual( [
		'/products/old',
		'/products/jug',
		'/pages/faq',
	] );
	expect( JSON.stringify( store.requests ) ).not.toContain( body.token );

	await migrate( [
		{ kind: 'redirect', handle: '/products/jug', target: '/products/mug' },
		{ kind: 'redirect', handle: '/products/old', target: '/products/mug' },
	] );
	shop.eval( `${ newPage( 'FAQ' ) };` );
	expect( await look() ).toEqual( {
		findings: [],
		isReady: true,
		keepShopify: false,
		notes: [ expect.stringContaining( 'A trial cart' ) ],
	} );

	store.configure( { locked: true } );
	expect( ( await look() ).notes[ 1 ] ).toContain( 'could not be read' );
} );

test( 'the routes need the capability, and fetch nothing but a sitemap', async () => {
	const statuses = shop.json(
		`wp_set_current_user( wp_insert_user( [ 'user_login' => 'editor', 'user_pass' => 'x', 'role' => 'editor' ] ) );
		return array_map( function ( $name ) {
			$request = new WP_REST_Request( 'addresses' === $name ? 'POST' : 'GET', "/lmsf/v1/opening/$name" );
			$request->set_query_params( [ 'path' => '/sitemap.xml', 'paths' => [ '/' ] ] );
			return rest_do_request( $request )->get_status();
		}, [ 'setup', 'cart', 'orders', 'posts', 'sitemap', 'addresses' ] );`
	);
	expect( statuses ).toEqual( Array( 6 ).fill( 403 ) );

	const query = { path: '/products.json' };
	await expect(
		request( { method: 'GET', path: '/opening/sitemap', query } )
	).rejects.toMatchObject( { status: 400 } );
} );
