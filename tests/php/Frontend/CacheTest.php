<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Tests\Frontend;

// phpcs:disable WordPress.DB.PreparedSQL -- Fixed names.

final class CacheTest extends EmbedTestCase {

	private const MUG     = '[lmsf_product handle=mug]';
	private const KITCHEN = '[lmsf_collection id=77]';

	protected function setUp(): void {
		parent::setUp();
		self::stock_shop();
		// WooCommerce stores a few things of its own when it first draws a product.
		self::seen( '[lmsf_collection id=77 cache_time=0]' );
	}

	protected function tearDown(): void {
		WC()->customer = new \WC_Customer( 0, true );
	}

	/** Draws it twice, and proves that the second came from the cache. */
	private static function warm( string $text ): string {
		self::seen( $text );
		$drawn = did_action( 'woocommerce_before_shop_loop_item' );
		$html  = self::seen( $text );
		self::assertSame( $drawn, did_action( 'woocommerce_before_shop_loop_item' ) );
		return $html;
	}

	private static function queries( string $text ): int {
		$before = get_num_queries();
		self::seen( $text );
		return get_num_queries() - $before;
	}

	public function test_a_result_is_kept_for_its_cache_time(): void {
		global $wpdb;
		$timeouts = static fn() => $wpdb->get_col( "SELECT option_value - UNIX_TIMESTAMP() FROM $wpdb->options WHERE option_name LIKE '\_transient\_timeout\_lmsf\_embed%'" );
		self::assertSame( array(), $timeouts() );
		self::warm( '[lmsf_product handle=mug CACHE_TIME=600]' );
		self::assertEqualsWithDelta( array( 600 ), array_map( 'intval', $timeouts() ), 60 );

		self::warm( self::KITCHEN );
		self::assertLessThan( self::queries( '[lmsf_collection id=77 cache_time=0]' ) / 2, self::queries( self::KITCHEN ) );

		self::seen( '[lmsf_translation handle=mug]' );
		$wpdb->update( $wpdb->posts, array( 'post_title' => 'Unannounced' ), array( 'post_name' => 'mug' ) );
		self::assertSame( 'Mug|Unannounced', self::seen( '[lmsf_translation handle=mug]|[lmsf_translation handle=mug cache_time=0]' ) );
		$wpdb->query( "UPDATE $wpdb->options SET option_value = 1 WHERE option_name LIKE '\_transient\_timeout\_lmsf\_embed%'" );
		self::assertSame( array( 'Unannounced' ), self::titles( '[lmsf_product handle=mug CACHE_TIME=600]' ) );
	}

	public function test_it_ends_with_an_edit_an_order_or_a_setting(): void {
		$id      = self::product( 'mug' )->get_id();
		$order   = static function () use ( $id ) {
			$order = wc_create_order();
			$order->add_product( wc_get_product( $id ) );
			wc_reduce_stock_levels( $order );
		};
		$changes = array(
			'12.50'       => static fn() => self::edit(
				'mug',
				array(
					'regular_price'  => '12.5',
					'manage_stock'   => true,
					'stock_quantity' => 1,
				)
			),
			'13.75'       => static fn() => update_post_meta( $id, '_price', '13.75' ),
			'19.00'       => static function () {
				$variation = self::variations( 'apron' )[0];
				$variation->set_regular_price( '19' );
				$variation->save();
			},
			'outofstock'  => $order,
			'Beaker'      => static fn() => wp_update_post(
				array(
					'ID'         => $id,
					'post_title' => 'Beaker',
				)
			),
			'13,75'       => static fn() => update_option( 'woocommerce_price_decimal_sep', ',' ),
			'cat-cooking' => static fn() => wp_update_term( get_term_by( 'name', 'Kitchen', 'product_cat' )->term_id, 'product_cat', array( 'slug' => 'cooking' ) ),
		);
		foreach ( $changes as $sign => $change ) {
			self::assertStringNotContainsString( $sign, self::warm( self::KITCHEN ) );
			$change();
			self::assertStringContainsString( $sign, self::seen( self::KITCHEN ) );
		}

		self::warm( self::KITCHEN );
		wp_delete_post( $id, true );
		self::assertSame( array( 'Apron', 'Cup' ), self::titles( self::KITCHEN ) );
	}

