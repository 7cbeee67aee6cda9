<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Opening;

use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Translations\Settings;
use Laterreta\Migrator\Translations\Translations;

/**
 * Finds what shows a picture or offers a file that is kept at Shopify.
 *
 * @internal
 */
final class ShopifyFiles {

	private const ADDRESSES = array( 'cdn.shopify.com/', 'cdn2.shopify.com/', '/cdn/shop/' );

	private const TRANSLATION_KEY = '_lmsf_description_';

	private const SECONDS_FOR_TRANSLATIONS = 0.3;

	/**
	 * @param list<int> $ids In order.
	 * @return array{ids: list<int>, stopped_at: ?int} `stopped_at` is the last post that was looked at, if time ran out.
	 */
	public static function in_posts( array $ids ): array {
		$in_text = self::matching( 'SELECT ID FROM {posts} WHERE ID IN (%d)', 'CONCAT(post_content, post_excerpt)', $ids );
		// Other hidden meta only remembers where something came from.
		$query   = "SELECT post_id FROM {postmeta} WHERE post_id IN (%d) AND (SUBSTR(meta_key, 1, 1) <> '_' OR meta_key = '_downloadable_files')";
		$in_meta = self::matching( $query, 'meta_value', $ids );
		$found   = array_values( array_unique( array( ...self::ids( $in_text, 'ID' ), ...self::ids( $in_meta, 'post_id' ) ) ) );

		$budget = new Budget( self::SECONDS_FOR_TRANSLATIONS );
		foreach ( self::translations( array_diff( $ids, $found ) ) as $id => $languages ) {
			if ( self::is_in_translation( $id, $languages ) ) {
				$found[] = $id;
			}
			if ( $budget->spent() ) {
				return array(
					'ids'        => array_values( array_filter( $found, static fn( int $one ): bool => $one <= $id ) ),
					'stopped_at' => $id,
				);
			}
		}
		return array(
			'ids'        => $found,
			'stopped_at' => null,
		);
	}

	/** @return list<int> */
	public static function in_terms(): array {
		return self::ids( self::matching( "SELECT term_id FROM {term_taxonomy} WHERE description <> ''", 'description' ), 'term_id' );
	}

	/**
	 * @param array<int> $ids
	 * @return array<int, list<string>> By product, in order, the languages whose stored description has such an address.
	 */
	private static function translations( array $ids ): array {
		$query     = 'SELECT post_id, meta_key FROM {postmeta} WHERE post_id IN (%d) AND SUBSTR(meta_key, 1, %d) = %s';
		$rows      = Settings::get()['show'] ? self::matching( $query, 'meta_value', $ids, strlen( self::TRANSLATION_KEY ), self::TRANSLATION_KEY ) : array();
		$languages = array();
		foreach ( $rows as $row ) {
			$languages[ (int) $row['post_id'] ][] = substr( $row['meta_key'], strlen( self::TRANSLATION_KEY ) );
		}
		ksort( $languages );
		return $languages;
	}

	/**
	 * An add-on may point a translation at the shop's own copies as it is shown.
	 *
	 * @param list<string> $languages
	 */
	private static function is_in_translation( int $id, array $languages ): bool {
		$shown = implode( ' ', array_map( static fn( string $code ): string => (string) Translations::get( $id, 'description', $code ), $languages ) );
		return (bool) array_filter( self::ADDRESSES, static fn( string $address ): bool => str_contains( $shown, $address ) );
	}

	/** @return list<array<string, mixed>> The query's rows that have such an address in the column. */
	private static function matching( string $query, string $column, mixed ...$args ): array {
		$patterns  = array_map( static fn( string $address ): string => "%$address%", self::ADDRESSES );
		$condition = implode( ' OR ', array_fill( 0, count( $patterns ), "$column LIKE %s" ) );
		return Db::rows( "$query AND ($condition)", ...$args, ...$patterns );
	}

	/**
	 * @param list<array<string, mixed>> $rows
	 * @return list<int>
	 */
	private static function ids( array $rows, string $column ): array {
		return array_map( 'intval', array_column( $rows, $column ) );
	}
}
