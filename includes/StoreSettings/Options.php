<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\StoreSettings;

use Automattic\WooCommerce\Utilities\I18nUtil;
use Laterreta\Migrator\Runs\StoreSetting;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\Text;

/**
 * The store's settings that are each one option in WordPress.
 *
 * @internal
 */
final class Options {

	/** By the value of a `StoreSetting`. */
	public const NAMES = array(
		'currency' => 'woocommerce_currency',
		'decimals' => 'woocommerce_price_num_decimals',
		'weight'   => 'woocommerce_weight_unit',
		'tax'      => 'woocommerce_prices_include_tax',
		'timezone' => 'timezone_string',
	);

	public static function name( StoreSetting $setting ): string {
		return self::NAMES[ $setting->value ] ?? '';
	}

	/**
	 * @param array<string, mixed> $store The source's `storeSettings`.
	 * @return string|null The option's value. Null if the source does not say, or this site has no such value.
	 */
	public static function wanted( StoreSetting $setting, array $store ): ?string {
		return match ( $setting ) {
			StoreSetting::Currency => isset( get_woocommerce_currencies()[ $store['currency'] ?? '' ] ) ? $store['currency'] : null,
			StoreSetting::Decimals => isset( $store['decimals'] ) ? (string) $store['decimals'] : null,
			StoreSetting::Weight => $store['weightUnit'] ?? null,
			StoreSetting::Tax => isset( $store['taxIncluded'] ) ? wc_bool_to_string( $store['taxIncluded'] ) : null,
			StoreSetting::TimeZone => self::time_zone( $store['timeZone'] ?? '' ),
			StoreSetting::Shipping => null,
		};
	}

	/** What is in force. A site that names no time zone has an offset. */
	public static function current( StoreSetting $setting ): string {
		if ( StoreSetting::TimeZone !== $setting ) {
			return (string) get_option( self::name( $setting ) );
		}
		return (string) preg_replace( array( '/^\+00:00$/', '/^(?=[+-])/' ), 'UTC', wp_timezone_string() );
	}

	public static function in_words( StoreSetting $setting, string $value ): string {
		return match ( $setting ) {
			StoreSetting::Currency => Text::plain( get_woocommerce_currencies()[ $value ] ?? $value ) . " ($value)",
			StoreSetting::Weight => I18nUtil::get_weight_unit_label( $value ),
			StoreSetting::Tax => 'yes' === $value ? __( 'Included', 'laterreta-migrator' ) : __( 'Added at checkout', 'laterreta-migrator' ),
			default => $value,
		};
	}

	/** What the merchant should know before changing it in this shop. */
	public static function caution( StoreSetting $setting ): ?string {
		if ( StoreSetting::Tax === $setting && ! wc_tax_enabled() ) {
			return __( 'It counts once you enable taxes under WooCommerce > Settings.', 'laterreta-migrator' );
		}
		if ( StoreSetting::Currency === $setting && self::has_products() ) {
			return __( 'The prices of products that are already here are not converted.', 'laterreta-migrator' );
		}
		if ( StoreSetting::Weight === $setting && self::has_products() ) {
			return __( 'The weights of products that are already here are not converted, unless this import updates them.', 'laterreta-migrator' );
		}
		return null;
	}

	private static function time_zone( string $name ): ?string {
		$name = 'Etc/UTC' === $name ? 'UTC' : $name;
		return in_array( $name, timezone_identifiers_list( \DateTimeZone::ALL_WITH_BC ), true ) ? $name : null;
	}

	private static function has_products(): bool {
		return Db::number( "SELECT ID FROM {posts} WHERE post_type = 'product' AND post_status NOT IN ('trash', 'auto-draft') LIMIT 1" ) > 0;
	}
}
