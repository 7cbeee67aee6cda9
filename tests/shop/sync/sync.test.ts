import { getOperationAST, parse } from 'graphql';
import { largeStore } from '../../../tools/sample';
import { startStandIn, type StandIn } from '../../../tools/shopify';
import { all } from '../../../tools/shopify/catalogue';
import { costOf } from '../../../tools/shopify/cost';
import { DEFAULTS } from '../../../tools/shopify/settings';
import { openStoreDirect } from '../../../src/engine/sources/store';
import { migrate, migrator } from '../../support/catalogue';
import { shop } from '../../support/shop';
import { codes, fakeClock, readAll, simpleProduct } from '../../support/store';
import {
	bySlug,
	call,
	command,
	connect,
	finish,
	pendingActions,
	resetFor,
	skipWait,
	sync,
	titles,
	wpSync,
} from '../../support/sync';
import { BEFORE, CASES } from './cases';

let store: StandIn;
const removals: Array< () => void > = [];
const plugin = ( php: string ) => {
	removals.push(
		shop.muPlugin( `sync-${ removals.length }-${ Date.now() }`, php )
	);
	return removals[ removals.length - 1 ];
};

beforeAll( async () => {
	store = await startStandIn();
	resetFor( store );
} );
afterAll( () => store.close() );

// Much quicker than a reset.
beforeEach( async () => {
	const tables =
		'posts postmeta term_relationships wc_product_meta_lookup wc_product_attributes_lookup lmsf_runs lmsf_items lmsf_links lmsf_journal actionscheduler_actions';
	shop.sql(
		tables
			.split( ' ' )
			.map( ( table ) => `DELETE FROM wp_${ table };` )
			.join( '' ) +
			"DELETE FROM wp_options WHERE option_name LIKE 'lmsf_pro_sync%'"
	);
	store.configure( { ...DEFAULTS, visitorCurrency: undefined } );
	store.clearFaults();
	await connect( store );
} );
afterEach( () => removals.splice( 0 ).forEach( ( remove ) => remove() ) );

const mug = ( handle: string, variant = {}, more = {} ) =>
	simpleProduct( handle, { tracked: true, quantity: 3, ...variant }, more );
const shirt = ( sizes: string[], variant = {}, handle = 'shirt' ) => ( {
	...simpleProduct( handle ),
	options: [ { name: 'Size', values: sizes } ],
	variants: sizes.map( ( size ) => ( {
		optionValues: [ size ],
		price: '20.00',
		tracked: true,
		quantity: 3,
		...variant,
	} ) ),
} );

const readStore = async ( token = store.publicToken ) =>
	(
		await readAll(
			openStoreDirect( fetch, fakeClock(), { ...store, token } )
		)
	).products;

/** Imports as from a file, with no ids, and has Shopify sell the same. */
function fromFile( records: any[], settings = {} ) {
	store.setRecords( records );
	return migrate( records, settings );
}

async function fromStore( records: any[] ) {
	store.setRecords( records );
	return migrate( await readStore() );
}

function syncWith( records: any[] ) {
	store.setRecords( records );
	return sync();
}

const setStatus = ( statuses: Record< string, string > ) => {
	const ids = bySlug( 'ID' );
	shop.eval(
		Object.entries( statuses )
			.map( ( [ slug, status ] ) =>
				status === 'trash'
					? `wp_trash_post( ${ ids[ slug ] } );`
					: `wp_update_post( array( 'ID' => ${ ids[ slug ] }, 'post_status' => '${ status }' ) );`
			)
			.join( '' )
	);
};

const variationMeta = ( key: string ) =>
	shop
		.sql(
			`SELECT meta_value FROM wp_posts JOIN wp_postmeta ON post_id = ID AND meta_key = '${ key }' WHERE post_type = 'product_variation' ORDER BY ID`
		)
		.map( ( row ) => Number( row.meta_value ) );

const noted = ( key: string ) =>
	Object.fromEntries(
		Object.entries( bySlug( key ) ).map( ( [ slug, value ] ) => [
			slug,
			JSON.parse( atob( value ) ),
		] )
	);
