<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Sync;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Rest\Route;
use Laterreta\Migrator\Shopify\Storefront;
use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

/**
 * The routes of the settings panel. Each answers with the whole state.
 *
 * @internal
 */
final class Routes {

	public static function register(): void {
		add_action(
			'rest_api_init',
			static function (): void {
				$settings = array(
					'schedule'     => array(
						'type' => 'string',
						'enum' => array_keys( Settings::INTERVALS ),
					),
					'draftSoldOut' => array( 'type' => 'boolean' ),
				);
				$command  = array(
					'command' => array(
						'type'     => 'string',
						'enum'     => array( 'start', 'work', 'stop' ),
						'required' => true,
					),
				);
				Route::add( 'GET', '/pro/sync', array(), self::state( ... ) );
				Route::add( 'POST', '/pro/sync', $settings, self::save( ... ) );
				Route::add( 'POST', '/pro/sync/command', $command, self::command( ... ) );
			}
		);
	}

	/** @return array<string, mixed> */
	private static function state(): array {
		Schedule::ensure();
		$next = Schedule::next();
		$job  = Job::current();
		return Settings::get() + array(
			'store'   => Storefront::host(),
			'nextAt'  => null === $next ? null : gmdate( 'Y-m-d\TH:i:s\Z', $next ),
			'overdue' => null !== $next && $next < time() - HOUR_IN_SECONDS,
			'current' => $job ? array( 'retrying' => $job->refusals > 0 ) + $job->report->to_array() : null,
			'history' => Report::history(),
		);
	}

	/** @return array<string, mixed> */
	private static function save( WP_REST_Request $request ): array {
		$before = Settings::get();
		Settings::save( array_filter( array_intersect_key( $request->get_params(), $before ), static fn( mixed $value ): bool => null !== $value ) );
		if ( Settings::get()['schedule'] !== $before['schedule'] ) {
			Schedule::renew();
		}
		return self::state();
	}

	/** @return array<string, mixed> */
	private static function command( WP_REST_Request $request ): array {
		if ( 'start' === $request['command'] ) {
			Runner::start( 'manual' );
		} elseif ( 'work' === $request['command'] ) {
			Runner::step();
		} elseif ( ! Runner::stop() ) {
			Failure::raise( 'lmsf_busy', __( 'The sync is in the middle of a batch: try again in a moment.', 'laterreta-migrator-pro' ), 503 );
		}
		return self::state();
	}
}
