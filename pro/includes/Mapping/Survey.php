<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Mapping;

use Laterreta\Migrator\AddOns\Imports;
use Laterreta\Migrator\Rest\Route;

/**
 * The route through which a panel sees what the store's own products carry.
 *
 * @internal
 */
final class Survey {

	private const SECONDS = 1;

	private const ARGS = array(
		'run'   => array(
			'description' => 'Read this run, which may be a preview. 0 reads the imported products.',
			'type'        => 'integer',
			'minimum'     => 0,
			'default'     => 0,
		),
		'after' => array(
			'description' => 'The `next` of the page before.',
			'type'        => 'integer',
			'minimum'     => 0,
			'default'     => 0,
		),
	);

	/**
	 * @param non-falsy-string $path
	 * @param callable(array<string, mixed>): array<int|string, mixed> $pick What a product's record carries: details by name.
	 */
	public static function route( string $path, callable $pick ): void {
		Route::add( 'GET', $path, self::ARGS, static fn( \WP_REST_Request $request ): array => self::page( $request['run'], $request['after'], $pick ) );
	}

	/** @return array{products: list<array{string, list<string>}>, details: object, next: ?int} Each product's handle and names, and the first details of each name. */
	private static function page( int $run_id, int $after, callable $pick ): array {
		$until    = microtime( true ) + self::SECONDS;
		$products = array();
		$details  = array();
		do {
			$items = $run_id ? Imports::staged( $run_id, 'product', $after, 50 ) : Imports::latest( 'product', $after, 50 );
			foreach ( $items as $item ) {
				$after      = $run_id ? $item->id : $item->object_id;
				$found      = $pick( $item->record );
				$products[] = array( (string) $item->record['handle'], array_map( 'strval', array_keys( $found ) ) );
				$details   += array_filter( $found );
			}
		} while ( $items && microtime( true ) < $until && ! isset( $products[5000] ) );
		return array(
			'products' => $products,
			'details'  => (object) $details,
			'next'     => $items ? $after : null,
		);
	}
}
