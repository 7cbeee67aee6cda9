<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Storage\Db;

defined( 'ABSPATH' ) || exit;

/**
 * Takes records out of the ledger once their kind's lifetime has passed.
 *
 * @internal
 */
final class Retention {

	/** The `record` column of an item whose record is gone. */
	public const NO_RECORD = '[]';

	private const HOOK = 'lmsf_expire_records';

	public static function register(): void {
		add_action( self::HOOK, array( self::class, 'expire' ) );
	}

	/** It comes back each day for as long as any record is waiting for its time. */
	public static function expire(): void {
		$lifetimes = array_map( static fn( Kind $kind ): ?int => $kind->record_lifetime(), Kinds::all() );
		$lifetimes = array_filter( $lifetimes, 'is_int' );
		$any_left  = false;
		foreach ( $lifetimes ? Runs::find( 'WHERE routine = 0' ) : array() as $run ) {
			$held = array_diff( Kinds::in_run( $run->id ), $run->json( 'notebook' )['expired'] ?? array() );
			foreach ( array_intersect_key( $lifetimes, array_flip( $held ) ) as $kind => $lifetime ) {
				if ( self::is_due( $run, $lifetime ) ) {
					self::empty_items( $run, $kind );
				} else {
					$any_left = true;
				}
			}
		}
		if ( $any_left && ! Background::is_waiting( self::HOOK ) ) {
			as_schedule_single_action( time() + DAY_IN_SECONDS, self::HOOK, array(), Background::GROUP );
		}
	}

	/** A run that is only written still needs its records, to be verified. A repair and a pruned run never are. */
	private static function is_due( Run $run, int $lifetime ): bool {
		$needs_records = $run->is( RunState::Written ) && ! $run->repairs && ! $run->is_pruned();
		$ended_at      = $run->row['finished_at'];
		return ! $needs_records && null !== $ended_at && strtotime( "$ended_at UTC" ) + $lifetime <= time();
	}

	private static function empty_items( Run $run, string $kind ): void {
		$ids = Db::ids( 'SELECT id FROM {lmsf_items} WHERE run_id = %d AND kind = %s', $run->id, $kind );
		foreach ( array_chunk( $ids, 2000 ) as $some ) {
			Db::run(
				"UPDATE {lmsf_items} SET record = %s, title = '', facets = NULL, changes = NULL, change_count = 0,
				search_text = CASE WHEN search_text = '' THEN '' ELSE handle END,
				differences = CASE WHEN verdict = 'matched' THEN differences ELSE NULL END WHERE id IN (%d)",
				self::NO_RECORD,
				$some
			);
		}
		$add_kind = static fn( array $notebook ): array => array( 'expired' => array( ...$notebook['expired'] ?? array(), $kind ) );
		Runs::write_in_notebook( $run->id, $add_kind );
	}
}
