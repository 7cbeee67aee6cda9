<?php
/**
 * Shortens WordPress's start for the tests. Calls to our own routes leave out blocks, scripts, widgets, the routes of others and their upkeep, none of which they use.
 *
 * It stays off where another plugin is active. The ZIPs' tests, the benchmark and the matrix never have it.
 */

namespace Laterreta\LocalShop;

/** By hook, a pattern for the names of the callbacks. */
const UNUSED = array(
	'init'          => 'register_block_patterns|register_blocks|register_(core_block|block_core)_\w+|_register_theme_block_patterns|wp_widgets_init|register_assets|register_script_modules',
	'wp_loaded'     => 'schedule_migration|register_assets',
	'rest_api_init' => 'register_rest_routes|register_wp_admin_settings|create_initial_rest_routes|StoreApi\.php|rest_api_init|rest_api_register_routes',
	'shutdown'      => 'BatchProcessingController\.php',
);

const MISSING_OPTIONS = LMSF_SHOP_FOLDER . '/missing-options.json';

/** A closure goes by its file. */
function name_of( mixed $callback ): string {
	if ( $callback instanceof \Closure ) {
		return basename( (string) ( new \ReflectionFunction( $callback ) )->getFileName() );
	}
	return is_array( $callback ) ? $callback[1] : ( is_string( $callback ) ? $callback : '' );
}

function drop_unused_callbacks(): void {
	$hook = current_action();
	foreach ( $GLOBALS['wp_filter'][ $hook ]->callbacks as $priority => $callbacks ) {
		foreach ( array_column( $callbacks, 'function' ) as $callback ) {
			if ( preg_match( '/^(' . UNUSED[ $hook ] . ')$/', name_of( $callback ) ) ) {
				remove_action( $hook, $callback, $priority );
			}
		}
	}
}

/** WooCommerce asks for some thirty options that are not there, one by one. The first request notes which, and later ones ask at once. */
function load_options_together(): void {
	if ( is_file( MISSING_OPTIONS ) ) {
		wp_prime_option_caches( (array) json_decode( file_get_contents( MISSING_OPTIONS ) ) );
		return;
	}
	$note = static function (): void {
		$names = array_keys( (array) wp_cache_get( 'notoptions', 'options' ) );
		file_put_contents( MISSING_OPTIONS, wp_json_encode( array_values( preg_grep( '/lmsf/', $names, PREG_GREP_INVERT ) ) ) );
	};
	add_action( 'wp_loaded', $note );
}

function shorten( string $uri ): void {
	load_options_together();
	// The command palette would load the whole block editor into our screen.
	if ( str_contains( $uri, 'admin.php?page=laterreta-migrator' ) ) {
		remove_action( 'admin_enqueue_scripts', 'wp_enqueue_command_palette_assets' );
	}
	// Choosing a menu does use patterns and WordPress's routes.
	if ( preg_match( '#/lmsf/v1/(?!menus)#', $uri ) ) {
		foreach ( array_keys( UNUSED ) as $hook ) {
			add_action( $hook, __NAMESPACE__ . '\drop_unused_callbacks', PHP_INT_MIN );
		}
	}
}

function has_other_plugins(): bool {
	return (bool) preg_grep( '#^(woocommerce|laterreta-migrator(-pro)?)/#', get_option( 'active_plugins', array() ), PREG_GREP_INVERT );
}

if ( ! has_other_plugins() ) {
	shorten( rawurldecode( $_SERVER['REQUEST_URI'] ) );
}
