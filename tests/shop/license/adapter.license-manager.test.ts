/** The adapter against the real License Manager for WooCommerce. */
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cachedPlugin } from '../../../tools/setup/releases';
import {
	answer,
	EMAIL,
	forgetWrongKeys,
	ls,
	openVendor,
	post,
	PRO,
	proZip,
	refusal,
} from '../../support/license';
import { shop } from '../../support/shop';

const MANAGER = 'license-manager-for-woocommerce';
const [ one, two, three ] = [ 1, 2, 3 ].map(
	( n ) => `https://${ n }.example`
);
const seats = () =>
	shop
		.sql(
			'SELECT label FROM wp_lmfwc_activations WHERE deactivated_at IS NULL ORDER BY id'
		)
		.map( ( { label } ) => label );
let zip: string, key: string;

beforeAll( () => {
	openVendor();
	symlinkSync(
		cachedPlugin( MANAGER ),
		join( shop.content, 'plugins', MANAGER )
	);
	shop.eval( `lmsf_shop_activate( '${ MANAGER }/${ MANAGER }.php' );` );
	zip = proZip( '1.1.0' );
	ls( 'release', 'publish', zip );

	// The first key comes from a sale, as a customer's does.
	const sold = shop.json< { key: string; ids: string } >( `
		$generator = LicenseManagerForWooCommerce\\Repositories\\Resources\\Generator::instance()->insert(
			[ 'name' => 'Pro', 'charset' => 'abcdefgh23456789', 'chunks' => 4, 'chunk_length' => 5, 'separator' => '-', 'prefix' => '', 'suffix' => '', 'times_activated_max' => 2, 'expires_in' => 365 ]
		);
		$product = new WC_Product_Simple();
		foreach ( [ '' => 1, '_use_generator' => 1, '_assigned_generator' => $generator->getId() ] as $name => $value ) {
			$product->update_meta_data( "lmfwc_licensed_product$name", $value );
		}
		$product->save();
		$order = function ( $status ) use ( $product ) {
			$order = wc_create_order();
			$order->set_billing_email( '${ EMAIL }' );
			$order->add_product( $product );
			$order->save();
			$order->update_status( $status );
			return $order->get_id();
		};
		$paid = $order( 'completed' );
		$key = lmfwc_get_licenses( [ 'order_id' => $paid ] )[0]->getDecryptedLicenseKey();

		$tiers = ( new WC_Product_Variable() )->save();
		$tier = new WC_Product_Variation();
		$tier->set_parent_id( $tiers );
		foreach ( [
			'EXPIRED' => [ 'expires_at' => '2020-01-01 00:00:00' ],
			'INACTIVE' => [ 'status' => 4 ],
			'REFUNDED' => [ 'order_id' => $order( 'refunded' ) ],
			'OTHER' => [ 'product_id' => ( new WC_Product_Simple() )->save() ],
			'UNSOLD' => [ 'status' => 3, 'order_id' => null ],
			'TIER' => [ 'product_id' => $tier->save(), 'order_id' => null, 'user_id' => 1 ],
		] as $name => $terms ) {
			lmfwc_add_license( $name, $terms + [ 'status' => 2, 'order_id' => $paid, 'product_id' => $product->get_id() ] );
		}
		return [ 'key' => $key, 'ids' => $product->get_id() . ",$tiers" ];` );
	key = sold.key;
	ls( 'product', 'update', PRO, `--shop-products=${ sold.ids }` );
	// License Manager's own installer logs errors.
	writeFileSync( join( shop.content, 'debug.log' ), '' );
} );
afterEach( () =>
	expect(
		shop
			.debugLog()
			.replace(
				/.*PHP Deprecated.*\/license-manager-for-woocommerce\/.*\n/g,
				''
			)
	).toBe( '' )
);

test( 'a key that it sold is activated, takes one seat for a site, and gets the ZIP', async () => {
	await post( 'activate', { key, site: one } );
	const { license } = await answer( 'activate', { key, site: one } );

	expect( license ).toMatchObject( {
		status: 'active',
		sites: 1,
		max_sites: 2,
	} );
	expect(
		( Date.parse( license.expires_at ) - Date.now() ) / 864e5
	).toBeCloseTo( 365, 1 );
	expect( seats() ).toEqual( [ '1.example' ] );
	const link = ( await post( 'get', { key, site: one } ) ).headers.get(
		'location'
	)!;
	expect(
		Buffer.from( await ( await fetch( link ) ).arrayBuffer() ).equals(
			readFileSync( zip )
		)
	).toBe( true );
} );

test( 'its limit holds, and deactivating frees one site only', async () => {
	await post( 'activate', { key, site: two } );
	expect( await refusal( post( 'activate', { key, site: three } ) ) ).toBe(
		'no_seats'
	);
	await post( 'deactivate', { key, site: three } );
	expect( seats() ).toEqual( [ '1.example', '2.example' ] );

	await post( 'deactivate', { key, site: one } );
	await post( 'activate', { key, site: three } );
	expect( seats() ).toEqual( [ '2.example', '3.example' ] );
} );

test( 'seats that the vendor frees in License Manager are free here', async () => {
	// License Manager crashes here over a seat that was freed within the same second.
	shop.eval( `sleep( 1 ); lmfwc_deactivate_license( '${ key }', [] );` );

	expect(
		( await answer( 'info', { key, site: two } ) ).license
	).toMatchObject( { status: 'not_activated', sites: 0 } );
	expect( await refusal( post( 'get', { key, site: two } ) ) ).toBe(
		'not_activated'
	);
} );

test.each( [
	[ 'EXPIRED', EMAIL, 'expired' ],
	[ 'INACTIVE', EMAIL, 'revoked' ],
	[ 'REFUNDED', EMAIL, 'revoked' ],
	[ 'OTHER', EMAIL, 'wrong_product' ],
	[ 'UNSOLD', '', 'invalid_license' ],
	[ 'UNKNOWN', EMAIL, 'invalid_license' ],
	[ 'TIER', EMAIL, 'invalid_license' ],
] )(
	'the key %s with the address "%s" is refused as %s',
	async ( name, email, code ) => {
		expect(
			await refusal( post( 'activate', { key: name, email, site: one } ) )
		).toBe( code );
		expect( await refusal( post( 'get', { key: name, email } ) ) ).toBe(
			code
		);
		expect( seats() ).toEqual( [] );
		forgetWrongKeys();
	}
);

test( "a variation's key counts for its parent, with its user's address", async () => {
	expect(
		await answer( 'activate', {
			key: 'TIER',
			email: 'admin@example.com',
			site: one,
		} )
	).toEqual( {
		license: { status: 'active', expires_at: null, sites: 1, max_sites: 0 },
	} );
} );
