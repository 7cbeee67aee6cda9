/** Each query of the check, on SQLite. */
import { createRequest } from '../../../src/cli/request';
import { createMigrator } from '../../../src/engine';
import { systemClock } from '../../../src/engine/clock';
import { readReadiness } from '../../../src/engine/ready';
import { SQLITE } from '../../../tools/matrix/platforms';
import { PlatformSite } from '../../../tools/matrix/site';
import { PRO } from '../../../tools/site/files';
import { keepOrdersCode } from '../../../tools/site/orders';
import { sourceOf } from '../../support/catalogue';
import { simple, variable } from '../verify/catalogue';
import { addZone, TAKE_CHEQUES } from './support';

const site = new PlatformSite( SQLITE );

/** Its first line brings in the plugin's mend for WooCommerce's order tables on SQLite. */
const ORDER = `Laterreta\\Migrator\\Storage\\Database\\Database::get();
	$order = new WC_Order();
	$order->set_props( [ 'status' => 'on-hold', 'shipping_country' => 'FR', 'cart_tax' => 1 ] );
	$order->save();`;

beforeAll( async () => {
	await site.install();
	site.eval( `deactivate_plugins( '${ PRO }/${ PRO }.php' );` );
} );
afterAll( () => site.destroy() );

test( 'the check finds the same on SQLite, in both kinds of order storage', async () => {
	const request = createRequest( {
		site: site.url,
		user: 'admin',
		password: site.appPassword,
	} );
	const migrator = createMigrator( request, systemClock );
	const url = 'https://cdn.shopify.com/s/files/1/coat.png';
	const source = sourceOf( [
		{ ...variable( 'coat' ), descriptionHtml: `<a href="${ url }">A</a>` },
		simple( 'book', { requiresShipping: false } ),
	] );
	const { id } = await migrator.begin( source, {} );
	await migrator.drive( id, { source, verify: false } );
	const found = async () =>
		( await readReadiness( request ) ).findings
			.map( ( { code } ) => code )
			.filter( ( code ) => ! /search|policy|terms|menu/.test( code ) );
	const expected = [
		'countries_not_covered',
		'tax_off',
		'no_picture',
		'no_file',
		'loads_from_shopify',
	];

	site.eval( addZone( [ 'country:US' ] ) + TAKE_CHEQUES + ORDER );
	expect( await found() ).toEqual( expected );

	site.eval( `wc_get_orders( [ 'limit' => 1 ] )[0]->delete( true );
		${ keepOrdersCode( 'tables' ) }` );
	site.eval( ORDER );
	expect( await found() ).toEqual( expected );

	const body = { paths: [ '/products/coat', '/products/gone' ] };
	expect(
		await request( { method: 'POST', path: '/opening/addresses', body } )
	).toEqual( { checked: 2, missing: [ '/products/gone' ] } );
	expect( site.debugLog() ).toBe( '' );
} );
