<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Runs\Repair\Repairs;
use Laterreta\Migrator\Storage\Db;

/**
 * Keeps the ledger from growing for ever.
 *
 * @internal
 */
final class Pruner {

	/** This many of the newest runs stay whole, and can be undone. */
	private const WHOLE_RUNS = 10;

	private const ENDED = "state IN ('written', 'verified', 'cancelled', 'undone')";

	public static function prune(): void {
		self::discard_old_previews();
		Discarded::delete_all( new Budget( 1 ) );
		self::delete_routine_runs();
		self::total_up_old_runs();
		self::thin_out_items();
		Retention::expire();
	}

	private static function discard_old_previews(): void {
		$week_ago = gmdate( 'Y-m-d H:i:s', time() - WEEK_IN_SECONDS );
		array_map( Control::discard( ... ), Db::ids( "SELECT id FROM {lmsf_runs} WHERE state = 'preview' AND created_at < %s", $week_ago ) );
	}

	/** The newest is left for its add-on to read. */
	private static function delete_routine_runs(): void {
		$ids = Db::ids( "SELECT id FROM {lmsf_runs} WHERE routine = 1 AND state IN ('written', 'verified', 'cancelled') ORDER BY id DESC LIMIT 1, 100" );
		if ( $ids ) {
			Db::run( 'DELETE FROM {lmsf_items} WHERE run_id IN (%d)', $ids );
			Db::run( 'DELETE FROM {lmsf_journal} WHERE run_id IN (%d)', $ids );
			Db::run( 'DELETE FROM {lmsf_codes} WHERE run_id IN (%d)', $ids );
			Db::run( 'DELETE FROM {lmsf_runs} WHERE id IN (%d)', $ids );
		}
	}

	private static function total_up_old_runs(): void {
		$oldest_whole = Db::number(
			"SELECT id FROM {lmsf_runs} WHERE state <> 'preview' AND routine = 0 AND token NOT LIKE %s ORDER BY id DESC LIMIT %d, 1",
			Repairs::TOKEN . '%',
			self::WHOLE_RUNS - 1
		);
		$query        = 'SELECT id FROM {lmsf_runs} WHERE id < %d AND routine = 0 AND final_counts IS NULL AND ' . self::ENDED;
		foreach ( Db::ids( $query, $oldest_whole ) as $id ) {
			Runs::amend( $id, static fn( Run $run ): array => array( 'final_counts' => Counts::of( $run ) ) );
		}
	}

	/** Of the runs that are totalled up, only each object's latest item stays. */
	private static function thin_out_items(): void {
		$runs   = Runs::find( 'WHERE final_counts IS NOT NULL' );
		$pruned = array_column( $runs, 'id' );
		// It reads all that they have kept, so it is done only when another has joined them.
		$fresh = array_filter( $runs, static fn( Run $run ): bool => empty( $run->json( 'notebook' )['thinned'] ) );
		if ( ! $fresh ) {
			return;
		}
		Db::run( 'DELETE FROM {lmsf_journal} WHERE run_id IN (%d)', $pruned );
		Db::run( 'DELETE FROM {lmsf_codes} WHERE run_id IN (%d)', $pruned );
		Db::run( "DELETE FROM {lmsf_items} WHERE run_id IN (%d) AND (state NOT IN ('done', 'kept') OR object_id = 0)", $pruned );
		// Only a record that can no longer be undone replaces an earlier one for good.
		Db::run(
			'DELETE earlier FROM {lmsf_items} earlier
			JOIN {lmsf_items} later ON later.object_id = earlier.object_id AND later.kind = earlier.kind AND later.id > earlier.id
			WHERE earlier.run_id IN (%d) AND later.run_id IN (%d)',
			$pruned,
			$pruned
		);
		foreach ( $fresh as $run ) {
			Runs::write_in_notebook( $run->id, static fn(): array => array( 'thinned' => true ) );
		}
	}
}
