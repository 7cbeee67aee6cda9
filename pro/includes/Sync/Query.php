<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Sync;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Shopify\Storefront;

/**
 * Asks the store, and lets through only an answer that can be believed.
 *
 * @internal
 */
final class Query {

	/** Goes with every query, so that "no such product" comes from the same store, and from one that shows products at all. */
	private const WITNESS = 'shop { id } products(first: 1) { nodes { id } }';

	/**
	 * @param string               $declared  The variables with their types, as GraphQL.
	 * @param array<string, mixed> $variables By name.
	 * @return array{data: array<string, mixed>, errors: array<string, string>} The first error under each top-level field.
	 */
	public static function ask( Job $job, string $name, string $declared, string $fields, array $variables = array() ): array {
		$head  = $name . ( '' === $declared ? '' : "($declared)" ) . ( '' === $job->country ? '' : " @inContext(country: $job->country)" );
		$reply = Storefront::query( "query $head { " . self::WITNESS . " $fields }", $variables );

		$errors = array();
		foreach ( $reply['errors'] as $error ) {
			$path = is_array( $error ) && ! empty( $error['path'] ) ? (array) $error['path'] : self::incomplete();
			if ( $job->quantities && 'quantityAvailable' === end( $path ) && 'ACCESS_DENIED' === ( $error['extensions']['code'] ?? '' ) ) {
				$job->quantities = false;
				$job->report->notice( 'no_quantities', __( 'The token may not read inventory, so counted stock was left as it is: tick inventory in the Storefront API permissions of Shopify’s Headless channel.', 'laterreta-migrator-pro' ) );
				return self::ask( $job, $name, $declared, str_replace( 'quantityAvailable', '', $fields ), $variables );
			}
			$errors[ (string) $path[0] ] ??= (string) ( $error['message'] ?? '' );
		}

		$data = $reply['data'];
		if ( ! is_string( $data['shop']['id'] ?? null ) || ! is_array( $data['products']['nodes'] ?? null ) ) {
			self::incomplete();
		}
		if ( ! in_array( $job->shop_id, array( '', $data['shop']['id'] ), true ) ) {
			Failure::raise( 'store_changed', __( 'Another store was connected during the sync: check the connection on the Import tab, then sync again.', 'laterreta-migrator-pro' ) );
		}
		if ( ! $data['products']['nodes'] ) {
			Failure::raise( 'store_empty', __( 'Shopify shows no products at all, which is not taken to mean that they are gone: publish them to the sales channel that is read, or switch the sync off if the store has closed.', 'laterreta-migrator-pro' ) );
		}
		return compact( 'data', 'errors' );
	}

	/**
	 * @param mixed $page A connection, as Shopify sent it.
	 * @return string|null The cursor of the page after it, if there is one.
	 */
	public static function next_cursor( mixed $page, ?string $after ): ?string {
		$more   = $page['pageInfo']['hasNextPage'] ?? null;
		$cursor = $page['pageInfo']['endCursor'] ?? null;
		if ( ! is_array( $page['nodes'] ?? null ) || ! is_bool( $more ) || ( $more && ( ! is_string( $cursor ) || $cursor === $after ) ) ) {
			self::incomplete();
		}
		return $more ? $cursor : null;
	}

	public static function incomplete(): never {
		Failure::raise( 'store_busy', __( 'Shopify’s answer was incomplete: sync again in a few minutes.', 'laterreta-migrator-pro' ), 503 );
	}
}
