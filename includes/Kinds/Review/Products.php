<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Review;

use Laterreta\Migrator\Kinds\Product\Links;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\Ledger;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Storage\Db;

/**
 * Finds the products of reviews, and the reviews that have been waiting for a product.
 *
 * @internal
 */
final class Products {

	/**
	 * @param array<Item> $items
	 * @return array<int, int> Product ids by item id. One that a preview is yet to make has -1.
	 */
	public static function of( Run $run, array $items ): array {
		$records = array_column( $items, 'record', 'id' );
		$names   = static fn( array $record ): array => array( 'handle' => $record['productHandle'] ?? '' );
		$with_id = static fn( array $record ): array => $names( $record ) + array( 'id' => $record['productId'] ?? '-' );
		// Some apps have ids of their own, so the handle counts by itself too.
		$found    = Links::find( array_map( $with_id, $records ) ) + Links::find( array_map( $names, $records ) );
		$foreseen = Ledger::foreseen( $run, 'product', array_column( $records, 'productHandle' ) );
		$asked    = array();
		foreach ( array_diff_key( $records, $found ) as $id => $record ) {
			$handle = $record['productHandle'] ?? '';
			$sku    = $record['productSku'] ?? '';

			$asked[ "$handle $sku" ] ??= self::in_shop( $handle, $sku );
			$found[ $id ]              = $asked[ "$handle $sku" ] ?? $foreseen[ $handle ] ?? 0;
		}
		return array_filter( $found );
	}

	/**
	 * A review whose product was missing is left out of its run, and waits in the ledger under that product's name.
	 *
	 * @param array<Item> $products Just made.
	 * @return list<array<string, mixed>> Records.
	 */
	public static function awaited_by( array $products ): array {
		$names = array();
		foreach ( array_column( $products, 'record' ) as $record ) {
			array_push( $names, $record['handle'], $record['id'] ?? '', ...array_column( $record['variants'], 'sku' ) );
		}
		$query = "SELECT i.record FROM {lmsf_runs} r STRAIGHT_JOIN {lmsf_items} i FORCE INDEX (unplanned)
			ON i.run_id = r.id AND i.kind = 'review' AND i.action = 'exclude'
			WHERE r.state NOT IN ('preview', 'undoing', 'undone') AND i.warned > 0 AND i.title IN (%s) ORDER BY i.id DESC";
		$found = $products ? Db::column( $query, array_filter( $names ) ) : array();
		return array_values( array_filter( array_map( static fn( string $json ): mixed => json_decode( $json, true ), $found ) ) );
	}

	/** One that no import has named: by its slug, or by its or a variation's SKU. */
	private static function in_shop( string $handle, string $sku ): ?int {
		$query = "SELECT MIN(ID) FROM {posts} WHERE post_name = %s AND post_type = 'product' AND post_status <> 'trash'";
		$id    = '' === $handle ? 0 : Db::number( $query, sanitize_title( $handle ) );
		if ( ! $id && '' !== $sku ) {
			$sold = wc_get_product_id_by_sku( $sku );
			$id   = $sold ? max( (int) wp_get_post_parent_id( $sold ), 0 ) : 0;
			$id   = $id ? $id : $sold;
		}
		return $id ? $id : null;
	}
}
