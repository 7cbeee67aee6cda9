<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product\BulkUpdate;

use Laterreta\Migrator\Kinds\Product\AfterSaveHooks;
use Laterreta\Migrator\Kinds\Product\AttributeLookup;
use Laterreta\Migrator\Kinds\Product\Caches;
use Laterreta\Migrator\Kinds\Product\Edits\Baseline;
use Laterreta\Migrator\Kinds\Product\Flags;
use Laterreta\Migrator\Kinds\Product\Links;
use Laterreta\Migrator\Kinds\Product\Model\Plan;
use Laterreta\Migrator\Kinds\Product\Model\RowSet;
use Laterreta\Migrator\Kinds\Product\RowSets;
use Laterreta\Migrator\Kinds\Product\ShopSettings;
use Laterreta\Migrator\Kinds\Product\Undo\PostRows;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Runs\ItemState;
use Laterreta\Migrator\Runs\Ledger;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Runs\WriterProof;
use Laterreta\Migrator\Storage\DbError;
use Laterreta\Migrator\Storage\Transaction;

/**
 * Updates the prices, stock, status and text of many products with a few statements.
 *
 * @internal
 */
final class BulkUpdater {

	/** @var array<string, int> */
	private readonly array $flags;
	private readonly Save $save;
	private readonly UpdateCheck $check;

	private function __construct( private readonly Run $run, ShopSettings $shop ) {
		$this->flags = Flags::read();
		$this->save  = new Save( $shop, $this->flags );
		$this->check = new UpdateCheck( $run, $this->save, new UpdateListeners() );
	}

	/**
	 * Commits those that it can, and leaves the others' items as they are.
	 *
	 * @param list<Plan> $plans
	 */
	public static function write( Run $run, ShopSettings $shop, array $plans, Budget $budget ): void {
		// A repair mends more than the fields that differ.
		$plans = $run->repairs ? array() : array_values( array_filter( $plans, Scope::allows_plan( ... ) ) );
		if ( $plans && WriterProof::is_wanted( $run, 'product_update' ) && Transaction::supported() ) {
			$updater = new self( $run, $shop );
			$updater->commit( $updater->proven( $plans, $budget ) );
		}
	}

	/**
	 * @param list<Plan> $plans
	 * @return list<Plan>
	 */
	private function proven( array $plans, Budget $budget ): array {
		$shared  = Scope::with_shared_slug( $plans );
		$plans   = array_filter( $plans, static fn( Plan $plan ): bool => ! in_array( $plan->item->object_id, $shared, true ) );
		$is_open = fn( Plan $plan ): bool => $this->check->proof->trusts( $plan->item ) && $plan->item->is( ItemState::Pending );
		foreach ( $plans as $plan ) {
			if ( $is_open( $plan ) && ! $this->check->has_proven( $plan ) && ! $budget->spent() ) {
				Ledger::attempt( $plan->item, fn() => $this->prove( $plan ) );
			}
		}
		return array_values( array_filter( $plans, fn( Plan $plan ): bool => $is_open( $plan ) && $this->check->has_proven( $plan ) ) );
	}

	private function prove( Plan $plan ): void {
		$posts = RowSets::of_products( array( $plan->item->object_id ) )[ $plan->item->object_id ] ?? array();
		if ( Scope::allows_rows( $plan->patch, $posts, $this->flags ) ) {
			$this->check->prove( $plan, $posts );
		}
	}

	/** @param list<Plan> $plans */
	private function commit( array $plans ): void {
		$items    = array_column( $plans, 'item' );
		$post_ids = array();
		try {
			Ledger::commit(
				$items,
				function () use ( $plans, &$post_ids ): void {
					$post_ids = $this->write_rows( $plans );
				}
			);
		} catch ( DbError $error ) {
			if ( DbError::passes( $error->getMessage() ) ) {
				throw $error;
			}
			/* translators: %s: the database's error message. */
			$this->check->proof->distrust( sprintf( __( 'the database refused a bulk write (%s)', 'laterreta-migrator' ), $error->getMessage() ) );
			return;
		}
		Caches::rewritten( array_column( array_filter( $items, AfterSaveHooks::is_due( ... ) ), 'object_id' ), $post_ids );
	}

	/**
	 * @param list<Plan> $plans
	 * @return list<int> The posts that it changed.
	 */
	private function write_rows( array $plans ): array {
		$products = RowSets::of_products( array_column( array_column( $plans, 'item' ), 'object_id' ) );
		$after    = array();
		$by_item  = array();
		$written  = array();
		foreach ( $plans as $plan ) {
			$id = $plan->item->object_id;
			if ( Scope::allows_rows( $plan->patch, $products[ $id ] ?? array(), $this->flags ) ) {
				$changed                    = $this->save->apply( $plan->patch, $products[ $id ] );
				$after                     += $changed;
				$by_item[ $plan->item->id ] = array_intersect_key( $products[ $id ], $changed );
				$written[]                  = $id;
				$plan->item->step           = AfterSaveHooks::UPDATED;
			}
		}

		$before = array_replace( array(), ...$by_item );
		PostRows::remember_all( $this->run, $by_item );
		Baseline::during_update( $written, static fn() => RowSets::write( $before, $after ) );
		AttributeLookup::rebuild( ...self::with_other_stock_status( $before, $after ) );
		Links::index( $written );
		Caches::drop_transients( $written );
		return array_keys( $after );
	}

	/**
	 * @param array<int, RowSet> $before
	 * @param array<int, RowSet> $after
	 * @return list<int> The products of the posts whose stock status changes.
	 */
	private static function with_other_stock_status( array $before, array $after ): array {
		$ids = array();
		foreach ( $after as $id => $set ) {
			if ( ( $set->lookup['stock_status'] ?? null ) !== ( $before[ $id ]->lookup['stock_status'] ?? null ) ) {
				$ids[] = 'product' === $set->post['post_type'] ? $id : (int) $set->post['post_parent'];
			}
		}
		return array_values( array_unique( $ids ) );
	}
}
