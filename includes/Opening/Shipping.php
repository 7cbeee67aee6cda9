<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Opening;

use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\Text;

/**
 * Where the shop ships to: `Shipping` in the engine.
 *
 * @internal
 * @phpstan-type Place array{country: string, state: string}
 * @phpstan-type Zone array{places: list<Place>, postcode: string, delivers: bool}
 */
final class Shipping {

	/** The zone of the places that no other zone holds. */
	private const ELSEWHERE = 0;

	/** @return array<string, mixed> */
	public static function describe(): array {
		$countries = WC()->countries;
		$names     = array_filter( $countries->get_shipping_countries(), 'is_string' );
		return array(
			'isOn'      => wc_shipping_enabled(),
			'address'   => array(
				'country'  => $countries->get_base_country(),
				'state'    => $countries->get_base_state(),
				'postcode' => $countries->get_base_postcode(),
			),
			'countries' => (object) array_map( Text::plain( ... ), $names ),
			'zones'     => self::zones(),
		);
	}

	/** @return list<Zone> In the order in which WooCommerce tries them. */
	private static function zones(): array {
		$methods    = array_filter( WC()->shipping()->get_shipping_methods(), self::delivers( ... ) );
		$zoneless   = array_filter( $methods, self::applies_everywhere( ... ) );
		$query      = 'SELECT zone_id FROM {woocommerce_shipping_zone_methods} WHERE is_enabled = 1 AND method_id IN (%s)';
		$delivering = Db::ids( $query, array_column( $methods, 'id' ) );

		$zones = array();
		foreach ( array( ...Db::ids( 'SELECT zone_id FROM {woocommerce_shipping_zones} ORDER BY zone_order, zone_id' ), self::ELSEWHERE ) as $id ) {
			$zones[] = self::zone( $id, $zoneless || in_array( $id, $delivering, true ) );
		}
		return $zones;
	}

	/** @return Zone */
	private static function zone( int $id, bool $delivers ): array {
		$query    = 'SELECT location_type, location_code FROM {woocommerce_shipping_zone_locations} WHERE zone_id = %d ORDER BY location_id';
		$codes    = array();
		$postcode = '';
		foreach ( Db::rows( $query, $id ) as list( 'location_type' => $type, 'location_code' => $code ) ) {
			if ( 'postcode' === $type ) {
				// A pattern holds its own stem, and a range holds its first postcode.
				$postcode = rtrim( explode( '...', $code )[0], '*' );
			} elseif ( 'continent' === $type ) {
				array_push( $codes, ...WC()->countries->get_continents()[ $code ]['countries'] ?? array() );
			} else {
				$codes[] = $code;
			}
		}
		$places = array_map( self::place( ... ), $codes );
		return compact( 'places', 'postcode', 'delivers' );
	}

	/**
	 * @param string $code Such as `US` or `US:CA`.
	 * @return Place
	 */
	private static function place( string $code ): array {
		list( $country, $state ) = explode( ':', $code, 2 ) + array( 1 => '' );
		return compact( 'country', 'state' );
	}

	private static function delivers( \WC_Shipping_Method $method ): bool {
		return ! in_array( $method->id, array( 'local_pickup', 'legacy_local_pickup' ), true ) && ! $method->supports( 'local-pickup' );
	}

	/** Some carriers' plugins do without zones. */
	private static function applies_everywhere( \WC_Shipping_Method $method ): bool {
		return $method->is_enabled() && ! $method->supports( 'shipping-zones' );
	}
}
