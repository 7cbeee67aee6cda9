<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product;

use Laterreta\Migrator\Storage\Db;

/**
 * The rows that make up products and variations.
 *
 * @internal
 */
final class PostTables {

	/** Each table's column for the post's id. */
	public const COLUMNS = array(
		'posts'                  => 'ID',
		'postmeta'               => 'post_id',
		'term_relationships'     => 'object_id',
		'wc_product_meta_lookup' => 'product_id',
	);

	/** The meta of a list of posts. Asked for a few hundred directly, the database would read the whole table. */
	public const META_OF_POSTS = '{posts} p STRAIGHT_JOIN {postmeta} m ON m.post_id = p.ID WHERE p.ID IN (%d)';

	/** Columns that differ between any two writes. */
	private const NOT_COMPARED = array( 'ID', 'meta_id', 'guid', 'post_modified', 'post_modified_gmt' );

	/**
	 * A row as text, to hold one writer's against another's.
	 *
	 * @param array<string, mixed> $row
	 * @param list<string>         $ignored More columns to leave out.
	 * @return array<string, ?string>
	 */
	public static function comparable( string $table, array $row, array $ignored ): array {
		$texts = array();
		foreach ( array_diff_key( $row, array_flip( array( ...self::NOT_COMPARED, ...$ignored ) ) ) as $column => $value ) {
			// The lookup table pads its decimals.
			$value            = 'wc_product_meta_lookup' === $table && is_numeric( $value ) ? round( (float) $value, 4 ) : $value;
			$texts[ $column ] = null === $value ? null : (string) $value;
		}
		ksort( $texts );
		return $texts;
	}

	/**
	 * @param list<int> $ids
	 * @return list<array<string, mixed>>
	 */
	public static function rows( string $table, array $ids ): array {
		$rows = Db::rows( 'SELECT * FROM {' . $table . '} WHERE ' . self::COLUMNS[ $table ] . ' IN (%d)', $ids );
		return 'term_relationships' === $table ? self::own_links( $rows ) : $rows;
	}

	/** @return list<int> In any status, the oldest first. */
	public static function variation_ids( int $product_id ): array {
		return array_keys( self::variations_of( array( $product_id ) ) );
	}

	/**
	 * @param list<int> $product_ids
	 * @return array<int, int> The same for many: each one's product, by its own id.
	 */
	public static function variations_of( array $product_ids ): array {
		$query = "SELECT ID, post_parent FROM {posts} FORCE INDEX (post_parent) WHERE post_parent IN (%d) AND post_type = 'product_variation' ORDER BY ID";
		return array_map( 'intval', array_column( Db::rows( $query, $product_ids ), 'post_parent', 'ID' ) );
	}

	/**
	 * Terms and users can have terms too, as with Polylang, and their ids may be a product's.
	 *
	 * @param array<array<string, mixed>> $links Rows of `term_relationships`.
	 * @return list<array<string, mixed>> Those to a term that exists, and that is not only for other objects.
	 */
	public static function own_links( array $links ): array {
		$others = array_diff( get_taxonomies(), get_object_taxonomies( array( 'product', 'product_variation' ) ) );
		$terms  = Db::ids(
			'SELECT term_taxonomy_id FROM {term_taxonomy} WHERE term_taxonomy_id IN (%d) AND taxonomy NOT IN (%s)',
			array_unique( array_column( $links, 'term_taxonomy_id' ) ),
			array( '', ...array_values( $others ) )
		);
		return array_values( array_filter( $links, static fn( array $row ): bool => in_array( (int) $row['term_taxonomy_id'], $terms, true ) ) );
	}

	public static function delete( string $table, int ...$ids ): void {
		$ids   = array_values( $ids );
		$query = 'DELETE FROM {' . $table . '} WHERE ' . self::COLUMNS[ $table ] . ' IN (%d)';
		if ( 'term_relationships' === $table ) {
			Db::run( "$query AND term_taxonomy_id IN (%d)", $ids, array_unique( array_column( self::rows( $table, $ids ), 'term_taxonomy_id' ) ) );
		} else {
			Db::run( $query, $ids );
		}
	}
}
