<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Redirect;

use Laterreta\Migrator\Kinds\Product\Links;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\Identities;
use Laterreta\Migrator\Storage\MetaText;
use Laterreta\Migrator\Storage\Schema;
use Laterreta\Migrator\Storage\Text;

defined( 'ABSPATH' ) || exit;

/**
 * Finds the product that has a handle. Every 404 under `/products` asks, and meta has no index on values, so identities and slugs do most of it.
 *
 * @internal
 */
final class Handles {

	public static function register(): void {
		add_action( 'untrashed_post', array( self::class, 'index_again' ) );
	}

	/** An import drops the identities of products in the trash. */
	public static function index_again( mixed $post_id ): void {
		if ( 'product' === get_post_type( (int) $post_id ) && Schema::is_current() && self::are_indexed() ) {
			Links::index( array( (int) $post_id ) );
		}
	}

	/** @param string $locale As in the address, or empty. */
	public static function product( string $handle, string $locale ): ?int {
		$language = array( strtr( $locale, '-', '_' ), explode( '-', $locale )[0] );
		$keys     = array_map( static fn( string $code ): string => "_lmsf_handle_$code", $language );
		$id       = '' === $locale ? null : self::by_meta( $handle, 'meta_key IN (%s)', $keys );
		$id     ??= Links::find( array( array( 'handle' => $handle ) ) )[0] ?? self::without_identity( $handle );
		// A language may have had a domain of its own.
		return $id ?? self::by_meta( $handle, 'meta_key LIKE %s', '\_lmsf\_handle\_%' );
	}

	/** False once the plugin was deleted and installed again, until the next import. */
	private static function are_indexed(): bool {
		return (bool) Db::ids( 'SELECT object_id FROM ' . Identities::source() . " known WHERE kind = 'product' LIMIT 1" );
	}

	private static function without_identity( string $handle ): ?int {
		if ( ! self::are_indexed() ) {
			return self::by_meta( $handle, 'meta_key = %s', '_shopify_handle' );
		}
		$query = "SELECT p.ID, m.meta_value FROM {posts} p STRAIGHT_JOIN {postmeta} m ON m.post_id = p.ID AND m.meta_key = '_shopify_handle'
			WHERE p.post_name = %s AND p.post_type = 'product' AND p.post_status = 'publish' ORDER BY p.ID";
		return self::exact( Db::rows( $query, sanitize_title( $handle ) ), $handle );
	}

	/** @param string|list<string> $keys */
	private static function by_meta( string $handle, string $condition, string|array $keys ): ?int {
		$query = "SELECT p.ID, m.meta_value FROM {postmeta} m STRAIGHT_JOIN {posts} p ON p.ID = m.post_id
			WHERE $condition AND m.meta_value IN (%s) AND p.post_type = 'product' AND p.post_status = 'publish' ORDER BY p.ID";
		return self::exact( Db::rows( $query, $keys, MetaText::forms( Text::storable( $handle ) ) ), $handle );
	}

	/**
	 * The database takes `cafe` for `café`.
	 *
	 * @param list<array<string, mixed>> $rows Each with `ID` and `meta_value`.
	 */
	public static function exact( array $rows, string $handle ): ?int {
		foreach ( $rows as $row ) {
			if ( Address::fold( MetaText::read( $row['meta_value'] ) ) === Text::storable( $handle ) ) {
				return (int) $row['ID'];
			}
		}
		return null;
	}
}
