<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Storage\Db;

/**
 * What earlier runs imported, and a run's source no longer has. It is only listed: nothing is deleted.
 *
 * @internal
 * @phpstan-type Absentee array{kind: string, title: string, editUrl: ?string}
 */
final class Absentees {

	private const PAGE = 100;

	/** How many of the shop's objects one page looks at. It may list none of them. */
	private const WINDOW = 2000;

	/**
	 * @param int $after The last object that was looked at.
	 * @return array{items: list<Absentee>, next: ?int}
	 */
	public static function page( Run $run, string $name, int $after ): array {
		$kind    = Kinds::all()[ $name ] ?? null;
		$known   = $kind ? self::candidates( $run, $name, $after ) : array();
		$ids     = array_slice( isset( $run->source['since'][ $name ] ) ? $known : self::not_in_run( $run, $name, $known ), 0, self::PAGE );
		$query   = "SELECT MAX(id) FROM {lmsf_items} FORCE INDEX (object) WHERE kind = %s AND object_id IN (%d) AND state = 'done' GROUP BY object_id";
		$items   = $ids ? Ledger::load( Db::ids( $query, $name, $ids ) ) : array();
		$in_shop = $kind && $items ? array_filter( $kind->inspect( $items ) ) : array();
		$listed  = array();
		foreach ( $items as $item ) {
			if ( $kind && isset( $in_shop[ $item->id ] ) ) {
				$listed[] = array(
					'kind'    => $name,
					'title'   => $item->title,
					'editUrl' => $kind->urls( $item->object_id )['edit'],
				);
			}
		}
		return array(
			'items' => $listed,
			'next'  => match ( true ) {
				count( $ids ) === self::PAGE => max( $ids ),
			count( $known ) === self::WINDOW => max( $known ),
			default => null,
			},
		);
	}

	/** @return list<int> */
	private static function candidates( Run $run, string $kind, int $after ): array {
		$known = 'SELECT object_id FROM {lmsf_identities} known WHERE kind = %s AND object_id > %d';
		$limit = 'ORDER BY object_id LIMIT ' . self::WINDOW;
		// Where only changes were read, the source names what was deleted.
		if ( isset( $run->source['since'][ $kind ] ) ) {
			$deleted = array_map( 'strval', (array) ( $run->source['deleted'][ $kind ] ?? array() ) );
			return Db::ids( "$known AND shopify_id IN (%s) $limit", $kind, $after, $deleted );
		}
		$counts   = LastCounts::exact( $run )[ $kind ] ?? array( 'total' => 0 );
		$is_whole = $counts['total'] && ! $counts['excluded'] && $run->is( ReadState::Complete ) && $run->is_written() && ! $run->is_pruned();
		return $is_whole ? Db::ids( "$known $limit", $kind, $after ) : array();
	}

	/**
	 * @param list<int> $object_ids
	 * @return list<int>
	 */
	private static function not_in_run( Run $run, string $kind, array $object_ids ): array {
		$query = 'SELECT object_id FROM {lmsf_items} FORCE INDEX (object) WHERE object_id IN (%d) AND kind = %s AND run_id = %d';
		$rest  = array_diff( $object_ids, Db::ids( $query, $object_ids, $kind, $run->id ) );
		// A record that failed is in the source, and has no object.
		$query = "SELECT object_id FROM {lmsf_items} FORCE INDEX (object) WHERE object_id IN (%d) AND kind = %s
			AND handle IN (SELECT handle FROM {lmsf_items} FORCE INDEX (work) WHERE run_id = %d AND kind = %s AND state = 'failed')";
		return array_values( array_diff( $rest, Db::ids( $query, $rest, $kind, $run->id, $kind ) ) );
	}
}
