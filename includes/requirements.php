<?php
/**
 * What the plugin needs before it starts.
 *
 * @package Laterreta\Migrator
 */

defined( 'ABSPATH' ) || exit;

/**
 * Starts the plugin, or says why it cannot.
 *
 * @internal
 */
function lmsf_boot( string $php_version = PHP_VERSION ): void {
	$missing = lmsf_missing_requirement( $php_version );
	if ( null !== $missing ) {
		add_action(
			'admin_notices',
			static function () use ( $missing ): void {
				lmsf_requirement_notice( $missing );
			}
		);
		return;
	}
	require_once __DIR__ . '/autoload.php';
	require_once __DIR__ . '/functions.php';
	Laterreta\Migrator\Plugin::boot();
}

/**
 * Names the first requirement that is not met.
 *
 * @internal
 */
function lmsf_missing_requirement( string $php_version ): ?string {
	if ( version_compare( $php_version, '8.1', '<' ) ) {
		return 'php';
	}
	if ( ! defined( 'WC_VERSION' ) || version_compare( constant( 'WC_VERSION' ), '10.8', '<' ) ) {
		return 'woocommerce';
	}
	return is_readable( dirname( __DIR__ ) . '/build/admin.asset.php' ) ? null : 'build';
}

/**
 * Tells those who can act on it what is missing.
 *
 * @internal
 */
function lmsf_requirement_notice( string $missing ): void {
	if ( ! current_user_can( 'activate_plugins' ) ) {
		return;
	}
	$texts = array(
		'php'         => __( 'Laterreta Migrator needs PHP 8.1 or later. Ask your host to switch this site to a newer PHP.', 'laterreta-migrator' ),
		'woocommerce' => __( 'Laterreta Migrator needs WooCommerce 10.8 or later. Install or update WooCommerce, and activate it.', 'laterreta-migrator' ),
		'build'       => __( 'This copy of Laterreta Migrator has not been built. Install the released ZIP, or run "npm ci" and "npm run build" in its folder.', 'laterreta-migrator' ),
	);
	printf( '<div class="notice notice-error"><p>%s</p></div>', esc_html( $texts[ $missing ] ) );
}

/**
 * The plugin reads orders only through tables that both kinds of order storage share.
 *
 * @internal
 */
function lmsf_declare_compatibility(): void {
	if ( class_exists( Automattic\WooCommerce\Utilities\FeaturesUtil::class ) ) {
		Automattic\WooCommerce\Utilities\FeaturesUtil::declare_compatibility( 'custom_order_tables', LMSF_FILE, true );
	}
}

/**
 * Stops background work. A run keeps its place and goes on when it is next opened.
 *
 * @internal
 */
function lmsf_deactivate(): void {
	if ( function_exists( 'as_unschedule_all_actions' ) ) {
		as_unschedule_all_actions( '', array(), 'lmsf' );
	}
}
