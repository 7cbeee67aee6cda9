<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Storage\Db;

/**
 * What all runs together have brought of each kind, for the screen's first page.
 *
 * @internal
 * @phpstan-type Faults array{run: int, failed: int, mismatched: int, edited: int}
 */
final class Overview {

	/** @return array<string, array{inShop: ?array{total: int, drafts: int}, faults: list<Faults>}> By kind, for those that the user may see. */
	public static function by_kind(): array {
		// A hidden run's token has a colon.
		$runs   = Runs::find(
			"WHERE routine = 0 AND final_counts IS NULL AND token NOT LIKE %s AND state NOT IN ('preview', 'undoing', 'undone') ORDER BY id",
			'%:%'
		);
		$counts = array_combine( array_column( $runs, 'id' ), array_map( LastCounts::exact( ... ), $runs ) );
		$kinds  = array();
		foreach ( Kinds::all() as $name => $kind ) {
			if ( current_user_can( $kind->required_capability() ) ) {
				$type           = $kind->post_type();
				$kinds[ $name ] = array(
					'inShop' => null === $type ? null : self::count_posts( $name, $type ),
					'faults' => self::open_faults( $name, $counts ),
				);
			}
		}
		return $kinds;
	}

	/** @return array{total: int, drafts: int} */
	private static function count_posts( string $kind, string $type ): array {
		$query  = "SELECT p.post_status, COUNT(*) n FROM {posts} p WHERE p.post_type = %s AND p.post_status NOT IN ('trash', 'auto-draft')
			AND EXISTS (SELECT 1 FROM {lmsf_items} FORCE INDEX (object) WHERE object_id = p.ID AND kind = %s) GROUP BY p.post_status";
		$counts = array_map( 'intval', array_column( Db::rows( $query, $type, $kind ), 'n', 'post_status' ) );
		return array(
			'total'  => array_sum( $counts ),
			'drafts' => $counts['draft'] ?? 0,
		);
	}

	/**
	 * A fault stands until a later run has brought the same record, or checked the same object.
	 *
	 * @param array<int, array<string, array<string, mixed>>> $counts By run, the oldest first, and by kind.
	 * @return list<Faults> Of the runs that have any.
	 */
	private static function open_faults( string $kind, array $counts ): array {
		$faults = array();
		foreach ( $counts as $run => $by_kind ) {
			$later    = array_filter( array_keys( $counts ), static fn( int $other ): bool => $other > $run );
			$verdicts = empty( $by_kind[ $kind ]['mismatched'] ) ? array() : self::last_verdicts( $run, $kind, $later );
			$open     = array(
				'failed'     => empty( $by_kind[ $kind ]['failed'] ) ? 0 : self::still_failed( $run, $kind, $later ),
				'mismatched' => $verdicts[ Verdict::Mismatched->value ] ?? 0,
				'edited'     => $verdicts[ Verdict::Edited->value ] ?? 0,
			);
			if ( array_filter( $open ) ) {
				$faults[] = compact( 'run' ) + $open;
			}
		}
		return $faults;
	}

	/** @param array<int> $later Runs. One in which the record fails again has the fault itself. */
	private static function still_failed( int $run, string $kind, array $later ): int {
		return Db::number(
			"SELECT COUNT(*) FROM {lmsf_items} own FORCE INDEX (work) WHERE own.run_id = %d AND own.kind = %s AND own.state = 'failed'
			AND NOT EXISTS (SELECT 1 FROM {lmsf_items} later WHERE later.run_id IN (%d) AND later.kind = own.kind
				AND later.source_key = own.source_key AND later.state IN ('done', 'failed') AND later.action <> 'exclude')",
			$run,
			$kind,
			$later
		);
	}

	/**
	 * @param array<int> $later Runs.
	 * @return array<string, int> By verdict.
	 */
	private static function last_verdicts( int $run, string $kind, array $later ): array {
		$rows = Db::rows(
			"SELECT own.verdict, COUNT(*) n FROM {lmsf_items} own FORCE INDEX (counts)
			WHERE own.run_id = %d AND own.kind = %s AND own.state = 'done' AND own.verdict IN ('mismatched', 'edited')
			AND NOT EXISTS (SELECT 1 FROM {lmsf_items} later FORCE INDEX (object)
				WHERE later.object_id = own.object_id AND later.kind = own.kind AND later.run_id IN (%d) AND later.verdict <> '')
			GROUP BY own.verdict",
			$run,
			$kind,
			$later
		);
		return array_map( 'intval', array_column( $rows, 'n', 'verdict' ) );
	}
}
