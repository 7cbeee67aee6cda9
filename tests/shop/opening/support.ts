import { readReadiness } from '../../../src/engine/ready';
import { request } from '../../support/catalogue';

export const look = () => readReadiness( request );

export const finding = async ( code: string ) =>
	( await look() ).findings.find( ( one ) => one.code === code );

export const labels = ( found ) =>
	found?.examples.map( ( { label } ) => label );

/** PHP for a zone with one method. A place is such as `country:US` or `state:US:MA`. */
export const addZone = (
	places: string[],
	method = 'flat_rate',
	settings = "[ 'title' => 'Post', 'cost' => '4' ]"
) => `$zone = new WC_Shipping_Zone();
	$zone->set_zone_name( 'Zone' );
	foreach ( ${ JSON.stringify( places ) } as $place ) {
		$zone->add_location( ...array_reverse( explode( ':', $place, 2 ) ) );
	}
	$zone->save();
	update_option( 'woocommerce_${ method }_' . $zone->add_shipping_method( '${ method }' ) . '_settings', ${ settings } );
	// WooCommerce would notice only in the next second.
	delete_transient( 'wc_shipping_method_count' );
	`;

export const REMOVE_ZONES = `foreach ( WC_Shipping_Zones::get_zones() as $id => $zone ) { WC_Shipping_Zones::delete_zone( $id ); }`;

export const TAKE_CHEQUES = `update_option( 'woocommerce_cheque_settings', [ 'enabled' => 'yes', 'title' => 'Cheque' ] );`;
