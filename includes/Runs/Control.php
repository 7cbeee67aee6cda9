<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Runs\Repair\Repairs;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\Transaction;

/**
 * Moves a run from one state to the next. Each command can be repeated safely.
 *
 * @internal
 * @phpstan-type Options array{overwrite?: list<int>|null, repair?: int|null}
 */
final class Control {

	/** By command: the states that it applies to, and the one that it leads to. */
	public const COMMANDS = array(
		'start'       => array( array( RunState::Preview, RunState::Paused, RunState::Cancelled ), RunState::Running ),
		'pause'       => array( array( RunState::Running ), RunState::Paused ),
		'cancel'      => array( array( RunState::Running, RunState::Paused ), RunState::Cancelled ),
		'retry'       => array( self::STARTED, RunState::Running ),
		'repair'      => array( array( RunState::Running, RunState::Written, RunState::Verified ), RunState::Running ),
		'undo-repair' => array( array( RunState::Written, RunState::Verified ), RunState::Running ),
		'undo'        => array( self::STARTED, RunState::Undoing ),
	);

	private const STARTED = array( RunState::Running, RunState::Paused, RunState::Cancelled, RunState::Written, RunState::Verified );

	/** @param Options $options As the REST route takes them. */
	public static function command( int $run_id, string $command, array $options = array() ): Run {
		$run = Runs::amend( $run_id, static fn( Run $run ): array => self::obey( $run, $command, $options ) );
		if ( $run->is( RunState::Paused, RunState::Cancelled ) ) {
			self::settle( $run );
		}
		Background::ensure( $run );
		return $run;
	}

	/**
	 * @param Options $options
	 * @return array<string, mixed> The run's new columns.
	 */
	private static function obey( Run $run, string $command, array $options ): array {
		list( $from, $to ) = self::COMMANDS[ $command ];
		if ( $run->is_pruned() ) {
			$text = __( 'This import is too old to be changed or undone, as only its totals are kept. Start a new one.', 'laterreta-migrator' );
			Failure::raise( 'lmsf_run_pruned', $text, 409 );
		}
		if ( $run->repairs ) {
			self::refuse();
		}
		if ( ! $run->is( ...$from ) ) {
			return self::too_late( $run, $command ) ? array() : self::refuse();
		}
		if ( 'undo-repair' === $command && ! Repairs::undo( $run, $options['repair'] ?? null ) ) {
			return array();
		}
		if ( 'repair' === $command ) {
			Repairs::begin( $run, $options['overwrite'] ?? null );
		} elseif ( 'undo' === $command ) {
			Repairs::undo_all( $run );
		}
		self::requeue( $run, $command );

		$columns = array(
			'state'       => $to,
			'finished_at' => RunState::Cancelled === $to ? gmdate( 'Y-m-d H:i:s' ) : null,
		);
		if ( $run->is_preview() ) {
			$columns['tally'] = Stager::left_out( $run->json( 'tally' ), $run );
			$columns         += Setup::begin( $run );
		}
		return RunState::Running === $to ? $columns + self::survey( $run ) : $columns;
	}

	/** @param array<string, mixed> $settings */
	public static function configure( int $run_id, array $settings ): Run {
		return self::in_preview( $run_id, static fn( Run $run ): array => array( 'settings' => $settings + $run->settings ) + Replanning::begin( $run ) );
	}

	public static function discard( int $run_id ): void {
		if ( Runs::find( 'WHERE id = %d', $run_id ) ) {
			self::in_preview( $run_id, Discarded::begin( ... ) );
		}
	}

