<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\StoreSettings;

use Laterreta\Migrator\Storage\Text;
use WC_Shipping_Zone;

/**
 * Works out which of the store's shipping zones the shop lacks. The shop's own zones stay as they are, and keep their places.
 *
 * @internal
 * @phpstan-import-type Country from Places
 * @phpstan-import-type NewZone from Zones
 * @phpstan-import-type Rate from Zones
 * @phpstan-type StoreZone array{name: string, countries: list<Country>, isRestOfWorld: bool, rates: list<Rate>}
 */
final class ZonePlan {

	private const EVERYWHERE = 'everywhere';

	/** @var list<NewZone> */
	public array $zones = array();

	/** @var list<string> */
	private array $notes = array();

	/** @var array<string, string> The name of the zone that has a place, by the place's type and code. */
	private array $holders = array();

	/** @var array<string, WC_Shipping_Zone> */
	private array $by_name = array();

	private ?WC_Shipping_Zone $rest_of_world = null;

	/** @param array{currency?: string, zones?: list<StoreZone>, leftOut?: list<string>} $shipping As the source has it. */
	public function __construct( private readonly array $shipping ) {
		$zones = $shipping['zones'] ?? array();
		foreach ( $zones ? Zones::in_use() : array() as $zone ) {
			$this->survey( $zone );
		}
		foreach ( $zones as $zone ) {
			$zone['isRestOfWorld'] ? $this->add_rest_of_world( $zone ) : $this->add( $zone );
		}
	}

	/** @return list<string> What does not come across. It is not said again once the shop has every zone. */
	public function notes(): array {
		$has_all = ! empty( $this->shipping['zones'] ) && ! $this->zones && ! $this->notes;
		return $has_all ? array() : array( ...$this->notes, ...( $this->shipping['leftOut'] ?? array() ) );
	}

	/** @return list<string> A line for each new zone. */
	public function in_words(): array {
		$line = fn( array $zone ): string => sprintf(
			/* translators: 1: a shipping zone. 2: its countries. 3: its rates. */
			__( '“%1$s”, to %2$s: %3$s', 'laterreta-migrator' ),
			$zone['name'],
			$zone['places'] ? Places::in_words( $zone['places'] ) : __( 'everywhere else', 'laterreta-migrator' ),
			$this->rates_in_words( $zone['rates'] )
		);
		return array_map( $line, $this->zones );
	}

	private function survey( WC_Shipping_Zone $zone ): void {
		if ( Zones::REST_OF_WORLD === $zone->get_id() ) {
			$this->rest_of_world ??= $zone;
			return;
		}
		$this->by_name[ Text::fold( $zone->get_zone_name() ) ] = $zone;

		$locations = $zone->get_zone_locations();
		if ( ! $locations ) {
			$this->rest_of_world               ??= $zone;
			$this->holders[ self::EVERYWHERE ] ??= Zones::name( $zone );
		}
		// A zone for some postcodes leaves the rest of its places to others.
		if ( ! in_array( 'postcode', array_column( $locations, 'type' ), true ) ) {
			foreach ( $locations as $location ) {
				$this->holders[ "$location->type $location->code" ] ??= Zones::name( $zone );
			}
		}
	}

	/**
	 * A zone with no flat rate is made too. Its shoppers would otherwise pay the rate of the rest of the world.
	 *
	 * @param StoreZone $zone
	 */
	private function add( array $zone ): void {
		$namesake = $this->by_name[ Text::fold( Zones::stored_name( $zone['name'] ) ) ] ?? null;
		if ( $namesake ) {
			$this->leave( $namesake, $zone );
			return;
		}
		$places = new Places( $zone['countries'] );
		if ( $places->unknown ) {
			/* translators: 1: a shipping zone. 2: codes of countries or provinces. */
			$format        = __( '“%1$s” goes without these places, which WooCommerce does not list: %2$s.', 'laterreta-migrator' );
			$this->notes[] = sprintf( $format, $zone['name'], implode( ', ', $places->unknown ) );
		}
		$free = $this->free_among( $places->codes, $zone );
		foreach ( $free as $code ) {
			$this->holders[ Places::type( $code ) . " $code" ] = $zone['name'];
		}
		if ( $free ) {
			$this->plan( $zone, $free );
		}
	}

	/** @param StoreZone $zone */
	private function add_rest_of_world( array $zone ): void {
		if ( $this->rest_of_world ) {
			$this->leave( $this->rest_of_world, $zone );
		} elseif ( $zone['rates'] ) {
			$this->plan( $zone, array() );
		}
	}

	/**
	 * @param StoreZone    $zone
	 * @param list<string> $places
	 */
	private function plan( array $zone, array $places ): void {
		$this->zones[] = array(
			'name'   => $zone['name'],
			'places' => $places,
			'rates'  => $zone['rates'],
		);
	}

	/** @param StoreZone $zone What the store has in the place of the shop's own. */
	private function leave( WC_Shipping_Zone $own, array $zone ): void {
		if ( ! Zones::has_rates( $own, $zone['rates'] ) ) {
			/* translators: 1: a shipping zone. 2: rates. */
			$format        = __( 'This shop’s zone “%1$s” stays as it is. Shopify has: %2$s.', 'laterreta-migrator' );
			$this->notes[] = sprintf( $format, Zones::name( $own ), $this->rates_in_words( $zone['rates'] ) );
		}
	}

	/**
	 * @param list<string> $codes
	 * @param StoreZone    $zone
	 * @return list<string> Those that no zone has yet. The others get a note.
	 */
	private function free_among( array $codes, array $zone ): array {
		$free  = array();
		$taken = array();
		foreach ( $codes as $code ) {
			$holder = $this->holder_of( $code );
			if ( null === $holder ) {
				$free[] = $code;
			} else {
				$taken[ $holder ][] = $code;
			}
		}
		foreach ( $taken as $holder => $some ) {
			/* translators: 1: countries. 2 and 3: shipping zones. 4: rates. */
			$format        = __( 'Shipping to %1$s stays with the zone “%2$s”. Shopify’s “%3$s” has: %4$s.', 'laterreta-migrator' );
			$this->notes[] = sprintf( $format, Places::in_words( $some ), $holder, $zone['name'], $this->rates_in_words( $zone['rates'] ) );
		}
		return $free;
	}

	private function holder_of( string $code ): ?string {
		$country   = Places::country( $code );
		$continent = WC()->countries->get_continent_code_for_country( $country );
		$keys      = array( "state $code", "country $country", "continent $continent", self::EVERYWHERE );
		$holders   = array_intersect_key( $this->holders, array_flip( $keys ) );
		return array_shift( $holders );
	}

	/** @param list<Rate> $rates */
	private function rates_in_words( array $rates ): string {
		$currency = $this->shipping['currency'] ?? '';
		$words    = array_map( static fn( array $rate ): string => "{$rate['name']} {$rate['cost']} $currency", $rates );
		return $words ? implode( ', ', $words ) : __( 'no flat rate', 'laterreta-migrator' );
	}
}
