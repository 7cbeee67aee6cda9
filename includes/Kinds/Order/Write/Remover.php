<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Order\Write;

use Laterreta\Migrator\Kinds\Order\Bulk\AnalyticsRows;
use Laterreta\Migrator\Kinds\Order\Caches;
use Laterreta\Migrator\Kinds\Order\Index;
use Laterreta\Migrator\Kinds\Order\Links\Buyers;
use Laterreta\Migrator\Kinds\Order\Links\Owners;
use Laterreta\Migrator\Kinds\Order\Links\ProductSales;
use Laterreta\Migrator\Kinds\Order\Model\Order;
use Laterreta\Migrator\Kinds\Order\Store;
use Laterreta\Migrator\Storage\Db;

/**
 * Takes imported orders out of the shop, as quietly as they came. Call it in a transaction.
 *
 * @internal
 */
final class Remover {

	/**
	 * @param array<int, Order> $orders By id.
	 * @param callable|null     $first  The shop's own deletion, which leaves some of this undone.
	 */
	public static function remove( array $orders, ?callable $first = null ): void {
		$ids     = array_keys( $orders );
		$buyers  = Buyers::in_orders( $ids );
		$refunds = array_keys( Store::refunds( $ids ) );
		if ( $first ) {
			$first();
		}
		self::delete_rows( array( ...$ids, ...$refunds ) );
		self::revoke_downloads( $ids );
		Index::forget( $ids );
		Buyers::recount( $buyers );
		Owners::refresh( array_column( array_column( $orders, 'props' ), 'customer_id' ) );
		ProductSales::change( array(), array_map( static fn( Order $order ): array => $order->units_sold(), $orders ) );
	}

	/** @return list<string> All that it writes to. */
	public static function tables(): array {
		$of_orders = array( 'posts', 'postmeta', 'comments', 'commentmeta', 'woocommerce_order_items', 'woocommerce_order_itemmeta' );
		$of_others = array( 'usermeta', 'wc_customer_lookup', 'wc_product_meta_lookup', 'wc_download_log', 'woocommerce_downloadable_product_permissions' );
		return array( ...$of_orders, ...array_keys( Store::TABLES ), ...AnalyticsRows::TABLES, ...$of_others );
	}

	/** @param array<int> $ids Orders and refunds. */
	public static function delete_rows( array $ids ): void {
		if ( ! $ids ) {
			return;
		}
		$item_ids = Db::ids( 'SELECT order_item_id FROM {woocommerce_order_items} WHERE order_id IN (%d)', $ids );
		$note_ids = Db::ids( 'SELECT comment_ID FROM {comments} WHERE comment_post_ID IN (%d)', $ids );
		Db::run( 'DELETE FROM {woocommerce_order_itemmeta} WHERE order_item_id IN (%d)', $item_ids );
		Db::run( 'DELETE FROM {commentmeta} WHERE comment_id IN (%d)', $note_ids );

		$tables = array(
			'posts'                   => 'ID',
			'postmeta'                => 'post_id',
			'comments'                => 'comment_post_ID',
			'woocommerce_order_items' => 'order_id',
		) + array_fill_keys( AnalyticsRows::TABLES, 'order_id' );
		foreach ( $tables + ( Store::has_tables() ? Store::TABLES : array() ) as $table => $column ) {
			Db::run( "DELETE FROM {{$table}} WHERE $column IN (%d)", $ids );
		}
		wp_cache_delete_multiple( $note_ids, 'comment' );
		Caches::changed( $ids, $item_ids );
	}

	/** @param list<int> $ids */
	private static function revoke_downloads( array $ids ): void {
		$granted = Db::ids( 'SELECT permission_id FROM {woocommerce_downloadable_product_permissions} WHERE order_id IN (%d)', $ids );
		if ( $granted ) {
			Db::run( 'DELETE FROM {wc_download_log} WHERE permission_id IN (%d)', $granted );
			Db::run( 'DELETE FROM {woocommerce_downloadable_product_permissions} WHERE permission_id IN (%d)', $granted );
		}
	}
}
