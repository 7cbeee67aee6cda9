<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product\Shopper;

use Laterreta\Migrator\Kinds\Product\Caches;
use Laterreta\Migrator\Storage\Db;

/**
 * What a shopper meets of products besides their own fields: lists, search, filters and the price range.
 * It only gathers facts, for a page of products at once. The engine judges them.
 *
 * @internal
 */
final class View {

	private const PRICE_FILTERS = array(
		'woocommerce_variation_prices',
		'woocommerce_variation_prices_array',
		'woocommerce_variation_prices_price',
	);

	private readonly bool $hides_sold_out;

	/** @param list<int> $ids */
	private function __construct( private readonly array $ids ) {
		$this->hides_sold_out = 'yes' === get_option( 'woocommerce_hide_out_of_stock_items' );
	}

	/**
	 * @param list<int> $ids      Products that are in the shop.
	 * @param bool      $is_early Whether their run is still writing, and so has not counted the terms yet.
	 * @return array<int, array<string, mixed>> By id.
	 */
	public static function of( array $ids, bool $is_early = false ): array {
		return $ids ? ( new self( $ids ) )->facts( $is_early ) : array();
	}

	/** @return array<int, array<string, mixed>> */
	private function facts( bool $is_early ): array {
		$in_shop     = $this->listed( 'exclude-from-catalog' );
		$in_search   = $this->listed( 'exclude-from-search' );
		$empty_terms = $is_early ? array() : $this->terms_counted_as_empty();
		$filters     = new Filters( $this->ids );
		Caches::prime_transients( $this->ids );
		_prime_post_caches( $this->ids );

		$facts = array();
		foreach ( $this->ids as $id ) {
			$terms        = get_the_terms( $id, 'product_visibility' );
			$marks        = array_column( is_array( $terms ) ? $terms : array(), 'name' );
			$facts[ $id ] = array(
				'published'      => 'publish' === get_post_status( $id ),
				'hasPassword'    => '' !== get_post_field( 'post_password', $id, 'raw' ),
				'hidesSoldOut'   => $this->hides_sold_out,
				'meantForShop'   => ! in_array( 'exclude-from-catalog', $marks, true ),
				'meantForSearch' => ! in_array( 'exclude-from-search', $marks, true ),
				'inShop'         => isset( $in_shop[ $id ] ),
				'inSearch'       => isset( $in_search[ $id ] ),
				'emptyTerms'     => $empty_terms[ $id ] ?? array(),
				'prices'         => array_map( 'strval', array_filter( (array) get_post_meta( $id, '_price' ), 'is_scalar' ) ),
				'cachedPrices'   => self::cached_prices( $id ),
				'priceDecimals'  => wc_get_price_decimals(),
				'filterRows'     => $filters->rows( $id ),
				'attributeRows'  => $filters->attribute_rows( $id ),
			);
		}
		return $facts;
	}

	/**
	 * Asks as the shop page, a category's page and the search do.
	 *
	 * @return array<int, int> Keyed by the ids that are listed.
	 */
	private function listed( string $hidden_by ): array {
		$terms = wc_get_product_visibility_term_ids();
		$query = new \WP_Query(
			array(
				'post_type'     => 'product',
				'post_status'   => 'publish',
				'post__in'      => $this->ids,
				'nopaging'      => true,
				'fields'        => 'ids',
				'orderby'       => 'none',
				'no_found_rows' => true,
				'cache_results' => false,
				// In every language, where a plugin adds languages.
				'lang'          => '',
				// phpcs:ignore WordPress.DB.SlowDBQuery -- It is the query that shoppers' pages make.
				'tax_query'     => array(
					array(
						'taxonomy' => 'product_visibility',
						'field'    => 'term_taxonomy_id',
						'terms'    => array( $terms[ $hidden_by ], $this->hides_sold_out ? $terms['outofstock'] : 0 ),
						'operator' => 'NOT IN',
					),
				),
			)
		);
		return array_flip( wp_parse_id_list( array_filter( $query->posts ?? array(), 'is_numeric' ) ) );
	}

	/**
	 * Menus and filters leave out a category, brand or option value that counts no product.
	 *
	 * @return array<int, list<string>> Their names, by product id.
	 */
	private function terms_counted_as_empty(): array {
		$rows  = Db::rows(
			"SELECT r.object_id, t.name FROM {term_relationships} r
			JOIN {term_taxonomy} tt ON tt.term_taxonomy_id = r.term_taxonomy_id
			JOIN {terms} t ON t.term_id = tt.term_id
			LEFT JOIN {termmeta} shown ON shown.term_id = tt.term_id AND shown.meta_key = CONCAT('product_count_', tt.taxonomy)
			WHERE r.object_id IN (%d) AND tt.taxonomy IN (%s) AND (tt.count = 0 OR shown.meta_value = '0')",
			$this->ids,
			array( 'product_cat', 'product_brand', ...wc_get_attribute_taxonomy_names() )
		);
		$names = array();
		foreach ( $rows as $row ) {
			$names[ (int) $row['object_id'] ][] = (string) $row['name'];
		}
		return $names;
	}

	/** @return list<string>|null The prices that its page shows from WooCommerce's cache, unless a plugin sets others. */
	private static function cached_prices( int $id ): ?array {
		$name   = "wc_var_prices_$id";
		$cached = wp_using_ext_object_cache() ? get_transient( $name ) : get_option( "_transient_$name" );
		if ( false === $cached || array_filter( self::PRICE_FILTERS, 'has_filter' ) ) {
			return null;
		}
		$product = wc_get_product( $id );
		return $product instanceof \WC_Product_Variable ? array_values( $product->get_variation_prices()['price'] ) : null;
	}
}
