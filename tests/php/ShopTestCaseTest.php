<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Tests;

final class ShopTestCaseTest extends ShopTestCase {

	public function test_reset_forgets_what_a_test_did(): void {
		global $wpdb;
		$product = new \WC_Product_Simple();
		$id      = $product->save();
		wc_create_attribute( array( 'name' => 'Size' ) );
		register_taxonomy( 'pa_size', 'product' );
		update_option( 'woocommerce_weight_unit', 'g' );
		add_filter( 'the_title', '__return_empty_string' );
		$wpdb->query( 'DROP TABLE wp_links' );
		$this->assertNotFalse( wc_get_product( $id ) );

		$this->reset();

		$this->assertFalse( wc_get_product( $id ) );
		$this->assertSame( array(), wc_get_attribute_taxonomies() );
		$this->assertFalse( taxonomy_exists( 'pa_size' ) );
		$this->assertSame( 'lbs', get_option( 'woocommerce_weight_unit' ) );
		$this->assertSame( 'Hello world!', get_the_title( 1 ) );
		$this->assertSame( '0', $wpdb->get_var( 'SELECT COUNT(*) FROM wp_links' ) );
		$this->assertTrue( current_user_can( 'manage_woocommerce' ) );
	}
}
