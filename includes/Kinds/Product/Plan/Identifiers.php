<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product\Plan;

use Laterreta\Migrator\Kinds\Product\Codes\Codes;
use Laterreta\Migrator\Kinds\Product\Fields;
use Laterreta\Migrator\Kinds\Product\Model\Plan;
use Laterreta\Migrator\Kinds\Product\Model\Post;
use Laterreta\Migrator\Kinds\Product\Model\Product;
use Laterreta\Migrator\Runs\Message;
use Laterreta\Migrator\Storage\Text;

/**
 * Gives each variant its SKU and GTIN, or keeps them in meta where WooCommerce cannot hold them.
 *
 * @internal
 * @phpstan-import-type Line from Message
 */
final class Identifiers {

	/**
	 * @param array<int, Post> $sold The wanted posts, by the variant's position.
	 * @return list<Line>
	 */
	public static function assign( Plan $plan, array $sold, Product $wanted, Product $now ): array {
		$reshaped = $wanted->is_variable() !== $now->is_variable();
		$open     = array_filter( $sold, static fn( Post $post ): bool => $plan->may_change( 'identifiers' ) || $reshaped || ! $post->id );
		$messages = array();
		foreach ( Codes::KINDS as $key => list( $property ) ) {
			$codes = array();
			foreach ( array_keys( $open ) as $position ) {
				$code   = $plan->item->record['variants'][ $position ][ $property ] ?? null;
				$codes += null === $code ? array() : array( $position => trim( $code ) );
			}
			$taken  = $plan->taken[ $key ] ?? array();
			$needed = $taken + array_fill_keys( array_map( Codes::loose( ... ), $codes ), true );
			$taken += self::free_up( $key, $needed, array_intersect_key( $open, $codes ), $wanted, $now );

			$refused = array();
			foreach ( $codes as $position => $code ) {
				$problem = match ( true ) {
					'' === $code => null,
					! Codes::fits( $key, $code ) => 'invalid',
					isset( $taken[ Codes::loose( $code ) ] ) => 'repeated',
					default => null,
				};
				$open[ $position ]->fields[ $key ]                  = $problem ? '' : $code;
				$open[ $position ]->fields[ Fields::SPARE[ $key ] ] = $problem ? Text::storable( $code ) : '';
				$taken[ Codes::loose( $code ) ]                     = true;
				if ( $problem ) {
					$refused[ "{$property}_$problem" ][ $code ] = $code;
				}
			}
			foreach ( $refused as $problem => $its_codes ) {
				$rivals     = array_intersect_key( $plan->taken_by[ $key ] ?? array(), array_flip( array_map( Codes::loose( ... ), $its_codes ) ) );
				$messages[] = self::message( $problem, $its_codes, $rivals );
			}
		}
		return $messages;
	}

	/**
	 * Takes codes that are needed from variations no longer for sale.
	 *
	 * @param array<string, true> $needed    By this product's variants, or by another product.
	 * @param array<int, Post>    $rewritten The posts whose code is about to be set.
	 * @return array<string, true> The codes that stay where they are in this product.
	 */
	private static function free_up( string $key, array $needed, array $rewritten, Product $wanted, Product $now ): array {
		$rewritten    = array_flip( array_column( $rewritten, 'id' ) );
		$wanted_posts = array_column( array( $wanted->post, ...$wanted->variations ), null, 'id' );
		$staying      = array();
		foreach ( array( $now->post, ...$now->variations ) as $post ) {
			$code = Codes::loose( $post->get( $key ) );
			$next = $wanted_posts[ $post->id ] ?? new Post();
			if ( '' === $code || isset( $rewritten[ $post->id ] ) || isset( $next->fields[ $key ] ) || ! isset( $needed[ $code ] ) ) {
				continue;
			}
			if ( $post !== $now->post && 'private' === $next->get( 'post_status' ) ) {
				$next->fields += array(
					$key                  => '',
					Fields::SPARE[ $key ] => $post->get( $key ),
				);
			} else {
				$staying[ $code ] = true;
			}
		}
		return $staying;
	}

	/**
	 * @param array<string> $codes
	 * @param array<string> $rivals The titles of the products that have them.
	 * @return Line
	 */
	public static function message( string $code, array $codes, array $rivals = array() ): array {
		$format = match ( $code ) {
			/* translators: 1: one or more SKUs, 2: titles of products, or "another product or variant". */
			'sku_repeated' => __( 'WooCommerce allows a SKU only once, and "%1$s" went to %2$s. This one has none for now: give it its own.', 'laterreta-migrator' ),
			/* translators: %s: one or more SKUs. */
			'sku_invalid' => __( 'The SKU "%s" is over 100 characters long or has a sign that WooCommerce cannot show safely. This one has none for now: give it another.', 'laterreta-migrator' ),
			/* translators: 1: one or more barcodes, 2: titles of products, or "another product or variant". */
			'barcode_repeated' => __( 'WooCommerce allows a barcode only once, and "%1$s" went to %2$s. This one has none for now: give it its own.', 'laterreta-migrator' ),
			/* translators: %s: one or more barcodes. */
			default => __( 'The barcode "%s" is not a GTIN, UPC, EAN or ISBN, which is all that WooCommerce takes, so this one has none.', 'laterreta-migrator' ),
		};
		$quoted = array_map( static fn( string $title ): string => "“{$title}”", array_diff( array_unique( $rivals ), array( '' ) ) );
		$others = $quoted ? self::first_few( $quoted ) : __( 'another product or variant', 'laterreta-migrator' );
		return Message::warning( $code, sprintf( $format, self::first_few( $codes ), $others ) );
	}

	/** @param array<string> $texts */
	private static function first_few( array $texts ): string {
		return implode( ', ', array_slice( $texts, 0, 10 ) ) . ( count( $texts ) > 10 ? ', …' : '' );
	}
}
