<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Frontend;

defined( 'ABSPATH' ) || exit;

/**
 * WooCommerce's own `[products]` markup, for products that are already chosen.
 *
 * @internal
 */
final class Loop extends \WC_Shortcode_Products {

	/** WooCommerce's loop changes these, and the shortcode may stand inside another loop. */
	private const BORROWED = array( 'post', 'product', 'woocommerce_loop' );

	public static bool $is_drawing = false;

	/** @param list<\WC_Product> $products */
	public function __construct( private readonly array $products, int $columns ) {
		parent::__construct( compact( 'columns' ) );
	}

	public function get_content(): string {
		$before = array();
		foreach ( self::BORROWED as $name ) {
			$before[ $name ] = $GLOBALS[ $name ] ?? null;
			self::set_global( $name, null );
		}
		$cart_url = self::cart_url( ... );
		add_filter( 'woocommerce_product_add_to_cart_url', $cart_url, 0, 2 );
		self::$is_drawing = true;
		try {
			return CardParts::with_all( parent::get_content( ... ) );
		} finally {
			self::$is_drawing = false;
			remove_filter( 'woocommerce_product_add_to_cart_url', $cart_url, 0 );
			if ( $before['post'] instanceof \WP_Post ) {
				setup_postdata( $before['post'] );
			}
			array_map( self::set_global( ... ), array_keys( $before ), $before );
		}
	}

	/** @return array<string, mixed> */
	protected function parse_query_args(): array {
		return array();
	}

	protected function get_query_results(): object {
		return (object) array(
			'ids'          => array_map( static fn( \WC_Product $product ): int => $product->get_id(), $this->products ),
			'total'        => count( $this->products ),
			'total_pages'  => 1,
			'per_page'     => count( $this->products ),
			'current_page' => 1,
		);
	}

	/** WooCommerce's link repeats the visitor's address, with whatever private things its query holds. */
	private static function cart_url( mixed $url, \WC_Product $product ): mixed {
		$is_ours = ! $product->is_type( 'external' ) && is_string( $url ) && str_contains( $url, 'add-to-cart=' );
		return $is_ours ? add_query_arg( 'add-to-cart', $product->get_id(), $product->get_permalink() ) : $url;
	}

	private static function set_global( string $name, mixed $value ): void {
		$GLOBALS[ $name ] = $value; // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- WordPress's and WooCommerce's own.
	}
}
