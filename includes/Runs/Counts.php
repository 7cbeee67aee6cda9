<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Storage\Db;

/**
 * A run's progress, counted from the ledger so that it cannot drift.
 *
 * @internal
 */
final class Counts {

	private const OUTCOMES = array(
		'create'    => 'created',
		'update'    => 'updated',
		'skip'      => 'skipped',
		'unchanged' => 'skipped',
		'exclude'   => 'excluded', // phpcs:ignore WordPressVIPMinimum.Performance.WPQueryParams -- An action of ours, not a query's argument.
		'fail'      => 'failed',
	);

	private const UNPLANNED = array(
		'state'  => 'pending',
		'action' => '',
		'warned' => 0,
	);

	/** Release 1.0 gave these kinds' counts for every run, and programs rely on that. */
	private const ALWAYS_GIVEN = array( 'product', 'collection' );

	private const NAMES = array(
		'total',
		'pending',
		'unplanned',
		'created',
		'updated',
		'skipped',
		'excluded',
		'failed',
		'warned',
		'incomplete',
		'matched',
		'mismatched',
		'edited',
		'unchecked',
		'undone',
		'kept',
	);

	/**
	 * @param array<mixed> $counts Those of a pruned run, which an earlier release may have stored.
	 * @return array<mixed>
	 */
	public static function kept( array $counts ): array {
		return array_map( static fn( array $figures ): array => $figures + array_fill_keys( self::NAMES, 0 ), $counts );
	}

	/** @return array<string, array<string, mixed>> By kind. */
	public static function of( Run $run ): array {
		$none     = array_fill_keys( self::NAMES, 0 );
		$no_plans = array_fill_keys( array_keys( self::OUTCOMES ), 0 );
		$counts   = array_fill_keys( self::ALWAYS_GIVEN, $none );
		$planned  = array();
		$columns  = 'kind, state, action, warned, verdict';
		$query    = "SELECT $columns, COUNT(*) n FROM {lmsf_items} FORCE INDEX (counts) WHERE run_id = %d GROUP BY $columns";
		$override = Replanning::is_under_way( $run ) ? self::UNPLANNED : array();
		foreach ( Db::rows( $query, $run->id ) as $row ) {
			$row               = $override + $row;
			$kind              = (string) $row['kind'];
			$counts[ $kind ] ??= $none;
			foreach ( self::names( $row ) as $name ) {
				$counts[ $kind ][ $name ] += (int) $row['n'];
			}
			$action = 'failed' === $row['state'] ? 'fail' : $row['action'];
			if ( '' !== $action ) {
				$planned[ $kind ][ $action ] = ( $planned[ $kind ][ $action ] ?? 0 ) + (int) $row['n'];
			}
		}
		$result = array();
		$kinds  = Kinds::all();
		foreach ( $counts as $kind => $figures ) {
			$figures += array_filter( array( 'pictures' => ( $kinds[ $kind ] ?? null )?->count_pictures( $run ) ) );

			$result[ $kind ] = $figures + array( 'planned' => array_replace( $no_plans, $planned[ $kind ] ?? array() ) );
		}
		return $result;
	}

	/**
	 * @param array<string, mixed> $row
	 * @return array<string> The figures that such an item counts towards.
	 */
	private static function names( array $row ): array {
		$outcome  = self::OUTCOMES[ $row['action'] ] ?? null;
		$by_state = match ( ItemState::tryFrom( $row['state'] ) ) {
			ItemState::Pending => array( 'pending', null === $outcome ? 'unplanned' : null ),
			ItemState::Failed => array( 'failed' ),
			ItemState::Done => array( $outcome ),
			default => array( $outcome, (string) $row['state'] ),
		};
		$by_warning = array( $row['warned'] ? 'warned' : null, Item::INCOMPLETE === (int) $row['warned'] ? 'incomplete' : null );
		$by_verdict = array( (string) $row['verdict'], Verdict::Edited->value === $row['verdict'] ? 'mismatched' : null );
		return array_filter( array( 'total', ...$by_state, ...$by_warning, ...$by_verdict ) );
	}
}
