<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Terms;

use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Runs\Journal;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\Transaction;

defined( 'ABSPATH' ) || exit;

/**
 * Removes the terms and attributes that a run made and nothing uses, and puts back what it changed on others.
 *
 * @internal
 */
final class TermUndo {

	/** Each with its method of `WC_Post_Data` and its number of arguments. */
	private const SUMMARY_HOOKS = array(
		array( 'delete_term', 'handle_attribute_term_deleted', 4 ),
		array( 'woocommerce_attribute_deleted', 'handle_global_attribute_updated', 3 ),
	);

	/** By itself, each of the queries that delete a term would wait for the disk. */
	private const AT_ONCE = 25;

	public function __construct( private readonly Journal $journal ) {}

	/** @return bool False when the time ran out. */
	public function undo( Budget $budget ): bool {
		$surviving = array();
		$removed   = 0;
		foreach ( array_chunk( array_keys( $this->journal->read( 'new_term' ) ), self::AT_ONCE ) as $ids ) {
			if ( $removed > 0 && $budget->spent() ) {
				return false;
			}
			$used       = Transaction::run( fn(): array => $this->remove_unused( $ids ) );
			$removed   += count( $ids ) - count( $used );
			$surviving += $used;
		}

		foreach ( array_keys( $this->journal->read( 'new_attribute' ) ) as $id ) {
			$taxonomy = wc_attribute_taxonomy_name_by_id( $id );
			if ( '' !== $taxonomy && ! Db::ids( 'SELECT 1 FROM {term_taxonomy} WHERE taxonomy = %s LIMIT 1', $taxonomy ) ) {
				self::without_summaries( static fn() => wc_delete_attribute( $id ) );
				unregister_taxonomy( $taxonomy );
			}
		}

		// Terms that stay keep their place among the others.
		$this->restore( array( 'order', '_lmsf_precedes' ), array_values( $surviving ) );
		$this->restore( array( '_shopify_id', '_shopify_handle' ), array() );
		$keys          = array_map( static fn( string $taxonomy ): string => "product_count_$taxonomy", TermCounts::SHOWN );
		$first_counted = array_keys( $this->journal->read( 'first_count' ) );
		Db::run( "DELETE FROM {termmeta} WHERE term_id IN (%d) AND meta_key IN (%s) AND meta_value = '0'", $first_counted, $keys );
		wp_cache_delete_multiple( $first_counted, 'term_meta' );
		return true;
	}

	/**
	 * @param list<int> $ids
	 * @return array<int, string> The taxonomies of those that stay, by term id.
	 */
	private function remove_unused( array $ids ): array {
		$used = array();
		_prime_term_caches( $ids, false );
		foreach ( $ids as $id ) {
			$term     = get_term( $id );
			$taxonomy = $term instanceof \WP_Term ? $term->taxonomy : '';
			if ( '' !== $taxonomy && TermChanges::is_used( $id ) ) {
				$used[ $id ] = $taxonomy;
			} elseif ( '' !== $taxonomy ) {
				self::without_summaries( static fn() => wp_delete_term( $id, $taxonomy ) );
			}
		}
		$this->journal->strike( 'new_term', array_values( array_diff( $ids, array_keys( $used ) ) ) );
		return $used;
	}

	/**
	 * @param list<string> $keys
	 * @param list<string> $except Taxonomies to leave.
	 */
	private function restore( array $keys, array $except ): void {
		foreach ( $keys as $key ) {
			$earlier = array_map( static fn( ?array $entry ): ?string => $entry[0] ?? null, $this->journal->read( $key ) );
			$query   = 'SELECT term_id FROM {term_taxonomy} WHERE term_id IN (%d) AND taxonomy NOT IN (%s)';
			$ids     = Db::ids( $query, array_keys( $earlier ), array( '', ...$except ) );
			TermChanges::restore_meta( $key, array_intersect_key( $earlier, array_flip( $ids ) ) );
		}
	}

	/** WooCommerce would search all meta for variations that use what is deleted. None does. */
	private static function without_summaries( callable $delete ): void {
		$actions = array_filter( self::SUMMARY_HOOKS, static fn( array $action ): bool => remove_action( $action[0], array( 'WC_Post_Data', $action[1] ) ) );
		try {
			$delete();
		} finally {
			foreach ( $actions as list( $hook, $method, $arguments ) ) {
				add_action( $hook, array( 'WC_Post_Data', $method ), 10, $arguments );
			}
		}
	}
}
