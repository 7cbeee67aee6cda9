<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Rest;

use Laterreta\Migrator\Runs\ItemSearch;
use Laterreta\Migrator\Runs\Runs;
use Laterreta\Migrator\Runs\Selection;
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
		add_action('rest_api_init', [self::class, 'add']);
	}

	public static function add(): void {
		$from = static fn(int $least): array => ['type' => 'integer', 'minimum' => $least, 'default' => $least];
		$run = static fn(Request $request): int => Runs::get($request['id'])->id;
		$text = ['type' => 'string', 'required' => true];

		Route::add('GET', Args::RUN . '/items', Args::ID + [
			'kind' => ['type' => 'string'],
			'filter' => ['type' => 'string', 'enum' => array_keys(ItemSearch::FILTERS)],
			'search' => ['type' => 'string'],
			'page' => $from(1),
			'perPage' => ['maximum' => 500, 'default' => 20] + $from(1),
			'after' => $from(0),
		], static fn(Request $request): array => ItemSearch::find($run($request), $request->get_params()));

		Route::add('GET', Args::RUN . '/facets', Args::ID, static fn(Request $request): array => Selection::choices($run($request)));

		Route::add('GET', Args::RUN . '/inspections', Args::ID + [
			'after' => $from(0),
			'part' => $from(0),
			'parts' => $from(1),
			'skipped' => ['type' => 'boolean', 'default' => false],
		], static fn(Request $request): array => Verification::inspect($run($request), $request['after'], $request['part'], $request['parts'], $request['skipped']));

		$difference = ['type' => 'object', 'properties' => ['field' => $text, 'variant' => ['type' => 'string'], 'expected' => $text, 'actual' => $text]];
		$result = ['type' => 'object', 'properties' => Args::ID + ['differences' => ['type' => 'array', 'required' => true, 'items' => $difference]]];
		Route::add('POST', Args::RUN . '/verdicts', Args::ID + [
			'results' => ['type' => 'array', 'items' => $result, 'default' => []],
			'finished' => ['type' => 'boolean', 'default' => false],
		], static fn(Request $request): array => Verification::save($request['id'], $request['results'], $request['finished'])->to_array());
	}
}
