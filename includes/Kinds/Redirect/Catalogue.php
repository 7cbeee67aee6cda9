<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Redirect;

use Laterreta\Migrator\Kinds\Product\Links;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\MetaText;
use Laterreta\Migrator\Storage\Text;

/**
 * The shop's page for an address under `/products` or `/collections`. Links are made afresh, so they follow a new slug.
 *
 * @internal
 */
final class Catalogue {

	public static function covers( Address $address ): bool {
		return in_array( $address->route[0] ?? '', array( 'products', 'collections' ), true );
	}

	/** A collection's page, perhaps narrowed to tags, but not a product in it. */
	public static function is_collection( Address $address ): bool {
		return 'collections' === ( $address->route[0] ?? '' ) && count( $address->route ) <= 3;
	}

	public static function url( Address $address ): ?string {
		$route                       = $address->route;
		list( $top, $name, $filter ) = $route + array( '', '', '' );
		return match ( true ) {
			! self::covers( $address ) => null,
			1 === count( $route ) => wc_get_page_permalink( 'shop' ),
			( 'products' === $top ) => count( $route ) > 2 ? null : self::product( $name, $address ),
			4 === count( $route ) && 'products' === $filter => self::product( $route[3], $address ),
			count( $route ) <= 3 => self::collection( $name, $filter, $address ),
			default => null,
		};
	}

	public static function term_url( mixed $term ): ?string {
		$url = $term instanceof \WP_Term ? get_term_link( $term ) : null;
		return is_string( $url ) ? $url : null;
	}

	private static function product( string $handle, Address $address ): ?string {
		$id = Handles::product( $handle, $address->locale );
		if ( null === $id || 'publish' !== get_post_status( $id ) ) {
			return null;
		}
		return self::variation( $id, $address->parameter( 'variant' ) )?->get_permalink() ?? (string) get_permalink( $id );
	}

	private static function variation( int $product_id, string $variant_id ): ?\WC_Product {
		if ( ! ctype_digit( $variant_id ) ) {
			return null;
		}
		$query     = "SELECT p.ID FROM {posts} p STRAIGHT_JOIN {postmeta} m ON m.post_id = p.ID
			WHERE p.post_parent = %d AND p.post_type = 'product_variation' AND p.post_status = 'publish'
			AND m.meta_key IN (%s) AND m.meta_value IN (%s) LIMIT 1";
		$id        = Db::number( $query, $product_id, Links::VARIANT_ID_KEYS, array( $variant_id, "gid://shopify/ProductVariant/$variant_id" ) );
		$variation = $id ? wc_get_product( $id ) : null;
		return $variation instanceof \WC_Product ? $variation : null;
	}

	private static function collection( string $handle, string $tags, Address $address ): ?string {
		$query = "SELECT m.term_id AS ID, m.meta_value FROM {termmeta} m JOIN {term_taxonomy} tt USING (term_id)
			WHERE m.meta_key = '_shopify_handle' AND m.meta_value IN (%s) AND tt.taxonomy = 'product_cat' ORDER BY m.term_id";
		$id    = Handles::exact( Db::rows( $query, MetaText::forms( Text::storable( $handle ) ) ), $handle );
		$url   = null === $id ? null : self::term_url( get_term( $id, 'product_cat' ) );
		// The shop has tags only if an add-on or the merchant brought them.
		$slugs = explode( ' ', strtr( $tags, '+', ' ' ) );
		$tags  = array_filter( array_map( static fn( string $slug ) => get_term_by( 'slug', $slug, 'product_tag' ), $slugs ) );
		if ( null === $url && 'all' === $handle ) {
			$url  = self::term_url( reset( $tags ) ) ?? wc_get_page_permalink( 'shop' );
			$tags = count( $tags ) > 1 ? $tags : array();
		}
		$url ??= match ( $handle ) {
			'vendors' => self::listing( 'product_brand', $address ),
			'types' => self::listing( 'product_cat', $address ),
			// Export files have no collections, so the category comes from a Type or from the merchant.
			default => self::term_url( get_term_by( 'slug', $handle, 'product_cat' ) ),
		};
		return null !== $url && $tags ? add_query_arg( 'product_tag', implode( '+', array_column( $tags, 'slug' ) ), $url ) : $url;
	}

	/** A Type is a category only for products in no collection, so the whole shop stands in for the rest. */
	private static function listing( string $taxonomy, Address $address ): string {
		$name = Text::term_name( $address->parameter( 'q' ) );
		return self::term_url( get_term_by( 'name', wp_slash( $name ), $taxonomy ) ) ?? wc_get_page_permalink( 'shop' );
	}
}
