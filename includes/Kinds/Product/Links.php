<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product;

use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\Identities;
use Laterreta\Migrator\Storage\MetaText;

/**
 * Finds products by Shopify id or handle. Their identities are an index of post meta, which has none on values.
 *
 * @internal
 */
final class Links {

	/** Ours first, then WooCommerce's migrator's and S2W's. */
	public const ID_KEYS         = array( '_shopify_id', '_original_product_id', '_shopify_product_id' );
	public const VARIANT_ID_KEYS = array( '_shopify_variant_id', '_original_variant_id', '_shopify_variation_id' );

	private const NAME_KEYS = array( '_shopify_handle', ...self::ID_KEYS );

	private const BATCH = 1000;

	private const LIVE = "p.post_type = 'product' AND p.post_status NOT IN ('trash', 'auto-draft')";

	/** Brings the index in line with the meta: after a reinstall, an undo, or another importer. */
	public static function rebuild(): void {
		Db::run(
			'DELETE known FROM {lmsf_identities} known LEFT JOIN {posts} p ON p.ID = known.object_id AND ' . self::LIVE . "
			WHERE known.kind = 'product' AND p.ID IS NULL"
		);
		foreach ( array_chunk( self::maybe_missing(), self::BATCH ) as $ids ) {
			self::index( $ids );
		}
	}

	/** @return list<int> Products that have no identity, and among them all that have the meta for one. */
	private static function maybe_missing(): array {
		$join    = "LEFT JOIN {lmsf_identities} known ON known.kind = 'product' AND known.object_id = p.ID";
		$unknown = 'known.object_id IS NULL AND ' . self::LIVE;
		$few     = Db::ids( "SELECT p.ID FROM {posts} p $join WHERE $unknown LIMIT %d", self::BATCH );
		if ( count( $few ) < self::BATCH ) {
			return $few;
		}
		// This reads the meta of every imported product, so it is only for a shop with many of its own.
		$query = "SELECT DISTINCT p.ID FROM {postmeta} m JOIN {posts} p ON p.ID = m.post_id $join WHERE m.meta_key IN (%s) AND $unknown";
		return Db::ids( $query, self::NAME_KEYS );
	}

	/** @param list<int> $product_ids */
	public static function index( array $product_ids ): void {
		$query = 'SELECT p.ID, p.post_name, m.meta_key, m.meta_value FROM {posts} p JOIN {postmeta} m ON m.post_id = p.ID
			WHERE p.ID IN (%d) AND m.meta_key IN (%s)';
		$found = array();
		foreach ( Db::rows( $query, $product_ids, self::NAME_KEYS ) as $row ) {
			$found[ (int) $row['ID'] ]['slug']                      = rawurldecode( $row['post_name'] );
			$found[ (int) $row['ID'] ][ (string) $row['meta_key'] ] = MetaText::read( $row['meta_value'] );
		}
		// The other importers keep no handle, but they make it the slug.
		$names_in   = static fn( array $meta ): array => array(
			'handle' => $meta['_shopify_handle'] ?? $meta['slug'],
			'id'     => self::id_in( $meta, self::ID_KEYS ),
		);
		$identities = new Identities( 'product' );
		$identities->forget( array_diff( $product_ids, array_keys( $found ) ) );
		$identities->remember( array_map( $names_in, $found ) );
	}

	/**
	 * @param array<int, array<string, mixed>> $records Each with `handle`, and `id` if it has one.
	 * @return array<int, int> Product ids, by the records' keys.
	 */
	public static function find( array $records ): array {
		$existing = static fn( array $ids ): array => Db::ids( 'SELECT ID FROM {posts} p WHERE ID IN (%d) AND ' . self::LIVE, $ids );
		return ( new Identities( 'product' ) )->find( $records, $existing );
	}

	/**
	 * @param array<string, string> $meta
	 * @param list<string>          $keys
	 * @return string The digits of the first Shopify id under those keys, or nothing.
	 */
	public static function id_in( array $meta, array $keys ): string {
		foreach ( $keys as $key ) {
			if ( preg_match( '#(?:^|/)(\d{1,20})$#', $meta[ $key ] ?? '', $found ) ) {
				return $found[1];
			}
		}
		return '';
	}
}
