<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Rest;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Runs\Background;
use Laterreta\Migrator\Runs\Control;
use Laterreta\Migrator\Runs\Kinds;
use Laterreta\Migrator\Runs\ReadState;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Runs\Runs;
use Laterreta\Migrator\Runs\RunState;
use Laterreta\Migrator\Runs\Setup;
use Laterreta\Migrator\Runs\Stager;
use Laterreta\Migrator\Runs\StoreSetting;
use Laterreta\Migrator\Runs\Worker;
use WP_REST_Request as Request;

defined( 'ABSPATH' ) || exit;

/**
 * Routes that make, feed and steer a run.
 *
 * @internal
 */
final class RunRoutes {

	public static function register(): void {
		add_action( 'rest_api_init', array( self::class, 'add' ) );
	}

	public static function add(): void {
		Route::add(
			'GET',
			'/runs',
			array(
				'page' => array(
					'type'    => 'integer',
					'minimum' => 1,
					'default' => 1,
				),
			),
			static fn( Request $request ): array => array_map( static fn( Run $run ): array => $run->to_array(), Runs::page( $request['page'] ) )
		);

		Route::add(
			'POST',
			'/runs',
			array(
				'token'    => array(
					'type'     => 'string',
					'pattern'  => '^[\w.-]{1,64}$',
					'required' => true,
				),
				'source'   => Args::SOURCE,
				'settings' => Args::settings(),
				'notices'  => Args::NOTICES + array( 'default' => array() ),
				'preview'  => array(
					'type'    => 'boolean',
					'default' => false,
				),
			),
			self::create( ... )
		);

		Route::add( 'GET', Args::RUN, Args::ID, static fn( Request $request ): array => Runs::get( $request['id'] )->to_array() );

		Route::add(
			'DELETE',
			Args::RUN,
			Args::ID,
			static function ( Request $request ): array {
				Access::require_kinds( Kinds::in_run( $request['id'] ) );
				Control::discard( $request['id'] );
				return array( 'deleted' => true );
			}
		);

		Route::add(
			'POST',
			Args::RUN . '/settings',
			Args::ID + array( 'settings' => Args::settings() ),
			self::configure( ... )
		);

		Route::add(
			'POST',
			Args::RUN . '/records',
			Args::ID + array(
				// Each record is checked against its kind's schema as it is staged, so that a bad one fails alone.
				'records' => array(
					'type'     => 'array',
					'maxItems' => 2000,
					'items'    => array( 'type' => 'object' ),
					'default'  => array(),
				),
				'cursor'  => array( 'type' => 'string' ),
				'notices' => Args::NOTICES,
				'tally'   => Args::COUNTS,
				'sums'    => array( 'type' => 'object' ),
				'read'    => array(
					'type' => 'string',
					'enum' => array_column( ReadState::cases(), 'value' ),
				),
			),
			self::stage( ... )
		);

		Route::add(
			'POST',
			Args::RUN . '/command',
			Args::ID + array(
				'command'   => array(
					'type'     => 'string',
					'enum'     => array_keys( Control::COMMANDS ),
					'required' => true,
				),
				'overwrite' => Args::IDS,
				'repair'    => array( 'type' => 'integer' ),
			),
			self::command( ... )
		);

		Route::add(
			'POST',
			Args::RUN . '/work',
			Args::ID + array(
				'seconds' => array(
					'type'    => 'number',
					'minimum' => 0,
					'maximum' => 20,
					'default' => 3,
				),
			),
			self::work( ... )
		);
	}

	/** @return array<string, mixed> */
	private static function create( Request $request ): array {
		// Refused before anything is written, rather than when the first such record comes.
		$announced = array_keys( array_filter( $request['source']['totals'] ?? array() ) );
		$selected  = $request['settings']['select']['kinds'] ?? array();
		Access::require_kinds( $selected ? array_intersect( $announced, $selected ) : $announced );
		self::require_store_settings( $request['settings'] );
		$run = Runs::create( $request['token'], $request['source'], $request['settings'], $request['notices'], $request['preview'] );
		if ( $run->store_settings() && $run->is( RunState::Running ) ) {
			self::require_store_settings( $run->settings );
			$run = Runs::amend( $run->id, Setup::begin( ... ) );
		}
		return $run->to_array();
	}

	/** @return array<string, mixed> */
	private static function configure( Request $request ): array {
		self::require_store_settings( $request['settings'] );
		return Control::configure( Access::run( $request )->id, $request['settings'] )->to_array();
	}

	/** @return array<string, mixed> */
	private static function command( Request $request ): array {
		$run = Access::run( $request );
		// Someone else may have ticked them.
		if ( $run->is_preview() || 'undo' === $request['command'] ) {
			self::require_store_settings( $run->settings );
		}
		$options = array(
			'overwrite' => $request['overwrite'],
			'repair'    => $request['repair'],
		);
		return Control::command( $run->id, $request['command'], $options )->to_array();
	}

	/** @param array<string, mixed> $settings A run's. */
	private static function require_store_settings( array $settings ): void {
		foreach ( StoreSetting::named( $settings['storeSettings'] ?? array() ) as $setting ) {
			if ( ! current_user_can( $setting->capability() ) ) {
				/* translators: 1: a setting, such as "Time zone", 2: a capability, such as manage_options. */
				$format = __( 'Changing “%1$s” takes the capability %2$s, which your user lacks. Ask an administrator.', 'laterreta-migrator' );
				Failure::raise( 'lmsf_forbidden_setting', sprintf( $format, $setting->label(), $setting->capability() ), 403 );
			}
		}
	}

	/** @return array<string, mixed> */
	private static function stage( Request $request ): array {
		Access::require_kinds( array( ...Kinds::in_run( $request['id'] ), ...array_column( $request['records'], 'kind' ) ) );
		$batch = array(
			'records' => $request['records'],
			'cursor'  => $request['cursor'],
			'notices' => $request['notices'],
			'tally'   => $request['tally'],
			'sums'    => $request['sums'],
			'read'    => $request['read'],
		);
		$run   = Stager::stage( $request['id'], $batch );
		return $run->is( ReadState::Open ) ? $run->to_progress() : $run->to_array();
	}

	/** @return array<string, mixed> */
	private static function work( Request $request ): array {
		Background::ensure( Access::run( $request ) );
		$worker = Worker::work( $request['id'], $request['seconds'] );
		return array(
			'run'     => Runs::get( $request['id'] )->to_array(),
			'handled' => $worker->handled,
			'current' => $worker->current,
		);
	}
}
