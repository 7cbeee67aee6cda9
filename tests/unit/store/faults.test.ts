import { largeStore, sampleStore } from '../../../tools/sample';
import {
	codes,
	drain,
	handles,
	items,
	readAll,
	standInFor,
} from '../../support/store';

const PAGES = /query Products/;
const VARIANTS = /query More_variants/;

const PASSING: any[][] = [
	[ 'throttling inside a 200', 'throttled', 'store_throttled' ],
	[ 'a 429', { status: 429 }, 'store_throttled' ],
	[ 'an internal error inside a 200', 'internal', 'store_unavailable' ],
	[
		'a 500 with a string for errors',
		{ status: 500, body: { errors: 'Oops' } },
		'store_unavailable',
	],
	[
		'a 503 with an object for errors',
		{ status: 503, body: { errors: { base: 'Down' } } },
		'store_unavailable',
	],
	[
		'a 502 page',
		{ status: 502, body: '<html>Bad gateway</html>' },
		'store_unavailable',
	],
	[ 'a web page instead of JSON', 'html', 'store_not_json' ],
	[
		'JSON with no data',
		{ status: 200, body: { data: null } },
		'store_not_json',
	],
	[ 'a dropped connection', 'drop', 'store_unreachable' ],
	[ 'half an answer', 'cut', 'store_unreachable' ],
];

async function opened( size, settings = {} ) {
	const store = await standInFor( {
		records: largeStore( size ),
		...settings,
	} );
	return { ...store, source: await store.open() };
}

describe.each( PASSING )( '%s', ( _, fault, code ) => {
	it( 'is waited out, longer each time', async () => {
		const { source, inject, waits } = await opened( { products: 110 } );
		inject( fault, { when: PAGES, skip: 1, times: 3 } );
		expect( handles( ( await readAll( source ) ).products ) ).toEqual(
			items( 110 )
		);
		expect( waits ).toEqual( [ 1000, 2000, 4000 ] );
	} );

	it( 'ends the read if it lasts, with no half product given, and the read can go on later', async () => {
		const { source, inject, clearFaults } = await opened( {
			products: 2,
			variants: 310,
		} );
		inject( fault, { when: VARIANTS, skip: 3, times: Infinity } );
		const { error, products, cursors } = await drain( source );
		expect( error.code ).toBe( code );
		expect( products.map( ( { variants } ) => variants.length ) ).toEqual( [
			310,
		] );

		clearFaults();
		const rest = await readAll( source, cursors.at( -1 ) );
		expect( rest.products.at( -1 ) ).toMatchObject( {
			handle: 'item-2',
			variants: { length: 310 },
		} );
	} );
} );

it.each( [
	[ '7', 7000 ],
	[ '2.5', 2500 ],
	[ 'Thu, 01 Jan 2026 00:00:09 GMT', 9000 ],
	[ '86400', 120_000 ],
	[ 'soon', 1000 ],
] )( 'takes Retry-After: %s as %d ms', async ( value, wait ) => {
	const { source, inject, waits } = await opened( { products: 1 } );
	inject( { status: 429, headers: { 'Retry-After': value } } );
	await readAll( source );
	expect( waits ).toEqual( [ wait ] );
} );

it( 'asks for less after a time-out, and for more again later', async () => {
	const store = await standInFor( {
		records: largeStore( { products: 400 } ),
	} );
	const source = await store.open();
	const timeout = AbortSignal.timeout.bind( AbortSignal );
	const spy = jest
		.spyOn( AbortSignal, 'timeout' )
		.mockImplementationOnce( timeout )
		.mockImplementationOnce( () => timeout( 1000 ) );
	store.requests.length = 0;
	store.inject( 'hang', { when: PAGES } );
	const { products } = await readAll( source );
	spy.mockRestore();

	expect( handles( products ) ).toEqual( items( 400 ) );
	expect(
		store.requests.slice( 1 ).map( ( { variables } ) => variables?.first )
	).toEqual( [ 100, 50, 50, 50, 50, 50, 100, 100 ] );
} );

it.each( [
	[ 'bad_token', { status: 401 } ],
	[ 'store_closed', 'inactive' ],
	[
		'query_refused',
		{ status: 200, body: { errors: [ { message: 'No such field' } ] } },
	],
] as any[][] )( 'stops at once for %s', async ( code, fault ) => {
	const { source, inject, waits } = await opened( { products: 110 } );
	inject( fault, { when: PAGES, skip: 1 } );
	const { error, products } = await drain( source );
	expect( [ error.code, products.length, waits ] ).toEqual( [
		code,
		100,
		[],
	] );
} );

it( 'does not page for ever when the cursor stands still', async () => {
	const { source, inject } = await opened( { products: 1 } );
	const products = {
		nodes: [],
		pageInfo: { hasNextPage: true, endCursor: 'same' },
	};
	inject(
		{ status: 200, body: { data: { products } } },
		{ when: PAGES, times: Infinity }
	);
	expect( ( await drain( source ) ).error.code ).toBe( 'store_not_json' );
} );

it.each( [ 'item-1', 'item-3' ] )(
	'fails %s alone when Shopify cannot give it',
	async ( handle ) => {
		const { source } = await opened(
			{ products: 4, variants: 2 },
			{ broken: [ handle ] }
		);
		const { products } = await readAll( source );
		expect( handles( products ) ).toEqual( items( 4 ) );
		expect(
			products.filter( ( { variants } ) => variants.length !== 2 )
		).toMatchObject( [
			{
				handle,
				notes: [
					{
						level: 'error',
						text: expect.stringContaining( 'Internal error' ),
					},
				],
			},
		] );
	}
);

it( 'says so when a product is deleted between two pages of its variants', async () => {
	const { source, inject } = await opened( { products: 2, variants: 60 } );
	inject(
		{ status: 200, body: { data: { product: null } } },
		{ when: VARIANTS }
	);
	const { products, notices } = await readAll( source );
	expect( handles( products ) ).toEqual( [ 'item-2' ] );
	expect( notices.at( -1 ).text ).toMatch( /Item 1.* left the store/ );
} );

describe( 'a missing scope', () => {
	const records = sampleStore();

	it.each( [ 'before', 'during' ] )(
		'for inventory, found %s the read, costs only the quantities',
		async ( when ) => {
			const store = await standInFor( { records } );
			const revoke = () =>
				store.configure( { scopes: [ 'product_listings' ] } );
			if ( when === 'before' ) {
				revoke();
			}
			const source = await store.open();
			revoke();
			const { products, notices } = await readAll( source );

			expect( codes( source.notices ).includes( 'no_quantities' ) ).toBe(
				when === 'before'
			);
			expect( codes( notices ) ).toEqual( [
				'store_route',
				'no_quantities',
			] );
			expect( products ).toHaveLength( 30 );
			expect( JSON.stringify( products ) ).not.toMatch(
				/"(quantity|tracked)":/
			);
			expect(
				handles(
					products.filter(
						( { variants } ) => ! variants[ 0 ].available
					)
				)
			).toEqual( [ 'cake-platter' ] );
		}
	);

	it( 'for tags leaves them unknown rather than empty', async () => {
		const store = await standInFor( { records, tokenlessTags: false } );
		const { products, notices } = await readAll(
			store.open( { token: '' } )
		);
		expect( codes( notices ) ).toEqual( [ 'store_route', 'no_tags' ] );
		expect( products.map( ( product ) => 'tags' in product ) ).toEqual(
			Array( 30 ).fill( false )
		);
	} );
} );
