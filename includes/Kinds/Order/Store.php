<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Order;

use Automattic\WooCommerce\Utilities\OrderUtil;
use Laterreta\Migrator\Kinds\Order\Model\Order;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\MetaText;

/**
 * Where WooCommerce keeps orders: in tables of their own, in posts, or in both. It reads from the one that counts.
 *
 * @internal
 */
final class Store {

	/** WooCommerce's own tables, each with the column that holds an order's id. */
	public const TABLES = array(
		'wc_orders'                 => 'id',
		'wc_orders_meta'            => 'order_id',
		'wc_order_addresses'        => 'order_id',
		'wc_order_operational_data' => 'order_id',
	);

	public static function reads_tables(): bool {
		return OrderUtil::custom_orders_table_usage_is_enabled();
	}

	public static function writes_tables(): bool {
		return self::reads_tables() || self::is_synced();
	}

	public static function writes_posts(): bool {
		return ! self::reads_tables() || self::is_synced();
	}

	public static function has_tables(): bool {
		return self::writes_tables() || 'yes' === get_option( 'woocommerce_custom_orders_table_created' );
	}

	/**
	 * @param array<int> $ids
	 * @return array<int, \WC_Order> By id, with those in the trash.
	 */
	public static function load( array $ids ): array {
		$ids    = array_values( array_unique( array_filter( $ids ) ) );
		$query  = array(
			'type'     => 'shop_order',
			'post__in' => $ids,
			'status'   => array( ...array_keys( wc_get_order_statuses() ), 'trash' ),
			'limit'    => -1,
		);
		$orders = array();
		foreach ( $ids ? (array) wc_get_orders( $query ) : array() as $order ) {
			if ( $order instanceof \WC_Order ) {
				$orders[ $order->get_id() ] = $order;
			}
		}
		return $orders;
	}

	/**
	 * @param array<int>   $ids
	 * @param list<string> $keys
	 * @return array<int, array<string, string>> By id and key, for the orders that have any of them.
	 */
	public static function meta( array $ids, array $keys ): array {
		$id    = self::meta_id();
		$query = "SELECT $id id, meta_key, meta_value FROM " . self::meta_table() . " WHERE $id IN (%d) AND meta_key IN (%s)";
		$meta  = array();
		foreach ( $ids ? Db::rows( $query, $ids, $keys ) : array() as $row ) {
			$meta[ (int) $row['id'] ][ (string) $row['meta_key'] ] = MetaText::read( $row['meta_value'] );
		}
		return $meta;
	}

	/**
	 * @param int $after Orders up to this id are not looked at.
	 * @return list<int> Imported orders that the plugin has no identity for, as after it was deleted and installed again.
	 */
	public static function unindexed( int $after ): array {
		$id = 'm.' . self::meta_id();
		return Db::ids(
			"SELECT $id FROM " . self::meta_table() . " m LEFT JOIN {lmsf_identities} known ON known.kind = 'order' AND known.object_id = $id
			WHERE $id > %d AND m.meta_key = %s AND known.object_id IS NULL ORDER BY $id",
			$after,
			Order::NAME_KEY
		);
	}

	/**
	 * @param array<int> $order_ids
	 * @return array<int, int> Their orders' ids, by refund id.
	 */
	public static function refunds( array $order_ids ): array {
		$query = self::reads_tables()
			? "SELECT id, parent_order_id parent FROM {wc_orders} WHERE parent_order_id IN (%d) AND type = 'shop_order_refund'"
			: "SELECT ID id, post_parent parent FROM {posts} WHERE post_parent IN (%d) AND post_type = 'shop_order_refund'";
		return array_map( 'intval', array_column( Db::rows( $query, $order_ids ), 'parent', 'id' ) );
	}

	/**
	 * @param array<int> $order_ids
	 * @return list<int> Those that count toward their products' sales.
	 */
	public static function with_recorded_sales( array $order_ids ): array {
		$query = self::reads_tables()
			? 'SELECT order_id FROM {wc_order_operational_data} WHERE order_id IN (%d) AND recorded_sales = 1'
			: "SELECT post_id FROM {postmeta} WHERE post_id IN (%d) AND meta_key = '_recorded_sales' AND meta_value = 'yes'";
		return Db::ids( $query, $order_ids );
	}

	/**
	 * @param array<string> $emails
	 * @return array<int, string> The emails of the imported guests' orders that have one of them, in lower case, by order id.
	 */
	public static function guest_orders( array $emails ): array {
		$query = self::reads_tables()
			? "SELECT id, billing_email email FROM {wc_orders} JOIN {lmsf_identities} ON kind = 'order' AND object_id = id
				WHERE billing_email IN (%s) AND customer_id = 0"
			: "SELECT e.post_id id, e.meta_value email FROM {postmeta} e JOIN {lmsf_identities} ON kind = 'order' AND object_id = e.post_id
				JOIN {postmeta} c ON c.post_id = e.post_id AND c.meta_key = '_customer_user' AND c.meta_value = '0'
				WHERE e.meta_key = '_billing_email' AND e.meta_value IN (%s)";
		return $emails ? array_map( 'strtolower', array_column( Db::rows( $query, $emails ), 'email', 'id' ) ) : array();
	}

	/** @param array<int, int> $owners User ids by order id; 0 for a guest. */
	public static function set_owners( array $owners ): void {
		if ( self::writes_tables() ) {
			Db::update( 'wc_orders', 'id', array_map( static fn( int $user_id ): array => array( 'customer_id' => $user_id ), $owners ) );
		}
		$query = "SELECT meta_id, post_id FROM {postmeta} WHERE post_id IN (%d) AND meta_key = '_customer_user'";
		$rows  = array();
		foreach ( self::writes_posts() ? Db::rows( $query, array_keys( $owners ) ) : array() as $row ) {
			$rows[ (int) $row['meta_id'] ] = array( 'meta_value' => $owners[ $row['post_id'] ] ); // phpcs:ignore WordPress.DB.SlowDBQuery -- A column to write.
		}
		Db::update( 'postmeta', 'meta_id', $rows );
	}

	private static function is_synced(): bool {
		return 'yes' === get_option( 'woocommerce_custom_orders_table_data_sync_enabled' );
	}

	private static function meta_table(): string {
		return self::reads_tables() ? '{wc_orders_meta}' : '{postmeta}';
	}

	private static function meta_id(): string {
		return self::reads_tables() ? 'order_id' : 'post_id';
	}
}
