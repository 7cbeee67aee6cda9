<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\StoreSettings;

use Laterreta\Migrator\Kinds\Customer\Region;
use Laterreta\Migrator\Storage\Text;

/**
 * The places of a shipping zone, under WooCommerce's codes: `CA` for a country, and `CA:ON` for a state.
 *
 * @internal
 * @phpstan-type Country array{code: string, provinces: list<string>}
 */
final class Places {

	/** So many are named, and the rest are counted. */
	private const NAMED = 3;

	/** @var list<string> */
	public array $codes = array();

	/** @var list<string> Shopify's codes of those that WooCommerce does not list. */
	public array $unknown = array();

	/** @param list<Country> $countries As Shopify has them. */
	public function __construct( array $countries ) {
		foreach ( $countries as $country ) {
			$this->add( $country['code'], $country['provinces'] );
		}
		$this->codes = array_values( array_unique( $this->codes ) );
	}

	public static function type( string $code ): string {
		return str_contains( $code, ':' ) ? 'state' : 'country';
	}

	public static function country( string $code ): string {
		return explode( ':', $code )[0];
	}

	/** @param list<string> $codes */
	public static function in_words( array $codes ): string {
		$names = array();
		foreach ( array_count_values( array_map( self::country( ... ), $codes ) ) as $country => $count ) {
			$name = Text::plain( WC()->countries->get_countries()[ $country ] ?? $country );
			/* translators: 1: a country. 2 and 3: numbers of its states or provinces. */
			$part    = __( '%1$s (%2$d of %3$d regions)', 'laterreta-migrator' );
			$names[] = in_array( $country, $codes, true ) ? $name : sprintf( $part, $name, $count, count( self::states_of( $country ) ) );
		}
		$named = implode( ', ', array_slice( $names, 0, self::NAMED ) );
		$more  = count( $names ) - self::NAMED;
		/* translators: 1: a list of countries. 2: a number of further countries. */
		return $more > 0 ? sprintf( _n( '%1$s and %2$d more', '%1$s and %2$d more', $more, 'laterreta-migrator' ), $named, $more ) : $named;
	}

	/** @param list<string> $provinces Shopify lists each one, even where the zone has them all. */
	private function add( string $country, array $provinces ): void {
		if ( ! isset( WC()->countries->get_countries()[ $country ] ) ) {
			$this->unknown[] = $country;
			return;
		}
		$all = self::states_of( $country );
		if ( ! $all || ! $provinces ) {
			$this->codes[] = $country;
			return;
		}
		$states  = array();
		$unknown = array();
		foreach ( $provinces as $province ) {
			$region = Region::of( $country, $province );
			if ( ! $region->is_known ) {
				$unknown[] = "$country-$province";
			} elseif ( $region->country === $country ) {
				$states[] = "$country:$region->state";
			} else {
				$this->codes[] = $region->country;
			}
		}
		if ( array_diff( $all, $states ) ) {
			array_push( $this->codes, ...$states );
			array_push( $this->unknown, ...$unknown );
		} else {
			$this->codes[] = $country;
		}
	}

	/** @return list<string> */
	private static function states_of( string $country ): array {
		$states = WC()->countries->get_states( $country );
		return array_map( static fn( int|string $state ): string => "$country:$state", array_keys( $states ? $states : array() ) );
	}
}
