<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\StoreSettings;

use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\Text;
use WC_Shipping_Method;
use WC_Shipping_Zone;

/**
 * Reads, makes and removes the shop's shipping zones.
 *
 * @internal
 * @phpstan-type Rate array{name: string, cost: string}
 * @phpstan-type NewZone array{name: string, places: list<string>, rates: list<Rate>}
 */
final class Zones {

	/** The id of WooCommerce's own zone for all that no other has. It can be neither made nor deleted. */
	public const REST_OF_WORLD = 0;

	/** @return list<WC_Shipping_Zone> In the order in which WooCommerce tries them. */
	public static function in_use(): array {
		$ids   = Db::ids( 'SELECT zone_id FROM {woocommerce_shipping_zones} ORDER BY zone_order, zone_id' );
		$zones = array_map( static fn( int $id ): WC_Shipping_Zone => new WC_Shipping_Zone( $id ), $ids );
		$rest  = new WC_Shipping_Zone( self::REST_OF_WORLD );
		return $rest->get_shipping_methods() ? array( ...$zones, $rest ) : $zones;
	}

	public static function name( WC_Shipping_Zone $zone ): string {
		return Text::plain( $zone->get_zone_name() );
	}

	/** A name as WooCommerce keeps it. */
	public static function stored_name( string $name ): string {
		return sanitize_text_field( Text::label( $name ) );
	}

	/** @param list<Rate> $rates */
	public static function has_rates( WC_Shipping_Zone $zone, array $rates ): bool {
		$held   = static fn( WC_Shipping_Method $method ): string => (float) $method->get_option( 'cost' ) . ' ' . $method->get_option( 'title' );
		$wanted = static fn( array $rate ): string => (float) $rate['cost'] . ' ' . Text::html( $rate['name'] );
		return ! array_diff( array_map( $wanted, $rates ), array_map( $held, $zone->get_shipping_methods() ) );
	}

	/**
	 * It comes after the shop's own zones.
	 *
	 * @param NewZone $wanted With no places, it is the rest of the world.
	 * @return int Its id.
	 */
	public static function make( array $wanted, bool $is_taxed ): int {
		$zone = new WC_Shipping_Zone( $wanted['places'] ? null : self::REST_OF_WORLD );
		if ( $wanted['places'] ) {
			$zone->set_zone_name( self::stored_name( $wanted['name'] ) );
			$zone->set_zone_order( Db::number( 'SELECT MAX(zone_order) FROM {woocommerce_shipping_zones}' ) + 1 );
			foreach ( $wanted['places'] as $code ) {
				$zone->add_location( $code, Places::type( $code ) );
			}
			$zone->save();
		}
		foreach ( $wanted['rates'] as $rate ) {
			$settings = array(
				'title'      => Text::html( $rate['name'] ),
				'tax_status' => $is_taxed ? 'taxable' : 'none',
				'cost'       => $rate['cost'],
			);
			update_option( 'woocommerce_flat_rate_' . $zone->add_shipping_method( 'flat_rate' ) . '_settings', $settings );
		}
		return (int) $zone->get_id();
	}

	/** It changes when someone edits the zone or its rates. */
	public static function fingerprint( WC_Shipping_Zone $zone ): string {
		$places = array_column( $zone->get_zone_locations(), 'code' );
		sort( $places );
		$method = static fn( WC_Shipping_Method $one ): array => array( $one->enabled, get_option( $one->get_instance_option_key() ) );
		// The name of the rest of the world is in the user's language.
		$name = self::REST_OF_WORLD === $zone->get_id() ? '' : $zone->get_zone_name();
		return md5( (string) wp_json_encode( array( $name, $places, array_map( $method, $zone->get_shipping_methods() ) ) ) );
	}

	public static function remove( WC_Shipping_Zone $zone ): void {
		foreach ( array_keys( $zone->get_shipping_methods() ) as $instance_id ) {
			$zone->delete_shipping_method( $instance_id );
		}
		if ( self::REST_OF_WORLD !== $zone->get_id() ) {
			$zone->delete();
		}
	}
}
