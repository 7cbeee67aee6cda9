import { sampleStore } from '../../../tools/sample';
import { sampleAdmin } from '../../../tools/sample/sales';
import {
	pointShopCode,
	startStandIn,
	type StandIn,
} from '../../../tools/shopify';
import { APP } from '../../../tools/shopify/admin/settings';
import {
	app,
	button,
	heading,
	openScreen,
	axeViolations,
} from '../../support/screen';
import { shop } from '../../support/shop';
import { onScreen } from './visit';

const records = sampleStore()
	.filter( ( { kind } ) => kind === 'product' )
	.slice( 0, 3 );

let store: StandIn;
beforeEach( async () => {
	const { customers = [], orders = [] } = sampleAdmin();
	store = await startStandIn( {
		records,
		admin: {
			customers: customers.slice( 0, 2 ),
			orders: orders.slice( 0, 4 ),
		},
	} );
} );
afterEach( () => store.close() );

const visit = onScreen( () => shop.eval( pointShopCode( store ) ) );

async function connect() {
	const { page } = visit;
	await page.getByLabel( 'Shopify domain' ).fill( 'sample-store' );
	await page.getByLabel( 'Client ID' ).fill( APP.clientId );
	await page.getByLabel( 'Client secret' ).fill( APP.clientSecret );
	await button( page, 'Import now' ).click();
}

test( 'a merchant connects an app, imports, catches up with one button and has the credentials forgotten', async () => {
	const { page } = visit;
	await page.getByText( 'How to make the app' ).click();
	expect( await page.getByLabel( 'Scopes' ).inputValue() ).toContain(
		'read_all_orders'
	);
	expect( await axeViolations( page ) ).toEqual( [] );
	await connect();
	// The store's time zone is on offer.
	await page.getByRole( 'checkbox', { name: 'Time zone' } ).check();
	await button( page, 'Import' ).click();
	await heading( page, /3 of 3 products.*4 of 4 orders/ ).waitFor();
	expect( shop.json( 'return wp_timezone_string();' ) ).toBe(
		'America/Bogota'
	);

	const now = new Date().toISOString();
	store.admin.orders.push( {
		...sampleAdmin().orders![ 4 ],
		updatedAt: now,
	} );
	const subjectId = `gid://shopify/Product/${
		shop.sql(
			"SELECT shopify_id FROM wp_lmsf_identities WHERE kind = 'product'"
		)[ 0 ].shopify_id
	}`;
	store.admin.events = [
		{
			__typename: 'BasicEvent',
			id: 'gid://shopify/BasicEvent/1',
			action: 'destroy',
			subjectType: 'PRODUCT',
			subjectId,
			createdAt: now,
		},
	];
	await button( page, 'Catch up' ).click();
	await heading( page, /1 of 1 order/ ).waitFor();
	await heading( page, 'No longer in the source' ).waitFor();
	expect( await axeViolations( page ) ).toEqual( [] );

	await button( page, 'The move is done: forget the credentials' ).click();
	await app( page ).getByText( 'This site has no credentials' ).waitFor();
	expect( shop.json( "return get_option( 'lmsf_shopify_admin' );" ) ).toBe(
		false
	);
} );

test( 'the screen says what a Basic plan keeps back before anything is written, and again in the result', async () => {
	const { page } = visit;
	store.admin.dataLevel = 1;
	await connect();
	await page
		.getByRole( 'dialog' )
		.getByText( /Basic plan.*Customers > Export/ )
		.waitFor();
	expect( shop.sql( 'SELECT id FROM wp_lmsf_runs' ) ).toEqual( [] );
	await button( page, 'Import anyway' ).click();
	await button( page, 'Catch up' ).waitFor();
	await app( page )
		.getByText( /Basic plan.*Orders > Export/ )
		.waitFor();
	expect( await button( page, 'Read the rest' ).count() ).toBe( 0 );

	await openScreen( page );
	await app( page ).getByText( `Connected to ${ store.address }.` ).waitFor();
} );
