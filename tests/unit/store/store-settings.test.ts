import { readFileSync } from 'node:fs';
import {
	NoDeprecatedCustomRule,
	parse,
	specifiedRules,
	validate,
} from 'graphql';
import { BUILT_IN } from '../../../src/engine/kinds';
import { adminScopes, openFiles } from '../../../src/engine/open';
import { check } from '../../../src/engine/run/check';
import { HOME, ordersCsv, sampleOrders } from '../../../tools/sample/orders';
import { ADMIN_VERSIONS, loadAdminSchema } from '../../../tools/shopify/schema';
import { adminStandIn, errorsIn } from '../../support/admin-api';
import { GERMAN_STORE } from '../../support/shipping';
import { codes, readAll, simpleProduct, standInFor } from '../../support/store';

const records = [ simpleProduct( 'mug' ) ];

describe( 'the Admin API', () => {
	const german = ( admin = {} ) =>
		adminStandIn( {
			...GERMAN_STORE,
			records,
			admin: { ...GERMAN_STORE.admin, ...admin },
		} );

	it( 'gives every setting and each flat rate, and names the other rates', async () => {
		const store = await german( { linearCost: true } );
		const { shipping, ...rest } = ( await store.open() ).info
			.storeSettings as any;
		expect( rest ).toEqual( {
			currency: 'EUR',
			decimals: 2,
			weightUnit: 'kg',
			taxIncluded: true,
			timeZone: 'Europe/Berlin',
		} );
		expect(
			shipping.zones.map( ( { name, isRestOfWorld, rates } ) => [
				name,
				isRestOfWorld,
				...rates.map( ( rate ) => `${ rate.name } ${ rate.cost }` ),
			] )
		).toEqual( [
			[ 'Home & near', false, 'Standard 4.90', 'Express <24h 12.00' ],
			[ 'America', false, 'Air 20.00' ],
			[ 'Switzerland', false ],
			[ 'France', false, 'Colis 7.50' ],
			[ 'World', true, 'Far 30.00' ],
		] );
		expect( shipping.leftOut ).toEqual(
			[
				/Free 0.00 EUR.*Home & near.*order’s price/,
				/Sea 9.00 CAD.*currency/,
				/Courier.*carrier/,
				/Post 8.00 EUR.*weight/,
				/Van 3.00 EUR.*another location/,
				/Furniture.*some products/,
			].map( ( text ) => expect.stringMatching( text ) )
		);

		const queries = store.requests
			.map( ( { query } ) => query )
			.filter( ( query ) => /^query (Delivery|Ships)/.test( query ) );
		const refused = ADMIN_VERSIONS.map( ( version ) =>
			queries
				.filter(
					( query ) =>
						validate(
							loadAdminSchema( version ).schema,
							parse( query ),
							[ ...specifiedRules, NoDeprecatedCustomRule ]
						).length
				)
				.map( ( query ) => query.split( ' ' )[ 1 ] )
		);
		// No store ships by market in the two oldest versions.
		expect( refused ).toEqual( [
			[ 'ShipsByMarket' ],
			[ 'ShipsByMarket' ],
			[],
			[],
		] );
	} );

	it( 'is read whole, with the same notices, when it keeps its shipping back', async () => {
		const store = await german();
		const whole = await readAll( store.open() );
		const expectOnly = async ( words: RegExp ) => {
			const source = await store.open();
			expect( source.info.storeSettings ).toMatchObject( {
				currency: 'EUR',
				shipping: {
					zones: [],
					leftOut: [ expect.stringMatching( words ) ],
				},
			} );
			const read = await readAll( source );
			expect( errorsIn( read ) ).toEqual( [] );
			expect( read.notices ).toEqual( whole.notices );
			expect( read.products ).toEqual( whole.products );
		};

		store.inject( 'internal', { when: /DeliveryZones/, times: 99 } );
		await expectOnly( /did not show/ );
		store.admin.shipsByMarket = true;
		await expectOnly( /markets/ );
		store.admin.scopes = adminScopes().filter(
			( scope ) => scope !== 'read_shipping'
		);
		await expectOnly( /lacks read_shipping/ );
	} );
} );

it( 'a store’s address gives only its currency, by either route', async () => {
	const store = await standInFor( {
		records,
		currency: 'JPY',
		tokenless: false,
	} );
	const sources = [ await store.open(), await store.open( { token: '' } ) ];
	expect(
		sources.map( ( { info } ) => [ info.type, info.storeSettings ] )
	).toEqual( [
		[ 'storefront', { currency: 'JPY', decimals: 0 } ],
		[ 'products-json', { currency: 'JPY', decimals: 0 } ],
	] );
} );

describe( 'an export', () => {
	const settingsIn = async ( text: string ) =>
		(
			await openFiles(
				[ { name: 'a.csv', blob: new Blob( [ text ] ) } ],
				{},
				{ languages: async () => [] }
			)
		).info.storeSettings;

	it.each( [
		[ [ '500,kg', '20,KG', '0,lb' ], { weightUnit: 'kg' } ],
		[ [ '500,lb' ], { weightUnit: 'lbs' } ],
		[ [ '500,kg', '20,g' ], undefined ],
		[ [ '0,kg' ], undefined ],
		[ [ '500,stone' ], undefined ],
	] )( 'of products that weigh %j gives %j', async ( weights, expected ) => {
		const rows = weights.map(
			( weight, at ) => `mug-${ at },Mug,5.00,${ weight }`
		);
		const head =
			'Handle,Title,Variant Price,Variant Grams,Variant Weight Unit';
		expect( await settingsIn( [ head, ...rows ].join( '\n' ) ) ).toEqual(
			expected
		);
	} );

	const dinars = { ...HOME, currency: 'KWD', decimals: 3, taxIncluded: true };
	it.each( [
		[ [ HOME ], { currency: 'USD', decimals: 2, taxIncluded: false } ],
		[ [ dinars ], { currency: 'KWD', decimals: 3, taxIncluded: true } ],
		[ [ { ...HOME, taxes: {} } ], { currency: 'USD', decimals: 2 } ],
		[ [ HOME, dinars ], undefined ],
	] )(
		'of orders gives what they agree on: %#',
		async ( markets, expected ) => {
			const wares = [ { name: 'Mug', sku: 'MUG', price: 12.5 } ];
			const orders = sampleOrders( 30, { wares, buyers: 3, markets } );
			expect( await settingsIn( ordersCsv( orders ) ) ).toEqual(
				expected
			);
		}
	);

	it( 'of orders in several currencies gives nothing', async () => {
		const text = readFileSync( 'tests/fixtures/orders.csv', 'utf8' );
		expect( await settingsIn( text ) ).toBeUndefined();
	} );
} );

it.each( [
	[ true, true, [] ],
	[ false, false, [] ],
	[ true, false, [ 'tax_mismatch' ] ],
	[ false, true, [ 'tax_mismatch' ] ],
] )(
	'tax in the store’s prices (%s) and in the shop’s (%s) warns of %j',
	( taxIncluded, pricesIncludeTax, expected ) => {
		const messages = check(
			BUILT_IN,
			{ info: { storeSettings: { taxIncluded } }, notices: [] } as any,
			{ stockEnabled: true, taxEnabled: true, pricesIncludeTax } as any
		);
		expect( codes( messages ) ).toEqual( expected );
	}
);
