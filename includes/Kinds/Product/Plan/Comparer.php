<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product\Plan;

use Laterreta\Migrator\Kinds\Product\Codes\Revisit;
use Laterreta\Migrator\Kinds\Product\Edits\Overwrites;
use Laterreta\Migrator\Kinds\Product\Edits\Sales;
use Laterreta\Migrator\Kinds\Product\Fingerprint;
use Laterreta\Migrator\Kinds\Product\Model\Plan;
use Laterreta\Migrator\Kinds\Product\Model\Post;
use Laterreta\Migrator\Kinds\Product\Model\Product;
use Laterreta\Migrator\Kinds\Product\ShopSettings;
use Laterreta\Migrator\Kinds\Product\StoredProducts;
use Laterreta\Migrator\Runs\Action;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\Run;

/**
 * Holds a batch's plans against the shop, to find what each has to write.
 *
 * @internal
 */
final class Comparer {

	/** @var array<int, Product> By id. */
	private readonly array $products;

	private readonly Sales $sales;

	/** Null where nobody is there to be warned, or the merchant has chosen already. */
	private readonly ?Overwrites $overwrites;

	/** @param list<int> $product_ids */
	public function __construct( private readonly Run $run, private readonly ShopSettings $shop, array $product_ids ) {
		$this->products   = StoredProducts::load( $product_ids );
		$this->sales      = Sales::of( $run->routine ? array() : array_keys( $this->products ), $run->repairs > 0 ? $run->repairs : $run->id );
		$this->overwrites = $run->routine || $run->repairs ? null : new Overwrites( $this->products, $this->sales );
		if ( ! $run->routine ) {
			// A description's original links are kept there.
			update_meta_cache( 'post', array_keys( $this->products ) );
		}
	}

	public function make_patch( Plan $plan ): void {
		$item   = $plan->item;
		$now    = $this->products[ $item->object_id ] ?? null;
		$wanted = new ProductFromRecord( $plan, $now ?? new Product( new Post() ), $this->shop );
		array_push( $item->messages, ...$wanted->messages );
		if ( ! $now ) {
			$plan->patch = $wanted->product;
			return;
		}
		if ( $this->run->repairs ) {
			$this->sales->deduct( $wanted->product, $now );
		}
		$diff        = new Diff( $plan, $now, $wanted->product );
		$plan->patch = $diff->patch;
		if ( Revisit::STEP === $item->step ) {
			Revisit::narrow( $plan, $diff->changes );
			return;
		}
		// What is left of a write that was begun is not what the run changes.
		if ( $item->is( Action::Update ) && Item::BEGUN !== $item->step ) {
			$item->set_changes( $diff->changes );
			array_push( $item->messages, ...$this->overwrites?->warnings( $item, $diff->patch ) ?? array() );
		}
		if ( $diff->is_empty() && '' === $item->step ) {
			$item->set_action( Action::Unchanged );
		} elseif ( $plan->routine && '' === $item->step ) {
			// Committed with the write, for `AfterSaveHooks` to carry on from.
			$item->fingerprint = Fingerprint::of( $now );
		}
	}
}
