<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\StoreSettings;

use Laterreta\Migrator\Rest\Access;
use Laterreta\Migrator\Rest\Args;
use Laterreta\Migrator\Rest\Route;
use Laterreta\Migrator\Rest\StoreSettingsArg;
use WP_REST_Request as Request;

defined( 'ABSPATH' ) || exit;

/**
 * The routes that say which of a store's settings are on offer, and which a run took.
 *
 * @internal
 */
final class Routes {

	public static function register(): void {
		add_action( 'rest_api_init', array( self::class, 'add' ) );
	}

	public static function add(): void {
		Route::add(
			'POST',
			'/store-settings/offers',
			array( 'storeSettings' => StoreSettingsArg::SCHEMA + array( 'required' => true ) ),
			static fn( Request $request ): array => ( new Offers( $request['storeSettings'] ) )->to_array()
		);
		Route::add( 'GET', Args::RUN . '/store-settings', Args::ID, static fn( Request $request ): array => Changes::of( Access::run( $request ) ) );
	}
}
