<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Order\Write;

use Laterreta\Migrator\Kinds\Order\Model\Order;
use Laterreta\Migrator\Kinds\Order\OrderKind;
use Laterreta\Migrator\Kinds\Order\Store;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Undo\PostRemoval;
use Laterreta\Migrator\Undo\Removal;

/**
 * Says when `Remover` is all that deleting an order takes.
 *
 * @internal
 */
final class OrderRemoval extends Removal {

	/** @var array<int, int> By order id. */
	private array $refunded = array();

	/** @param array<int, Order> $orders By id. */
	public function __construct( Run $run, private readonly array $orders ) {
		parent::__construct( $run, OrderKind::NAME, __( 'Deleted orders', 'laterreta-migrator' ) );
	}

	protected function hooks(): array {
		$of_orders = array( 'woocommerce_pre_delete_order', 'woocommerce_before_delete_order', 'woocommerce_delete_order', 'woocommerce_delete_order_refund' );
		$of_items  = array( 'woocommerce_delete_order_items', 'woocommerce_deleted_order_items' );
		return array( ...$of_orders, ...$of_items, ...( Store::writes_posts() ? PostRemoval::hooks_for( 'shop_order', 'shop_order_refund' ) : array() ) );
	}

	protected function tables(): array {
		return Remover::tables();
	}

	protected function prime( array $ids ): void {
		$this->refunded = array_flip( Store::refunds( $ids ) );
	}

	protected function traits_of( int $id ): array {
		return array( isset( $this->refunded[ $id ] ) ? 'refunded' : 'any' );
	}

	/** Files and other plugins' orders that hang on one are handed on. */
	protected function with_dependents( array $ids ): array {
		$posts  = 'SELECT post_parent FROM {posts} FORCE INDEX (post_parent) WHERE post_parent IN (%d) AND post_type NOT IN (%s)';
		$orders = "SELECT parent_order_id FROM {wc_orders} WHERE parent_order_id IN (%d) AND type <> 'shop_order_refund'";
		return array(
			...Db::ids( $posts, $ids, array( 'shop_order_refund', 'shop_order_placehold' ) ),
			...( Store::reads_tables() ? Db::ids( $orders, $ids ) : array() ),
		);
	}

	protected function delete( array $ids ): void {
		Remover::remove( array_intersect_key( $this->orders, array_flip( $ids ) ) );
	}
}
