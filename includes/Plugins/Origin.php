<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Plugins;

/**
 * Whose code something is.
 *
 * @internal
 */
final class Origin {

	private const BACK_IN_STOCK = 'Automattic\WooCommerce\Internal\StockNotifications\StockSyncController';

	public static function file_of( callable $callback ): string {
		return (string) ( new \ReflectionFunction( $callback( ... ) ) )->getFileName();
	}

	/** Whether the file is neither WordPress's, WooCommerce's nor this plugin's. */
	public static function is_foreign( string $file ): bool {
		$core = dirname( self::file_of( 'add_action' ), 2 );
		foreach ( array( "$core/wp-includes", "$core/wp-admin", dirname( WC_PLUGIN_FILE ), dirname( __DIR__ ) ) as $own ) {
			if ( str_starts_with( wp_normalize_path( $file ), wp_normalize_path( $own ) . '/' ) ) {
				return false;
			}
		}
		return true;
	}

	/** The same for a callback. One by which WooCommerce tells someone outside counts as foreign too. */
	public static function is_foreign_callback( callable $callback ): bool {
		$owner = is_array( $callback ) ? (object) $callback[0] : new \stdClass();
		return $owner instanceof \WC_Webhook || is_a( $owner, self::BACK_IN_STOCK ) || self::is_foreign( self::file_of( $callback ) );
	}

	public static function has_foreign_listener( string $hook ): bool {
		$callbacks = array_column( array_merge( ...$GLOBALS['wp_filter'][ $hook ]->callbacks ?? array() ), 'function' );
		return (bool) array_filter( array_filter( $callbacks, 'is_callable' ), self::is_foreign_callback( ... ) );
	}

	/** The name of the plugin or theme that a foreign file is part of, or null for any other file. */
	public static function name( string $file ): ?string {
		if ( ! self::is_foreign( $file ) ) {
			return null;
		}
		require_once ABSPATH . 'wp-admin/includes/plugin.php';
		$top = explode( '/', plugin_basename( $file ) )[0];
		foreach ( get_plugins() + get_mu_plugins() as $main_file => $headers ) {
			if ( in_array( explode( '/', $main_file )[0], array( $top, "$top.php" ), true ) ) {
				return wp_strip_all_tags( $headers['Name'] );
			}
		}
		$is_theme = str_starts_with( wp_normalize_path( $file ), wp_normalize_path( get_theme_root() ) . '/' );
		return $is_theme ? wp_strip_all_tags( (string) wp_get_theme()->get( 'Name' ) ) : null;
	}
}
