<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product\Undo;

use Laterreta\Migrator\Kinds\Product\AttributeLookup;
use Laterreta\Migrator\Kinds\Product\Caches;
use Laterreta\Migrator\Kinds\Product\Crud\BatchedSaves;
use Laterreta\Migrator\Kinds\Product\Fingerprint;
use Laterreta\Migrator\Kinds\Product\Links;
use Laterreta\Migrator\Kinds\Product\Listeners;
use Laterreta\Migrator\Kinds\Product\Model\Product;
use Laterreta\Migrator\Kinds\Product\SalesMap;
use Laterreta\Migrator\Kinds\Product\StoredProducts;
use Laterreta\Migrator\Plugins\AllInOneSeo;
use Laterreta\Migrator\Runs\Action;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\ItemState;
use Laterreta\Migrator\Runs\Ledger;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Storage\Db;

/**
 * Removes the products that a run created and puts back those that it updated.
 *
 * @internal
 */
final class ProductUndo {

	/** @var list<int> */
	private array $restored = array();

	private readonly Listeners $listeners;

	public function __construct( private readonly Run $run, private readonly Budget $budget ) {
		$this->listeners = new Listeners();
	}

	/** @param list<Item> $items */
	public function undo( array $items ): void {
		$products = StoredProducts::load( array_column( $items, 'object_id' ) );
		$reasons  = self::reasons_to_keep( $this->run, $items, $products );

		Caches::shop();
		$bulk     = BulkRemoval::of( $this->run );
		$attached = $bulk ? BulkRemoval::with_dependents( array_keys( $products ) ) : array();
		$together = array();
		$updated  = array();
		foreach ( $items as $index => $item ) {
			if ( $index > 0 && $this->budget->spent() ) {
				break;
			}
			$product = $products[ $item->object_id ] ?? null;
			if ( ! $product ) {
				$item->finish( ItemState::Undone );
			} elseif ( isset( $reasons[ $item->object_id ] ) ) {
				$item->keep( ...$reasons[ $item->object_id ] );
			} elseif ( BulkRestore::covers( $this->run, $item, $product ) ) {
				$updated[] = $item;
			} elseif ( ! $bulk || in_array( $item->object_id, $attached, true ) ) {
				$this->attempt( $item, $product );
			} elseif ( $bulk->covers( $item, $product ) ) {
				$together[] = $item;
			} else {
				$bulk->learn_from( $item, $product, fn() => $this->attempt( $item, $product ) );
			}
		}
		$this->restore_together( $updated, $products );
		// A later sample may have ended the trust, and then these wait for the next batch.
		if ( $together && $bulk?->covers( $together[0], $products[ $together[0]->object_id ] ) ) {
			BulkRemoval::remove( $together );
		}
		Caches::shop();
	}

	/**
	 * @param list<Item>          $items
	 * @param array<int, Product> $products
	 * @return array<int, array{string, string}> A message's code and text, by product id.
	 */
	public static function reasons_to_keep( Run $run, array $items, array $products ): array {
		// Both kinds of order storage keep their line items here.
		$ordered = Db::ids(
			"SELECT DISTINCT meta_value FROM {woocommerce_order_itemmeta} line
			WHERE order_item_id > %d AND meta_key = '_product_id' AND meta_value IN (%s) AND " . SalesMap::condition( 'line' ),
			$run->row['last_order_item_id'],
			array_keys( $products )
		);
		$reasons = array();
		foreach ( $items as $item ) {
			$id = $item->object_id;
			if ( ! isset( $products[ $id ] ) || Item::BEGUN === $item->step ) {
				continue;
			}
			if ( in_array( $id, $ordered, true ) ) {
				$reasons[ $id ] = array( 'kept_ordered', __( 'It was ordered after the import.', 'laterreta-migrator' ) );
			} elseif ( ! in_array( $item->fingerprint, array( '', Fingerprint::of( $products[ $id ] ) ), true ) ) {
				$reasons[ $id ] = array( 'kept_edited', __( 'It was edited after the import.', 'laterreta-migrator' ) );
			}
		}
		return $reasons;
	}

	/**
	 * @param list<Item>          $items
	 * @param array<int, Product> $products
	 */
	private function restore_together( array $items, array $products ): void {
		// A listener cannot be interrupted, so it is told of a few at a time.
		foreach ( array_chunk( $items, $this->listeners->any() ? 10 : 1000 ) as $index => $chunk ) {
			if ( $index > 0 && $this->budget->spent() ) {
				return;
			}
			BulkRestore::restore( $this->run, $chunk );
			foreach ( $chunk as $place => $item ) {
				if ( $item->is( ItemState::Undone ) ) {
					Ledger::attempt( $item, fn() => $this->tell_restored( $item, $products[ $item->object_id ] ) );
				} elseif ( 0 === $place || ! $this->budget->spent() ) {
					$this->attempt( $item, $products[ $item->object_id ] );
				}
			}
		}
	}

	/** @param Product $product As it was before the undo. */
	private function tell_restored( Item $item, Product $product ): void {
		AllInOneSeo::follow( $item );
		if ( $this->listeners->any() ) {
			$this->listeners->tell_changed( $item->object_id, $product->post->get( 'post_status' ) );
		}
	}

	private function attempt( Item $item, Product $product ): void {
		Ledger::attempt( $item, fn() => $this->take_back( $item, $product ) );
	}

	private function take_back( Item $item, Product $product ): void {
		$this->restored = array();
		Ledger::commit(
			array( $item ),
			fn() => BatchedSaves::during(
				$this->run,
				function () use ( $item, $product ): void {
					if ( ! ( $item->is( Action::Create ) ? $this->remove( $product ) : $this->restore( $item ) ) ) {
						$item->step = Item::BEGUN;
						return;
					}
					Caches::changed( array( $item->object_id ) );
					AttributeLookup::rebuild( $item->object_id );
					Links::index( array( $item->object_id ) );
					$item->finish( ItemState::Undone );
				}
			)
		);
		Caches::changed( $this->restored );
		if ( $item->is( Action::Update ) && $item->is( ItemState::Undone ) ) {
			$this->tell_restored( $item, $product );
		}
	}

	/** @return bool False when the time ran out. */
	private function remove( Product $product ): bool {
		foreach ( array( ...$product->variations, $product->post ) as $index => $post ) {
			if ( $index > 0 && 0 === $index % 40 ) {
				Budget::forget();
				// What is left of it must not be on sale meanwhile.
				wp_update_post(
					array(
						'ID'          => $product->post->id,
						'post_status' => 'draft',
					)
				);
				if ( $this->budget->spent() ) {
					return false;
				}
			}
			$object = wc_get_product( $post->id );
			$object ? $object->delete( true ) : wp_delete_post( $post->id, true );
		}
		return true;
	}

	/** @return bool False when the time ran out. */
	private function restore( Item $item ): bool {
		$rows = new PostRows( $this->run, $item );
		do {
			$ids = $rows->restore_some();
			array_push( $this->restored, ...$ids );
		} while ( $ids && ! $this->budget->spent() );
		return ! $ids;
	}
}
