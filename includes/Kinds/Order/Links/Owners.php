<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Order\Links;

use Laterreta\Migrator\Kinds\Customer\Accounts;
use Laterreta\Migrator\Kinds\Order\Caches;
use Laterreta\Migrator\Kinds\Order\Model\FromShop;
use Laterreta\Migrator\Kinds\Order\Model\Order;
use Laterreta\Migrator\Kinds\Order\Store;
use Laterreta\Migrator\Runs\Journal;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Storage\Db;

/**
 * An imported order belongs to the account with its email. Only a run links them, as WooCommerce does not check that an email is its owner's.
 *
 * @internal
 */
final class Owners {

	/** The journal's type for an order that a run gave to an account. */
	private const GIVEN = 'order_owner';

	private const STAFF = array( 'edit_posts', 'manage_woocommerce', 'edit_shop_orders', 'list_users' );

	private const AT_ONCE = 500;

	/**
	 * @param array<string> $emails
	 * @return array<string, int> User ids by email in lower case. Staff have none: they place orders for others.
	 */
	public static function by_email( array $emails ): array {
		$emails = array_values( array_filter( array_unique( $emails ) ) );
		$users  = $emails ? Accounts::with_emails( $emails ) : array();
		return array_intersect( $users, self::shoppers( array_values( $users ) ) );
	}

	/**
	 * Gives the guests' orders to the accounts of a run's customers. Call it in a transaction.
	 *
	 * @param int $after The last item that was looked at.
	 * @return int|null The same for the next call, or null at the end.
	 */
	public static function link_some( Run $run, int $after ): ?int {
		$query = "SELECT id, object_id FROM {lmsf_items} FORCE INDEX (work) WHERE id > %d AND run_id = %d AND kind = 'customer'
			AND state = 'done' AND action <> 'exclude' ORDER BY id LIMIT %d";
		$users = array_column( Db::rows( $query, $after, $run->id, self::AT_ONCE ), 'object_id', 'id' );
		$given = self::due_to( $users );
		( new Journal( $run->id ) )->note( self::GIVEN, array_map( static fn( int $user_id ): array => array( $user_id ), $given ) );
		self::set( $given );
		return count( $users ) < self::AT_ONCE ? null : (int) array_key_last( $users );
	}

	/**
	 * @param array<int> $user_ids
	 * @return array<int, int> The imported guests' orders that have these users' emails: user ids by order id.
	 */
	public static function due_to( array $user_ids ): array {
		global $wpdb;
		$orders = Store::guest_orders( Db::column( "SELECT user_email FROM $wpdb->users WHERE ID IN (%d)", $user_ids ) );
		$owners = self::by_email( $orders );
		return array_filter( array_map( static fn( string $email ): int => $owners[ $email ] ?? 0, $orders ) );
	}

	/** Takes back some of what `link_some()` did, and says whether that was all. Call it in a transaction. */
	public static function unlink_some( Run $run ): bool {
		$journal = new Journal( $run->id );
		$entries = $journal->read( self::GIVEN, 0, self::AT_ONCE );
		$is_same = static fn( \WC_Order $order ): bool => array( $order->get_customer_id( 'edit' ) ) === $entries[ $order->get_id() ];
		self::set( array_fill_keys( array_keys( array_filter( Store::load( array_keys( $entries ) ), $is_same ) ), 0 ) );
		if ( $entries ) {
			$journal->strike( self::GIVEN, array_keys( $entries ) );
		}
		return count( $entries ) < self::AT_ONCE;
	}

	/** Before an account goes, its imported orders become a guest's again. */
	public static function release( int $user_id ): void {
		$query = array(
			'customer_id' => $user_id,
			'created_via' => Order::VIA,
			'limit'       => -1,
			'return'      => 'ids',
		);
		self::set( array_fill_keys( array_map( 'intval', array_filter( (array) wc_get_orders( $query ), 'is_numeric' ) ), 0 ) );
	}

	/**
	 * Brings in line what WooCommerce keeps on an account about its orders.
	 *
	 * @param array<int> $user_ids
	 */
	public static function refresh( array $user_ids ): void {
		global $wpdb;
		$user_ids = array_values( array_unique( array_filter( $user_ids ) ) );
		if ( ! $user_ids ) {
			return;
		}
		$site  = rtrim( $wpdb->get_blog_prefix(), '_' );
		$stale = array( 'paying_customer', "wc_money_spent_$site", "wc_order_count_$site", "wc_last_order_$site" );
		Db::run( "DELETE FROM $wpdb->usermeta WHERE user_id IN (%d) AND meta_key IN (%s)", $user_ids, $stale );
		Db::run(
			"INSERT INTO $wpdb->usermeta (user_id, meta_key, meta_value) SELECT DISTINCT buyer.user_id, 'paying_customer', '1'
			FROM {wc_customer_lookup} buyer JOIN {wc_order_stats} paid ON paid.customer_id = buyer.customer_id
			WHERE buyer.user_id IN (%d) AND paid.date_paid IS NOT NULL",
			$user_ids
		);
		wp_cache_delete_multiple( $user_ids, 'user_meta' );
	}

	/** @param array<int, int> $owners User ids by order id; 0 for a guest. */
	private static function set( array $owners ): void {
		$orders = FromShop::load( array_keys( $owners ) );
		if ( ! $orders ) {
			return;
		}
		$earlier = Buyers::in_orders( array_keys( $orders ) );
		$props   = array();
		foreach ( $orders as $id => $order ) {
			$props[ $id ] = array( 'customer_id' => $owners[ $id ] ) + $order->props;
		}
		$buyers = Buyers::of( $props );
		foreach ( Store::refunds( array_keys( $orders ) ) as $refund_id => $order_id ) {
			$buyers[ $refund_id ] = $buyers[ $order_id ];
		}
		$rows = array_map( static fn( int $buyer_id ): array => array( 'customer_id' => $buyer_id ), $buyers );
		Store::set_owners( array_intersect_key( $owners, $orders ) );
		Db::update( 'wc_order_stats', 'order_id', $rows );
		Db::update( 'wc_order_product_lookup', 'order_id', $rows );
		Buyers::recount( array( ...$earlier, ...$buyers ) );
		self::refresh( array( ...$owners, ...array_column( array_column( $orders, 'props' ), 'customer_id' ) ) );
		Caches::changed( array_keys( $orders ) );
	}

	/**
	 * @param list<int> $user_ids
	 * @return list<int> Those that belong to this site and have no part in running it.
	 */
	private static function shoppers( array $user_ids ): array {
		global $wpdb;
		$query = "SELECT user_id, meta_value FROM $wpdb->usermeta WHERE user_id IN (%d) AND meta_key = %s";
		$roles = $user_ids ? array_column( Db::rows( $query, $user_ids, $wpdb->prefix . 'capabilities' ), 'meta_value', 'user_id' ) : array();
		// Nearly all have the same role, so each set of roles is asked about once. A network's administrators need none.
		$is_staff = array();
		$admins   = is_multisite() ? array_map( 'username_exists', get_super_admins() ) : array();
		$shoppers = array();
		foreach ( array_diff_key( $roles, array_flip( array_filter( $admins ) ) ) as $id => $held ) {
			$is_staff[ $held ] ??= (bool) array_filter( self::STAFF, static fn( string $capability ): bool => user_can( (int) $id, $capability ) );
			if ( ! $is_staff[ $held ] ) {
				$shoppers[] = (int) $id;
			}
		}
		return $shoppers;
	}
}
