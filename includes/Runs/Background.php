<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

defined( 'ABSPATH' ) || exit;

/**
 * Lets Action Scheduler finish a run that nobody is driving.
 *
 * @internal
 */
final class Background {

	private const HOOK  = 'lmsf_background_work';
	private const GROUP = 'lmsf';

	public static function register(): void {
		add_action( self::HOOK, array( self::class, 'work' ) );
	}

	/** An active run has one action waiting, and any other run has none. */
	public static function ensure( Run $run ): void {
		$waiting = as_get_scheduled_actions(
			array(
				'hook'     => self::HOOK,
				'args'     => array( $run->id ),
				'group'    => self::GROUP,
				'status'   => 'pending',
				'per_page' => 1,
			),
			'ids'
		);
		if ( $run->is_active() && ! $waiting ) {
			as_schedule_single_action( time() + 10, self::HOOK, array( $run->id ), self::GROUP );
		} elseif ( ! $run->is_active() && $waiting ) {
			as_unschedule_all_actions( self::HOOK, array( $run->id ), self::GROUP );
		}
	}

	public static function work( int $run_id ): void {
		$run = Runs::find( 'WHERE id = %d', $run_id )[0] ?? null;
		if ( ! $run?->is_active() ) {
			return;
		}
		if ( 'running' === $run->state && 'open' === $run->read && ! Claims::any_waiting( $run ) ) {
			// The reader has gone. The next batch that is staged wakes the run.
			Control::settle( $run );
			return;
		}
		// The successor comes first, so that it is there if this process dies.
		self::ensure( $run );
		Worker::work( $run_id, 20 );
	}
}
