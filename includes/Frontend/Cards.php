<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Frontend;

/**
 * `[lmsf_product]` and `[lmsf_collection]`.
 *
 * @internal
 */
final class Cards {

	public static function product( Attributes $attributes ): string {
		$html = self::cached( 'product', $attributes, 1, static fn(): array => array( Finder::product( $attributes ) ) );
		return '' === $html ? Note::no_product( $attributes ) : (string) $html;
	}

	public static function collection( Attributes $attributes ): string {
		$html = self::cached( 'collection', $attributes, $attributes->number( 'columns' ), static fn(): array => self::members( $attributes ) );
		return '' === $html ? Note::no_collection( $attributes ) : (string) $html;
	}

	/** @return list<int> The list holds no price, so it is cached even where the cards cannot be. */
	private static function members( Attributes $attributes ): array {
		$cache = new Cache( array( 'members', get_locale(), wp_get_current_user()->roles ), $attributes );
		return $cache->read() ?? $cache->write( Finder::collection( $attributes ) );
	}

	/**
	 * @param callable(): list<int> $find
	 * @return string|null Empty when no product may be shown, and null inside another card.
	 */
	private static function cached( string $kind, Attributes $attributes, int $columns, callable $find ): ?string {
		// Some themes print a product's summary on its card, and a card in that summary would never end.
		if ( Loop::$is_drawing ) {
			return null;
		}
		$visitor = Visitor::traits();
		$cache   = null === $visitor ? null : new Cache( array( $kind, $visitor ), $attributes );
		$html    = $cache?->read();
		if ( is_string( $html ) ) {
			return $html;
		}

		$products = self::visible( $find() );
		$html     = $products ? sprintf( '<div class="lmsf-%s">%s</div>', $kind, ( new Loop( $products, $columns ) )->get_content() ) : '';
		$cache?->write( $html, self::next_sale_date( $products ) );
		return $html;
	}

	/**
	 * @param list<int> $ids
	 * @return list<\WC_Product>
	 */
	private static function visible( array $ids ): array {
		_prime_post_caches( array_filter( $ids ) );
		$products = array_filter( array_map( 'wc_get_product', array_filter( $ids, Finder::is_public( ... ) ) ) );
		_prime_post_caches( array_filter( array_map( static fn( \WC_Product $product ): int => (int) $product->get_image_id(), $products ) ) );
		return array_values( array_filter( $products, static fn( \WC_Product $product ): bool => $product->is_visible() ) );
	}

	/**
	 * A card changes when a sale's time comes, which can be before anything saves the product.
	 *
	 * @param list<\WC_Product> $products
	 */
	private static function next_sale_date( array $products ): int {
		$next = PHP_INT_MAX;
		foreach ( $products as $product ) {
			foreach ( array( $product->get_date_on_sale_from(), $product->get_date_on_sale_to() ) as $date ) {
				if ( $date && $date->getTimestamp() >= time() ) {
					$next = min( $next, $date->getTimestamp() );
				}
			}
		}
		return $next;
	}
}
