<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Order\Write;

use Laterreta\Migrator\Kinds\Customer\Accounts;
use Laterreta\Migrator\Plugins\Origin;

defined( 'ABSPATH' ) || exit;

/**
 * An imported order is history, so nobody hears of it: no mail, webhook or push, and no plugin that ships or books new orders.
 *
 * @internal
 */
final class Silence {

	private const ANNOUNCEMENTS = array(
		'woocommerce_new_order',
		'woocommerce_update_order',
		'woocommerce_update_order_refund',
		'woocommerce_before_delete_order',
		'woocommerce_delete_order',
		'woocommerce_order_edit_status',
	);

	/** WooCommerce's own listeners that keep the second order storage, and its caches, in step. */
	private const KEEPERS = '/\\\\(DataSynchronizer|OrdersVersionStringInvalidator)$/';

	/** Only this request is silent. A shopper's checkout sends its mail as usual. */
	public static function during( callable $work ): void {
		$muted = self::listeners();
		foreach ( $muted as list( $hook, $callback, $priority ) ) {
			remove_action( $hook, $callback, $priority );
		}
		// WooCommerce would take the buyer as active today.
		$not_active = static fn( mixed $handled, mixed $user_id, mixed $key ): mixed => 'wc_last_active' === $key ? true : $handled;
		add_filter( 'update_user_metadata', $not_active, 10, 3 );
		try {
			Accounts::silently( $work );
		} finally {
			remove_filter( 'update_user_metadata', $not_active );
			foreach ( $muted as $listener ) {
				add_action( ...$listener );
			}
		}
	}

	/** @return list<array{string, callable, int, int}> As `add_action()` takes them. */
	private static function listeners(): array {
		$found = array();
		foreach ( self::ANNOUNCEMENTS as $hook ) {
			foreach ( $GLOBALS['wp_filter'][ $hook ]->callbacks ?? array() as $priority => $entries ) {
				foreach ( $entries as $entry ) {
					$owner = is_array( $entry['function'] ) ? $entry['function'][0] : null;
					// A plugin may have come to keep something of its own for an order, which must go with it.
					$is_told = str_contains( $hook, 'delete' ) && is_callable( $entry['function'] ) && Origin::is_foreign_callback( $entry['function'] );
					if ( ! $is_told && ( ! is_object( $owner ) || ! preg_match( self::KEEPERS, $owner::class ) ) ) {
						$found[] = array( $hook, $entry['function'], (int) $priority, (int) $entry['accepted_args'] );
					}
				}
			}
		}
		return $found;
	}
}
