<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product;

use Laterreta\Migrator\Kinds\Product\Model\Post;
use Laterreta\Migrator\Kinds\Product\Model\Product;
use Laterreta\Migrator\Kinds\Product\Plan\DefaultVariant;
use Laterreta\Migrator\Kinds\Product\Plan\Status;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\Text;
use Laterreta\Migrator\Terms\AttributeRegister;
use Laterreta\Migrator\Terms\Option;
use Laterreta\Migrator\Terms\TermIndex;
use Laterreta\Migrator\Translations\Meta;

/**
 * Reads products as they are now, a batch in a few queries.
 *
 * @internal
 */
final class StoredProducts {

	private const COLUMNS = 'ID, post_parent, post_status, menu_order, post_modified_gmt';

	private const PRODUCTS = 'SELECT ' . self::COLUMNS . ", post_title, post_content, post_excerpt, post_name, post_date_gmt, comment_count
		FROM {posts} WHERE ID IN (%d) AND post_type = 'product'";

	private const VARIATIONS = 'SELECT ' . self::COLUMNS . " FROM {posts} FORCE INDEX (post_parent)
		WHERE post_parent IN (%d) AND post_type = 'product_variation' AND post_status <> 'trash' ORDER BY ID";

	/** CONCAT keeps the query on the post's index, whatever its name. */
	private const META = 'SELECT post_id, meta_key, meta_value FROM ' . PostTables::META_OF_POSTS . '
		AND (CONCAT(meta_key) IN (%s) OR meta_key LIKE %s OR (meta_key LIKE %s AND meta_key REGEXP %s))';

	private const TERMS = 'SELECT r.object_id, tt.taxonomy, tt.term_id FROM {term_relationships} r JOIN {term_taxonomy} tt USING (term_taxonomy_id)
		WHERE r.object_id IN (%d) ORDER BY tt.taxonomy, tt.term_id';

	/**
	 * @param array<int> $ids
	 * @return array<int, Product> By id.
	 */
	public static function load( array $ids ): array {
		$ids = array_filter( $ids );
		if ( ! $ids ) {
			return array();
		}
		$products = array();
		$posts    = array();
		foreach ( Db::rows( self::PRODUCTS, $ids ) as $row ) {
			$id              = (int) $row['ID'];
			$posts[ $id ]    = new Post( $row + array( 'type' => 'simple' ), $id );
			$products[ $id ] = new Product( $posts[ $id ] );
		}
		foreach ( Db::rows( self::VARIATIONS, array_keys( $products ) ) as $row ) {
			$id           = (int) $row['ID'];
			$posts[ $id ] = new Post( $row, $id );
			$products[ (int) $row['post_parent'] ]->variations[] = $posts[ $id ];
		}
		self::add_meta( $posts );
		self::add_terms( $products );
		return $products;
	}

	/** @return list<int> */
	public static function added_terms( int $product_id ): array {
		/**
		 * Filters the categories and brands that add-ons gave a product. An update leaves them, and verification allows them.
		 *
		 * @since 1.0.0
		 * @param list<int> $term_ids   Default empty.
		 * @param int       $product_id The product.
		 */
		return array_values( array_map( 'intval', (array) apply_filters( 'lmsf_added_terms', array(), $product_id ) ) );
	}

	/** @param array<int, Post> $posts */
	private static function add_meta( array $posts ): void {
		$keys = array( ...array_keys( Fields::ALL ), ...Links::VARIANT_ID_KEYS, '_product_attributes' );
		$keys = array_diff( array_unique( $keys ), Fields::FLAGS, Fields::COLUMNS );
		foreach ( array_chunk( array_keys( $posts ), 400 ) as $ids ) {
			$rows = Db::rows( self::META, $ids, $keys, 'attribute\_%', '\_lmsf\_%', Meta::KEY );
			// Of a repeated key WordPress gives the first, so that one is set last.
			foreach ( array_reverse( $rows ) as $row ) {
				$value = (string) $row['meta_value'];
				$value = is_serialized_string( $value ) ? (string) maybe_unserialize( $value ) : $value;

				$posts[ (int) $row['post_id'] ]->fields[ (string) $row['meta_key'] ] = $value;
			}
		}
	}

	/** @param array<int, Product> $products */
	private static function add_terms( array $products ): void {
		$links = Db::rows( self::TERMS, array_keys( $products ) );
		$terms = TermIndex::read( 't.term_id IN (%d)', array_unique( array_column( $links, 'term_id' ) ) );
		$held  = array();
		foreach ( $links as $link ) {
			$held[ (int) $link['object_id'] ][ (string) $link['taxonomy'] ][ (int) $link['term_id'] ] = $terms[ (int) $link['term_id'] ];
		}
		$attributes = AttributeRegister::refresh();
		foreach ( $products as $id => $product ) {
			foreach ( $held[ $id ]['product_type'] ?? array() as $type ) {
				$product->post->fields['type'] = $type->slug;
			}
			$flags    = array_column( $held[ $id ]['product_visibility'] ?? array(), 'slug' );
			$defaults = $product->post->get( '_default_attributes' );

			$product->post->fields['catalog_visibility'] = Status::visibility_of( $flags );
			if ( '' !== $defaults ) {
				$product->post->fields['_default_attributes'] = DefaultVariant::encode( (array) maybe_unserialize( $defaults ) );
			}
			$product->terms = array(
				'product_cat'   => $held[ $id ]['product_cat'] ?? array(),
				'product_brand' => $held[ $id ]['product_brand'] ?? array(),
			);
			$options        = array();
			$describing     = explode( ',', $product->post->get( '_lmsf_attributes' ) );
			foreach ( (array) maybe_unserialize( $product->post->get( '_product_attributes' ) ) as $entry ) {
				if ( ! empty( $entry['is_variation'] ) || ( ! empty( $entry['name'] ) && in_array( $entry['name'], $describing, true ) ) ) {
					$name   = (string) $entry['name'];
					$option = new Option( $attributes[ $name ]->id ?? 0, $name, $attributes[ $name ]->label ?? $name, $held[ $id ][ $name ] ?? array() );

					$option->for_variations = ! empty( $entry['is_variation'] );
					$options[]              = $option;
				}
			}
			$product->options = $options;
			self::name_variations( $product, $options );
		}
	}

	/** @param list<Option> $options */
	private static function name_variations( Product $product, array $options ): void {
		foreach ( $options as $option ) {
			$by_slug = array_column( $option->terms, null, 'slug' );
			foreach ( $product->variations as $variation ) {
				$value               = $variation->get( "attribute_$option->key" );
				$variation->values[] = isset( $by_slug[ $value ] ) ? $by_slug[ $value ]->text() : Text::plain( $value );
			}
		}
	}
}
