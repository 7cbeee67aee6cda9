<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product;

use Laterreta\Migrator\Kinds\Product\Codes\Codes;
use Laterreta\Migrator\Kinds\Product\Shopper\Choices;
use Laterreta\Migrator\Plugins\AllInOneSeo;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Storage\MetaText;
use Laterreta\Migrator\Translations\Meta;
use WC_Product;

defined( 'ABSPATH' ) || exit;

/**
 * Products as WooCommerce's own getters give them, for the engine to judge. It knows nothing of the record.
 *
 * @internal
 */
final class Snapshot {

	/** By meta key, the flag that says that another product holds a code which was kept aside. */
	private const TAKEN_FLAGS = array(
		'_sku'              => 'skuTaken',
		'_global_unique_id' => 'gtinTaken',
	);

	/** @var array<string, int> */
	private readonly array $meta_keys;

	private function __construct( private readonly bool $has_cost, private readonly Choices $choices ) {
		$is_meta         = static fn( string $key ): bool => 1 === preg_match( '/^(_shopify|_lmsf|_yoast|rank_math|_seopress)/', $key );
		$this->meta_keys = array_flip( array_filter( array_keys( Fields::ALL ), $is_meta ) );
	}

	/**
	 * @param list<int> $ids
	 * @return array<int, array<string, mixed>> By id; what is gone is left out.
	 */
	public static function of( array $ids ): array {
		$variations = PostTables::variations_of( $ids );
		$snapshot   = new self( ( new ShopSettings() )->has_cost, new Choices( $variations ) );
		_prime_post_caches( $ids );
		self::prime( array_slice( array_keys( $variations ), 0, 600 ) );
		Caches::prime_transients( $ids );

		$products = array();
		add_filter( 'query', array( self::class, 'keep_no_children' ) );
		try {
			foreach ( $ids as $id ) {
				$product = wc_get_product( $id );
				if ( $product && 'trash' !== $product->get_status() ) {
					$products[ $id ] = $snapshot->product( $product );
				}
			}
		} finally {
			remove_filter( 'query', array( self::class, 'keep_no_children' ) );
		}
		return self::mark_taken( $products );
	}

	/** WooCommerce would store each list of variations that it reads, and each time wait for the disk. One that is stored is still read. */
	public static function keep_no_children( string $query ): string {
		return preg_match( "/^INSERT INTO `\w+options` [^']+'_transient_(timeout_)?wc_product_children_\d+'/", $query ) ? '' : $query;
	}

	/** @param list<int> $variation_ids */
	private static function prime( array $variation_ids ): void {
		// For more at once, the database would read all meta.
		array_map( static fn( array $ids ) => _prime_post_caches( $ids, false ), array_chunk( $variation_ids, 150 ) );
		update_object_term_cache( $variation_ids, 'product_variation' );
	}

	/** @return array<string, mixed> */
	private function product( WC_Product $product ): array {
		$id       = $product->get_id();
		$added    = StoredProducts::added_terms( $id );
		$is_added = static fn( \WP_Term $term ): bool => in_array( $term->term_id, $added, true );
		$brands   = self::terms( $id, 'product_brand' );
		$created  = $product->get_date_created( 'edit' );
		return $this->variant( $product, true ) + array(
			'type'              => $product->get_type(),
			'slug'              => $product->get_slug( 'edit' ),
			'title'             => $product->get_name( 'edit' ),
			'description'       => $product->get_description( 'edit' ),
			'createdAt'         => $created ? gmdate( 'Y-m-d\TH:i:s\Z', $created->getTimestamp() ) : null,
			'taxStatus'         => $product->get_tax_status( 'edit' ),
			'catalogVisibility' => $product->get_catalog_visibility( 'edit' ),
			'defaultAttributes' => (object) $product->get_default_attributes( 'edit' ),
			'brands'            => array_column( $brands, 'name' ),
			'addedBrands'       => array_column( array_filter( $brands, $is_added ), 'name' ),
			'categories'        => array_map(
				static fn( \WP_Term $term ): array => array(
					'name'       => $term->name,
					'collection' => MetaText::get( 'term', $term->term_id, '_shopify_handle' ),
					'added'      => $is_added( $term ),
				),
				self::terms( $id, 'product_cat' )
			),
			'attributes'        => self::attributes( $product ),
			'variations'        => $product instanceof \WC_Product_Variable ? $this->variations( $product ) : array(),
		);
	}

	/** @return list<array<string, mixed>> */
	private static function attributes( WC_Product $product ): array {
		$attributes = array();
		foreach ( $product->get_attributes() as $key => $attribute ) {
			$values       = $attribute->is_taxonomy() ? self::terms( $product->get_id(), $attribute->get_name() ) : $attribute->get_options();
			$attributes[] = array(
				'key'           => (string) $key,
				'label'         => wc_attribute_label( $attribute->get_name(), $product ),
				'global'        => $attribute->is_taxonomy(),
				'forVariations' => $attribute->get_variation(),
				'terms'         => array_map( self::attribute_value( ... ), $values ),
			);
		}
		return $attributes;
	}

	/** @return array<string, mixed> */
	private static function attribute_value( \WP_Term|string $value ): array {
		if ( is_string( $value ) ) {
			return array_fill_keys( array( 'name', 'slug' ), $value );
		}
		$names = array(
			'name' => $value->name,
			'slug' => $value->slug,
		);
		return $names + array_filter( array( 'full' => get_term_meta( $value->term_id, '_lmsf_value', true ) ) );
	}

