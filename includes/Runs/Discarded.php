<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Storage\Db;

defined( 'ABSPATH' ) || exit;

/**
 * Deletes a preview. A large one is hidden at once, and Action Scheduler deletes the rest of it.
 *
 * @internal
 */
final class Discarded {

	/** Such a run's token is this and its id. No caller's token has a colon. */
	public const TOKEN = 'discarded:';

	private const HOOK = 'lmsf_delete_discarded';

	private const AT_ONCE = 1000;

	public static function register(): void {
		add_action( self::HOOK, static fn() => self::delete_all( new Budget( 20 ) ) );
	}

	/**
	 * Call it while the run is being amended.
	 *
	 * @return array<string, mixed> The run's new columns.
	 */
	public static function begin( Run $run ): array {
		if ( self::delete_some( $run->id ) ) {
			return array();
		}
		self::come_back();
		return array( 'token' => self::TOKEN . $run->id );
	}

	public static function delete_all( Budget $budget ): void {
		foreach ( Db::ids( 'SELECT id FROM {lmsf_runs} WHERE token LIKE %s', self::TOKEN . '%' ) as $run_id ) {
			while ( ! self::delete_some( $run_id ) ) {
				if ( $budget->spent() ) {
					self::come_back();
					return;
				}
			}
		}
	}

	/** @return bool Whether the run is gone. */
	private static function delete_some( int $run_id ): bool {
		if ( ! Replanning::free_some_codes( $run_id ) ) {
			return false;
		}
		$ids = Ledger::ids_after( $run_id, null, 0, self::AT_ONCE );
		Db::run( 'DELETE FROM {lmsf_items} WHERE id IN (%d)', $ids );
		if ( count( $ids ) === self::AT_ONCE ) {
			return false;
		}
		Db::run( 'DELETE FROM {lmsf_journal} WHERE run_id = %d', $run_id );
		Db::run( 'DELETE FROM {lmsf_runs} WHERE id = %d', $run_id );
		return true;
	}

	private static function come_back(): void {
		if ( ! Background::is_waiting( self::HOOK ) ) {
			as_schedule_single_action( time(), self::HOOK, array(), Background::GROUP );
		}
	}
}
