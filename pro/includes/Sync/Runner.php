<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Sync;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Storage\Lock;

defined( 'ABSPATH' ) || exit;

/**
 * Takes the one sync on in short steps. Action Scheduler, the screen and WP-CLI all use it.
 *
 * @internal
 */
final class Runner {

	/** No batch is begun after this long. With a slow answer and the saving, a step stays within 30 seconds. */
	private const SECONDS = 5;

	/** The seconds before each new try when Shopify is busy. */
	private const WAITS = array( 2, 15, 60, 180 );

	/** The writer needs several to single out a product that kills PHP. */
	private const MOST_CRASHES = 12;

	/**
	 * Starts a sync, unless one is under way.
	 *
	 * @param string $trigger `schedule`, `manual` or `command`.
	 */
	public static function start( string $trigger ): void {
		self::lock()->during(
			0,
			static function () use ( $trigger ): void {
				$job = Job::current() ?? new Job( new Report( compact( 'trigger' ) ) );
				$job->save();
				Schedule::queue_step( $job->not_before );
			}
		);
	}

	/** @return bool False if the process at work did not give way in time. */
	public static function stop(): bool {
		return (bool) self::lock()->during(
			20,
			static function (): bool {
				$job = Job::current();
				if ( $job ) {
					self::end( $job, 'stopped' );
				}
				return true;
			}
		);
	}

	public static function is_at_work(): bool {
		return ! self::lock()->is_free();
	}

	/** @return bool False if there was nothing that this process could do yet. */
	public static function step(): bool {
		return (bool) self::lock()->during(
			0,
			static function (): bool {
				$job = Job::current();
				if ( ! $job || $job->not_before > time() ) {
					return false;
				}
				try {
					self::work( $job );
				} catch ( \Throwable $error ) {
					self::fail( $job, $error );
				}
				return true;
			}
		);
	}

	private static function work( Job $job ): void {
		if ( $job->crashes >= self::MOST_CRASHES ) {
			Failure::raise( 'crashed', __( 'PHP stopped each time the sync was taken up: look in the error log for the plugin or limit behind it, then sync again.', 'laterreta-migrator-pro' ) );
		}
		$budget = new Budget( self::SECONDS );
		do {
			// It stays counted only if the batch never returns.
			++$job->crashes;
			$job->save();
			Budget::forget();
			self::batch( $job, $budget );
			$job->crashes = 0;
		} while ( 'done' !== $job->phase && $job->not_before <= time() && ! $budget->spent() );

		'done' === $job->phase ? self::end( $job, 'complete' ) : $job->save();
	}

	private static function batch( Job $job, Budget $budget ): void {
		try {
			match ( $job->phase ) {
				'update' => ( new Update( $job ) )->batch( $budget ),
				'discover' => Discovery::batch( $job ),
				'hide' => Hiding::batch( $job, $budget ),
				default => Check::store( $job ),
			};
			$job->refusals = 0;
		} catch ( Failure $failure ) {
			if ( 'store_too_large' === $failure->reason && $job->room > 1 ) {
				$job->room = intdiv( $job->room, 2 );
			} elseif ( 'store_busy' === $failure->reason && isset( self::WAITS[ $job->refusals ] ) ) {
				$job->not_before = time() + self::WAITS[ $job->refusals++ ];
			} else {
				throw $failure;
			}
		}
	}

	private static function fail( Job $job, \Throwable $error ): void {
		/* translators: %s: a technical error message. */
		$text = $error instanceof Failure ? $error->getMessage() : sprintf( __( 'The sync met an error in this site (%s): sync again, and ask your host if it goes on.', 'laterreta-migrator-pro' ), $error->getMessage() );
		$job->report->notice( $error instanceof Failure ? $error->reason : 'unexpected', $text, 'error' );
		wc_get_logger()->error( "Sync: $text", array( 'source' => 'laterreta-migrator' ) );
		self::end( $job, 'failed' );
	}

	private static function end( Job $job, string $outcome ): void {
		try {
			( new Saving( $job ) )->close( $outcome );
		} catch ( \Throwable $error ) {
			// A sync that could not end would keep every later one from starting.
			wc_get_logger()->error( "Sync: {$error->getMessage()}", array( 'source' => 'laterreta-migrator' ) );
		}
		$job->report->file( $outcome );
		Job::forget();
		Schedule::drop_step();
	}

	private static function lock(): Lock {
		return new Lock( 'pro_sync' );
	}
}
