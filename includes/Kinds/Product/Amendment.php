<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product;

use Laterreta\Migrator\Kinds\Product\Edits\Baseline;
use Laterreta\Migrator\Runs\Ledger;
use Laterreta\Migrator\Runs\Run;

/**
 * A change to imported products that an undo must not take for the merchant's edit.
 *
 * @internal
 */
final class Amendment {

	/**
	 * @param list<int> $product_ids
	 * @return list<int> Those that have attributes, or had.
	 */
	public static function make( Run $run, array $product_ids, callable $change ): array {
		$before = StoredProducts::load( $product_ids );
		$change();
		Caches::rewritten( $product_ids );
		$after = array_intersect_key( StoredProducts::load( $product_ids ), $before );
		Baseline::after_add_on( $before, $after );
		update_meta_cache( 'post', $product_ids );
		$with_attributes = array();
		foreach ( $after as $id => $product ) {
			if ( '' !== $product->post->get( '_product_attributes' ) . $before[ $id ]->post->get( '_product_attributes' ) ) {
				$with_attributes[] = $id;
			}
			Ledger::carry_fingerprint( $run, 'product', $id, Fingerprint::of( $before[ $id ] ), Fingerprint::of( $product ) );
		}
		return $with_attributes;
	}
}