const NOTE_RECORD =
	"add_action( 'lmsf_sync_product_extra', fn( $id, $product ) => update_post_meta( $id, '_noted', base64_encode( json_encode( $product ) ) ), 10, 2 );";

describe( 'prices and stock', () => {
	it( 'are read by PHP as by TypeScript, and saved by the rules of the import', async () => {
		const cases = Object.entries( CASES );
		await fromStore( [
			...cases.map( ( [ handle ] ) => mug( handle, BEFORE ) ),
			shirt( [ 'S', 'M' ] ),
		] );
		store.setRecords( [
			...cases.map( ( [ handle, [ variant ] ] ) =>
				simpleProduct( handle, variant )
			),
			shirt( [ 'S', 'M' ], {
				price: '15',
				compareAtPrice: '20',
				quantity: 1,
			} ),
		] );
		plugin( NOTE_RECORD );

		for ( const token of [ '', store.publicToken ] ) {
			await connect( store, token );
			expect( await sync() ).toMatchObject( {
				outcome: 'complete',
				counts: { checked: cases.length + 1, failed: 0 },
			} );
			const typeScript = ( await readStore( token ) ).map(
				( { kind, id, handle, title, options, variants } ) => [
					handle,
					{
						kind,
						id,
						handle,
						title,
						options,
						variants: variants.map(
							( {
								sku,
								barcode,
								grams,
								taxable,
								requiresShipping,
								...offer
							} ) => offer
						),
					},
				]
			);
			expect( noted( '_noted' ) ).toEqual(
				Object.fromEntries( typeScript )
			);
		}

		expect(
			shop.json( `
			$number = fn( $value ) => '' === $value ? null : (float) $value;
			foreach ( wc_get_products( array( 'limit' => -1 ) ) as $one ) {
				$offers[ $one->get_slug() ] = array(
					'regular' => $number( $one->get_regular_price() ), 'sale' => $number( $one->get_sale_price() ), 'price' => $number( $one->get_price() ),
					'quantity' => $one->get_stock_quantity(), 'status' => $one->get_stock_status(), 'backorders' => $one->get_backorders(),
				);
			}
			return $offers;` )
		).toMatchObject( {
			...Object.fromEntries(
				cases.map( ( [ handle, [ , offer ] ] ) => [ handle, offer ] )
			),
			shirt: { price: 15 },
		} );
		const again = await migrate( await readStore(), {
			update: [ 'prices', 'stock' ],
		} );
		expect( again.counts.product ).toMatchObject( {
			updated: 0,
			skipped: cases.length + 1,
			mismatched: 0,
		} );
		expect( shop.debugLog() ).not.toMatch(
			/\/(pro\/)?includes\/(Sync|Writer|AddOns)\//
		);
	} );

	it( 'are all that changes, and only what differs is saved', async () => {
		await fromFile( [
			mug( 'same' ),
			mug( 'dearer', { sku: 'A' }, { title: 'Back\\slash & co' } ),
			shirt( [ 'S', 'M' ] ),
		] );
		const ids = bySlug( 'ID' );
		const before = bySlug( 'post_title' );
		plugin( `
			foreach ( array( 'woocommerce_update_product', 'woocommerce_update_product_variation', 'lmsf_after_product_imported' ) as $hook ) {
				add_action( $hook, fn( $id ) => $GLOBALS['wpdb']->insert( 'wp_postmeta', array( 'post_id' => 0, 'meta_key' => $hook, 'meta_value' => $id ) ) );
			}` );
		const saves = () =>
			shop.sql(
				'SELECT DISTINCT meta_key hook, meta_value id FROM wp_postmeta WHERE post_id = 0 ORDER BY meta_id'
			);

		expect( ( await sync() ).counts ).toMatchObject( {
			checked: 3,
			updated: 0,
		} );
		expect( saves() ).toEqual( [] );

		const shirts = shirt( [ 'S', 'M' ] );
		shirts.variants[ 1 ].quantity = 1;
		const report = await syncWith( [
			mug( 'same', {}, { title: 'Renamed' } ),
			mug( 'dearer', { price: '6.00', sku: 'B' }, { title: 'Dearer' } ),
			shirts,
		] );
		expect( report.named.updated ).toMatchObject( [
			{ title: 'Dearer', detail: 'Regular price: 5.00 → 6.0' },
			{ title: 'shirt', detail: 'Quantity: 3 → 1 (M)' },
		] );
		expect( saves() ).toEqual( [
			{ hook: 'woocommerce_update_product', id: ids.dearer },
			{
				hook: 'woocommerce_update_product_variation',
				id: expect.anything(),
			},
			{ hook: 'woocommerce_update_product', id: ids.shirt },
		] );
		expect( variationMeta( '_stock' ) ).toEqual( [ 3, 1 ] );
		expect( bySlug( 'post_title' ) ).toEqual( before );
		expect( bySlug( '_sku' ).dearer ).toBe( 'A' );
		expect( await migrator.site.runs() ).toHaveLength( 1 );
		expect(
			shop.sql( 'SELECT state FROM wp_lmsf_runs WHERE routine' )
		).toEqual( [ { state: 'written' } ] );
	} );

	it( 'keep counted stock when quantities cannot be read', async () => {
		await fromFile( [
			mug( 'counted' ),
			simpleProduct( 'uncounted', { tracked: false } ),
		] );
		store.configure( { scopes: [ 'product_listings' ] } );
		const report = await syncWith( [
			mug( 'counted', { price: '6', quantity: 9 } ),
			mug( 'uncounted', { quantity: 0 } ),
		] );

		expect( report ).toMatchObject( {
			outcome: 'complete',
			notices: [ { text: expect.stringContaining( 'tick inventory' ) } ],
		} );
		expect( bySlug( '_price' ).counted ).toBe( '6.0' );
		expect( bySlug( '_stock' ).counted ).toBe( '3' );
		expect( bySlug( '_stock_status' ).uncounted ).toBe( 'outofstock' );
	} );

	it( 'are asked for in the home currency, and prices in any other are left out', async () => {
		await fromFile( [ mug( 'mug' ) ] );
		store.configure( { visitorCurrency: 'CAD' } );
		expect(
			( await syncWith( [ mug( 'mug', { price: '6' } ) ] ) ).notices
		).toEqual( [] );

		store.configure( { currency: 'JPY' } );
		const { notices } = await syncWith( [
			mug( 'mug', { price: '900', quantity: 8 } ),
		] );
		expect( notices ).toMatchObject( [
			{
				text: expect.stringContaining(
					'in JPY and this shop sells in USD'
				),
			},
		] );
		expect( [ bySlug( '_price' ), bySlug( '_stock' ) ] ).toEqual( [
			{ mug: '6.0' },
			{ mug: '8' },
		] );
	} );

	it( 'reach every variant of every product within the cost cap of a store with no token', async () => {
		const small = all( largeStore( { products: 60 } ) );
		const sizes = Array.from(
			{ length: 260 },
			( _, index ) => `Size ${ index }`
		);
		await fromFile( [ ...small, shirt( sizes ) ] );
		const shirts = shirt( sizes );
		shirts.variants[ 259 ].price = '31';
		small[ 59 ].variants[ 0 ].price = '777';
		await connect( store, '' );

		store.requests.length = 0;
		const report = await syncWith( [ ...small, shirts ] );
		expect( report.counts ).toMatchObject( {
			checked: 61,
			updated: 2,
			newVariants: 0,
			removedVariants: 0,
			newProducts: 0,
		} );
		expect( codes( report.notices ) ).toEqual( [ 'no_quantities' ] );
		expect( variationMeta( '_price' ).slice( -2 ) ).toEqual( [ 20, 31 ] );
		const costs = store.requests.map( ( { query, variables = {} } ) => {
			const document = parse( query );
			return costOf(
				document,
				getOperationAST( document )!.selectionSet,
				variables
			);
		} );
		expect( Math.max( ...costs ) ).toBeLessThanOrEqual( DEFAULTS.costCap );

		store.configure( { costCap: 400 } );
		shirts.variants[ 258 ].price = '32';
		expect(
			( await syncWith( [ ...small, shirts ] ) ).counts
		).toMatchObject( { checked: 61, updated: 1 } );
	} );

	it( 'fail alone for a product that Shopify or the shop refuses', async () => {
		await fromFile( [
			mug( 'unreadable' ),
			mug( 'refused' ),
			mug( 'fine' ),
		] );
		await sync();
		plugin(
			"add_action( 'woocommerce_before_product_object_save', fn( $one ) => 'refused' === $one->get_slug() ? throw new Exception( 'Not today' ) : null );"
		);
		const handles = [ 'unreadable', 'refused', 'fine' ];
		store.setRecords(
			handles.map( ( handle ) => mug( handle, { price: '6' } ) )
		);
		tamper(
			`$name = 'p${
				bySlug( 'ID' ).unreadable
			}'; if ( isset( $json['data'][ $name ] ) ) { $json['data'][ $name ] = null; $json['errors'] = array( array( 'message' => 'Internal error', 'path' => array( $name, 'variants' ), 'extensions' => array( 'code' => 'INTERNAL_SERVER_ERROR' ) ) ); }`
		);

		const { status, stdout } = await wpSync();
		expect( stdout ).toMatch(
			/Checked: 3\nUpdated: 1\n {2}fine.*\nFailed: 2\n {2}refused.*Not today\n {2}unreadable.*Internal error/
		);
		expect( status ).toBe( 1 );
		expect( bySlug( '_price' ) ).toEqual( {
			unreadable: '5.00',
			refused: '5.00',
			fine: '6.0',
		} );
		expect( bySlug( 'post_status' ).unreadable ).toBe( 'publish' );
	} );
} );

