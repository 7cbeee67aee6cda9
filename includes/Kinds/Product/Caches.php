<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product;

use Automattic\WooCommerce\Admin\ReportsSync;
use Automattic\WooCommerce\Caches\ProductCountCache;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\ObjectCache;
use Laterreta\Migrator\Terms\TermChanges;

/**
 * Clears what caches know of products. It runs after the commit, as until then a shopper can cache the old rows again.
 *
 * @internal
 */
final class Caches {

	/** Each is followed by a product's id. */
	private const TRANSIENTS = array( 'wc_product_children_', 'wc_var_prices_', 'wc_related_', 'wc_child_has_weight_', 'wc_child_has_dimensions_' );

	/** @param array<int> $post_ids Products and variations. */
	public static function changed( array $post_ids ): void {
		foreach ( array_filter( $post_ids ) as $id ) {
			self::forget( $id );
			if ( 'product' === get_post_type( $id ) ) {
				wc_delete_product_transients( $id );
			}
		}
	}

	/**
	 * The same for many.
	 *
	 * @param list<int> $product_ids
	 * @param list<int> $post_ids    Those of their variations that have changed too.
	 */
	public static function rewritten( array $product_ids, array $post_ids = array() ): void {
		$post_ids = array_unique( array( ...$product_ids, ...$post_ids ) );
		_prime_post_caches( $post_ids, false, false );
		array_map( self::forget( ... ), $post_ids );
		self::drop_transients( $product_ids );
		// For the transients that all products share.
		wc_delete_product_transients();
	}

	/**
	 * All that can be cached of a post that did not exist is that it has nothing.
	 *
	 * @param list<int> $post_ids
	 */
	public static function added( array $post_ids ): void {
		$links = array_map( static fn( string $taxonomy ): string => "{$taxonomy}_relationships", get_object_taxonomies( 'product' ) );
		foreach ( array( 'posts', 'post_meta', ...$links ) as $group ) {
			wp_cache_delete_multiple( $post_ids, $group );
		}
		self::changed( array_slice( $post_ids, 0, 1 ) );
	}

	/**
	 * @param list<int> $product_ids
	 * @param list<int> $post_ids    Theirs and their variations'.
	 */
	public static function removed( array $product_ids, array $post_ids ): void {
		ObjectCache::forget( $post_ids, array(), array() );
		self::drop_transients( $product_ids );
	}

	/**
	 * After a worker has died: its products, and what all products share, as nothing says which of that it changed.
	 *
	 * @param array<int> $product_ids
	 */
	public static function after_crash( array $product_ids ): void {
		$product_ids = array_filter( $product_ids );
		$children    = Db::ids( 'SELECT ID FROM {posts} WHERE post_parent IN (%d)', $product_ids );
		ObjectCache::forget( array( ...$product_ids, ...$children ), array(), array() );
		TermChanges::forget_cached();
		self::shop();
	}

	/** The lists and figures that any product can be part of. */
	public static function shop(): void {
		wp_cache_set_posts_last_changed();
		wp_cache_set_terms_last_changed();
		foreach ( array( 'product', 'product_variation' ) as $type ) {
			wp_cache_delete_multiple( array( _count_posts_cache_key( $type ), _count_posts_cache_key( $type, 'readable' ) ), 'counts' );
		}
		wc_delete_product_transients();
		ReportsSync::clear_stock_count_cache( 0 );
		// From WooCommerce 11.1. It counts along with each save, which a bulk write or a rollback passes by.
		if ( class_exists( ProductCountCache::class ) ) {
			array_map( array( new ProductCountCache(), 'flush' ), array( 'product', 'product_variation' ) );
		}
		\WC_Cache_Helper::get_transient_version( 'product_query', true );
	}

	/**
	 * WooCommerce spends a dozen queries on each product's. A writer calls this before its commit too, in case it dies after.
	 *
	 * @param list<int> $product_ids
	 */
	public static function drop_transients( array $product_ids ): void {
		$names = self::transient_names( $product_ids );
		if ( ! $names ) {
			return;
		}
		if ( wp_using_ext_object_cache() ) {
			wp_cache_delete_multiple( $names, 'transient' );
		} else {
			$stored = Db::column( 'SELECT option_name FROM {options} WHERE option_name IN (%s)', self::option_names( $names ) );
			Db::run( 'DELETE FROM {options} WHERE option_name IN (%s)', $stored );
			wp_cache_delete_multiple( $stored, 'options' );
		}
	}

	/**
	 * WooCommerce would ask for each product's as it loads it.
	 *
	 * @param list<int> $product_ids
	 */
	public static function prime_transients( array $product_ids ): void {
		if ( $product_ids && ! wp_using_ext_object_cache() ) {
			wp_prime_option_caches( self::option_names( self::transient_names( $product_ids, array( 'wc_product_children_', 'wc_var_prices_' ) ) ) );
		}
	}

	/**
	 * @param list<int>    $product_ids
	 * @param list<string> $starts
	 * @return list<string>
	 */
	private static function transient_names( array $product_ids, array $starts = self::TRANSIENTS ): array {
		$with_ids = static fn( string $start ): array => array_map( static fn( int $id ): string => $start . $id, $product_ids );
		return array_merge( ...array_map( $with_ids, $starts ) );
	}

	/**
	 * @param list<string> $transients
	 * @return list<string>
	 */
	private static function option_names( array $transients ): array {
		return array_merge( ...array_map( static fn( string $name ): array => array( "_transient_$name", "_transient_timeout_$name" ), $transients ) );
	}

	private static function forget( int $id ): void {
		clean_post_cache( $id );
		wp_cache_delete( 'lookup_table', "object_$id" );
		\WC_Cache_Helper::invalidate_cache_group( "product_$id" );
	}
}
