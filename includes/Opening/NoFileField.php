<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Opening;

defined( 'ABSPATH' ) || exit;

/**
 * A box in the product editor, by which the merchant says that what is not shipped is no download either, such as a service.
 *
 * @internal
 */
final class NoFileField {

	public static function register(): void {
		add_action( 'woocommerce_product_options_advanced', array( self::class, 'show' ) );
		add_action( 'woocommerce_admin_process_product_object', array( self::class, 'save' ) );
	}

	/** Only on a product that it matters for. */
	public static function show(): void {
		$id = (int) get_the_ID();
		if ( ! metadata_exists( 'post', $id, ProductGaps::NO_FILE_KEY ) && ! ProductGaps::without_file( array( $id ) ) ) {
			return;
		}
		echo '<div class="options_group">';
		woocommerce_wp_checkbox(
			array(
				'id'          => ProductGaps::NO_FILE_KEY,
				'label'       => __( 'Needs no file', 'laterreta-migrator' ),
				'description' => __( 'It is not a download, so “Ready to open?” need not ask for its file.', 'laterreta-migrator' ),
			)
		);
		echo '</div>';
	}

	public static function save( \WC_Product $product ): void {
		// phpcs:ignore WordPress.Security.NonceVerification.Missing -- WooCommerce has checked the editor's nonce, and the user's right.
		if ( isset( $_POST[ ProductGaps::NO_FILE_KEY ] ) ) {
			$product->update_meta_data( ProductGaps::NO_FILE_KEY, 'yes' );
		} else {
			$product->delete_meta_data( ProductGaps::NO_FILE_KEY );
		}
	}
}