/** Changes each of the stand-in's answers, as `$json`, on its way to the shop. */
function tamper( php: string ) {
	return plugin( `add_filter( 'http_response', function ( $response ) {
		$json = json_decode( $response['body'], true );
		${ php }
		return array( 'body' => json_encode( $json ) ) + $response;
	} );` );
}

describe( 'what is new', () => {
	it( 'is reported, and nothing is created or deleted', async () => {
		await fromStore( [
			shirt( [ 'S', 'M' ] ),
			mug( 'reshaped' ),
			mug( 'trashed' ),
		] );
		setStatus( { trashed: 'trash' } );
		const posts = () => shop.sql( 'SELECT ID, post_status FROM wp_posts' );
		const before = posts();

		const report = await syncWith( [
			shirt( [ 'S', 'L' ], { price: '22' } ),
			shirt( [ 'XL' ], {}, 'reshaped' ),
			mug( 'trashed', { price: '9' } ),
			mug( 'novelty' ),
		] );
		expect( report.named ).toMatchObject( {
			newProducts: [ { title: 'novelty' } ],
			newVariants: [
				{ title: 'shirt', detail: 'L' },
				{ title: 'reshaped', detail: 'XL' },
			],
			removedVariants: [ { title: 'shirt', detail: 'M' } ],
		} );
		expect( posts() ).toEqual( before );
		expect( variationMeta( '_price' ) ).toEqual( [ 22, 20 ] );
		expect( bySlug( '_price' ) ).toMatchObject( {
			reshaped: '5.0',
			trashed__trashed: '5.0',
		} );
	} );

	it( 'is counted up to the paging cap, and a product trashed in mid-sync is not made again', async () => {
		await fromFile( [ mug( 'mug' ) ] );
		plugin( `add_filter( 'query', function ( $sql ) {
			if ( str_starts_with( $sql, 'INSERT INTO wp_lmsf_items' ) ) { wp_trash_post( ${
				bySlug( 'ID' ).mug
			} ); }
			return $sql;
		} );` );
		store.configure( { pagingCap: 250 } );

		const report = await syncWith( [
			mug( 'mug', { price: '6' } ),
			...all( largeStore( { products: 260 } ) ),
		] );
		expect( report ).toMatchObject( {
			outcome: 'complete',
			counts: { newProducts: 250, failed: 0 },
			notices: [ { code: 'page_cap' } ],
		} );
		expect( report.named.newProducts ).toHaveLength( 20 );
		expect( bySlug( 'post_status' ) ).toEqual( { mug__trashed: 'trash' } );
	} );
} );

