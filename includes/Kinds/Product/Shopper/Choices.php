<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product\Shopper;

/**
 * Asks WooCommerce which variation a shopper gets for each one's values. Each question reads all of the product's variations.
 *
 * @internal
 */
final class Choices {

	/** Of a large product, a spread of variations is asked for. */
	private const MOST_LOOKUPS = 100;

	/** @var array<int, int> By product id, how many variations it has in the database. */
	private readonly array $counts;

	/** @param array<int, int> $variations The product of each variation, in any status. */
	public function __construct( array $variations ) {
		$this->counts = array_count_values( $variations );
	}

	/**
	 * @param array<int, array<string, string>> $chosen Each variation's values, by its id, in the shop's order.
	 * @return array<int, int> By id, the variation that its values lead to, or 0. Of a large product, only for some.
	 */
	public function resolve( \WC_Product_Variable $product, array $chosen ): array {
		$store = new \WC_Product_Data_Store_CPT();
		$ask   = static fn( array $values ): int => (int) $store->find_matching_product_variation( $product, $values );
		// The first variation that fits wins. Where no two can fit the same values, one answer stands for all.
		$last = (int) array_key_last( $chosen );
		if ( $this->are_distinct( $product, $chosen ) && $ask( $chosen[ $last ] ) === $last ) {
			return array_combine( array_keys( $chosen ), array_keys( $chosen ) );
		}
		$every = (int) ceil( count( $chosen ) / ( count( $chosen ) > 500 ? self::MOST_LOOKUPS / 5 : self::MOST_LOOKUPS ) );
		$asked = array_column( array_chunk( array_keys( $chosen ), max( 1, $every ) ), 0 );
		return array_map( $ask, array_intersect_key( $chosen, array_flip( $asked ) ) );
	}

	/**
	 * Whether these are all of its variations, each published, with values of its own that are stored as they are read.
	 *
	 * @param array<int, array<string, string>> $chosen
	 */
	private function are_distinct( \WC_Product_Variable $product, array $chosen ): bool {
		if ( ! $chosen || count( $chosen ) > 300 || count( $chosen ) !== ( $this->counts[ $product->get_id() ] ?? 0 ) ) {
			return false;
		}
		$options = array_filter( $product->get_attributes(), static fn( \WC_Product_Attribute $attribute ): bool => $attribute->get_variation() );
		$keys    = array_map( static fn( \WC_Product_Attribute $option ): string => 'attribute_' . sanitize_title( $option->get_name() ), $options );
		$seen    = array();
		foreach ( $chosen as $id => $values ) {
			$stored   = (array) get_post_meta( $id );
			$is_exact = static fn( string $key ): bool => '' !== ( $values[ $key ] ?? '' ) && array( $values[ $key ] ) === ( $stored[ $key ] ?? null );
			if ( array_filter( $keys, $is_exact ) !== $keys || 'publish' !== get_post_status( $id ) ) {
				return false;
			}
			$seen[ (string) wp_json_encode( array_map( static fn( string $key ): string => $values[ $key ], $keys ) ) ] = true;
		}
		return count( $seen ) === count( $chosen );
	}
}
