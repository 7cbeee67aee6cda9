<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product\Crud;

use Laterreta\Migrator\Content\Slug;
use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Kinds\Product\AfterSaveHooks;
use Laterreta\Migrator\Kinds\Product\AttributeLookup;
use Laterreta\Migrator\Kinds\Product\Edits\Baseline;
use Laterreta\Migrator\Kinds\Product\Links;
use Laterreta\Migrator\Kinds\Product\Model\Plan;
use Laterreta\Migrator\Kinds\Product\Model\Post;
use Laterreta\Migrator\Kinds\Product\PostTables;
use Laterreta\Migrator\Kinds\Product\Shopper\Mender;
use Laterreta\Migrator\Kinds\Product\Undo\PostRows;
use Laterreta\Migrator\Kinds\Product\Writer;
use Laterreta\Migrator\Runs\Action;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Runs\FieldGroups;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\Ledger;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Storage\Transaction;
use WC_Product;

defined( 'ABSPATH' ) || exit;

/**
 * Writes through WooCommerce's own classes. It is the reference for the bulk writers.
 *
 * @internal
 */
final class CrudWriter implements Writer {

	/** A product with more variations to save may take several requests. A new one is a draft until the last. */
	public const AT_ONCE = 40;

	public function __construct( private readonly Run $run ) {}

	public function write( array $plans, Budget $budget ): void {
		BatchedSaves::during(
			$this->run,
			function () use ( $plans, $budget ): void {
				foreach ( $plans as $plan ) {
					$item  = $plan->item;
					$write = function () use ( $plan, $item, $budget ): void {
						$item->step = $this->product( $plan, $budget ) ? AfterSaveHooks::HEARD : Item::BEGUN;
					};
					$item->is( Action::Update ) ? Baseline::during_update( array( $item->object_id ), $write ) : $write();
				}
			}
		);
	}

	/** @return bool Whether the product is complete. */
	private function product( Plan $plan, Budget $budget ): bool {
		$item     = $plan->item;
		$patch    = $plan->patch;
		$is_new   = 0 === $item->object_id;
		$in_steps = count( $patch->variations ) > self::AT_ONCE || ! Transaction::supported();
		$journal  = $item->is( Action::Update ) ? new PostRows( $this->run, $item ) : null;
		$journal?->remember( $item->object_id );
		if ( $is_new ) {
			$this->create( $plan, $in_steps );
		}

		foreach ( $patch->variations as $index => $variation ) {
			if ( $index > 0 && 0 === $index % self::AT_ONCE ) {
				Budget::forget();
			}
			if ( $index > 0 && $in_steps && $budget->spent() ) {
				return false;
			}
			$this->variation( $variation, $item->object_id, $journal );
		}

		$mends = ! $is_new && $this->run->repairs;
		if ( $mends ) {
			Mender::variations( $item->object_id );
		}
		if ( ! $is_new || $in_steps || $patch->is_variable() ) {
			if ( isset( $patch->post->fields['post_title'] ) ) {
				// WooCommerce renames the variations too.
				$journal?->remember( ...PostTables::variation_ids( $item->object_id ) );
			}
			$product = self::open( $item->object_id, $patch->post->get( 'type' ) );
			if ( $is_new ) {
				Props::set( $product, array_intersect_key( $patch->post->fields, array_flip( array( 'post_status', '_lmsf_unfinished' ) ) ) );
			} else {
				Props::apply( $product, $patch );
			}
			if ( $mends && $plan->may_change( 'status' ) && $plan->may_change( FieldGroups::INITIAL ) ) {
				$product->set_props( array( 'post_password' => '' ) );
			}
			if ( $product instanceof \WC_Product_Variable ) {
				\WC_Product_Variable::sync( $product, false );
			}
			self::save( $product, $patch->post );
			if ( $mends ) {
				Mender::product( $product );
			}
		}
		Links::index( array( $item->object_id ) );
		AttributeLookup::rebuild( $item->object_id );
		return true;
	}

	private function create( Plan $plan, bool $in_steps ): void {
		$item    = $plan->item;
		$product = self::open( 0, $plan->patch->post->get( 'type' ) );
		Props::apply( $product, $plan->patch );
		if ( $in_steps ) {
			Props::set(
				$product,
				array(
					'post_status'      => 'draft',
					'_lmsf_unfinished' => '1',
				)
			);
		}
		// Without transactions nothing takes the post back, so the ledger must know of it at once.
		$note = static function ( int $id ) use ( $item ): void {
			if ( 0 === $item->object_id && ! Transaction::supported() ) {
				$item->object_id = $id;
				$item->step      = Item::BEGUN;
				Ledger::store( array( $item ) );
			}
		};
		add_action( 'save_post_product', $note, PHP_INT_MIN );
		try {
			$item->object_id = self::save( $product, new Post() );
		} finally {
			remove_action( 'save_post_product', $note, PHP_INT_MIN );
		}
		if ( $in_steps ) {
			Links::index( array( $item->object_id ) );
		}
	}

	private function variation( Post $patch, int $parent_id, ?PostRows $journal ): void {
		$journal?->remember( $patch->id );
		$variation = new \WC_Product_Variation( $patch->id );
		if ( ! $patch->id ) {
			$variation->set_parent_id( $parent_id );
			// Left to WordPress, the nth variation of one title costs n queries.
			$variation->set_slug( Slug::numbered( (string) get_post_field( 'post_name', $parent_id, 'raw' ), (int) $patch->get( 'menu_order' ) ) );
		}
		Props::set( $variation, $patch->fields );
		if ( $patch->attributes() ) {
			$variation->set_attributes( $patch->attributes() );
		}
		$id = self::save( $variation, $patch );
		if ( ! $patch->id ) {
			$journal?->made( $id );
		}
	}

	/** @param string $type Empty to keep the one that it has. */
	private static function open( int $id, string $type ): WC_Product {
		$class   = \WC_Product_Factory::get_product_classname( $id, '' === $type ? (string) \WC_Product_Factory::get_product_type( $id ) : $type );
		$product = new $class( $id );
		return $product instanceof WC_Product ? $product : self::refuse();
	}

	private static function save( WC_Product $product, Post $patch ): int {
		// WooCommerce works the charged price out again only when another price changes.
		$mend_price = $patch->id && isset( $patch->fields['_price'] );
		if ( $mend_price ) {
			update_post_meta( $patch->id, '_price', $patch->fields['_price'] );
		}
		$id = $product->save();
		if ( $mend_price ) {
			$product->get_data_store()->refresh_product_lookup_table( $id ); // @phpstan-ignore method.notFound (The store forwards calls.)
		}
		return $id > 0 ? $id : self::refuse();
	}

	private static function refuse(): never {
		Failure::raise( 'write_failed', __( 'WordPress did not save it, and gave no reason. Look in the error log, then retry.', 'laterreta-migrator' ) );
	}
}
