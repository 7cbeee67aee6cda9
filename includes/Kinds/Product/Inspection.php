<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product;

use Laterreta\Migrator\Kinds\Product\Edits\Sales;
use Laterreta\Migrator\Kinds\Product\Shopper\View;
use Laterreta\Migrator\Runs\Item;

/**
 * The shop's side of written products: their fields, what a shopper meets of them, and what has been sold since.
 *
 * @internal
 */
final class Inspection {

	/**
	 * @param list<Item> $items
	 * @param bool       $is_early Whether their run is still writing.
	 * @return array<int, array<string, mixed>> By item id; what is gone is left out.
	 */
	public static function of( array $items, bool $is_early ): array {
		$products = Snapshot::of( array_column( $items, 'object_id' ) );
		$views    = View::of( array_keys( $products ), $is_early );
		$sales    = Sales::of( array_keys( $products ), $items[0]->run_id ?? 0 );
		$sold     = StoredProducts::load( $sales->product_ids() );
		$found    = array();
		foreach ( $items as $item ) {
			$id = $item->object_id;
			if ( isset( $products[ $id ] ) ) {
				$found[ $item->id ] = $products[ $id ] + array(
					'shopper' => $views[ $id ],
					'sold'    => isset( $sold[ $id ] ) ? $sales->by_variant( $sold[ $id ], $item->record['variants'] ) : array(),
				);
			}
		}
		return $found;
	}
}
