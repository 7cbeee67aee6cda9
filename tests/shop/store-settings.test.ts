import { offersFor } from '../../src/engine/site/store-settings';
import { migrator, phpValue, request, sourceOf } from '../support/catalogue';
import { cli } from '../support/cli';
import { GERMAN_STORE } from '../support/shipping';
import { shop } from '../support/shop';
import { codes, simpleProduct } from '../support/store';
import { APP_ENV, connectedTo } from './admin-api/support';

const MUG = simpleProduct( 'mug', { grams: '1500' } );

const NEW_SHOP = {
	options: [ 'USD', '2', 'lbs', 'no', '' ],
	zones: [],
	methods: 0,
};

const settings = () =>
	shop.json( `global $wpdb; return [
		'options' => array_map( 'get_option', [ 'woocommerce_currency', 'woocommerce_price_num_decimals', 'woocommerce_weight_unit', 'woocommerce_prices_include_tax', 'timezone_string' ] ),
		'zones' => array_column( WC_Shipping_Zones::get_zones(), 'zone_name' ),
		'methods' => (int) $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->options WHERE option_name LIKE 'woocommerce_flat_rate_%_settings'" ),
	];` );

/** What WooCommerce asks for a parcel to each place. */
const ratesTo = ( ...places: string[] ) =>
	shop.json( `return array_map( function ( $place ) {
		[ $country, $state ] = explode( ':', "$place:" );
		$package = [ 'contents' => [], 'contents_cost' => 10, 'destination' => compact( 'country', 'state' ) + [ 'postcode' => '' ] ];
		$rates = array_map( fn( $method ) => $method->get_rates_for_package( $package ), wc_get_shipping_zone( $package )->get_shipping_methods( true ) );
		return implode( ', ', array_map( fn( $rate ) => $rate->get_label() . ' ' . (float) $rate->get_cost(), array_merge( ...$rates ) ) );
	}, ${ phpValue( places ) } );` );

const weight = () =>
	shop.json(
		"return (float) wc_get_product( get_page_by_path( 'mug', OBJECT, 'product' )->ID )->get_weight();"
	);

async function undo( id: number ) {
	await migrator.site.command( id, 'undo' );
	return migrator.drive( id );
}

test( 'the command line names the store’s settings, applies them once, and undoes them', async () => {
	const store = await connectedTo( { ...GERMAN_STORE, records: [ MUG ] } );
	shop.eval( `$zone = new WC_Shipping_Zone();
		$zone->set_zone_name( 'Ours' );
		$zone->add_location( 'FR', 'country' );
		$zone->save();` );
	const before = { ...NEW_SHOP, zones: [ 'Ours' ] };
	const run = ( ...args: string[] ) =>
		cli( [ 'import', store.address, '--kinds', 'product', ...args ], {
			env: { ...shop.env, ...APP_ENV },
		} );

	const refused = await run( '--store-settings', 'weight' );
	expect( refused.stderr ).toContain( '--store-settings currency' );
	expect( refused.stdout ).toMatch(
		/\[ \] Currency.*USD.*EUR.*\[x\] Weight unit.*lbs.*kg.*Europe\/Berlin/s
	);
	for ( const words of [
		'“America”, to Canada, Puerto Rico, United States (US) (1 of 54 regions): Air 20.00 EUR',
		'does not list: US-XX',
		'Shipping to France stays with the zone “Ours”',
		'“Courier” in “Switzerland” is left out',
	] ) {
		expect( refused.stdout ).toContain( words );
	}
	expect( refused.stdout ).not.toContain( 'decimals' );
	expect( settings() ).toEqual( before );

	const { status, json } = await run( '--store-settings', 'all', '--json' );
	expect( { status, ...json } ).toMatchObject( { status: 0, matched: 1 } );
	expect( codes( json.warnings ) ).not.toContain( 'currency_mismatch' );
	const after = {
		options: [ 'EUR', '2', 'kg', 'yes', 'Europe/Berlin' ],
		zones: [ 'Ours', 'Home & near', 'America', 'Switzerland' ],
		methods: 4,
	};
	expect( settings() ).toEqual( after );
	expect( weight() ).toBe( 1.5 );
	expect( ratesTo( 'AT', 'CA:QC', 'US:NY', 'US:TX', 'CH', 'FR' ) ).toEqual( [
		'Standard 4.9, Express &lt;24h 12',
		'Air 20',
		'Air 20',
		'Far 30',
		'',
		'',
	] );

	const first = await migrator.site.run( json.run );
	expect( ( await offersFor( request, first.source ) ).offers ).toEqual( [] );
	const again = { ...sourceOf( [ MUG ] ), info: first.source };
	const second = await migrator.begin( again, first.settings );
	await undo( second.id );
	expect( settings() ).toEqual( after );

	shop.eval( `update_option( 'timezone_string', 'Europe/Vienna' );
		$id = array_search( 'Switzerland', array_column( WC_Shipping_Zones::get_zones(), 'zone_name', 'id' ) );
		( new WC_Shipping_Zone( $id ) )->add_shipping_method( 'free_shipping' );` );
	const { notices } = await undo( first.id );
	expect( settings() ).toEqual( {
		options: [ 'USD', '2', 'lbs', 'no', 'Europe/Vienna' ],
		zones: [ 'Ours', 'Switzerland' ],
		methods: 0,
	} );
	expect( ratesTo( 'US:TX' ) ).toEqual( [ '' ] );
	expect(
		notices.flatMap( ( { code, text } ) =>
			code === 'setting_kept' ? text.match( /“(.*)”/ )![ 1 ] : []
		)
	).toEqual( [ 'Time zone', 'Switzerland' ] );
} );

