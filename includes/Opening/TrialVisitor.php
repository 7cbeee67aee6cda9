<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Opening;

defined( 'ABSPATH' ) || exit;

/**
 * Stands a visitor at checkout in the user's place. Their cart lives in memory alone, and the user's own is left as it was.
 *
 * @internal
 */
final class TrialVisitor {

	private const FILTERS = array(
		// The cart would tie itself to the session, to cookies and to the end of the request.
		'woocommerce_cart_session_initialize' => '__return_false',
		// Some payment methods show themselves only there.
		'woocommerce_is_checkout'             => '__return_true',
		// The visitor has no street.
		'pre_option_woocommerce_shipping_cost_requires_address' => '__return_empty_string',
	);

	/** Its listeners save the user's cart, and report to analytics. */
	private const SILENCED = 'woocommerce_add_to_cart';

	/**
	 * @param callable(\WC_Cart, \WC_Customer): array<string, mixed> $work
	 * @return array<string, mixed> What the work gives.
	 */
	public static function during( callable $work ): array {
		$shop      = WC();
		$user_id   = get_current_user_id();
		$own       = array( $shop->session, $shop->customer, $shop->cart );
		$listeners = $GLOBALS['wp_filter'][ self::SILENCED ]->callbacks ?? array();
		foreach ( self::FILTERS as $hook => $answer ) {
			add_filter( $hook, $answer, PHP_INT_MAX );
		}
		try {
			$shop->session = new TrialSession();
			wp_set_current_user( 0 );
			$shop->customer = new \WC_Customer( 0, true );
			$shop->cart     = new \WC_Cart();
			remove_all_actions( self::SILENCED );
			return $work( $shop->cart, $shop->customer );
		} finally {
			$shop->shipping()->reset_shipping();
			wp_set_current_user( $user_id );
			list( $shop->session, $shop->customer, $shop->cart ) = $own;
			foreach ( self::FILTERS as $hook => $answer ) {
				remove_filter( $hook, $answer, PHP_INT_MAX );
			}
			self::listen_again( $listeners );
		}
	}

	/** @param array<int, array<string, array{function: callable, accepted_args: int}>> $listeners By priority. */
	private static function listen_again( array $listeners ): void {
		foreach ( $listeners as $priority => $entries ) {
			foreach ( $entries as $entry ) {
				add_action( self::SILENCED, $entry['function'], $priority, $entry['accepted_args'] );
			}
		}
	}
}
