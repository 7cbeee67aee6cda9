<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Api;

use Laterreta\LicenseServer\Refusal;
use Laterreta\LicenseServer\Releases\Product;

defined( 'ABSPATH' ) || exit;

/**
 * The shortcode `[lmsf_ls_download product="…"]`, with which a customer gets a first copy.
 *
 * @internal
 */
final class DownloadForm {

	private const NAME = 'lmsf_ls_download';

	public static function register(): void {
		add_shortcode( self::NAME, self::render( ... ) );
		add_action( 'admin_post_' . self::NAME, self::send( ... ) );
		add_action( 'admin_post_nopriv_' . self::NAME, self::send( ... ) );
	}

	/** @param array<string, string>|string $attributes */
	private static function render( array|string $attributes ): string {
		$fields = array(
			'key'   => array( __( 'Licence key', 'laterreta-license-server' ), 'text' ),
			'email' => array( __( 'Email address', 'laterreta-license-server' ), 'email' ),
			'site'  => array( __( 'Your site’s address, only if the key is already activated there', 'laterreta-license-server' ), 'text' ),
		);
		$html   = '';
		foreach ( $fields as $name => list( $label, $type ) ) {
			$html .= sprintf( '<p><label>%s<br><input type="%s" name="%s" size="34" maxlength="255"%s></label></p>', esc_html( $label ), $type, $name, 'site' === $name ? '' : ' required' );
		}
		return sprintf(
			'<form class="lmsf-ls-download" method="post" action="%s"><input type="hidden" name="action" value="%s"><input type="hidden" name="product" value="%s">%s<p><button class="wp-element-button">%s</button></p></form>',
			esc_url( admin_url( 'admin-post.php' ) ),
			self::NAME,
			esc_attr( shortcode_atts( array( 'product' => 'laterreta-migrator-pro' ), (array) $attributes )['product'] ),
			$html,
			esc_html__( 'Download', 'laterreta-license-server' )
		);
	}

	private static function send(): void {
		// phpcs:ignore WordPress.Security -- The key is the proof, and a cached page would hold a stale nonce. Each value is only compared.
		$field = static fn( string $name ): string => is_string( $_POST[ $name ] ?? null ) ? trim( wp_unslash( $_POST[ $name ] ) ) : '';
		try {
			$link = Claim::check( Product::get( $field( 'product' ) ), $field( 'key' ), $field( 'email' ) )->link( $field( 'site' ), '' );
		} catch ( Refusal $refusal ) {
			wp_die(
				esc_html( $refusal->getMessage() ),
				esc_html__( 'No download', 'laterreta-license-server' ),
				array(
					'response'  => (int) $refusal->status,
					'back_link' => true,
				)
			);
		}
		wp_redirect( $link, 303 ); // phpcs:ignore WordPress.Security.SafeRedirect -- Our own link, which may lead to the bucket.
		exit;
	}
}
