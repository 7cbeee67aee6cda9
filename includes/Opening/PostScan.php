<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Opening;

use Laterreta\Migrator\Plugins\AllInOneSeo;
use Laterreta\Migrator\Plugins\SeoMeta;
use Laterreta\Migrator\Plugins\SeoPlugins;
use Laterreta\Migrator\Storage\Db;

/**
 * What products, pages and posts lack, a page of them at a time: `Posts` in the engine.
 *
 * @internal
 */
final class PostScan {

	private const PAGE = 1000;

	private const EXAMPLES = 5;

	private const TYPES    = array( 'product', 'page', 'post', 'wp_block', 'wp_template', 'wp_template_part' );
	private const STATUSES = array( 'publish', 'future', 'draft', 'pending', 'private' );

	/** @return array<string, mixed> */
	public static function page( int $after ): array {
		$query = 'SELECT ID, post_type, post_status FROM {posts} WHERE ID > %d AND post_type IN (%s) AND post_status IN (%s) ORDER BY ID LIMIT %d';
		$rows  = Db::rows( $query, $after, self::TYPES, self::STATUSES, self::PAGE );
		$found = ShopifyFiles::in_posts( self::ids( $rows ) );
		$next  = $found['stopped_at'] ?? ( count( $rows ) < self::PAGE ? null : (int) $rows[ self::PAGE - 1 ]['ID'] );

		$is_shown  = static fn( array $row ): bool => 'publish' === $row['post_status'] && $row['ID'] <= ( $next ?? PHP_INT_MAX );
		$published = array_filter( $rows, $is_shown );
		$products  = self::ids( wp_list_filter( $published, array( 'post_type' => 'product' ) ) );
		$bare      = ProductGaps::without_picture( $products );
		return array(
			'noPicture'       => self::group( $bare ),
			'hasPicturesLeft' => ProductGaps::source_has_pictures( $bare ),
			'noFile'          => self::group( ProductGaps::without_file( $products ) ),
			'atShopify'       => self::group( $found['ids'], 0 === $after ? ShopifyFiles::in_terms() : array() ),
			'seoUnprinted'    => self::group( self::with_unprinted_seo( AllInOneSeo::is_active() ? $products : self::ids( $published ) ) ),
			'next'            => $next,
		);
	}

	/**
	 * @param list<int> $ids With All in One SEO only products, as it is handed the text of the rest when they are shown.
	 * @return list<int>
	 */
	private static function with_unprinted_seo( array $ids ): array {
		if ( SeoPlugins::one_reads_meta() || ! SeoPlugins::is_any_active() ) {
			return array();
		}
		$query     = "SELECT DISTINCT post_id FROM {postmeta} WHERE post_id IN (%d) AND CONCAT(meta_key) IN (%s) AND meta_value <> ''";
		$with_text = Db::ids( $query, $ids, array_column( SeoMeta::KEYS, 0 ) );
		$query     = "SELECT post_id FROM {aioseo_posts} WHERE post_id IN (%d) AND (title <> '' OR description <> '')";
		return array_values( array_diff( $with_text, AllInOneSeo::is_active() ? Db::ids( $query, $with_text ) : array() ) );
	}

	/**
	 * @param list<int> $post_ids
	 * @param list<int> $term_ids
	 * @return array<string, mixed>
	 */
	private static function group( array $post_ids, array $term_ids = array() ): array {
		sort( $post_ids );
		$posts = array_map( EditLink::of_post( ... ), array_slice( $post_ids, 0, self::EXAMPLES ) );
		$terms = array_map( EditLink::of_term( ... ), array_slice( $term_ids, 0, self::EXAMPLES - count( $posts ) ) );
		return array(
			'count'    => count( $post_ids ) + count( $term_ids ),
			'examples' => array( ...$posts, ...$terms ),
		);
	}

	/**
	 * @param array<array<string, mixed>> $rows
	 * @return list<int>
	 */
	private static function ids( array $rows ): array {
		return array_map( 'intval', array_column( $rows, 'ID' ) );
	}
}