test( 'a preview shows a tick’s effect and changes nothing, and each setting takes its capability', async () => {
	shop.reset( { free: true } );
	const source = sourceOf( [ simpleProduct( 'mug', { price: '1.125' } ) ] );
	Object.assign( source.info, {
		currency: 'KWD',
		storeSettings: {
			currency: 'KWD',
			decimals: 3,
			timeZone: 'Asia/Kuwait',
		},
	} );
	const { id } = await migrator.begin( source, {}, { preview: true } );
	const warnings = async ( storeSettings ) => {
		await migrator.site.configure( id, { storeSettings } );
		const run = await migrator.drive( id, { source } );
		return codes( ( await migrator.summarize( run ) ).losses );
	};
	expect( await warnings( [ 'currency', 'decimals' ] ) ).toEqual( [] );
	expect( await warnings( [ 'timezone' ] ) ).toEqual( [
		'currency_mismatch',
		'price_rounded',
	] );
	expect( settings() ).toEqual( NEW_SHOP );

	const newRun = ( storeSettings ) => ( {
		token: 'theirs',
		source: source.info,
		settings: { storeSettings },
	} );
	const [ offered, ...replies ] = shop.json< any[] >( `
		wp_set_current_user( wp_insert_user( [ 'user_login' => 'manager', 'user_pass' => 'x', 'role' => 'shop_manager' ] ) );
		return array_map( function ( $call ) {
			$request = new WP_REST_Request( 'POST', "/lmsf/v1$call[0]" );
			$request->set_body_params( $call[1] );
			return rest_do_request( $request )->get_data();
		}, ${ phpValue( [
			[ '/store-settings/offers', source.info ],
			[ '/runs', newRun( [ 'timezone' ] ) ],
			[ `/runs/${ id }/settings`, newRun( [ 'timezone' ] ) ],
			[ `/runs/${ id }/command`, { command: 'start' } ],
			[ '/runs', newRun( [ 'siteurl' ] ) ],
			[ '/runs', newRun( [ 'decimals' ] ) ],
		] ) } );` );
	expect(
		offered.offers.map( ( { name, isAllowed } ) => [ name, isAllowed ] )
	).toEqual( [
		[ 'currency', true ],
		[ 'decimals', true ],
		[ 'timezone', false ],
	] );
	expect( replies.map( ( { code, state } ) => code ?? state ) ).toEqual( [
		...Array( 3 ).fill( 'lmsf_forbidden_setting' ),
		'rest_invalid_param',
		'running',
	] );
	expect( settings().options ).toEqual( [ 'USD', '3', 'lbs', 'no', '' ] );

	await migrator.site.command( id, 'start' );
	expect( settings().options.at( -1 ) ).toBe( 'Asia/Kuwait' );
	await undo( id );
	await undo( replies.at( -1 ).id );
	expect( settings() ).toEqual( NEW_SHOP );
} );
