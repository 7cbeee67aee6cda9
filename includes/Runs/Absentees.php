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

	/**
	 * @param int $after The last object that was looked at.
	 * @return array{items: list<Absentee>, next: ?int}
	 */
	public static function page( Run $run, string $name, int $after ): array {
		$kind    = Kinds::all()[ $name ] ?? null;
		$ids     = $kind ? self::object_ids( $run, $name, $after ) : array();
		$query   = "SELECT MAX(id) FROM {lmsf_items} WHERE kind = %s AND object_id IN (%d) AND state = 'done' GROUP BY object_id";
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
			'next'  => count( $ids ) < self::PAGE ? null : (int) end( $ids ),
		);
	}

	/** @return list<int> */
	private static function object_ids( Run $run, string $kind, int $after ): array {
		$known = 'SELECT object_id FROM {lmsf_identities} known WHERE kind = %s AND object_id > %d';
		$limit = 'ORDER BY object_id LIMIT ' . self::PAGE;
		// Where only changes were read, the source names what was deleted.
		if ( isset( $run->source['since'][ $kind ] ) ) {
			$deleted = array_map( 'strval', (array) ( $run->source['deleted'][ $kind ] ?? array() ) );
			return Db::ids( "$known AND shopify_id IN (%s) $limit", $kind, $after, $deleted );
		}
		$counts   = LastCounts::exact( $run )[ $kind ] ?? array( 'total' => 0 );
		$is_whole = $counts['total'] && ! $counts['excluded'] && $run->is( ReadState::Complete ) && $run->is_written() && ! $run->is_pruned();
		// A record that failed is in the source, and has no object.
		$is_absent = "NOT EXISTS (SELECT 1 FROM {lmsf_items} i WHERE i.run_id = %d AND i.kind = known.kind AND i.object_id = known.object_id)
			AND NOT EXISTS (SELECT 1 FROM {lmsf_items} failed JOIN {lmsf_items} earlier ON earlier.kind = failed.kind AND earlier.handle = failed.handle
			WHERE failed.run_id = %d AND failed.state = 'failed' AND failed.kind = known.kind AND earlier.object_id = known.object_id)";
		return $is_whole ? Db::ids( "$known AND $is_absent $limit", $kind, $after, $run->id, $run->id ) : array();
	}
}
