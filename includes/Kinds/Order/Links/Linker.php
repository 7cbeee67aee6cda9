<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Order\Links;

use Laterreta\Migrator\Kinds\Order\Caches;
use Laterreta\Migrator\Kinds\Order\Index;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Runs\Kinds;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Runs\Runs;
use Laterreta\Migrator\Runs\Steps;
use Laterreta\Migrator\Storage\Db;

/**
 * Links the orders that are in the shop to the products and accounts of a later run, so that the order of the runs does not matter.
 *
 * @internal
 */
final class Linker {

	/** Where the run's notebook has the step that is under way, and how far it has come. */
	private const PLACE = 'order:linking';

	/** Where it has the shop's last line, and the number of its products that were done, when it began on its orders. */
	private const START = 'order:start';

	/** Call it before a batch of orders is written. */
	public static function note_start( Run $run ): void {
		if ( ! $run->is_preview() && ! isset( $run->json( 'notebook' )[ self::START ] ) ) {
			$start = array(
				'line'     => Db::number( 'SELECT MAX(order_item_id) FROM {woocommerce_order_items}' ),
				'products' => self::products_done( $run ),
			);
			Runs::write_in_notebook( $run->id, static fn(): array => array( self::START => $start ) );
		}
	}

	/** @return bool Whether it is complete. */
	public static function after_run( Run $run, Budget $budget ): bool {
		// Lines that were written after all of its products are linked already.
		$start = $run->json( 'notebook' )[ self::START ] ?? null;
		$last  = $start && self::products_done( $run ) === $start['products'] ? $start['line'] : PHP_INT_MAX;
		$steps = array(
			'product'  => static fn( int $after ): ?int => Lines::relink_some( $after, $last ),
			'customer' => static fn( int $after ): ?int => Owners::link_some( $run, $after ),
		);

		$is_complete = self::take( $run, $steps, $budget );
		if ( $is_complete && $start ) {
			Runs::write_in_notebook( $run->id, static fn(): array => array( self::START => null ) );
		}
		return $is_complete;
	}

	public static function after_undo( Run $run, Budget $budget ): bool {
		$steps = array(
			'product'  => Lines::relink_some( ... ),
			'customer' => static fn(): ?int => Owners::unlink_some( $run ) ? null : 0,
		);
		return self::take( $run, $steps, $budget );
	}

	private static function products_done( Run $run ): int {
		return Db::number( "SELECT COUNT(*) FROM {lmsf_items} FORCE INDEX (work) WHERE run_id = %d AND kind = 'product' AND state = 'done'", $run->id );
	}

	/** @param array<string, callable(int): ?int> $steps By the kind that calls for each. */
	private static function take( Run $run, array $steps, Budget $budget ): bool {
		$steps = $run->routine || ! Index::has_any() ? array() : array_intersect_key( $steps, array_flip( Kinds::in_run( $run->id ) ) );
		if ( ! $steps ) {
			return true;
		}
		$is_complete = Steps::take( $run, self::PLACE, $steps, $budget );
		Caches::shop();
		return $is_complete;
	}
}
