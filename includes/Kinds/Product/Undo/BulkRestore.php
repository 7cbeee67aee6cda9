<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product\Undo;

use Laterreta\Migrator\Kinds\Product\AttributeLookup;
use Laterreta\Migrator\Kinds\Product\BulkUpdate\Scope;
use Laterreta\Migrator\Kinds\Product\Caches;
use Laterreta\Migrator\Kinds\Product\Links;
use Laterreta\Migrator\Kinds\Product\Model\Product;
use Laterreta\Migrator\Kinds\Product\Model\RowSet;
use Laterreta\Migrator\Kinds\Product\PostTables;
use Laterreta\Migrator\Kinds\Product\RowSets;
use Laterreta\Migrator\Runs\Action;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\ItemState;
use Laterreta\Migrator\Runs\Journal;
use Laterreta\Migrator\Runs\Ledger;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Runs\WriterProof;
use Laterreta\Migrator\Storage\Transaction;

/**
 * Puts back the rows of many updated products at once.
 *
 * @internal
 */
final class BulkRestore {

	public static function covers( Run $run, Item $item, Product $product ): bool {
		return $item->is( Action::Update ) && $item->attempts <= 2 && count( $product->variations ) <= Scope::MOST_VARIATIONS
			&& Transaction::supported() && WriterProof::is_allowed( 'crud' !== $run->settings['writer'] );
	}

	/**
	 * An update that made a variation is left as it is, as WordPress has to delete that.
	 *
	 * @param list<Item> $items
	 */
	public static function restore( Run $run, array $items ): void {
		$post_ids = array();
		Ledger::commit(
			$items,
			static function () use ( $run, $items, &$post_ids ): void {
				$post_ids = self::write( $run, $items );
			}
		);
		$is_undone = static fn( Item $item ): bool => $item->is( ItemState::Undone );
		Caches::rewritten( array_column( array_filter( $items, $is_undone ), 'object_id' ), $post_ids );
	}

	/**
	 * @param list<Item> $items
	 * @return list<int> The posts that it put back.
	 */
	private static function write( Run $run, array $items ): array {
		$by_item     = PostRows::earlier( $run->id, array_column( $items, 'id' ) );
		$now         = RowSets::read( array_keys( array_replace( array(), ...$by_item ) ) );
		$earlier     = array();
		$product_ids = array();
		foreach ( $items as $item ) {
			$posts = $by_item[ $item->id ] ?? array();
			if ( count( array_intersect_key( array_filter( $posts ), $now ) ) === count( $posts ) ) {
				$earlier      += array_filter( $posts );
				$product_ids[] = $item->object_id;
				$item->finish( ItemState::Undone );
			}
		}

		$links = PostTables::own_links( array_merge( ...array_column( $earlier, 'links' ) ) );
		$terms = array_column( $links, null, 'term_taxonomy_id' );
		foreach ( $earlier as $id => $post ) {
			$post->links = array_intersect_key( $post->links, $terms );
			self::keep_sales( $post, $now[ $id ] );
		}
		RowSets::write( $now, $earlier );
		( new Journal( $run->id ) )->strike( 'post', array_keys( $earlier ) );
		AttributeLookup::rebuild( ...$product_ids );
		Links::index( $product_ids );
		Caches::drop_transients( $product_ids );
		return array_keys( $earlier );
	}

	/** Orders may have been imported or undone since, and their sales stand. */
	private static function keep_sales( RowSet $earlier, RowSet $now ): void {
		$sales = $now->values()['total_sales'] ?? null;
		$then  = $earlier->values()['total_sales'] ?? null;
		if ( null === $sales || null === $then || $sales === $then ) {
			return;
		}
		$earlier->set( 'total_sales', $sales );
		if ( $earlier->lookup ) {
			$earlier->lookup['total_sales'] = (int) $sales;
		}
	}
}
