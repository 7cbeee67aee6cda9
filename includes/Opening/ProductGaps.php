<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Opening;

use Laterreta\Migrator\Storage\Db;

/**
 * Finds the products that have no picture, and the digital ones that have no file.
 *
 * @internal
 */
final class ProductGaps {

	/** On a product that the merchant has said is no download. */
	public const NO_FILE_KEY = '_lmsf_needs_no_file';

	/** Those of the products, and of their variations, that are not shipped or are meant to be downloaded. */
	private const DIGITAL = "SELECT p.ID, p.post_type, p.post_parent, l.downloadable
		FROM {posts} p STRAIGHT_JOIN {wc_product_meta_lookup} l ON l.product_id = p.ID
		WHERE (l.`virtual` = 1 OR l.downloadable = 1) AND p.post_status = 'publish'";

	/**
	 * @param list<int> $ids
	 * @return list<int>
	 */
	public static function without_picture( array $ids ): array {
		return array_values( array_diff( $ids, self::having( $ids, '_thumbnail_id', array( '', '0' ) ) ) );
	}

	/** @param list<int> $ids */
	public static function source_has_pictures( array $ids ): bool {
		$query = "SELECT id FROM {lmsf_items} WHERE object_id IN (%d) AND kind = 'product' AND record LIKE %s LIMIT 1";
		return $ids && Db::ids( $query, $ids, '%"images":[{%' );
	}

	/**
	 * Shopify tells only that a product is not shipped. So an imported one is taken for a download, unless it is a gift card.
	 *
	 * @param list<int> $ids
	 * @return list<int>
	 */
	public static function without_file( array $ids ): array {
		$ids  = array_diff( $ids, self::having( $ids, self::NO_FILE_KEY, array( '' ) ) );
		$rows = array(
			...Db::rows( self::DIGITAL . ' AND p.ID IN (%d)', $ids ),
			...Db::rows( self::DIGITAL . ' AND p.post_parent IN (%d)', $ids ),
		);
		if ( ! $rows ) {
			return array();
		}
		$owner     = static fn( array $row ): int => (int) ( 'product' === $row['post_type'] ? $row['ID'] : $row['post_parent'] );
		$downloads = array_flip( self::imported_downloads( array_values( array_unique( array_map( $owner, $rows ) ) ) ) );
		$with_file = array_flip( self::having( array_column( $rows, 'ID' ), '_downloadable_files', array( '', 'a:0:{}' ) ) );

		$lacks_file = static fn( array $row ): bool => $row['downloadable'] ? ! isset( $with_file[ $row['ID'] ] ) : isset( $downloads[ $owner( $row ) ] );
		return array_values( array_unique( array_map( $owner, array_filter( $rows, $lacks_file ) ) ) );
	}

	/**
	 * @param list<int> $ids
	 * @return array<int>
	 */
	private static function imported_downloads( array $ids ): array {
		$query      = "SELECT object_id FROM {lmsf_items} WHERE object_id IN (%d) AND kind = 'product' AND record LIKE %s";
		$gift_cards = Db::ids( $query, $ids, '%"giftCard":true%' );
		return array_diff( self::having( $ids, '_shopify_handle', array( '' ) ), $gift_cards );
	}

	/**
	 * @param array<mixed> $ids
	 * @param list<string> $blanks Values that stand for none.
	 * @return list<int>
	 */
	private static function having( array $ids, string $key, array $blanks ): array {
		return Db::ids( 'SELECT post_id FROM {postmeta} WHERE post_id IN (%d) AND meta_key = %s AND meta_value NOT IN (%s)', $ids, $key, $blanks );
	}
}
