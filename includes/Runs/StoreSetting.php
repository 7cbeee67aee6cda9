<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

defined( 'ABSPATH' ) || exit;

/**
 * A setting of the store that a run can give the shop.
 *
 * @internal
 */
enum StoreSetting: string {

	case Currency = 'currency';
	case Decimals = 'decimals';
	case Weight   = 'weight';
	case Tax      = 'tax';
	case TimeZone = 'timezone';
	case Shipping = 'shipping';

	/**
	 * @param array<mixed> $names
	 * @return list<self>
	 */
	public static function named( array $names ): array {
		return array_values( array_filter( self::cases(), static fn( self $setting ): bool => in_array( $setting->value, $names, true ) ) );
	}

	public function label(): string {
		return match ( $this ) {
			self::Currency => __( 'Currency', 'laterreta-migrator' ),
			self::Decimals => __( 'Number of decimals', 'laterreta-migrator' ),
			self::Weight => __( 'Weight unit', 'laterreta-migrator' ),
			self::Tax => __( 'Tax in prices', 'laterreta-migrator' ),
			self::TimeZone => __( 'Time zone', 'laterreta-migrator' ),
			self::Shipping => __( 'Shipping zones', 'laterreta-migrator' ),
		};
	}

	/** That of the screen on which it is otherwise changed. */
	public function capability(): string {
		return self::TimeZone === $this ? 'manage_options' : 'manage_woocommerce';
	}

	/** @return list<string> The codes of the notices that no longer stand once it is ticked. */
	public function settles(): array {
		return match ( $this ) {
			self::Currency => array( 'currency_mismatch', 'orders_in_other_currencies' ),
			self::Decimals => array( 'too_few_decimals' ),
			self::Tax => array( 'tax_mismatch' ),
			default => array(),
		};
	}
}
