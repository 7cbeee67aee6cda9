<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product\Edits;

use Laterreta\Migrator\Kinds\Product\Model\Product;
use Laterreta\Migrator\Kinds\Product\Plan\Matcher;
use Laterreta\Migrator\Kinds\Product\SalesMap;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\Repair\Repairs;
use Laterreta\Migrator\Storage\Db;

/**
 * The stock that orders have taken since a run last wrote it.
 *
 * @internal
 */
final class Sales {

	/** @param array<int, array<int, int>> $sold By product id, then by the id of the product or variation. */
	private function __construct( private readonly array $sold ) {}

	/**
	 * @param array<int> $product_ids
	 * @param int        $run_id      Later runs do not count.
	 */
	public static function of( array $product_ids, int $run_id ): self {
		$lines = $product_ids ? self::order_lines( $product_ids ) : array();
		$since = self::last_stock_writes( array_keys( $lines ), $run_id );
		$sold  = array();
		foreach ( array_intersect_key( $lines, $since ) as $product_id => $own_lines ) {
			foreach ( $own_lines as $line ) {
				if ( (int) $line['order_item_id'] > $since[ $product_id ] ) {
					$post_id                         = $line['variation_id'] > 0 ? (int) $line['variation_id'] : $product_id;
					$sold[ $product_id ][ $post_id ] = ( $sold[ $product_id ][ $post_id ] ?? 0 ) + (int) $line['units'];
				}
			}
		}
		return new self( $sold );
	}

	/** @return list<int> */
	public function product_ids(): array {
		return array_keys( $this->sold );
	}

	/** @return array<int, int> Units by the id of the product or variation. */
	public function units( int $product_id ): array {
		return $this->sold[ $product_id ] ?? array();
	}

	/**
	 * @param list<array<string, mixed>> $variants The record's.
	 * @return list<int> For each variant, the units to take off the record's quantity.
	 */
	public function by_variant( Product $now, array $variants ): array {
		$posts = 1 === count( $variants ) && ! $now->is_variable() ? array( $now->post ) : Matcher::pair( $variants, $now->variant_posts(), false );
		$units = $this->units( $now->post->id );
		$sold  = array_fill( 0, count( $variants ), 0 );
		foreach ( array_intersect_key( $posts, $variants ) as $position => $post ) {
			$missing           = ( $variants[ $position ]['quantity'] ?? 0 ) - (int) $post->get( '_stock' );
			$sold[ $position ] = self::deduction( $units[ $post->id ] ?? 0, $missing );
		}
		return array_values( $sold );
	}

	/** Keeps a repair from putting sold units back. WooCommerce works out the stock status as it saves. */
	public function deduct( Product $wanted, Product $now ): void {
		$units   = $this->units( $now->post->id );
		$earlier = array_column( array( $now->post, ...$now->variations ), null, 'id' );
		foreach ( array( $wanted->post, ...$wanted->variations ) as $post ) {
			if ( ! isset( $units[ $post->id ] ) || ! is_numeric( $post->get( '_stock' ) ) ) {
				continue;
			}
			$quantity               = (int) $post->get( '_stock' );
			$missing                = $quantity - (int) $earlier[ $post->id ]->get( '_stock' );
			$post->fields['_stock'] = (string) ( $quantity - self::deduction( $units[ $post->id ], $missing ) );
		}
	}

	/** An order that came while the run was writing may have been overwritten, so fewer units may be missing than were sold. */
	private static function deduction( int $sold, int $missing ): int {
		return $missing >= 0 && $missing <= $sold ? $missing : $sold;
	}

	/**
	 * Both kinds of order storage keep their lines here. WooCommerce lowers `_reduced_stock` when it restocks.
	 *
	 * @param array<int> $product_ids
	 * @return array<int, list<array<string, mixed>>> By product id.
	 */
	private static function order_lines( array $product_ids ): array {
		$rows  = Db::rows(
			"SELECT reduced.order_item_id, reduced.meta_value units, product.meta_value product_id, variation.meta_value variation_id
			FROM {woocommerce_order_itemmeta} reduced
			JOIN {woocommerce_order_itemmeta} product ON product.order_item_id = reduced.order_item_id AND CONCAT(product.meta_key) = '_product_id'
			LEFT JOIN {woocommerce_order_itemmeta} variation
				ON variation.order_item_id = reduced.order_item_id AND CONCAT(variation.meta_key) = '_variation_id'
			WHERE reduced.meta_key = '_reduced_stock' AND product.meta_value IN (%s) AND " . SalesMap::condition( 'reduced' ),
			$product_ids
		);
		$lines = array();
		foreach ( $rows as $row ) {
			$lines[ (int) $row['product_id'] ][] = $row;
		}
		return $lines;
	}

	/**
	 * @param list<int> $product_ids
	 * @return array<int, int> By product id, the last order line before its stock was written.
	 */
	private static function last_stock_writes( array $product_ids, int $run_id ): array {
		if ( ! $product_ids ) {
			return array();
		}
		$rows  = Db::rows(
			"SELECT i.object_id, i.field_groups, r.last_order_item_id
			FROM {lmsf_items} i JOIN {lmsf_runs} r ON r.id = i.run_id
			WHERE i.object_id IN (%d) AND i.kind = 'product' AND r.id <= %d AND r.token NOT LIKE %s
			AND (i.state IN ('done', 'kept') OR i.step = %s) AND i.action IN ('create', 'update', 'unchanged')
			ORDER BY i.id",
			$product_ids,
			$run_id,
			Repairs::TOKEN . '%',
			Item::REPAIR
		);
		$since = array();
		foreach ( $rows as $row ) {
			if ( in_array( 'stock', explode( ',', $row['field_groups'] ), true ) ) {
				$since[ (int) $row['object_id'] ] = (int) $row['last_order_item_id'];
			}
		}
		return $since;
	}
}
