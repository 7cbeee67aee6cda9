<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Rest;

defined( 'ABSPATH' ) || exit;

/**
 * Spares a run's many small requests what WordPress and WooCommerce set up for others, which is a third of their time.
 *
 * @internal
 */
final class StartUp {

	/** These save nothing in the shop. A save may set off a webhook, which calls WooCommerce's routes. */
	private const WITHOUT_SAVES = '#^/lmsf/v1/(shop|runs(/\d+(/(records|items|inspections|early-inspections|stamps|verdicts))?)?)/?$#';

	public static function register(): void {
		add_filter( 'woocommerce_is_rest_api_request', array( self::class, 'is_rest_request' ) );
		add_action( 'rest_api_init', array( self::class, 'skip_other_routes' ), PHP_INT_MIN );
	}

	/** WooCommerce knows a route only by its pretty address. For any other it starts a shopper's session, and stores that. */
	public static function is_rest_request( mixed $is_rest ): bool {
		// phpcs:ignore WordPress.Security.NonceVerification.Recommended -- It only says which route is asked for.
		$route = is_string( $_GET['rest_route'] ?? null ) ? sanitize_text_field( wp_unslash( $_GET['rest_route'] ) ) : '';
		return $is_rest || str_starts_with( $route, '/lmsf/v1/runs' ) || '/lmsf/v1/shop' === $route;
	}

	public static function skip_other_routes(): void {
		$route = $GLOBALS['wp']->query_vars['rest_route'] ?? '';
		if ( is_string( $route ) && preg_match( self::WITHOUT_SAVES, $route ) ) {
			remove_action( 'rest_api_init', 'create_initial_rest_routes', 99 );
			remove_action( 'rest_api_init', array( \Automattic\WooCommerce\RestApi\Server::instance(), 'register_rest_routes' ) );
		}
	}
}
