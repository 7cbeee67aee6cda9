<?php
/**
 * The public functions.
 *
 * @package Laterreta\Migrator
 */

defined( 'ABSPATH' ) || exit;

/**
 * The licence tier: `free`, unless an add-on answers.
 */
function lmsf_get_license_tier(): string {
	/**
	 * Filters the licence tier.
	 *
	 * @since 1.0.0
	 * @param string $tier Default `free`.
	 */
	return (string) apply_filters( 'lmsf_license_tier', 'free' );
}

/**
 * The licence key: empty, unless an add-on answers.
 */
function lmsf_get_license_key(): string {
	/**
	 * Filters the licence key.
	 *
	 * @since 1.0.0
	 * @param string $key Default empty.
	 */
	return (string) apply_filters( 'lmsf_license_key', '' );
}

/**
 * Whether a licence is valid: false, unless an add-on answers.
 */
function lmsf_is_license_valid(): bool {
	/**
	 * Filters whether the licence is valid.
	 *
	 * @since 1.0.0
	 * @param bool $valid Default false.
	 */
	return (bool) apply_filters( 'lmsf_is_license_valid', false );
}

/**
 * The address of the page about Pro.
 */
function lmsf_upgrade_url(): string {
	/**
	 * Filters the address of the page about Pro.
	 *
	 * @since 1.0.0
	 * @param string $url The address.
	 */
	return (string) apply_filters( 'lmsf_upgrade_url', 'https://www.laterretagames.com/migrate-from-shopify-to-woocommerce/' );
}

/**
 * Says whether an add-on may start, and shows a notice if not. Call it during `lmsf_loaded`.
 *
 * @param string $name  The add-on's name, for the notice.
 * @param string $from  The oldest version of this plugin that it supports.
 * @param string $below The first version that it does not support.
 */
function lmsf_register_add_on( string $name, string $from, string $below ): bool {
	return Laterreta\Migrator\AddOns\Versions::admit( $name, $from, $below );
}
