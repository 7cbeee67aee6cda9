<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Tests\Frontend;

use Laterreta\Migrator\Tests\RunTestCase;

/**
 * A small imported shop, and a visitor's view of it.
 */
abstract class EmbedTestCase extends RunTestCase {

	protected static function collection( string $handle, string $title, array $more = array() ): array {
		return compact( 'handle', 'title' ) + $more;
	}

	protected static function stock_shop(): array {
		$kitchen = array( 'collections' => array( self::collection( 'kitchen-things', 'Kitchen', array( 'id' => '77' ) ) ) );
		return self::migrate(
			array(
				self::record( 'mug', array(), array(), array( 'id' => '1001' ) + $kitchen ),
				self::record( 'apron', array( 'S', 'M' ), array( 'price' => '25.00' ), $kitchen ),
				self::record( 'чашка', array(), array(), array( 'title' => 'Cup' ) + $kitchen ),
			)
		);
	}

	/** As a visitor who is not logged in, with nothing kept in memory from before. */
	protected static function seen( string $text ): string {
		wp_set_current_user( 0 );
		wp_cache_flush();
		try {
			return do_shortcode( do_blocks( $text ) );
		} finally {
			wp_set_current_user( 1 );
		}
	}

	protected static function titles( string $text ): array {
		preg_match_all( '#woocommerce-loop-product__title">(.*?)</h2>#', self::seen( $text ), $found );
		return $found[1];
	}

	protected static function price( string $text ): string {
		preg_match( '#<span class="price">.*</span>#', self::seen( $text ), $found );
		return html_entity_decode( wp_strip_all_tags( $found[0] ) );
	}

	protected static function edit( string $slug, array $props ): void {
		$product = self::product( $slug );
		$product->set_props( $props );
		$product->save();
	}

	protected static function speak( string $locale ): void {
		remove_all_filters( 'locale' );
		add_filter( 'locale', static fn() => $locale );
	}
}
