<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\Lock;
use Laterreta\Migrator\Storage\Transaction;

/**
 * One worker's hold on items. The worker also holds a lock of the same name,
 * so a claim whose lock is free belongs to a dead worker, with no time-out to wait for.
 *
 * @internal
 */
final class Claims {

	/** An item that has been taken up this often without an end is what kills the workers. A host may kill many for reasons of its own. */
	public const MOST_ATTEMPTS = 21;

	private const MOST_ITEMS = 400;

	private const WAITING = array(
		'preview' => "action = '' AND state = 'pending'",
		'running' => "state = 'pending'",
		'undoing' => "state = 'done' AND action IN ('create', 'update')",
	);

	private readonly string $token;
	private readonly Lock $alive;

	/** @var list<int> */
	private array $held = array();

	public function __construct() {
		$this->token = bin2hex( random_bytes( 8 ) );
		$this->alive = new Lock( $this->token );
	}

	/**
	 * Frees what dead workers held.
	 *
	 * @return list<array<string, mixed>> The run and kind of each claim that is still alive.
	 */
	public static function sweep(): array {
		$alive = array();
		foreach ( Db::rows( "SELECT DISTINCT claim, run_id, kind FROM {lmsf_items} WHERE claim > ''" ) as $row ) {
			if ( ! ( new Lock( $row['claim'] ) )->is_free() ) {
				$alive[] = $row;
				continue;
			}
			// A persistent cache may hold what the dead worker never committed.
			if ( wp_using_ext_object_cache() ) {
				$items = Ledger::load( Db::ids( 'SELECT id FROM {lmsf_items} WHERE claim = %s', $row['claim'] ) );
				$kind  = $items ? Kinds::all()[ $row['kind'] ] ?? null : null;
				$kind?->forget_cached( $items );
			}
			Db::run( "UPDATE {lmsf_items} SET claim = '' WHERE claim = %s", $row['claim'] );
		}
		return $alive;
	}

	/** In any run, and by a worker that is alive or dead. */
	public static function any_held(): bool {
		return (bool) Db::ids( "SELECT id FROM {lmsf_items} FORCE INDEX (claim) WHERE claim > '' LIMIT 1" );
	}

	public static function any_waiting( Run $run ): bool {
		$is_waiting = self::WAITING[ $run->state ] ?? null;
		$query      = "SELECT id FROM {lmsf_items} FORCE INDEX (counts) WHERE run_id = %d AND kind IN (%s) AND $is_waiting LIMIT 1";
		return null !== $is_waiting && Db::ids( $query, $run->id, Kinds::in_run( $run->id ) );
	}

	/**
	 * The kind to work on: the first that has items waiting, or the last in an undo.
	 *
	 * @param list<string> $order The kinds that can be handled. Any other comes after them.
	 */
	public static function next_kind( Run $run, array $order ): ?string {
		$undoing = $run->is( RunState::Undoing );
		$in_run  = Kinds::in_run( $run->id );
		$kinds   = array_unique( array( ...$order, ...$in_run ) );
		$kinds   = array_intersect( $kinds, $in_run );
		foreach ( $undoing ? array_reverse( $kinds ) : $kinds as $kind ) {
			if ( Db::ids( 'SELECT id ' . self::unclaimed( $run ) . ' LIMIT 1', $run->id, $kind ) ) {
				return $kind;
			}
		}
		return null;
	}

	private static function unclaimed( Run $run ): string {
		$index = $run->is_preview() ? 'unplanned' : 'work';
		return "FROM {lmsf_items} FORCE INDEX ($index) WHERE run_id = %d AND kind = %s AND claim = '' AND " . self::WAITING[ $run->state ];
	}

	/**
	 * Takes the next batch of a kind. Call it under the workers' shared lock.
	 *
	 * @param int $room The weight that the batch may have.
	 * @return list<Item>
	 */
	public function take( Run $run, string $kind, int $room ): array {
		$query = 'SELECT id, weight, attempts ' . self::unclaimed( $run ) . ' ORDER BY id' . ( $run->is( RunState::Undoing ) ? ' DESC' : '' ) . ' LIMIT %d';

		$ids = array();
		foreach ( Db::rows( $query, $run->id, $kind, min( $room, self::MOST_ITEMS ) ) as $row ) {
			$room -= (int) $row['weight'];
			// What was in a batch that died goes alone, so that the culprit is found.
			$alone = $row['attempts'] > 0;
			if ( $ids && ( $alone || $room < 0 ) ) {
				break;
			}
			$ids[] = (int) $row['id'];
			if ( $alone ) {
				break;
			}
		}
		if ( ! $ids ) {
			return array();
		}
		$this->alive->acquire();
		$this->held = $ids;
		Db::run( 'UPDATE {lmsf_items} FORCE INDEX (PRIMARY) SET claim = %s, attempts = attempts + 1 WHERE id IN (%d)', $this->token, $ids );
		return Ledger::load( $ids );
	}

	/** @param list<int> $ids The others were not begun, and are let go. */
	public function keep_only( array $ids ): void {
		$rest = array_values( array_diff( $this->held, $ids ) );
		if ( $rest ) {
			Db::run( "UPDATE {lmsf_items} FORCE INDEX (PRIMARY) SET claim = '', attempts = 0 WHERE id IN (%d) AND claim = %s", $rest, $this->token );
		}
	}

	/**
	 * Lets go of the batch.
	 *
	 * @param bool $cleanly False leaves the attempt counted.
	 */
	public function release( bool $cleanly ): void {
		if ( ! $this->held ) {
			return;
		}
		// Without the hint a small ledger is read whole, and that waits for the other worker's commit.
		$query = "UPDATE {lmsf_items} FORCE INDEX (PRIMARY) SET claim = '', attempts = attempts * %d WHERE id IN (%d) AND claim = %s";
		Db::run( $query, ! $cleanly, $this->held, $this->token );
		$this->held = array();
		$this->alive->release();
	}

	/** At shutdown: if PHP died over a single item, notes why, and counts it as half the attempts. */
	public function note_crash(): void {
		if ( ! $this->held ) {
			return;
		}
		Transaction::abandon();
		$error = error_get_last();
		if ( 1 === count( $this->held ) && $error && $error['type'] & ( E_ERROR | E_CORE_ERROR | E_COMPILE_ERROR | E_USER_ERROR ) ) {
			$note = Message::of( 'info', 'crash', str_replace( ABSPATH, '', strtok( $error['message'], "\n" ) . " ({$error['file']})" ) );
			$item = Ledger::load( $this->held )[0];
			Db::run(
				'UPDATE {lmsf_items} SET attempts = attempts + 10, messages = %s WHERE id = %d AND claim = %s',
				wp_json_encode( array( ...$item->messages, $note ) ),
				$item->id,
				$this->token
			);
		}
	}
}
