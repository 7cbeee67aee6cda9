<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Rest;

use Laterreta\Migrator\Runs\Ledger;
use Laterreta\Migrator\Runs\Overview;
use Laterreta\Migrator\Storage\Db;

defined( 'ABSPATH' ) || exit;

/**
 * Routes that show the whole move, and a few records of a preview.
 *
 * @internal
 */
final class OverviewRoutes {

	private const SAMPLES = 3;

	public static function register(): void {
		add_action( 'rest_api_init', array( self::class, 'add' ) );
	}

	public static function add(): void {
		Route::add( 'GET', '/overview', array(), static fn(): array => array( 'kinds' => (object) Overview::by_kind() ) );
		Route::add(
			'GET',
			Args::RUN . '/samples',
			Args::ID + array(
				'kind' => array(
					'type'     => 'string',
					'required' => true,
				),
			),
			self::samples( ... )
		);
	}

	/** @return array{records: list<array<string, mixed>>} */
	private static function samples( \WP_REST_Request $request ): array {
		$query = "SELECT id FROM {lmsf_items} FORCE INDEX (unplanned)
			WHERE run_id = %d AND kind = %s AND action = 'create' AND state <> 'failed' ORDER BY id LIMIT %d";
		$items = Ledger::load( Db::ids( $query, Access::run( $request )->id, $request['kind'], self::SAMPLES ) );
		return array( 'records' => array_values( array_filter( array_column( $items, 'record' ) ) ) );
	}
}
