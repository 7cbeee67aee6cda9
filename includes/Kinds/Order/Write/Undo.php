<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Order\Write;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Kinds\Order\Links\ProductFinder;
use Laterreta\Migrator\Kinds\Order\Model\FromShop;
use Laterreta\Migrator\Kinds\Order\Model\Order;
use Laterreta\Migrator\Kinds\Order\OrderKind;
use Laterreta\Migrator\Kinds\Order\Store;
use Laterreta\Migrator\Runs\Action;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\ItemState;
use Laterreta\Migrator\Runs\Journal;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Runs\Silence as RunSilence;

/**
 * Removes the orders that a run made, and puts back those that it updated. One that was worked on since is kept.
 *
 * @internal
 */
final class Undo {

	private const SYNC = 'Automattic\WooCommerce\Internal\DataStores\Orders\DataSynchronizer';

	/** @param list<Item> $items */
	public static function items( Run $run, array $items, Budget $budget ): void {
		$present = FromShop::load( array_column( $items, 'object_id' ) );
		$due     = array();
		foreach ( $items as $item ) {
			$order = $present[ $item->object_id ] ?? null;
			if ( ! $order ) {
				$item->finish( ItemState::Undone );
			} elseif ( ! in_array( $item->fingerprint, array( '', $order->checksum() ), true ) ) {
				$item->keep_as_edited();
			} else {
				$due[] = $item;
			}
		}
		$alone = static fn( Item $item ) => $item->is( Action::Create )
			? self::remove( $item, $present[ $item->object_id ] )
			: self::put_back( $run, $item, $present[ $item->object_id ] );
		( new OrderRemoval( $run, $present ) )->undo( $due, $budget, '__return_true', $alone );
	}

	private static function remove( Item $item, Order $order ): void {
		$delete = static function () use ( $item ): void {
			foreach ( Store::load( array( $item->object_id ) ) as $stored ) {
				if ( ! $stored->delete( true ) ) {
					Failure::raise( 'kept_in_use', __( 'Another plugin does not let it be deleted.', 'laterreta-migrator' ) );
				}
			}
		};
		// `Remover` does the work of these two. One looks for tables that may not be there, and one saves the buyer's account.
		$sync     = array( wc_get_container()->get( self::SYNC ), 'handle_deleted_post' ); // @phpstan-ignore argument.type (It is not in the stubs.)
		$unsynced = static fn() => RunSilence::without( 'deleted_post', $sync, $delete ); // @phpstan-ignore argument.type (As above.)
		$quietly  = static fn() => RunSilence::without( 'before_delete_post', array( \WC_Post_Data::class, 'before_delete_order' ), $unsynced );
		Remover::remove( array( $item->object_id => $order ), $quietly );
		$item->finish( ItemState::Undone );
	}

	private static function put_back( Run $run, Item $item, Order $present ): void {
		$stored = ( new Journal( $run->id ) )->read( OrderKind::NAME, $item->id )[ $item->object_id ] ?? null;
		if ( ! $stored ) {
			$item->keep( 'kept_erased', __( 'What it was before is no longer kept, as its buyer’s data was erased.', 'laterreta-migrator' ) );
			return;
		}
		$earlier = Order::from_array( $stored );
		// Products and accounts may have come or gone since.
		ProductFinder::link( array( $earlier ) );
		if ( ! in_array( 'account', array_column( $item->changes, 'field' ), true ) ) {
			$earlier->props['customer_id'] = $present->props['customer_id'];
		}
		CrudWriter::write( $earlier, $item->object_id );
		$item->finish( ItemState::Undone );
	}
}
