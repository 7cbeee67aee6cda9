<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Storage\Db;

/**
 * What a run's records can be selected by.
 *
 * @internal
 */
final class Facets {

	/** @return array<string, mixed> Each kind's part. */
	public static function of_run( int $run_id ): array {
		$summary = array();
		foreach ( Kinds::all() as $name => $kind ) {
			$summary += $kind->sum_up_facets( self::read( $run_id, $name ) );
		}
		return $summary;
	}

	/** @return \Generator<array<string, mixed>> */
	private static function read( int $run_id, string $kind ): \Generator {
		$ids = array( 0 );
		while ( $ids ) {
			$ids = Ledger::ids_after( $run_id, $kind, max( $ids ), 2000 );
			foreach ( Db::column( 'SELECT facets FROM {lmsf_items} WHERE id IN (%d) AND facets IS NOT NULL ORDER BY id', $ids ) as $json ) {
				yield json_decode( $json, true );
			}
		}
	}
}
