<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product;

use Laterreta\Migrator\Kinds\Product\Model\Post;
use Laterreta\Migrator\Kinds\Product\Model\Product;
use Laterreta\Migrator\Kinds\Product\Shopper\View;
use Laterreta\Migrator\Plugins\AllInOneSeo;
use Laterreta\Migrator\Terms\Option;
use Laterreta\Migrator\Terms\Term;

/**
 * Tells whether anything that a product's check rests on has changed, without loading it through WooCommerce.
 *
 * @internal
 */
final class Stamp {

	/** A check does not look at these, and pictures and reviews change them. */
	private const LEFT_OUT = array( 'post_modified_gmt', 'comment_count' );

	/**
	 * @param list<int> $ids
	 * @return array<int, string> By id.
	 */
	public static function of( array $ids, bool $is_early ): array {
		$products = array_filter( StoredProducts::load( $ids ), self::stands_alone( ... ) );
		$stamps   = array();
		foreach ( View::of( array_keys( $products ), $is_early ) as $id => $view ) {
			$product = $products[ $id ];
			$facts   = array(
				array_map( self::fields( ... ), array( $product->post, ...$product->variations ) ),
				array_map( self::terms( ... ), $product->terms ),
				array_map( static fn( Option $option ): array => array( $option->label, self::terms( $option->terms ) ), $product->options ?? array() ),
				// Only a product that is listed needs its terms to count it.
				array( 'emptyTerms' => $view['inShop'] ? $view['emptyTerms'] : array() ) + $view,
				AllInOneSeo::shown( $id ),
			);
			$stamps[ $id ] = md5( (string) wp_json_encode( $facts ) );
		}
		return $stamps;
	}

	/** Whether a code was rightly kept aside depends on the product that holds it. */
	private static function stands_alone( Product $product ): bool {
		$has_spare = static fn( Post $post ): bool => (bool) array_intersect_key( $post->fields, array_flip( Fields::SPARE ) );
		return ! array_filter( array( $product->post, ...$product->variations ), $has_spare );
	}

	/** @return array<string, string> */
	private static function fields( Post $post ): array {
		return array_diff_key( $post->fields, array_flip( self::LEFT_OUT ) );
	}

	/**
	 * Later products move a term's place in the shop's order, but not its place among these.
	 *
	 * @param array<Term> $terms
	 * @return list<list<int|string>>
	 */
	private static function terms( array $terms ): array {
		usort( $terms, static fn( Term $a, Term $b ): int => (int) ( $a->meta['order'] ?? 0 ) <=> (int) ( $b->meta['order'] ?? 0 ) );
		$facts = static fn( Term $term ): array => array( $term->id, $term->slug, $term->name, $term->text(), $term->meta['_shopify_handle'] ?? '' );
		return array_map( $facts, $terms );
	}
}
