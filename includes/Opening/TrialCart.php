<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Opening;

use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\Text;

/**
 * Puts a product in a visitor's cart and prices its shipping: `Cart` in the engine. It places no order.
 *
 * @internal
 */
final class TrialCart {

	/**
	 * Simple products and variations. Several, as the cart refuses some sorts, such as an external product.
	 * With `NOT EXISTS`, MariaDB would first read every post.
	 */
	private const FOR_SALE = "SELECT p.ID FROM {wc_product_meta_lookup} l STRAIGHT_JOIN {posts} p ON p.ID = l.product_id
		LEFT JOIN {posts} parent ON parent.ID = p.post_parent
		WHERE l.`virtual` = %d AND l.min_price > 0 AND l.stock_status <> 'outofstock' AND p.post_status = 'publish'
		AND (p.post_type = 'product' OR parent.post_status = 'publish')
		AND (SELECT child.ID FROM {posts} child WHERE child.post_parent = p.ID AND CONCAT(child.post_type) = 'product_variation' LIMIT 1) IS NULL
		ORDER BY l.product_id LIMIT 10";

	private const UNTRIED = array(
		'refusal'         => null,
		'asksForShipping' => false,
		'rates'           => array(),
		'total'           => '',
		'payments'        => array(),
	);

	/** @return array<string, mixed> */
	public static function to( string $country, string $state, string $postcode ): array {
		// Those that are shipped come first.
		$ids      = array( ...Db::ids( self::FOR_SALE, 0 ), ...Db::ids( self::FOR_SALE, 1 ) );
		$products = array_values( array_filter( array_map( 'wc_get_product', $ids ) ) );
		$shop     = static function ( \WC_Cart $cart, \WC_Customer $visitor ) use ( $products, $country, $state, $postcode ): array {
			$visitor->set_billing_location( $country, $state, $postcode );
			$visitor->set_shipping_location( $country, $state, $postcode );
			return self::fill( $cart, $products );
		};
		try {
			$facts = TrialVisitor::during( $shop );
		} catch ( \Throwable $error ) {
			// Another plugin's fault would meet a real visitor too.
			$facts = array( 'refusal' => self::plain( $error->getMessage() ) );
		}

		$product = $facts['product'] ?? $products[0] ?? null;
		return array(
			'product' => $product ? self::describe( $product ) : null,
			'country' => Text::plain( WC()->countries->get_countries()[ $country ] ?? $country ),
		) + $facts + self::UNTRIED;
	}

	/**
	 * @param list<\WC_Product> $products The first that the cart takes is used.
	 * @return array<string, mixed>
	 */
	private static function fill( \WC_Cart $cart, array $products ): array {
		// A cart loads its session when it is first read, and that must not come after it is filled.
		$cart->get_cart();
		foreach ( $products as $product ) {
			if ( $cart->add_to_cart( $product->get_id() ) ) {
				$cart->calculate_totals();
				return array(
					'product'         => $product,
					'asksForShipping' => $cart->needs_shipping(),
					'rates'           => self::rates(),
					'total'           => self::plain( (string) $cart->get_total() ),
					'payments'        => self::payments(),
				);
			}
		}
		return $products
			? array( 'refusal' => self::plain( wc_get_notices( 'error' )[0]['notice'] ?? '' ) )
			: array( 'payments' => self::payments() );
	}

	/** @return list<array{label: string, cost: string}> */
	private static function rates(): array {
		$rates = array();
		foreach ( array_merge( ...array_column( WC()->shipping()->get_packages(), 'rates' ) ) as $rate ) {
			$rates[] = array(
				'label' => self::plain( $rate->get_label() ),
				'cost'  => self::plain( wc_price( (float) $rate->get_cost() ) ),
			);
		}
		return $rates;
	}

	/** @return list<string> */
	private static function payments(): array {
		$title = static fn( \WC_Payment_Gateway $gateway ): string => self::plain( $gateway->get_title() );
		return array_values( array_map( $title, WC()->payment_gateways()->get_available_payment_gateways() ) );
	}

	/** @return array{label: string, href: string, isPhysical: bool} */
	private static function describe( \WC_Product $product ): array {
		$id = $product->is_type( 'variation' ) ? $product->get_parent_id() : $product->get_id();
		return EditLink::of_post( $id ) + array( 'isPhysical' => $product->needs_shipping() );
	}

	private static function plain( ?string $html ): string {
		return Text::plain( wp_strip_all_tags( (string) $html ) );
	}
}