describe( 'drafts', () => {
	it( 'are made of what sync has seen and a look-up no longer finds, until it is back', async () => {
		const renamed = mug( 'renamed', {}, { id: '77' } );
		await fromFile(
			[ 'gone', 'unlisted', 'never-seen', 'renamed', 'stays' ].map(
				( handle ) =>
					mug( handle, {}, { createdAt: '2020-02-02T10:00:00Z' } )
			)
		);
		await syncWith( [
			mug( 'gone' ),
			mug( 'unlisted' ),
			renamed,
			mug( 'stays' ),
		] );
		const rest = [
			mug( 'unlisted', { price: '7' }, { status: 'unlisted' } ),
			mug( 'other-handle', { price: '8' }, { id: '77' } ),
			mug( 'stays' ),
		];
		const count = () =>
			shop.sql(
				"SELECT count FROM wp_term_taxonomy WHERE taxonomy = 'product_cat' AND count > 0"
			);

		const report = await syncWith( rest );
		expect( report.named ).toMatchObject( {
			drafted: [ { title: 'gone' } ],
			notFound: [ { title: 'never-seen' } ],
			newProducts: [],
		} );
		expect( bySlug( 'post_status' ) ).toEqual( {
			gone: 'draft',
			unlisted: 'publish',
			'never-seen': 'publish',
			renamed: 'publish',
			stays: 'publish',
		} );
		expect( bySlug( '_price' ) ).toMatchObject( {
			unlisted: '7.0',
			renamed: '8.0',
		} );
		expect( count() ).toEqual( [ { count: '4' } ] );
		expect( ( await sync() ).counts.drafted ).toBe( 0 );

		expect(
			titles(
				( await syncWith( [ ...rest, mug( 'gone', { price: '9' } ) ] ) )
					.named.restored
			)
		).toEqual( [ 'gone' ] );
		expect( [
			bySlug( 'post_status' ).gone,
			bySlug( '_price' ).gone,
		] ).toEqual( [ 'publish', '9.0' ] );
		expect( count() ).toEqual( [ { count: '5' } ] );
		expect( bySlug( 'post_date_gmt' ).gone ).toBe( '2020-02-02 10:00:00' );
	} );

	it( 'are made of sold-out products only if the merchant chooses', async () => {
		const partly = shirt( [ 'S', 'M' ] );
		partly.variants[ 0 ].quantity = 0;
		const others = [
			partly,
			mug( 'backorder', { quantity: 0, continueSelling: true } ),
			shirt( [ 'S', 'M' ], { quantity: 0 }, 'all-sizes' ),
		];
		await fromStore( [
			mug( 'mug' ),
			mug( 'backorder' ),
			shirt( [ 'S', 'M' ] ),
			shirt( [ 'S', 'M' ], {}, 'all-sizes' ),
		] );
		const report = await syncWith( [
			mug( 'mug', { quantity: 0 } ),
			...others,
		] );
		expect( report.counts.drafted ).toBe( 0 );
		expect( bySlug( '_stock_status' ) ).toEqual( {
			mug: 'outofstock',
			'all-sizes': 'outofstock',
			shirt: 'instock',
			backorder: 'onbackorder',
		} );

		await call( '/pro/sync', { draftSoldOut: true } );
		await sync();
		expect( bySlug( 'post_status' ) ).toEqual( {
			mug: 'draft',
			'all-sizes': 'draft',
			shirt: 'publish',
			backorder: 'publish',
		} );
		expect(
			titles(
				( await syncWith( [ mug( 'mug' ), ...others ] ) ).named.restored
			)
		).toEqual( [ 'mug' ] );

		await call( '/pro/sync', { draftSoldOut: false } );
		await sync();
		expect( bySlug( 'post_status' )[ 'all-sizes' ] ).toBe( 'publish' );
	} );

	it( 'of the merchant stay, and so does what they did with a draft of sync', async () => {
		const records = [
			'stays',
			'own-draft',
			'private',
			'republished',
			'drafted-again',
			'untrashed',
		].map( ( handle ) => mug( handle ) );
		await fromStore( records );
		await sync();
		setStatus( { 'own-draft': 'draft', private: 'private' } );
		expect( ( await syncWith( [ mug( 'stays' ) ] ) ).counts.drafted ).toBe(
			3
		);

		const { untrashed } = bySlug( 'ID' );
		setStatus( {
			republished: 'publish',
			'drafted-again': 'publish',
			untrashed: 'trash',
		} );
		expect( ( await sync() ).counts.drafted ).toBe( 0 );
		shop.eval( `wp_untrash_post( ${ untrashed } );` );
		setStatus( { 'drafted-again': 'draft' } );

		expect( ( await syncWith( records ) ).counts.restored ).toBe( 0 );
		expect( bySlug( 'post_status' ) ).toEqual( {
			stays: 'publish',
			'own-draft': 'draft',
			private: 'private',
			republished: 'publish',
			'drafted-again': 'draft',
			untrashed: 'draft',
		} );
	} );

	it( 'are never made after a failed, partial or empty reply, or for another store', async () => {
		await fromStore( [ mug( 'gone' ), mug( 'stays' ) ] );
		await sync();
		const { gone } = bySlug( 'ID' );
		const outcome = async () => {
			const report = await sync();
			store.clearFaults();
			removals.splice( 0 ).forEach( ( remove ) => remove() );
			return [
				report.outcome,
				...codes( report.notices ),
				bySlug( 'post_status' ).gone,
			].join( ' ' );
		};

		store.setRecords( [] );
		expect( await outcome() ).toBe( 'failed store_empty publish' );

		store.setRecords( [ mug( 'stays' ) ] );
		const faults = [
			'throttled',
			'cut',
			'html',
			{ status: 200, body: { data: {} } },
			{ status: 500 },
		] as const;
		faults.forEach( ( fault ) =>
			store.inject( fault, { when: /SyncProducts/ } )
		);
		expect( await outcome() ).toBe( 'failed store_busy publish' );
		store.inject( { status: 401 }, { when: /SyncListing/ } );
		expect( await outcome() ).toBe( 'failed store_refused publish' );
		tamper( `unset( $json['data']['p${ gone }'] );` );
		expect( await outcome() ).toBe( 'failed store_busy publish' );
		tamper(
			`if ( array_key_exists( 'p${ gone }', $json['data'] ) ) { $json['data']['products']['nodes'] = array(); }`
		);
		expect( await outcome() ).toBe( 'failed store_empty publish' );
		tamper(
			"$json['errors'] = array( array( 'message' => 'Oops', 'path' => array( 'elsewhere' ) ) );"
		);
		expect( await outcome() ).toBe( 'complete unconfirmed publish' );

		// It is missing from one answer only.
		store.setRecords( [ mug( 'gone' ), mug( 'stays' ) ] );
		tamper(
			`if ( isset( $json['data']['p${ gone }'] ) && count( $json['data'] ) > 3 ) { $json['data']['p${ gone }'] = null; }`
		);
		expect( await outcome() ).toBe( 'complete publish' );

		store.configure( { address: 'other.myshopify.com' } );
		store.setRecords( [ mug( 'strange' ) ] );
		await connect( store, store.publicToken, 'other.myshopify.com' );
		expect( await outcome() ).toBe( 'complete publish' );

		// With nothing amiss it is made, also after a wait.
		store.configure( DEFAULTS );
		store.setRecords( [ mug( 'stays' ) ] );
		await connect( store );
		store.inject( 'throttled', { when: /SyncProducts/, times: 2 } );
		expect( await outcome() ).toBe( 'complete draft' );
		expect(
			shop.sql( "SELECT id FROM wp_lmsf_runs WHERE state = 'running'" )
		).toEqual( [] );
	} );
} );