	public function test_it_ends_with_a_bulk_write_an_update_and_their_undo(): void {
		$more = array( 'collections' => array( self::collection( 'kitchen-things', 'Kitchen', array( 'id' => '77' ) ) ) );
		$page = self::KITCHEN . '[lmsf_product handle=pot-4]';
		self::warm( $page );
		$added = self::migrate( array_map( static fn( $n ) => self::record( "pot-$n", array(), array(), $more ), range( 1, 4 ) ) );
		// Other processes know at once, even if this one never reaches its end.
		self::assertFalse( get_transient( 'lmsf_embed_version' ) );
		self::assertSame( array( 'Apron', 'Cup', 'Mug', 'Pot-1', 'Pot-2', 'Pot-3', 'Pot-4', 'Pot-4' ), self::titles( $page ) );

		self::warm( self::MUG );
		$updated = self::update( array( self::record( 'mug', array(), array( 'price' => '11.00' ) ) ), array( 'prices' ) );
		self::assertSame( '$11.00', self::price( self::MUG ) );
		self::drive( $updated['id'], 'undo' );
		self::assertSame( '$10.00', self::price( self::MUG ) );

		self::warm( $page );
		self::drive( $added['id'], 'undo' );
		self::assertSame( array( 'Apron', 'Cup', 'Mug' ), self::titles( $page ) );
	}

	public function test_it_ends_when_a_sale_does_though_nothing_is_saved(): void {
		self::edit( 'mug', array( 'sale_price' => '7' ) );
		$end = time() + 3;
		update_post_meta( self::product( 'mug' )->get_id(), '_sale_price_dates_to', $end );
		self::assertStringContainsString( 'onsale', self::warm( self::MUG ) );
		time_sleep_until( $end + 1.05 );
		self::assertStringNotContainsString( 'onsale', self::seen( self::MUG ) );
	}

	public function test_a_visitor_never_gets_anothers_tax_language_or_address(): void {
		update_option( 'woocommerce_calc_taxes', 'yes' );
		update_option( 'woocommerce_tax_display_shop', 'incl' );
		$rate = \WC_Tax::_insert_tax_rate(
			array(
				'tax_rate_country'  => 'DE',
				'tax_rate'          => '19',
				'tax_rate_priority' => 1,
			)
		);
		self::warm( self::MUG );
		self::assertSame( '$10.00', self::price( self::MUG ) );
		WC()->customer->set_shipping_location( 'DE' );
		self::assertSame( '$11.90', self::price( self::MUG ) );
		\WC_Tax::_update_tax_rate( $rate, array( 'tax_rate' => '7' ) );
		self::assertSame( '$10.70', self::price( self::MUG ) );
		WC()->customer->set_is_vat_exempt( true );
		self::assertSame( '$10.00', self::price( self::MUG ) );

		add_filter( 'gettext_woocommerce', static fn( $text ) => 'Add to cart' === $text && 'de_DE' === get_locale() ? 'In den Korb' : $text );
		self::speak( 'de_DE' );
		$_SERVER['REQUEST_URI'] = '/offer/?email=anna@example.com';
		self::assertStringContainsString( 'In den Korb', self::warm( self::MUG ) );
		self::assertStringNotContainsString( 'anna', self::seen( self::MUG ) );
		self::speak( 'en_US' );
		self::assertStringNotContainsString( 'In den Korb', self::seen( self::MUG ) );
	}

	public function test_cards_are_drawn_afresh_where_others_have_a_hand_in_them(): void {
		$hooks = array(
			'woocommerce_product_get_price'     => '77.00',
			'woocommerce_get_price_html'        => 'For you',
			'woocommerce_currency'              => 'EUR',
			'woocommerce_product_is_visible'    => false,
			'woocommerce_loop_add_to_cart_link' => 'Ask us',
			'the_title'                         => 'Yours',
		);
		$plain = self::warm( self::KITCHEN );
		foreach ( $hooks as $hook => $special ) {
			$chosen = true;
			$filter = static function ( $usual ) use ( &$chosen, $special ) {
				return $chosen ? $special : $usual;
			};
			add_filter( $hook, $filter );
			self::assertNotSame( $plain, self::seen( self::KITCHEN ), $hook );
			$chosen = false;
			self::assertSame( $plain, self::seen( self::KITCHEN ), $hook );
			remove_filter( $hook, $filter );
		}

		// The list of products is still cached for someone who is logged in, but not their cards.
		do_shortcode( self::KITCHEN );
		$drawn = did_action( 'woocommerce_before_shop_loop_item' );
		add_action( 'pre_get_posts', static fn( $query ) => self::assertNotSame( 'product', $query->get( 'post_type' ) ) );
		do_shortcode( self::KITCHEN );
		self::assertSame( $drawn + 3, did_action( 'woocommerce_before_shop_loop_item' ) );
	}

	public function test_a_plugin_can_say_what_its_prices_depend_on(): void {
		$group = '5';
		add_filter(
			'woocommerce_product_get_price',
			static function () use ( &$group ) {
				return $group;
			}
		);
		add_filter(
			'lmsf_shortcode_visitor',
			static function () use ( &$group ) {
				return compact( 'group' );
			}
		);
		self::assertStringContainsString( '5.00', self::warm( self::MUG ) );
		$group = '6';
		self::assertSame( '$6.00', self::price( self::MUG ) );
	}
}
