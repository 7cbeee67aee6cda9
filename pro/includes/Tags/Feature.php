<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Tags;

use Laterreta\Migrator\Rest\Route;
use Laterreta\MigratorPro\Mapping\Survey;

defined( 'ABSPATH' ) || exit;

/**
 * Shopify's tags, as product tags or wherever the merchant's rules send them.
 *
 * @internal
 */
final class Feature extends \Laterreta\MigratorPro\Feature {

	public function register(): void {
		TagsKind::register( 'tags', static fn(): string => __( 'Tags', 'laterreta-migrator-pro' ) );
		add_filter( 'lmsf_left_out', static fn( array $tally ): array => array_diff_key( $tally, array( 'tags' => 0 ) ) );
		add_action( 'rest_api_init', self::routes( ... ) );
		self::add_to_screen( 'tags' );
	}

	private static function routes(): void {
		Route::add( 'GET', '/pro/tags', array(), self::describe( ... ) );
		Route::add(
			'POST',
			'/pro/tags',
			Settings::ARGS,
			static function ( \WP_REST_Request $request ): array {
				Settings::save( $request['rules'], $request['otherwise'] );
				return self::describe();
			}
		);
		Survey::route( '/pro/tags/found', static fn( array $record ): array => array_fill_keys( $record['tags'] ?? array(), null ) );
	}

	/** @return array<string, mixed> */
	private static function describe(): array {
		return array(
			'settings'   => Settings::read(),
			'taxonomies' => Settings::taxonomies(),
		);
	}
}