it( 'leaves an import to be undone, except for what the merchant edited', async () => {
	const run = await fromFile( [
		mug( 'dearer' ),
		mug( 'gone' ),
		mug( 'edited' ),
		shirt( [ 'S', 'M' ] ),
	] );
	await sync();
	shop.eval(
		`$one = wc_get_product( ${
			bySlug( 'ID' ).edited
		} ); $one->set_name( 'Mine' ); $one->save();`
	);
	plugin(
		"add_action( 'lmsf_sync_product_extra', function ( $id ) { $one = wc_get_product( $id ); $one->set_weight( '2' ); $one->save(); } );"
	);
	const report = await syncWith( [
		mug( 'dearer', { price: '6' } ),
		mug( 'edited', { price: '6' } ),
		shirt( [ 'S', 'M' ], { quantity: 0 } ),
	] );
	expect( report.counts ).toMatchObject( { updated: 3, drafted: 1 } );

	await migrator.site.command( run.id, 'undo' );
	await migrator.drive( run.id, {} );
	expect( bySlug( 'post_title' ) ).toEqual( { edited: 'Mine' } );
} );

it( 'hands add-ons their extra fields, and goes on without bad ones', async () => {
	const care = ( value: string ) => ( {
		metafields: { 'custom.care': { value } },
	} );
	await fromFile( [ mug( 'mug', {}, care( 'Rinse' ) ) ] );
	plugin( NOTE_RECORD );
	let remove = plugin(
		`add_filter( 'lmsf_sync_extra_product_fields', fn() => 'care: metafield(namespace: "custom", key: "care") { value } variants(first: 1) { nodes { taxable } } # why' );`
	);
	await sync();
	expect( noted( '_noted' ).mug.extra ).toEqual( {
		care: { value: 'Rinse' },
		variants: { nodes: [ { taxable: true } ] },
	} );

	for ( const [ price, fields ] of [
		'nonsense',
		'id } } } mutation { x { y {',
	].entries() ) {
		remove();
		remove = plugin(
			`add_filter( 'lmsf_sync_extra_product_fields', fn() => '${ fields }' ); add_action( 'lmsf_sync_product_extra', fn() => throw new Exception( 'Broken' ), 20 );`
		);
		const report = await syncWith( [
			mug( 'mug', { price: String( price ) } ),
		] );
		expect( report ).toMatchObject( {
			outcome: 'complete',
			counts: { updated: 1 },
		} );
		expect( codes( report.notices ) ).toEqual( [
			'bad_addition',
			'extra_listener_failed',
		] );
		expect( noted( '_noted' ).mug.extra ).toBeUndefined();
	}
} );