	/** @return list<\WP_Term> In the shop's order. */
	private static function terms( int $id, string $taxonomy ): array {
		$terms = get_the_terms( $id, $taxonomy );
		$terms = is_array( $terms ) ? $terms : array();
		$place = static fn( \WP_Term $term ): int => (int) get_term_meta( $term->term_id, 'order', true );
		usort( $terms, static fn( \WP_Term $a, \WP_Term $b ): int => $place( $a ) <=> $place( $b ) );
		return $terms;
	}

	/** @return list<array<string, mixed>> */
	private function variations( \WC_Product_Variable $product ): array {
		$variations = array();
		$chosen     = array();
		foreach ( array_chunk( $product->get_children(), 300 ) as $index => $ids ) {
			if ( $index > 0 ) {
				Budget::forget();
			}
			self::prime( $ids );
			foreach ( array_map( 'wc_get_product', $ids ) as $variation ) {
				if ( ! $variation instanceof \WC_Product_Variation ) {
					continue;
				}
				$found                      = $this->variant( $variation, 'publish' === $product->get_status() );
				$found['attributes']        = (object) $variation->get_attributes();
				$variations[ $found['id'] ] = $found;
				$chosen[ $found['id'] ]     = $variation->get_variation_attributes();
			}
		}
		foreach ( $this->choices->resolve( $product, $chosen ) as $id => $resolved ) {
			$variations[ $id ]['resolvesTo'] = $resolved;
		}
		return array_values( $variations );
	}

	/** @return array<string, string> The plugin's own, and that of SEO plugins. */
	private function meta( int $id ): array {
		$meta = array();
		foreach ( (array) get_post_meta( $id ) as $key => $values ) {
			$key = (string) $key;
			if ( isset( $this->meta_keys[ $key ] ) || ( str_starts_with( $key, '_lmsf_' ) && Meta::is_key( $key ) ) ) {
				$meta[ $key ] = (string) maybe_unserialize( $values[0] );
			}
		}
		return $meta + AllInOneSeo::shown( $id );
	}

	/** @return array<string, mixed> What a simple product and a variation have in common. */
	private function variant( WC_Product $product, bool $parent_published ): array {
		return array(
			'id'           => $product->get_id(),
			'status'       => $product->get_status(),
			'sku'          => $product->get_sku( 'edit' ),
			'gtin'         => $product->get_global_unique_id( 'edit' ),
			'regularPrice' => $product->get_regular_price( 'edit' ),
			'salePrice'    => $product->get_sale_price( 'edit' ),
			'price'        => $product->get_price( 'edit' ),
			'storedPrice'  => (string) get_post_meta( $product->get_id(), '_price', true ),
			'onSale'       => ! $product->is_type( 'variable' ) && $product->is_on_sale( 'edit' ),
			'cost'         => $this->has_cost ? (string) $product->get_cogs_value() : '',
			'manageStock'  => true === $product->get_manage_stock( 'edit' ),
			'quantity'     => $product->get_stock_quantity( 'edit' ),
			'backorders'   => $product->get_backorders( 'edit' ),
			'stockStatus'  => $product->get_stock_status( 'edit' ),
			'weight'       => $product->get_weight( 'edit' ),
			'length'       => $product->get_length( 'edit' ),
			'width'        => $product->get_width( 'edit' ),
			'height'       => $product->get_height( 'edit' ),
			'virtual'      => $product->get_virtual( 'edit' ),
			// Whoever verifies may edit products, and so could buy a draft.
			'buyable'      => $parent_published && self::is_buyable( $product ),
			'meta'         => (object) $this->meta( $product->get_id() ),
			'skuTaken'     => false,
			'gtinTaken'    => false,
		);
	}

	private static function is_buyable( WC_Product $product ): bool {
		$cart_takes_it = $product->is_type( 'variable' ) || ( $product->is_purchasable() && $product->has_enough_stock( 1 ) );
		return 'publish' === $product->get_status() && $cart_takes_it && $product->is_in_stock();
	}

	/**
	 * @param array<int, array<string, mixed>> $products
	 * @return array<int, array<string, mixed>>
	 */
	private static function mark_taken( array $products ): array {
		$variants = array_merge( array_values( $products ), ...array_column( $products, 'variations' ) );
		foreach ( self::TAKEN_FLAGS as $key => $flag ) {
			$spare   = Fields::SPARE[ $key ];
			$holders = self::holders( $key, array_column( array_column( $variants, 'meta' ), $spare ) );
			$mark    = static function ( array $variant ) use ( $flag, $spare, $holders ): array {
				$held_by = isset( $variant['meta']->$spare ) ? $holders[ Codes::loose( $variant['meta']->$spare ) ] ?? array() : array();
				return array( $flag => (bool) array_diff( $held_by, array( $variant['id'] ) ) ) + $variant;
			};
			foreach ( $products as $id => $product ) {
				$products[ $id ] = array( 'variations' => array_map( $mark, $product['variations'] ) ) + $mark( $product );
			}
		}
		return $products;
	}

	/**
	 * @param list<string> $codes
	 * @return array<string, list<int>> Right even where the lookup table is damaged.
	 */
	private static function holders( string $key, array $codes ): array {
		$codes   = array_values( array_filter( $codes, static fn( string $code ): bool => Codes::fits( $key, $code ) ) );
		$holders = Codes::holders( $key, $codes );
		$unheld  = array_filter( $codes, static fn( string $code ): bool => ! isset( $holders[ Codes::loose( $code ) ] ) );
		return $holders + Codes::holders_by_meta( $key, array_values( $unheld ) );
	}
}
