<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product;

use Laterreta\Migrator\Kinds\Product\Bulk\BulkWriter;
use Laterreta\Migrator\Kinds\Product\Bulk\Rows;
use Laterreta\Migrator\Kinds\Product\Bulk\SelfCheck;
use Laterreta\Migrator\Kinds\Product\BulkUpdate\BulkUpdater;
use Laterreta\Migrator\Kinds\Product\BulkUpdate\Scope;
use Laterreta\Migrator\Kinds\Product\Codes\Recoder;
use Laterreta\Migrator\Kinds\Product\Codes\Revisit;
use Laterreta\Migrator\Kinds\Product\Crud\CrudWriter;
use Laterreta\Migrator\Kinds\Product\Model\Plan;
use Laterreta\Migrator\Plugins\Suspects;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Runs\ItemState;
use Laterreta\Migrator\Runs\Ledger;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Storage\DbError;
use Laterreta\Migrator\Storage\Lock;
use Laterreta\Migrator\Storage\Transaction;

/**
 * Sends each product to the writer that may have it, and commits.
 *
 * @internal
 */
final class Dispatcher {

	private const POST_FILTERS = array(
		'wp_insert_post_data',
		'woocommerce_new_product_data',
		'woocommerce_new_product_variation_data',
		'wp_unique_post_slug',
	);
	private const META_FILTERS = array( 'add_post_metadata', 'update_post_metadata', 'woocommerce_before_product_object_save' );

	/** With more variations, most of them would prove nothing new. */
	private const PROVEN_WHOLE = 3;

	private readonly CrudWriter $crud;
	private readonly SelfCheck $check;
	private readonly Rows $rows;

	public function __construct(
		private readonly Run $run,
		private readonly ShopSettings $shop,
		private readonly Listeners $listeners,
		private readonly Budget $budget
	) {
		$this->crud  = new CrudWriter( $run );
		$this->check = new SelfCheck( $run );
		$this->rows  = new Rows( $run, $shop );
	}

	/** @param list<Plan> $plans */
	public function write( array $plans ): void {
		// The saves' cache versions must exist before a transaction holds back their changes.
		Caches::shop();
		BulkUpdater::write( $this->run, $this->shop, $plans, $this->budget );

		$bulk  = array();
		$twins = Scope::with_shared_slug( $plans );
		foreach ( $plans as $index => $plan ) {
			$proven = $this->check->covers( $plan ) && ! $this->check->unproven( $plan->patch );
			if ( ! $proven && $index > 0 && $this->budget->spent() ) {
				break;
			}
			if ( ! $proven && $this->check->covers( $plan ) ) {
				Ledger::attempt( $plan->item, fn() => $this->prove( $plan ) );
			}
			if ( ! $plan->item->is( ItemState::Pending ) || AfterSaveHooks::is_due( $plan->item ) ) {
				continue;
			}
			if ( $this->check->covers( $plan ) ) {
				$bulk[] = $plan;
			} elseif ( in_array( $plan->item->object_id, $twins, true ) ) {
				// WordPress will number its slug, and cannot see a number that another worker has yet to commit.
				( new Lock( 'slugs' ) )->during( 20, fn() => $this->alone( $plan ) );
			} else {
				$this->alone( $plan );
			}
		}
		// A difference that was found later in the batch holds for these too.
		$this->in_bulk( array_values( array_filter( $bulk, $this->check->covers( ... ) ) ) );
		Caches::shop();
	}

	private function alone( Plan $plan ): void {
		$write = Revisit::STEP === $plan->item->step && $plan->item->object_id > 0
			? fn() => Recoder::write( $this->run, $plan )
			: fn() => $this->crud->write( array( $plan ), $this->budget );
		Ledger::attempt( $plan->item, static fn() => Ledger::commit( array( $plan->item ), $write ) );
		if ( $plan->patch->post->id ) {
			Caches::changed( array( ...array_column( $plan->patch->variations, 'id' ), $plan->item->object_id ) );
		}
	}

	/** @param list<Plan> $plans */
	private function in_bulk( array $plans ): void {
		if ( ! $plans ) {
			return;
		}
		$writer = new BulkWriter( $this->rows );
		try {
			Ledger::commit( array_column( $plans, 'item' ), fn() => $writer->write( $plans, $this->budget ) );
			Caches::added( $writer->written );
		} catch ( DbError $error ) {
			if ( DbError::passes( $error->getMessage() ) ) {
				throw $error;
			}
			// CRUD will fail the one product that is at fault, if it is one.
			/* translators: %s: the database's error message. */
			$this->check->distrust( sprintf( __( 'the database refused a bulk write (%s)', 'laterreta-migrator' ), $error->getMessage() ) );
		}
	}

	/** Writes the product through CRUD and compares. Of a larger one, a sample is written and rolled back. */
	private function prove( Plan $plan ): void {
		$item     = $plan->item;
		$traits   = $this->check->unproven( $plan->patch );
		$suspects = new Suspects( self::POST_FILTERS, self::META_FILTERS );
		$trial    = function ( Plan $tried ) use ( $suspects, &$difference ): void {
			$save              = fn() => $this->crud->write( array( $tried ), $this->budget );
			$foreign_keys      = $this->listeners->muted( static fn() => $suspects->watch( $save ) );
			$difference        = SelfCheck::compare( $this->rows, $tried->patch, $tried->item->object_id, $foreign_keys );
			$tried->item->step = AfterSaveHooks::UNTOLD;
		};
		if ( count( $plan->patch->variations ) <= self::PROVEN_WHOLE ) {
			Ledger::commit( array( $item ), static fn() => $trial( $plan ) );
		} else {
			$sample        = new Plan( clone $item, true );
			$sample->patch = $this->check->sample( $plan->patch );
			Transaction::rehearse( static fn() => $trial( $sample ) );
		}

		if ( null === $difference ) {
			$this->check->trust( $traits );
		} else {
			$this->check->distrust( self::reason( $item->title, $difference, $suspects->of( $difference ) ) );
		}
	}

	/** @param list<string> $plugins */
	private static function reason( string $title, string $difference, array $plugins ): string {
		if ( ! $plugins ) {
			/* translators: 1: a product's title, 2: a database table and field. */
			$text = __( 'this shop stores "%1$s" in a way that the fast writer does not know (%2$s), most likely due to another plugin or a newer WooCommerce', 'laterreta-migrator' );
			return sprintf( $text, $title, $difference );
		}
		/* translators: 1: a product's title, 2: a database table and field, 3: names of plugins. */
		$text = _n(
			'this shop stores "%1$s" in a way that the fast writer does not know (%2$s), due to %3$s',
			'this shop stores "%1$s" in a way that the fast writer does not know (%2$s), due to one of these: %3$s',
			count( $plugins ),
			'laterreta-migrator'
		);
		return sprintf( $text, $title, $difference, implode( ', ', $plugins ) );
	}
}