describe( 'running', () => {
	const mugs = ( price: string ) =>
		Array.from( { length: 6 }, ( _, index ) =>
			mug( `mug-${ index }`, { price } )
		);

	/** One round of Action Scheduler, with no user, as if its actions were due. */
	const runActions = ( hook: string ) =>
		shop.jsonAsync( `
			wp_set_current_user( 0 );
			foreach ( as_get_scheduled_actions( array( 'hook' => '${ hook }', 'status' => 'pending' ), 'ids' ) as $id ) {
				ActionScheduler::runner()->process_action( $id );
			}` );

	it( 'follows the schedule with no browser, until Pro is deactivated', async () => {
		await fromFile( mugs( '5' ) );
		store.setRecords( mugs( '6' ) );
		const hoursAhead = ( { nextAt } ) =>
			Math.round( ( Date.parse( nextAt ) - Date.now() ) / 3_600_000 );
		for ( const [ schedule, hours ] of Object.entries( {
			weekly: 168,
			daily: 24,
			hourly: 1,
		} ) ) {
			expect(
				hoursAhead( await call( '/pro/sync', { schedule } ) )
			).toBe( hours );
			expect( pendingActions() ).toEqual( [ 'lmsf_pro_sync_start' ] );
		}

		await runActions( 'lmsf_pro_sync_start' );
		for (
			let round = 0;
			round < 5 && pendingActions().length > 1;
			round++
		) {
			await runActions( 'lmsf_pro_sync_step' );
		}
		const state = await call( '/pro/sync' );
		expect( state ).toMatchObject( {
			current: null,
			overdue: false,
			history: [
				{
					trigger: 'schedule',
					outcome: 'complete',
					counts: { updated: 6 },
				},
			],
		} );
		expect( pendingActions() ).toEqual( [ 'lmsf_pro_sync_start' ] );

		store.inject( 'throttled', { when: /SyncProducts/ } );
		await command( 'start' );
		expect( ( await command( 'work' ) ).current.retrying ).toBe( true );
		const pro = "'laterreta-migrator-pro/laterreta-migrator-pro.php'";
		shop.eval( `deactivate_plugins( ${ pro } );` );
		const left = pendingActions();
		shop.eval( `lmsf_shop_activate( ${ pro } );` );
		expect( left ).toEqual( [] );
		expect( await call( '/pro/sync' ) ).toMatchObject( {
			schedule: 'off',
			nextAt: null,
			current: null,
			history: [ { outcome: 'stopped' }, {} ],
		} );
	} );

	it( 'takes short steps, outlives a dead process, and counts each product once', async () => {
		await fromFile( mugs( '5' ) );
		store.setRecords( mugs( '6' ) );
		// The second save uses up a step's time, and the fifth kills PHP once.
		plugin( `
			add_action( 'woocommerce_update_product', function ( $id, $product ) {
				sleep( 'mug-1' === $product->get_slug() ? 5 : 0 );
				if ( 'mug-4' === $product->get_slug() && ! file_exists( WP_CONTENT_DIR . '/sync-died' ) ) {
					touch( WP_CONTENT_DIR . '/sync-died' );
					http_response_code( 500 );
					exit;
				}
			}, 10, 2 );` );
		const saved = () =>
			Object.values( bySlug( '_price' ) ).filter(
				( price ) => price === '6.0'
			).length;

		await command( 'start' );
		expect( ( await command( 'work' ) ).current ).toMatchObject( {
			total: 6,
		} );
		expect( saved() ).toBe( 2 );
		let status = 200;
		for ( let step = 0; step < 10 && status === 200; step++ ) {
			skipWait();
			( { status } = await command( 'work' ) );
		}
		expect( [ status, saved() ] ).toEqual( [ 500, 4 ] );
		expect( pendingActions() ).toEqual( [ 'lmsf_pro_sync_step' ] );

		expect( ( await finish() ).counts ).toMatchObject( {
			checked: 6,
			updated: 6,
			failed: 0,
		} );
		expect( saved() ).toBe( 6 );
	} );

	it( 'is one at a time, whoever starts it', async () => {
		await fromFile( mugs( '5' ) );
		store.setRecords( mugs( '6' ) );
		store.requests.length = 0;
		await Promise.all( [ command( 'start' ), command( 'start' ) ] );
		plugin(
			"add_filter( 'http_response', function ( $response ) { usleep( 400000 ); return $response; } );"
		);

		const [ { stdout, status } ] = await Promise.all( [
			wpSync( '--as-json' ),
			command( 'work' ),
			command( 'work' ),
		] );
		expect( [ status, JSON.parse( stdout ) ] ).toMatchObject( [
			0,
			{ trigger: 'manual', counts: { checked: 6, updated: 6 } },
		] );
		expect(
			store.requests.filter( ( { query } ) =>
				query.includes( 'SyncListing' )
			)
		).toHaveLength( 1 );
		expect( ( await call( '/pro/sync' ) ).history ).toHaveLength( 1 );
	} );

	it( 'refuses strangers and bad settings, and says when no store is connected', async () => {
		const replies = [
			await call( '/pro/sync', undefined, false ),
			await call( '/pro/sync', { schedule: 'hourly' }, false ),
			await call( '/pro/sync/command', { command: 'start' }, false ),
			await call( '/pro/sync', { schedule: 'monthly' } ),
			await command( 'dance' ),
		];
		expect( replies.map( ( { status } ) => status ) ).toEqual( [
			401, 401, 401, 400, 400,
		] );

		shop.sql(
			"DELETE FROM wp_options WHERE option_name = 'lmsf_shopify_connection'"
		);
		expect( await wpSync() ).toMatchObject( {
			status: 1,
			stdout: expect.stringContaining(
				'The sync failed.\nNo store is connected'
			),
		} );
		expect( pendingActions() ).toEqual( [] );
	} );
} );
