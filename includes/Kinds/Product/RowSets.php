<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product;

use Laterreta\Migrator\Kinds\Product\Model\RowSet;
use Laterreta\Migrator\Storage\Db;

/**
 * Reads the rows of many posts, and writes only what has changed in them. So what a shopper changes meanwhile stands.
 *
 * @internal
 */
final class RowSets {

	/**
	 * @param list<int> $ids
	 * @return array<int, RowSet> By id, of those that exist.
	 */
	public static function read( array $ids ): array {
		$sets = array();
		foreach ( array_chunk( $ids, 400 ) as $chunk ) {
			foreach ( PostTables::rows( 'posts', $chunk ) as $row ) {
				$sets[ (int) $row['ID'] ] = new RowSet( $row );
			}
			$chunk = array_keys( array_intersect_key( array_flip( $chunk ), $sets ) );
			foreach ( Db::rows( 'SELECT m.* FROM ' . PostTables::META_OF_POSTS, $chunk ) as $row ) {
				$sets[ (int) $row['post_id'] ]->meta[] = $row;
			}
			foreach ( PostTables::rows( 'term_relationships', $chunk ) as $row ) {
				$sets[ (int) $row['object_id'] ]->links[ (int) $row['term_taxonomy_id'] ] = $row;
			}
			foreach ( PostTables::rows( 'wc_product_meta_lookup', $chunk ) as $row ) {
				$sets[ (int) $row['product_id'] ]->lookup = $row;
			}
		}
		return $sets;
	}

	/**
	 * @param list<int> $product_ids
	 * @return array<int, array<int, RowSet>> By product id: its own rows and its variations', by post id.
	 */
	public static function of_products( array $product_ids ): array {
		$post_ids = array( ...$product_ids, ...array_keys( PostTables::variations_of( $product_ids ) ) );
		$products = array();
		foreach ( self::read( $post_ids ) as $id => $set ) {
			$products[ 'product' === $set->post['post_type'] ? $id : (int) $set->post['post_parent'] ][ $id ] = $set;
		}
		return $products;
	}

	/**
	 * @param array<int, RowSet> $before By id, as they were read.
	 * @param array<int, RowSet> $after  By id, each of them in `$before`.
	 */
	public static function write( array $before, array $after ): void {
		$before = array_intersect_key( $before, $after );
		$rows   = static fn( array $sets, string $part ): array => array_filter( array_map( static fn( RowSet $set ): array => $set->$part, $sets ) );
		self::write_table( 'posts', 'ID', $rows( $before, 'post' ), $rows( $after, 'post' ) );
		self::write_table( 'wc_product_meta_lookup', 'product_id', $rows( $before, 'lookup' ), $rows( $after, 'lookup' ) );

		$meta     = array_merge( ...array_column( $after, 'meta' ) );
		$is_known = static fn( array $row ): bool => isset( $row['meta_id'] );
		$earlier  = array_column( array_merge( ...array_column( $before, 'meta' ) ), null, 'meta_id' );
		self::write_table( 'postmeta', 'meta_id', $earlier, array_column( array_filter( $meta, $is_known ), null, 'meta_id' ) );
		Db::insert( 'postmeta', array_values( array_filter( $meta, static fn( array $row ): bool => ! $is_known( $row ) ) ) );
		self::write_links( $before, $after );
	}

	/**
	 * @param array<int, array<string, mixed>> $before By the value of `$key`.
	 * @param array<int, array<string, mixed>> $after  The same.
	 */
	private static function write_table( string $table, string $key, array $before, array $after ): void {
		$by_columns = array();
		foreach ( array_intersect_key( $after, $before ) as $id => $row ) {
			$differs = static fn( mixed $value, string $column ): bool => array_key_exists( $column, $before[ $id ] ) && $value !== $before[ $id ][ $column ];
			$changed = $row === $before[ $id ] ? array() : array_filter( $row, $differs, ARRAY_FILTER_USE_BOTH );
			if ( $changed ) {
				$by_columns[ implode( ',', array_keys( $changed ) ) ][ $id ] = $changed;
			}
		}
		$gone = array_keys( array_diff_key( $before, $after ) );
		if ( $gone ) {
			Db::run( 'DELETE FROM {' . $table . "} WHERE $key IN (%d)", $gone );
		}
		array_map( static fn( array $rows ) => Db::update( $table, $key, $rows ), $by_columns );
		Db::insert( $table, array_values( array_diff_key( $after, $before ) ) );
	}

	/**
	 * @param array<int, RowSet> $before
	 * @param array<int, RowSet> $after
	 */
	private static function write_links( array $before, array $after ): void {
		$added    = array();
		$unlinked = array();
		foreach ( $after as $id => $set ) {
			array_push( $added, ...array_diff_key( $set->links, $before[ $id ]->links ) );
			foreach ( array_keys( array_diff_key( $before[ $id ]->links, $set->links ) ) as $term ) {
				$unlinked[ $term ][] = $id;
			}
		}
		foreach ( $unlinked as $term => $ids ) {
			Db::run( 'DELETE FROM {term_relationships} WHERE term_taxonomy_id = %d AND object_id IN (%d)', $term, $ids );
		}
		Db::insert( 'term_relationships', $added, true );
	}
}
