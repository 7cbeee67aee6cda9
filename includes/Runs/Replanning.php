<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Storage\Db;

/**
 * Makes a preview's items unplanned again. A large preview takes several requests, so its workers go on with it before they plan.
 *
 * @internal
 */
final class Replanning {

	/** Where the run's notebook has the last item that was made unplanned, until all are. */
	private const PLACE = 'replanning';

	private const ITEMS_AT_ONCE = 1000;
	private const CODES_AT_ONCE = 10000;

	/**
	 * Call it while the run is being amended.
	 *
	 * @return array<string, mixed> The run's new columns.
	 */
	public static function begin( Run $run ): array {
		// A preview notes there only what it imagines.
		Db::run( 'DELETE FROM {lmsf_journal} WHERE run_id = %d', $run->id );
		return array( 'notebook' => self::advance( $run->id, 0 ) + $run->json( 'notebook' ) );
	}

	/** Whether some items still have the plan that earlier settings gave them. */
	public static function is_under_way( Run $run ): bool {
		return isset( $run->json( 'notebook' )[ self::PLACE ] );
	}

	/**
	 * Call it under the workers' lock.
	 *
	 * @return bool Whether it is complete.
	 */
	public static function go_on( Run $run, Budget $budget ): bool {
		$place = $run->json( 'notebook' )[ self::PLACE ] ?? null;
		while ( null !== $place ) {
			$place = Runs::write_in_notebook( $run->id, static fn(): array => self::advance( $run->id, $place ) )[ self::PLACE ];
			if ( $budget->spent() ) {
				break;
			}
		}
		return null === $place;
	}

	/** @return bool Whether that was all of them. */
	public static function free_some_codes( int $run_id ): bool {
		$next = Db::column( 'SELECT code FROM {lmsf_codes} WHERE run_id = %d ORDER BY code LIMIT %d, 1', $run_id, self::CODES_AT_ONCE );
		Db::run( 'DELETE FROM {lmsf_codes} WHERE run_id = %d' . ( $next ? ' AND code < %s' : '' ), $run_id, ...$next );
		return ! $next;
	}

	/** @return array<string, ?int> The notebook's entry for the next call. */
	private static function advance( int $run_id, int $after ): array {
		if ( ! self::free_some_codes( $run_id ) ) {
			return array( self::PLACE => $after );
		}
		$ids = Ledger::ids_after( $run_id, null, $after, self::ITEMS_AT_ONCE );
		Db::run(
			"UPDATE {lmsf_items} SET state = 'pending', action = '', claim = '', attempts = 0, object_id = 0,
			messages = NULL, warned = 0, changes = NULL, change_count = 0 WHERE id IN (%d)",
			$ids
		);
		return array( self::PLACE => count( $ids ) < self::ITEMS_AT_ONCE ? null : max( $ids ) );
	}
}
