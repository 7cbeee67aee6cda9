<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Metafields;

use Laterreta\Migrator\Rest\Route;
use Laterreta\Migrator\Shopify\Storefront;
use Laterreta\MigratorPro\Mapping\Survey;

defined( 'ABSPATH' ) || exit;

/**
 * Shopify's metafields, in the places that the merchant maps them to.
 *
 * @internal
 */
final class Feature extends \Laterreta\MigratorPro\Feature {

	public function register(): void {
		MetafieldsKind::register( 'metafields', static fn(): string => __( 'Metafields', 'laterreta-migrator-pro' ) );
		add_filter( 'lmsf_graphql_product_extra_fields', self::ask( ... ) );
		add_filter( 'lmsf_left_out', self::left_out( ... ) );
		add_action( 'rest_api_init', self::routes( ... ) );
		add_shortcode( Shortcode::TAG, Shortcode::render( ... ) );
		self::add_to_screen( 'metafields' );
	}

	/** With no token Shopify would refuse them, and with them the fields of every other add-on. */
	private static function ask( mixed $fields ): mixed {
		return is_string( $fields ) && Settings::read() && Storefront::has_token() ? "$fields " . Store::fields( array_column( Settings::read(), 'key' ) ) : $fields;
	}

	/**
	 * @param array<string, int> $tally
	 * @return array<string, int>
	 */
	private static function left_out( array $tally ): array {
		$mapped = array_map( static fn( array $mapping ): string => strtolower( "metafields:{$mapping['key']}" ), Settings::read() );
		foreach ( $tally as $name => $count ) {
			if ( isset( $tally['metafields'] ) && in_array( strtolower( (string) $name ), $mapped, true ) ) {
				$tally['metafields'] -= $count;
				unset( $tally[ $name ] );
			}
		}
		return $tally;
	}

	private static function routes(): void {
		Route::add( 'GET', '/pro/metafields', array(), self::describe( ... ) );
		Route::add(
			'POST',
			'/pro/metafields',
			Settings::ARGS,
			static function ( \WP_REST_Request $request ): array {
				Settings::save( $request['mappings'] );
				return self::describe();
			}
		);
		Survey::route( '/pro/metafields/found', self::columns( ... ) );
	}

	/** @return array<string, mixed> */
	private static function describe(): array {
		return array(
			'settings'   => array( 'mappings' => Settings::read() ),
			'needsToken' => null !== Storefront::host() && ! Storefront::has_token(),
		);
	}

	/**
	 * @param array<string, mixed> $record
	 * @return array<string, array{label: string, example: string}> Those with a value. Translations have a place of their own.
	 */
	private static function columns( array $record ): array {
		$columns = array();
		foreach ( $record['metafields'] ?? array() as $key => $field ) {
			$example = str_starts_with( (string) $key, 'translations.' ) ? '' : ( new Value( $field['value'], $field['type'] ?? '' ) )->text();
			if ( '' !== $example ) {
				$columns[ (string) $key ] = array(
					'label'   => $field['label'] ?? '',
					'example' => mb_strlen( $example ) > 80 ? mb_substr( $example, 0, 80 ) . '…' : $example,
				);
			}
		}
		return $columns;
	}
}
