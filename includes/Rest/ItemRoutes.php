<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Rest;

use Laterreta\Migrator\Runs\Absentees;
use Laterreta\Migrator\Runs\EarlyCheck;
use Laterreta\Migrator\Runs\Facets;
use Laterreta\Migrator\Runs\ItemSearch;
use Laterreta\Migrator\Runs\Verification;
use WP_REST_Request as Request;

defined( 'ABSPATH' ) || exit;

/**
 * Routes that show a run's items, and those that verification uses.
 *
 * @internal
 */
final class ItemRoutes {

	public static function register(): void {
		add_action( 'rest_api_init', array( self::class, 'add' ) );
	}

	public static function add(): void {
		$from = static fn( int $least ): array => array(
			'type'    => 'integer',
			'minimum' => $least,
			'default' => $least,
		);
		$run  = static fn( Request $request ): int => Access::run( $request )->id;
		$off  = array(
			'type'    => 'boolean',
			'default' => false,
		);
		$text = array(
			'type'     => 'string',
			'required' => true,
		);

		Route::add(
			'GET',
			Args::RUN . '/items',
			Args::ID + array(
				'kind'    => array( 'type' => 'string' ),
				'filter'  => array(
					'type' => 'string',
					'enum' => array_keys( ItemSearch::FILTERS ),
				),
				'search'  => array( 'type' => 'string' ),
				'page'    => $from( 1 ),
				'perPage' => array(
					'maximum' => 500,
					'default' => 20,
				) + $from( 1 ),
				'after'   => $from( 0 ),
			),
			static fn( Request $request ): array => ItemSearch::find( $run( $request ), $request->get_params() )
		);

		Route::add(
			'GET',
			Args::RUN . '/absent',
			Args::ID + array(
				'kind'  => $text,
				'after' => $from( 0 ),
			),
			static function ( Request $request ): array {
				Access::require_kinds( array( $request['kind'] ) );
				return Absentees::page( Access::run( $request ), $request['kind'], $request['after'] );
			}
		);
		Route::add( 'GET', Args::RUN . '/facets', Args::ID, static fn( Request $request ): array => Facets::of_run( $run( $request ) ) );

		Route::add(
			'GET',
			Args::RUN . '/inspections',
			Args::ID + array(
				'after'   => $from( 0 ),
				'part'    => $from( 0 ),
				'parts'   => $from( 1 ),
				'skipped' => $off,
				'open'    => $off,
			),
			static fn( Request $request ): array => Verification::inspect(
				$run( $request ),
				$request['after'],
				$request['part'],
				$request['parts'],
				$request['skipped'],
				$request['open']
			)
		);

		Route::add(
			'GET',
			Args::RUN . '/early-inspections',
			Args::ID + array(
				'kind'  => $text,
				'after' => $from( 0 ),
			),
			static fn( Request $request ): array => EarlyCheck::inspect( $run( $request ), $request['kind'], $request['after'] )
		);
		Route::add(
			'POST',
			Args::RUN . '/stamps',
			Args::ID + array(
				'stamps' => array(
					'type'     => 'array',
					'required' => true,
					'maxItems' => 1000,
					'items'    => array(
						'type'       => 'object',
						'properties' => Args::ID + array( 'stamp' => $text ),
					),
				),
			),
			static fn( Request $request ): array => array(
				'matched' => EarlyCheck::confirm( Access::run( $request ), array_column( $request['stamps'], 'stamp', 'id' ) ),
			)
		);

		$difference = array(
			'type'       => 'object',
			'properties' => array(
				'field'    => $text,
				'label'    => array( 'type' => 'string' ),
				'variant'  => array( 'type' => 'string' ),
				'expected' => $text,
				'actual'   => $text,
			),
		);
		$result     = array(
			'type'       => 'object',
			'properties' => Args::ID + array(
				'differences' => array(
					'type'     => 'array',
					'required' => true,
					'items'    => $difference,
				),
			),
		);
		Route::add(
			'POST',
			Args::RUN . '/verdicts',
			Args::ID + array(
				'results'   => array(
					'type'    => 'array',
					'items'   => $result,
					'default' => array(),
				),
				'unchecked' => Args::IDS + array( 'default' => array() ),
				'finished'  => $off,
			),
			static function ( Request $request ) use ( $run ): array {
				$saved = Verification::save( $run( $request ), $request['results'], $request['unchecked'], $request['finished'] );
				return $request['finished'] ? $saved->to_array() : $saved->to_progress();
			}
		);
	}
}
