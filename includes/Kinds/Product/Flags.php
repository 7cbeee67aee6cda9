<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product;

use Laterreta\Migrator\Storage\Db;

/**
 * The terms by which WooCommerce marks a product's type and visibility.
 *
 * @internal
 */
final class Flags {

	/** @return array<string, int> Their term taxonomy ids, by slug. */
	public static function read(): array {
		$rows = Db::rows(
			"SELECT t.slug, tt.term_taxonomy_id FROM {term_taxonomy} tt JOIN {terms} t USING (term_id)
			WHERE tt.taxonomy IN ('product_type', 'product_visibility')"
		);
		return array_map( 'intval', array_column( $rows, 'term_taxonomy_id', 'slug' ) );
	}
}
