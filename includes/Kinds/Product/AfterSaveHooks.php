<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product;

use Laterreta\Migrator\Kinds\Product\BulkUpdate\UpdateListeners;
use Laterreta\Migrator\Kinds\Product\Edits\Baseline;
use Laterreta\Migrator\Plugins\AllInOneSeo;
use Laterreta\Migrator\Runs\Action;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\Ledger;
use Laterreta\Migrator\Runs\Message;
use Laterreta\Migrator\Runs\Worker;

/**
 * Fires the hooks of committed products, then finishes their items. A worker that
 * dies in between leaves the step in the ledger, so the hooks fire for every product.
 *
 * @internal
 */
final class AfterSaveHooks {

	/** Written by CRUD, which fired the save hooks itself. */
	public const HEARD = 'heard';

	/** The save hooks are still to be fired. The number of posts already told of may follow. */
	public const UNTOLD = 'tell';

	/** The same after a bulk update. */
	public const UPDATED = 'update';

	/** Changed without a save, for the first time in this run or once more. */
	public const CHANGED       = 'changed';
	public const CHANGED_AGAIN = 'again';

	/** After a crash, other plugins may be told of so many products again. */
	private const TOLD_AT_ONCE = 40;

	private readonly UpdateListeners $update_listeners;

	public function __construct( private readonly Listeners $listeners ) {
		$this->update_listeners = new UpdateListeners();
	}

	public static function is_due( Item $item ): bool {
		$whole_steps = array( self::HEARD, self::CHANGED, self::CHANGED_AGAIN );
		return in_array( $item->step, $whole_steps, true ) || str_starts_with( $item->step, self::UNTOLD ) || self::is_updated( $item );
	}

	/** @param list<Item> $items */
	public function fire( array $items, Budget $budget ): void {
		$run     = Worker::current_run();
		$watched = $this->listeners->any() || has_action( 'lmsf_after_product_imported' )
			|| ( $this->update_listeners->any() && array_filter( $items, self::is_updated( ... ) ) );
		foreach ( array_chunk( $items, $watched ? self::TOLD_AT_ONCE : 1000 ) as $index => $chunk ) {
			if ( $index > 0 && $budget->spent() ) {
				return;
			}
			$done = array();
			if ( $watched ) {
				self::prime( array_column( $chunk, 'object_id' ) );
			}
			foreach ( $chunk as $item ) {
				if ( ( $done && $watched && $budget->spent() ) || ! $this->tell( $item, $budget ) ) {
					break;
				}
				$done[] = $item;
			}
			// A listener that saved a variation has left its parent to be saved at shutdown, which would look like an edit.
			\WC_Post_Data::do_deferred_product_sync();
			$GLOBALS['wc_deferred_product_sync'] = array(); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- WooCommerce's own.

			$products = StoredProducts::load( array_column( $done, 'object_id' ) );
			$created  = array_filter( $done, static fn( Item $item ): bool => $item->is( Action::Create ) );
			Baseline::start( array_intersect_key( $products, array_column( $created, null, 'object_id' ) ) );
			foreach ( $done as $item ) {
				$fingerprint = isset( $products[ $item->object_id ] ) ? Fingerprint::of( $products[ $item->object_id ] ) : '';
				if ( $run?->routine ) {
					Ledger::carry_fingerprint( $run, 'product', $item->object_id, $item->fingerprint, $fingerprint );
				}
				$item->fingerprint = $fingerprint;
				$item->finish();
			}
			if ( $watched ) {
				Ledger::commit( $chunk );
				Budget::forget();
			}
		}
	}

	/** @return bool False when the time ran out. */
	private function tell( Item $item, Budget $budget ): bool {
		self::guarded( $item, static fn() => AllInOneSeo::follow( $item ) );
		if ( in_array( $item->step, array( self::CHANGED, self::CHANGED_AGAIN ), true ) ) {
			$this->listeners->tell_changed( $item->object_id );
		} elseif ( self::HEARD !== $item->step && ! $this->tell_of_each_post( $item, $budget ) ) {
			return false;
		}
		if ( Worker::current_run()?->routine || self::CHANGED_AGAIN === $item->step ) {
			return true;
		}

		self::guarded(
			$item,
			static function () use ( $item ): void {
				/**
				 * Fires after a created or updated product has been committed. After a crash it may fire twice.
				 *
				 * @since 1.0.0
				 * @param int                  $post_id The product.
				 * @param array<string, mixed> $product Its record, with what extra GraphQL fields returned under `extra`.
				 */
				do_action( 'lmsf_after_product_imported', $item->object_id, $item->record );
			}
		);
		return true;
	}

	/** @return bool False when the time ran out. */
	private function tell_of_each_post( Item $item, Budget $budget ): bool {
		$step  = self::is_updated( $item ) ? self::UPDATED : self::UNTOLD;
		$calls = ( self::UPDATED === $step ? $this->update_listeners : $this->listeners )->calls_for( $item );
		$told  = (int) substr( $item->step, strlen( $step ) );
		foreach ( array_chunk( array_slice( $calls, $told, null, true ), 25, true ) as $index => $chunk ) {
			if ( $index > 0 && $budget->spent() ) {
				$item->step = $step . ( $told + $index * 25 );
				return false;
			}
			_prime_post_caches( array_keys( $chunk ) );
			array_map( static fn( callable $call ) => self::guarded( $item, $call ), $chunk );
		}
		return true;
	}

	/** @param list<int> $product_ids */
	private static function prime( array $product_ids ): void {
		_prime_post_caches( $product_ids );
		// The rest of a large product's are read as they are told of.
		_prime_post_caches( array_slice( array_keys( PostTables::variations_of( $product_ids ) ), 0, 200 ) );
		Caches::prime_transients( $product_ids );
	}

	private static function is_updated( Item $item ): bool {
		return str_starts_with( $item->step, self::UPDATED );
	}

	private static function guarded( Item $item, callable $hooks ): void {
		try {
			$hooks();
		} catch ( \Throwable $error ) {
			if ( ! in_array( 'listener_failed', array_column( $item->messages, 'code' ), true ) ) {
				/* translators: %s: an error message. */
				$format           = __( 'It arrived, but another plugin failed when it was told: %s', 'laterreta-migrator' );
				$item->messages[] = Message::warning( 'listener_failed', sprintf( $format, $error->getMessage() ) );
			}
		}
	}
}
