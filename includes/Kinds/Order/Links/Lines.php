<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Order\Links;

use Laterreta\Migrator\Kinds\Order\Caches;
use Laterreta\Migrator\Kinds\Order\Model\Line;
use Laterreta\Migrator\Kinds\Order\Store;
use Laterreta\Migrator\Kinds\Product\OrderLines;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\MetaText;

/**
 * Links the lines of imported orders anew, once products have come or gone.
 *
 * @internal
 */
final class Lines {

	private const AT_ONCE = 1000;

	/**
	 * Call it in a transaction.
	 *
	 * @param int $after The last item that was looked at.
	 * @param int $last  The last item that needs it.
	 * @return int|null The same as `$after` for the next call, or null at the end.
	 */
	public static function relink_some( int $after, int $last = PHP_INT_MAX ): ?int {
		$items  = Db::rows(
			'SELECT i.order_item_id, i.order_id, i.order_item_name FROM {woocommerce_order_items} i
			WHERE i.order_item_id > %d AND i.order_item_id <= %d AND NOT ' . OrderLines::is_new_sale( 'i' ) . ' ORDER BY i.order_item_id LIMIT %d',
			$after,
			$last,
			self::AT_ONCE
		);
		$items  = array_column( $items, null, 'order_item_id' );
		$meta   = self::meta( array_keys( $items ) );
		$before = array_map( static fn( array $item ): Line => self::line( $item['order_item_name'], $meta[ $item['order_item_id'] ] ), $items );
		$lines  = array_map( static fn( Line $line ): Line => clone $line, $before );
		ProductFinder::link_lines( $lines );

		$has_moved = static fn( Line $line, int $id ): bool => get_object_vars( $line ) !== get_object_vars( $before[ $id ] );
		$moved     = array_filter( $lines, $has_moved, ARRAY_FILTER_USE_BOTH );
		if ( $moved ) {
			$order_ids = array_map( 'intval', array_column( array_intersect_key( $items, $moved ), 'order_id', 'order_item_id' ) );
			self::store( $moved, $meta );
			$counted = array_intersect( $order_ids, Store::with_recorded_sales( $order_ids ) );
			$units   = static fn( Line $line ): array => array( $line->product_id => $line->quantity );
			ProductSales::change( array_map( $units, array_intersect_key( $moved, $counted ) ), array_map( $units, array_intersect_key( $before, $counted ) ) );
			Caches::changed( array_unique( $order_ids ), array_keys( $moved ) );
		}
		return count( $items ) < self::AT_ONCE ? null : (int) array_key_last( $items );
	}

	/**
	 * @param list<int> $item_ids
	 * @return array<int, array<string, array<string, mixed>>> Rows by item id and key.
	 */
	private static function meta( array $item_ids ): array {
		$keys = array( '_product_id', '_variation_id', '_qty', OrderLines::SKU_KEY, Line::VARIANT_KEY );
		$meta = array();
		foreach ( Db::rows( 'SELECT * FROM {woocommerce_order_itemmeta} WHERE order_item_id IN (%d) AND meta_key IN (%s)', $item_ids, $keys ) as $row ) {
			$meta[ (int) $row['order_item_id'] ][ (string) $row['meta_key'] ] = $row;
		}
		return $meta;
	}

	/** @param array<string, array<string, mixed>> $rows */
	private static function line( string $name, array $rows ): Line {
		$meta = array_map( static fn( array $row ): string => MetaText::read( $row['meta_value'] ), $rows );
		return new Line(
			Line::PRODUCT,
			$name,
			0,
			quantity: (int) ( $meta['_qty'] ?? 0 ),
			meta: $meta,
			product_id: (int) ( $meta['_product_id'] ?? 0 ),
			variation_id: (int) ( $meta['_variation_id'] ?? 0 )
		);
	}

	/**
	 * @param array<int, Line>                                $lines By item id.
	 * @param array<int, array<string, array<string, mixed>>> $meta
	 */
	private static function store( array $lines, array $meta ): void {
		$values = array();
		$lookup = array();
		foreach ( $lines as $id => $line ) {
			$lookup[ $id ] = array(
				'product_id'   => $line->product_id,
				'variation_id' => $line->variation_id,
			);
			foreach ( $lookup[ $id ] as $name => $value ) {
				// phpcs:ignore WordPress.DB.SlowDBQuery -- A column to write.
				$values[ (int) ( $meta[ $id ][ "_$name" ]['meta_id'] ?? 0 ) ] = array( 'meta_value' => $value );
			}
		}
		Db::update( 'woocommerce_order_itemmeta', 'meta_id', $values );
		Db::update( 'wc_order_product_lookup', 'order_item_id', $lookup );
	}
}
