<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs\Repair;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\ReadState;
use Laterreta\Migrator\Runs\Retention;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Runs\Runs;
use Laterreta\Migrator\Runs\RunState;
use Laterreta\Migrator\Storage\Db;

/**
 * A repair is a hidden run with copies of the items that differ, so every kind can undo it as it undoes an update.
 *
 * The repaired run stays the one that is shown and steered. Its items wait until their copies are finished.
 *
 * @internal
 */
final class Repairs {

	/** A repair's token is this, the repaired run's id, a colon and a random part. No caller's token has a colon. */
	public const TOKEN = 'repair:';

	private const COPIED = 'kind, source_key, handle, title, facets, record, weight, field_groups';

	/** @return int The id of the repaired run, or 0 if the token is not a repair's. */
	public static function run_in( string $token ): int {
		return str_starts_with( $token, self::TOKEN ) ? (int) substr( $token, strlen( self::TOKEN ) ) : 0;
	}

	/**
	 * Call it while the run is being amended.
	 *
	 * @param list<int>|null $overwrite The items whose edits may be overwritten; null for all.
	 */
	public static function begin( Run $run, ?array $overwrite ): void {
		if ( self::under_way( $run ) ) {
			return;
		}
		$chosen  = null === $overwrite ? 'TRUE' : self::chosen( $run, $overwrite );
		$differs = "(verdict = 'mismatched' OR (verdict = 'edited' AND $chosen))";
		$wanted  = "run_id = %d AND state = 'done' AND $differs AND record <> '" . Retention::NO_RECORD . "'";
		$ids     = Db::ids( "SELECT id FROM {lmsf_items} FORCE INDEX (counts) WHERE $wanted ORDER BY id", $run->id );
		if ( ! $ids ) {
			return;
		}

		$repair = self::create( $run );
		foreach ( array_chunk( $ids, 2000 ) as $some ) {
			// A copy keeps its differences only where the edits among them are to be spared.
			Db::run(
				'INSERT INTO {lmsf_items} (run_id, step, differences, ' . self::COPIED . ')
				SELECT %d, %s, CASE WHEN ' . $chosen . ' THEN NULL ELSE differences END, ' . self::COPIED . '
				FROM {lmsf_items} WHERE id IN (%d) ORDER BY id',
				$repair->id,
				Item::REPAIR,
				$some
			);
			self::make_wait( 'id IN (%d)', $some );
		}
	}

	/**
	 * Undoes the last repair. Call it while the run is being amended.
	 *
	 * @param int|null $repair_id The one that is meant, so that a repeated call undoes no earlier one.
	 * @return bool False if that one is undone already.
	 */
	public static function undo( Run $run, ?int $repair_id ): bool {
		$repair = self::last( $run );
		if ( null !== $repair_id && $repair_id !== $repair?->id && Runs::get( $repair_id )->is( RunState::Undone ) ) {
			return false;
		}
		if ( ! $repair || ( $repair_id ?? $repair->id ) !== $repair->id ) {
			$text = __( 'That is not a repair that can be undone. Repairs are undone one by one, from the last.', 'laterreta-migrator' );
			Failure::raise( 'lmsf_no_repair', $text, 409 );
		}
		$keys = Db::column(
			"SELECT source_key FROM {lmsf_items} WHERE run_id = %d AND state = 'done' AND action IN ('create', 'update')",
			$repair->id
		);
		foreach ( array_chunk( $keys, 1000 ) as $some ) {
			self::make_wait( "run_id = %d AND state = 'done' AND source_key IN (%s)", $run->id, $some );
		}
		Db::run( "UPDATE {lmsf_runs} SET state = 'undoing' WHERE id = %d", $repair->id );
		return true;
	}

	/** An undo takes the repairs back first, so that it finds the edits that they overwrote, and keeps them. */
	public static function undo_all( Run $run ): void {
		Db::run(
			"UPDATE {lmsf_runs} SET state = 'undoing' WHERE token LIKE %s AND state IN ('running', 'written')",
			self::prefix( $run->id ) . '%'
		);
	}

	/** The repair that is being written or undone. */
	public static function under_way( Run $run ): ?Run {
		return self::newest( $run, RunState::Running, RunState::Undoing );
	}

	/** The last repair that can be undone. */
	public static function last( Run $run ): ?Run {
		return self::newest( $run, RunState::Written );
	}

	/** The run whose items a worker takes up when it is asked to work on this one. */
	public static function in_charge( Run $run ): Run {
		return ( $run->is_active() ? self::under_way( $run ) : null ) ?? $run;
	}

	private static function newest( Run $run, RunState ...$states ): ?Run {
		$clauses = 'WHERE token LIKE %s AND state IN (%s) AND final_counts IS NULL ORDER BY id DESC LIMIT 1';
		return Runs::find( $clauses, self::prefix( $run->id ) . '%', array_column( $states, 'value' ) )[0] ?? null;
	}

	private static function prefix( int $run_id ): string {
		return self::TOKEN . "$run_id:";
	}

	private static function create( Run $run ): Run {
		$earlier = self::newest( $run, RunState::Written, RunState::Undone );
		// Each repair ends the run anew, so the time of its first end is passed on.
		$source   = array( 'writtenAt' => $earlier->source['writtenAt'] ?? $run->row['finished_at'] ) + $run->source;
		$settings = array( 'select' => array() ) + $run->settings;
		$repair   = Runs::create( self::prefix( $run->id ) . wp_generate_uuid4(), $source, $settings, array(), false );
		return Runs::amend( $repair->id, static fn(): array => array( 'read_state' => ReadState::Complete ) );
	}

	/**
	 * @param list<int> $item_ids
	 * @return string A condition for these items and for those that follow from them.
	 */
	private static function chosen( Run $run, array $item_ids ): string {
		$ids = Db::ids(
			'SELECT other.id FROM {lmsf_items} own
			JOIN {lmsf_items} other ON other.object_id = own.object_id AND other.handle = own.handle AND other.run_id = own.run_id
			WHERE own.id IN (%d) AND own.run_id = %d AND other.id >= own.id',
			$item_ids,
			$run->id
		);
		return $ids ? 'id IN (' . implode( ',', $ids ) . ')' : 'FALSE';
	}

	private static function make_wait( string $where, mixed ...$args ): void {
		Db::run(
			"UPDATE {lmsf_items} SET state = 'pending', step = %s, attempts = 0, verdict = '' WHERE $where",
			Item::REPAIR,
			...$args
		);
	}
}