	/** Ends a run that has nothing left to do. Call it under the workers' lock. */
	public static function conclude( int $run_id, Budget $budget ): void {
		Budget::forget();
		$run     = Runs::get( $run_id );
		$undoing = $run->is( RunState::Undoing );
		if ( ! $run->is_active() || ( ! $undoing && $run->is( ReadState::Open ) ) || self::has_workers( $run ) ) {
			return;
		}
		if ( $undoing ) {
			self::requeue( $run, 'undo' );
		}
		if ( Claims::any_waiting( $run ) ) {
			return;
		}
		foreach ( $undoing ? array_reverse( Kinds::all() ) : Kinds::all() as $kind ) {
			Transaction::cover( $kind->written_tables() );
			if ( ! ( $undoing ? $kind->finish_undo( $run, $budget ) : $kind->finish_run( $run, $budget ) ) ) {
				return;
			}
		}
		self::settle( $run );
		Db::run( 'DELETE FROM {lmsf_codes} WHERE run_id = %d', $run->id );
		$ended = array(
			'state'       => $undoing ? RunState::Undone : RunState::Written,
			'finished_at' => gmdate( 'Y-m-d H:i:s' ),
		);
		$end   = static function ( Run $now ) use ( $run, $ended, $undoing ): array {
			// A command, or more records, may have come in the meantime.
			if ( $now->state !== $run->state || Claims::any_waiting( $now ) ) {
				return array();
			}
			return $undoing ? $ended + Setup::take_back( $now ) : $ended;
		};
		Background::ensure( Runs::amend( $run_id, $end ) );
		Pruner::prune();
	}

	private static function has_workers( Run $run ): bool {
		return in_array( $run->id, array_map( 'intval', array_column( Claims::sweep(), 'run_id' ) ), true );
	}

	public static function settle( Run $run ): void {
		foreach ( Kinds::all() as $kind ) {
			$kind->settle( $run );
		}
	}

	/**
	 * The shop may have changed while the run stood still. Orders count from its first write.
	 *
	 * @return array<string, int>
	 */
	private static function survey( Run $run ): array {
		$columns = Runs::survey();
		if ( ! $run->is_preview() ) {
			unset( $columns['last_order_item_id'] );
		}
		return $columns;
	}

	private static function refuse(): never {
		$text = __( 'The import is not at a point where that can be done. Look at it again to see where it stands.', 'laterreta-migrator' );
		Failure::raise( 'lmsf_wrong_state', $text, 409 );
	}

	/** Whether the run has already done, or gone past, what the command asks. */
	private static function too_late( Run $run, string $command ): bool {
		return match ( $command ) {
			'undo' => $run->is( RunState::Undoing, RunState::Undone ),
			'pause' => $run->is( RunState::Paused, RunState::Cancelled ) || $run->is_written(),
			default => $run->is( self::COMMANDS[ $command ][1] ) || $run->is_written(),
		};
	}

	private static function requeue( Run $run, string $command ): void {
		$again = "UPDATE {lmsf_items} SET state = 'pending', attempts = 0, verdict = '', differences = NULL";
		if ( 'retry' === $command || ( 'start' === $command && $run->is_preview() ) ) {
			// What failed in a preview is tried for real, so that it is logged like any other failure.
			$query = "SELECT id FROM {lmsf_items} FORCE INDEX (counts) WHERE run_id = %d AND (state = 'failed' OR (state = 'done' AND warned = %d))";
			foreach ( array_chunk( Db::ids( $query, $run->id, Item::INCOMPLETE ), 2000 ) as $ids ) {
				Db::run( "$again WHERE id IN (%d)", $ids );
			}
		} elseif ( 'undo' === $command ) {
			// An item that was stopped part-way has changed the shop too.
			Db::run(
				"UPDATE {lmsf_items} SET state = 'done', attempts = 0, step = ''
				WHERE run_id = %d AND state IN ('pending', 'failed') AND step <> '' AND claim = ''",
				$run->id
			);
		}
	}

	/** @param callable(Run): array<string, mixed> $change */
	private static function in_preview( int $run_id, callable $change ): Run {
		$guarded = static function ( Run $run ) use ( $change ): array {
			if ( ! $run->is_preview() ) {
				Failure::raise( 'lmsf_wrong_state', __( 'This import has already started. Cancel or undo it instead.', 'laterreta-migrator' ), 409 );
			}
			return $change( $run );
		};
		$run     = Worker::lock()->during( 20, static fn(): Run => Runs::amend( $run_id, $guarded ) );
		return $run ?? Failure::raise( 'lmsf_busy', __( 'The site is busy with an import. Try again in a moment.', 'laterreta-migrator' ), 503 );
	}
}
