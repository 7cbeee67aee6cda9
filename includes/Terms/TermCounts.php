<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Terms;

use Laterreta\Migrator\Runs\Journal;
use Laterreta\Migrator\Storage\Db;

/**
 * Recounts the shop's product terms in a few queries. WordPress needs several for each term, at each save.
 *
 * @internal
 */
final class TermCounts {

	/** WooCommerce keeps a second count for these: of what the catalogue shows, children included. */
	public const SHOWN = array( 'product_cat', 'product_tag', 'product_brand' );

	/** For all taxonomies at once, so that each product is read once. */
	private const COUNT_PRODUCTS = "SELECT r.term_taxonomy_id, COUNT(*) n FROM {posts} p STRAIGHT_JOIN {term_relationships} r ON r.object_id = p.ID
		WHERE p.post_type = 'product' AND p.post_status = 'publish'";

	private const COUNT_OTHERS = "SELECT r.term_taxonomy_id, COUNT(*) n FROM {term_taxonomy} tt
		JOIN {term_relationships} r USING (term_taxonomy_id) JOIN {posts} p ON p.ID = r.object_id
		WHERE tt.taxonomy = %s AND p.post_status = 'publish' AND p.post_type IN (%s)";

	private const NOT_HIDDEN = 'NOT EXISTS (SELECT 1 FROM {term_relationships} h WHERE h.object_id = p.ID AND h.term_taxonomy_id IN (%d))';

	private const USUAL_COUNTERS = array( '', '_update_post_term_count', '_wc_term_recount' );

	/** @return list<\WP_Taxonomy> The product taxonomies that are counted in the usual way. */
	public static function taxonomies(): array {
		$is_usual = static fn( \WP_Taxonomy $taxonomy ): bool => in_array( $taxonomy->update_count_callback, self::USUAL_COUNTERS, true );
		return array_values( array_filter( get_object_taxonomies( 'product', 'objects' ), $is_usual ) );
	}

	public static function recount( Journal $journal, bool $hides_sold_out ): void {
		AttributeRegister::refresh();
		$visibility = wc_get_product_visibility_term_ids();
		$hidden     = array( $visibility['exclude-from-catalog'], $hides_sold_out ? $visibility['outofstock'] : 0 );
		$products   = self::count( self::COUNT_PRODUCTS );
		$shown      = self::count( self::COUNT_PRODUCTS . ' AND ' . self::NOT_HIDDEN, $hidden );
		foreach ( self::taxonomies() as $taxonomy ) {
			$types    = array_values( array_diff( $taxonomy->object_type, array( 'product' ) ) );
			$others   = $types ? self::count( self::COUNT_OTHERS, $taxonomy->name, $types ) : array();
			$wrong    = array();
			$term_ids = array();
			foreach ( Db::rows( 'SELECT term_taxonomy_id, term_id, count FROM {term_taxonomy} WHERE taxonomy = %s', $taxonomy->name ) as $row ) {
				$count = ( $products[ $row['term_taxonomy_id'] ] ?? 0 ) + ( $others[ $row['term_taxonomy_id'] ] ?? 0 );
				if ( $count !== (int) $row['count'] ) {
					$wrong[ (int) $row['term_taxonomy_id'] ] = array( 'count' => $count );
					$term_ids[]                              = (int) $row['term_id'];
				}
			}
			Db::update( 'term_taxonomy', 'term_taxonomy_id', $wrong );
			if ( $term_ids ) {
				clean_term_cache( $term_ids, $taxonomy->name, false );
			}
			if ( in_array( $taxonomy->name, self::SHOWN, true ) ) {
				self::recount_shown( $taxonomy, $journal, $shown );
			}
			delete_transient( 'wc_layered_nav_counts_' . sanitize_title( $taxonomy->name ) );
		}
		delete_transient( 'wc_term_counts' );
	}

	/** @return array<int, int> By `term_taxonomy_id`. */
	private static function count( string $query, mixed ...$args ): array {
		return array_map( 'intval', array_column( Db::rows( "$query GROUP BY r.term_taxonomy_id", ...$args ), 'n', 'term_taxonomy_id' ) );
	}

	/** @param array<int, int> $counts By `term_taxonomy_id`. */
	private static function recount_shown( \WP_Taxonomy $taxonomy, Journal $journal, array $counts ): void {
		$parents = array_flip( Db::ids( 'SELECT DISTINCT parent FROM {term_taxonomy} WHERE taxonomy = %s AND parent > 0', $taxonomy->name ) );

		$key   = 'product_count_' . $taxonomy->name;
		$wrong = array();
		$first = array();
		$query = 'SELECT tt.term_id, tt.term_taxonomy_id, m.meta_value FROM {term_taxonomy} tt
			LEFT JOIN {termmeta} m ON m.term_id = tt.term_id AND m.meta_key = %s WHERE tt.taxonomy = %s';
		foreach ( Db::rows( $query, $key, $taxonomy->name ) as $row ) {
			$id    = (int) $row['term_id'];
			$count = $counts[ $row['term_taxonomy_id'] ] ?? 0;
			if ( ! isset( $parents[ $id ] ) && $count !== (int) $row['meta_value'] ) {
				$wrong[ $id ] = (string) $count;
				$first       += null === $row['meta_value'] ? array( $id => null ) : array();
			}
		}
		$journal->note( 'first_count', $first );
		TermChanges::set_meta( $key, $wrong, null );
		if ( $parents ) {
			_wc_term_recount( $parents, $taxonomy, false, false );
		}
	}
}
