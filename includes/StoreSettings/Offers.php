<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\StoreSettings;

use Laterreta\Migrator\Runs\StoreSetting;

/**
 * The store's settings that differ from the shop's, old and new.
 *
 * @internal
 * @phpstan-type Offer array{name: string, label: string, from: list<string>, to: list<string>, caution: ?string, isAllowed: bool, settles: list<string>}
 */
final class Offers {

	public readonly ZonePlan $shipping;

	/** @param array<string, mixed> $store The source's `storeSettings`. */
	public function __construct( private readonly array $store ) {
		$this->shipping = new ZonePlan( $store['shipping'] ?? array() );
	}

	/** @return array{offers: list<Offer>, notes: list<string>} As the REST route gives them. */
	public function to_array(): array {
		return array(
			'offers' => array_values( array_filter( array_map( $this->of( ... ), StoreSetting::cases() ) ) ),
			'notes'  => $this->shipping->notes(),
		);
	}

	/** @return Offer|null */
	public function of( StoreSetting $setting ): ?array {
		return StoreSetting::Shipping === $setting ? $this->of_shipping() : $this->of_option( $setting );
	}

	/** @return Offer|null */
	private function of_option( StoreSetting $setting ): ?array {
		$wanted  = Options::wanted( $setting, $this->store );
		$current = Options::current( $setting );
		if ( null === $wanted || $wanted === $current ) {
			return null;
		}
		$from = array( Options::in_words( $setting, $current ) );
		return self::offer( $setting, $from, array( Options::in_words( $setting, $wanted ) ), Options::caution( $setting ) );
	}

	/** @return Offer|null */
	private function of_shipping(): ?array {
		$to = $this->shipping->in_words();
		if ( ! $to ) {
			return null;
		}
		$from    = array_map( Zones::name( ... ), Zones::in_use() );
		$caution = null;
		if ( ! empty( $this->store['taxIncluded'] ) && ! empty( $this->store['shipping']['isTaxed'] ) ) {
			$caution = __( 'Shopify’s rates include tax, but WooCommerce adds tax to them. Lower them by that much afterwards.', 'laterreta-migrator' );
		}
		return self::offer( StoreSetting::Shipping, $from ? $from : array( __( 'None', 'laterreta-migrator' ) ), $to, $caution );
	}

	/**
	 * @param list<string> $from
	 * @param list<string> $to
	 * @return Offer
	 */
	private static function offer( StoreSetting $setting, array $from, array $to, ?string $caution ): array {
		$is_allowed = current_user_can( $setting->capability() );
		return array(
			'name'      => $setting->value,
			'label'     => $setting->label(),
			'from'      => $from,
			'to'        => $to,
			'caution'   => $is_allowed ? $caution : __( 'Only an administrator may change it.', 'laterreta-migrator' ),
			'isAllowed' => $is_allowed,
			'settles'   => $setting->settles(),
		);
	}
}
