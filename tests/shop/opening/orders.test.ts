import { request } from '../../support/catalogue';
import { emptyShop, importTexts, STORE } from '../../support/orders';
import { shop } from '../../support/shop';
import { addZone, finding, look } from './support';

test.each( [ 'tables', 'posts' ] as const )(
	'past orders in %s tell where to ship, and that tax is due',
	async ( storage ) => {
		emptyShop( storage );
		await importTexts( [ STORE.orders ] );
		// One paid tax on its shipping alone, and has a state that its buyer typed. One came to nothing.
		shop.eval( `foreach ( [ 'FR' => 'completed', 'IT' => 'failed' ] as $country => $status ) {
			$order = new WC_Order();
			$order->set_props( [ 'status' => $status, 'shipping_country' => $country, 'shipping_state' => 'Chez Test', 'shipping_tax' => 1 ] );
			$order->save();
		}` );
		const { groups } = await request( {
			method: 'GET',
			path: '/opening/orders',
		} );
		expect( groups ).toContainEqual( {
			country: 'FR',
			state: '',
			orders: 1,
			taxed: 1,
		} );

		const textOf = async ( code ) => ( await finding( code ) )?.text;
		expect( await textOf( 'countries_not_covered' ) ).toMatch(
			/: United States \(US\) \(20\), France \(1\), Japan \(1\), Spain \(1\)\./
		);
		expect( await textOf( 'tax_off' ) ).toMatch( /^8 past orders/ );

		shop.eval(
			addZone( [ 'state:US:CA' ] ) +
				addZone( [ 'country:JP' ], 'local_pickup' ) +
				addZone( [ 'continent:EU' ] ) +
				"update_option( 'woocommerce_calc_taxes', 'yes' );"
		);
		expect( ( await look() ).findings ).toEqual(
			expect.arrayContaining( [
				expect.objectContaining( { code: 'no_tax_rates' } ),
				expect.objectContaining( {
					text: expect.stringMatching( /\(20\), Japan \(1\)\./ ),
				} ),
			] )
		);

		shop.eval( `${ addZone( [ 'state:US:MA' ] ) }
			update_option( 'woocommerce_allowed_countries', 'all_except' );
			update_option( 'woocommerce_all_except_countries', [ 'JP' ] );
			WC_Tax::_insert_tax_rate( [ 'tax_rate_country' => 'US', 'tax_rate' => '6.25' ] );` );
		const left = ( await look() ).findings.map( ( { code } ) => code );
		expect(
			left.filter( ( code ) => /tax|countries/.test( code ) )
		).toEqual( [] );
		expect( shop.debugLog() ).toBe( '' );
	}
);
