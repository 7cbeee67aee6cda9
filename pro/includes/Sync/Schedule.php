<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Sync;

defined( 'ABSPATH' ) || exit;

/**
 * Sync's two actions in Action Scheduler: one that recurs and starts a sync, and one that takes it a step on.
 *
 * @internal
 */
final class Schedule {

	private const START = 'lmsf_pro_sync_start';
	private const STEP  = 'lmsf_pro_sync_step';
	private const GROUP = 'lmsf-pro';

	public static function register(): void {
		add_action( self::START, array( self::class, 'start' ) );
		add_action( self::STEP, array( self::class, 'step' ) );
		add_action( 'action_scheduler_ensure_recurring_actions', array( self::class, 'ensure' ) );
	}

	/** Puts the recurring action back if it was lost. */
	public static function ensure(): void {
		$interval = Settings::INTERVALS[ Settings::get()['schedule'] ];
		if ( $interval > 0 && ! as_has_scheduled_action( self::START, array(), self::GROUP ) ) {
			as_schedule_recurring_action( time() + $interval, $interval, self::START, array(), self::GROUP, true );
		}
	}

	public static function renew(): void {
		as_unschedule_all_actions( self::START );
		self::ensure();
	}

	/** WooCommerce, and so Action Scheduler, may be absent. */
	public static function clear(): void {
		if ( function_exists( 'as_unschedule_all_actions' ) ) {
			as_unschedule_all_actions( self::START );
			as_unschedule_all_actions( self::STEP );
		}
	}

	/** When the next sync starts, as a timestamp. */
	public static function next(): ?int {
		$action = self::waiting( self::START );
		return $action?->get_schedule()->get_date()?->getTimestamp(); // @phpstan-ignore method.notFound (Every kind of schedule has it.)
	}

	/** Sees that one step is waiting. */
	public static function queue_step( int $not_before = 0 ): void {
		if ( ! self::waiting( self::STEP ) ) {
			as_schedule_single_action( max( time(), $not_before ), self::STEP, array(), self::GROUP );
		}
	}

	public static function drop_step(): void {
		as_unschedule_all_actions( self::STEP );
	}

	public static function start(): void {
		// The action outlives a deactivation that WooCommerce was absent for.
		if ( 'off' !== Settings::get()['schedule'] ) {
			Runner::start( 'schedule' );
		}
	}

	public static function step(): void {
		$job = Job::current();
		if ( ! $job ) {
			return;
		}
		// The successor comes first, so that it is there if this process dies.
		self::queue_step( Runner::is_at_work() ? time() + 30 : $job->not_before );
		Runner::step();
	}

	private static function waiting( string $hook ): ?\ActionScheduler_Action {
		$found = as_get_scheduled_actions(
			array(
				'hook'     => $hook,
				'status'   => 'pending',
				'per_page' => 1,
			)
		);
		return array_values( $found )[0] ?? null;
	}
}
