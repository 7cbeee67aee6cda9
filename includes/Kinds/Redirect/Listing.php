<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Redirect;

use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\MetaText;

/**
 * The old addresses and where each leads today, a page at a time.
 *
 * @internal
 * @phpstan-type Entry array{from: string, to: ?string}
 */
final class Listing {

	public const KINDS = array( 'product', 'collection', 'content', 'redirect' );

	private const SIZE = 200;

	/** Going by id, the last page would read every order's post. */
	private const PRODUCTS = "SELECT ID FROM {posts} FORCE INDEX (type_status_date)
		WHERE ID > %d AND post_type = 'product' AND post_status = 'publish' ORDER BY ID LIMIT %d";

	/** A product's own, then those in other languages. */
	private const HANDLES = "SELECT post_id, meta_key, meta_value FROM {postmeta}
		WHERE post_id IN (%d) AND (CONCAT(meta_key) = '_shopify_handle' OR meta_key LIKE %s) ORDER BY meta_key DESC";

	private const COLLECTIONS = "SELECT m.term_id, m.meta_value FROM {termmeta} m JOIN {term_taxonomy} tt USING (term_id)
		WHERE m.term_id > %d AND m.meta_key = '_shopify_handle' AND tt.taxonomy = 'product_cat' ORDER BY m.term_id LIMIT %d";

	private const CONTENT = "SELECT p.ID, p.post_type, m.meta_value FROM {posts} p FORCE INDEX (type_status_date)
		STRAIGHT_JOIN {postmeta} m ON m.post_id = p.ID AND m.meta_key = '_shopify_handle'
		WHERE p.ID > %d AND p.post_type IN ('page', 'post') AND p.post_status = 'publish' ORDER BY p.ID LIMIT %d";

	/** @return array{entries: list<Entry>, next: ?int} */
	public static function page( string $kind, int $after ): array {
		$by_id = match ( $kind ) {
			'product' => self::products( $after ),
			'collection' => self::collections( $after ),
			'content' => self::content( $after ),
			default => self::redirects( $after ),
		};
		return array(
			'entries' => array_merge( ...$by_id ),
			'next'    => count( $by_id ) < self::SIZE ? null : (int) array_key_last( $by_id ),
		);
	}

	/** @return array<int, list<Entry>> */
	private static function products( int $after ): array {
		$ids = Db::ids( self::PRODUCTS, $after, self::SIZE );
		_prime_post_caches( $ids, true, false );
		$entries = array_fill_keys( $ids, array() );
		foreach ( Db::rows( self::HANDLES, $ids, '\_lmsf\_handle\_%' ) as $row ) {
			$id               = (int) $row['post_id'];
			$language         = substr( $row['meta_key'], strlen( '_lmsf_handle_' ) );
			$locale           = '_shopify_handle' === $row['meta_key'] ? '' : '/' . strtr( $language, '_', '-' );
			$entries[ $id ][] = self::entry( "$locale/products/" . self::handle( $row ), (string) get_permalink( $id ) );
		}
		return $entries;
	}

	/** @return array<int, list<Entry>> */
	private static function collections( int $after ): array {
		$entries = array();
		foreach ( Db::rows( self::COLLECTIONS, $after, self::SIZE ) as $row ) {
			$id             = (int) $row['term_id'];
			$entries[ $id ] = array( self::entry( '/collections/' . self::handle( $row ), Catalogue::term_url( get_term( $id, 'product_cat' ) ) ) );
		}
		return $entries;
	}

	/** @return array<int, list<Entry>> */
	private static function content( int $after ): array {
		$entries = array();
		foreach ( Db::rows( self::CONTENT, $after, self::SIZE ) as $row ) {
			$handle = str_replace( '%2F', '/', self::handle( $row ) );
			$folder = 'post' === $row['post_type'] ? '/blogs/' : ( str_starts_with( $handle, 'policies/' ) ? '/' : '/pages/' );

			$entries[ (int) $row['ID'] ] = array( self::entry( $folder . $handle, (string) get_permalink( (int) $row['ID'] ) ) );
		}
		return $entries;
	}

	/** @param array<string, mixed> $row Of meta. */
	private static function handle( array $row ): string {
		return rawurlencode( MetaText::read( $row['meta_value'] ) );
	}

	/** @return array<int, list<Entry>> */
	private static function redirects( int $after ): array {
		$entries = array();
		foreach ( Stored::page( $after, self::SIZE ) as $row ) {
			$entries[ $row['id'] ] = array( self::entry( $row['source'], Resolver::url( new Address( $row['source'] ) ) ) );
		}
		return $entries;
	}

	/** @return Entry */
	private static function entry( string $from, ?string $to ): array {
		return compact( 'from', 'to' );
	}
}
