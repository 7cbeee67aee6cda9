<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product;

use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\MetaText;

/**
 * Fills the table behind attribute filters at once. WooCommerce queues a job for
 * each variation, and until they have run the filters miss the product.
 *
 * @internal
 */
final class AttributeLookup {

	public const TABLE = 'wc_product_attributes_lookup';

	/** @return array<string, int|string> */
	public static function row( int $id, int $product_id, string $taxonomy, int $term_id, string $stock_status ): array {
		return array(
			'product_id'             => $id,
			'product_or_parent_id'   => $product_id,
			'taxonomy'               => $taxonomy,
			'term_id'                => $term_id,
			'is_variation_attribute' => (int) ( $id !== $product_id ),
			'in_stock'               => (int) ( 'outofstock' !== $stock_status ),
		);
	}

	public static function rebuild( int ...$product_ids ): void {
		$product_ids = array_values( $product_ids );
		if ( ! $product_ids ) {
			return;
		}
		Db::run( 'DELETE FROM {' . self::TABLE . '} WHERE product_or_parent_id IN (%d)', $product_ids );

		$products   = self::meta_of( $product_ids );
		$terms      = $products ? self::terms_of( $product_ids ) : array();
		$variations = $products ? self::variations_of( $product_ids ) : array();
		$rows       = array();
		foreach ( $products as $id => $meta ) {
			array_push( $rows, ...self::rows_of( $id, $meta, $terms[ $id ] ?? array(), $variations[ $id ] ?? array() ) );
		}
		Db::insert( self::TABLE, $rows, true );
	}

	/**
	 * @param array<string, string>             $own_meta
	 * @param array<string, array<string, int>> $terms
	 * @param array<int, array<string, string>> $variations
	 * @return list<array<string, int|string>>
	 */
	private static function rows_of( int $product_id, array $own_meta, array $terms, array $variations ): array {
		$is_global = static fn( mixed $entry ): bool => is_array( $entry ) && ! empty( $entry['is_taxonomy'] );
		$rows      = array();
		foreach ( array_filter( MetaText::read_array( $own_meta['_product_attributes'] ), $is_global ) as $key => $attribute ) {
			$own     = $terms[ $attribute['name'] ] ?? array();
			$holders = empty( $attribute['is_variation'] ) ? array( $product_id => $own_meta ) : $variations;
			foreach ( $holders as $id => $meta ) {
				$slug = $meta[ "attribute_$key" ] ?? '';
				foreach ( '' === $slug ? $own : (array) ( $own[ $slug ] ?? array() ) as $term_id ) {
					$rows[] = self::row( $id, $product_id, $attribute['name'], $term_id, $meta['_stock_status'] ?? '' );
				}
			}
		}
		return $rows;
	}

	/**
	 * @param list<int> $product_ids
	 * @return array<int, array<string, string>> The attributes and the stock status of those that have attributes, by id and meta key.
	 */
	private static function meta_of( array $product_ids ): array {
		// CONCAT keeps the query on the post's index.
		$query = "SELECT post_id, meta_key, meta_value FROM {postmeta}
			WHERE post_id IN (%d) AND CONCAT(meta_key) IN ('_product_attributes', '_stock_status')";
		$meta  = array();
		foreach ( Db::rows( $query, $product_ids ) as $row ) {
			$meta[ (int) $row['post_id'] ][ (string) $row['meta_key'] ] ??= (string) $row['meta_value'];
		}
		return array_filter( $meta, static fn( array $own ): bool => isset( $own['_product_attributes'] ) );
	}

	/**
	 * @param list<int> $product_ids
	 * @return array<int, array<string, array<string, int>>> Term ids, by product id, taxonomy and slug.
	 */
	private static function terms_of( array $product_ids ): array {
		$query = 'SELECT r.object_id, tt.taxonomy, t.slug, t.term_id FROM {term_relationships} r
			JOIN {term_taxonomy} tt USING (term_taxonomy_id) JOIN {terms} t USING (term_id) WHERE r.object_id IN (%d)';
		$terms = array();
		foreach ( Db::rows( $query, $product_ids ) as $row ) {
			$terms[ (int) $row['object_id'] ][ (string) $row['taxonomy'] ][ (string) $row['slug'] ] = (int) $row['term_id'];
		}
		return $terms;
	}

	/**
	 * @param list<int> $product_ids
	 * @return array<int, array<int, array<string, string>>> The stock status and values of enabled variations, by product id, id and meta key.
	 */
	private static function variations_of( array $product_ids ): array {
		$query = "SELECT p.post_parent, m.post_id, m.meta_key, m.meta_value
			FROM {posts} p FORCE INDEX (post_parent) STRAIGHT_JOIN {postmeta} m ON m.post_id = p.ID
			WHERE p.post_parent IN (%d) AND p.post_type = 'product_variation' AND p.post_status = 'publish'
			AND (m.meta_key = '_stock_status' OR m.meta_key LIKE %s)";

		$variations = array();
		foreach ( Db::rows( $query, $product_ids, 'attribute\_%' ) as $row ) {
			$variations[ (int) $row['post_parent'] ][ (int) $row['post_id'] ][ (string) $row['meta_key'] ] = (string) $row['meta_value'];
		}
		return $variations;
	}
}
