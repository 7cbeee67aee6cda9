<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Sync;

use Laterreta\Migrator\Failure;

/**
 * The third phase: lists Shopify's products, to report those that the shop lacks.
 *
 * @internal
 */
final class Discovery {

	private const MOST_PRODUCTS = 250;

	public static function batch( Job $job ): void {
		$page   = self::page( $job );
		$cursor = $page ? Query::next_cursor( $page, $job->cursor ) : null;
		$listed = array_map(
			static fn( mixed $node ): array => isset( $node['id'], $node['handle'], $node['title'] ) ? array(
				'id'     => Record::digits( $node['id'] ),
				'handle' => (string) $node['handle'],
				'title'  => (string) $node['title'],
			) : Query::incomplete(),
			array_values( $page['nodes'] ?? array() )
		);
		foreach ( Catalogue::lacking( $job, $listed ) as $product ) {
			$job->report->add( 'newProducts', 0, $product['title'] );
		}
		$job->cursor = $cursor;
		if ( null === $cursor ) {
			$job->phase = 'hide';
		}
	}

	/** @return array<string, mixed>|null Null at Shopify's paging cap. The newest come first, so it cuts off only old ones. */
	private static function page( Job $job ): ?array {
		$first = min( self::MOST_PRODUCTS, $job->room() );
		try {
			$reply = Query::ask( $job, 'SyncListing', '$after: String', "listed: products(first: $first, after: \$after, sortKey: CREATED_AT, reverse: true) { nodes { id handle title } pageInfo { hasNextPage endCursor } }", array( 'after' => $job->cursor ) );
		} catch ( Failure $failure ) {
			if ( ! str_contains( $failure->getMessage(), 'limit for pagination' ) ) {
				throw $failure;
			}
			$job->report->notice( 'page_cap', __( 'Shopify lists only its newest 25,000 products, so older ones that this shop lacks are not counted. Prices and stock are synced for all.', 'laterreta-migrator-pro' ), 'info' );
			return null;
		}
		return empty( $reply['data']['listed'] ) ? Query::incomplete() : (array) $reply['data']['listed'];
	}
}
