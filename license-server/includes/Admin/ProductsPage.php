<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Admin;

use Laterreta\LicenseServer\Licenses\ManagedLicense;
use Laterreta\LicenseServer\Refusal;
use Laterreta\LicenseServer\Releases\Package;
use Laterreta\LicenseServer\Releases\Product;
use Laterreta\LicenseServer\Releases\Publisher;
use Laterreta\LicenseServer\Releases\Release;

/**
 * Licence Server > Products: publish and withdraw releases.
 *
 * @internal
 */
final class ProductsPage extends Page {

	public const SLUG = 'lmsf-ls-products';

	protected function slug(): string {
		return self::SLUG;
	}

	protected function title(): string {
		return __( 'Products', 'laterreta-license-server' );
	}

	protected function act( string $action ): string {
		switch ( $action ) {
			case 'publish':
				return esc_html( Publisher::publish( self::upload(), self::input( 'changelog' ) ) );
			case 'withdraw':
				Publisher::withdraw( Product::get( self::input( 'product' ) ), self::input( 'version' ) );
				return esc_html__( 'The release is withdrawn. Sites that installed it keep it.', 'laterreta-license-server' );
			case 'sell':
				Product::get( self::input( 'product' ) )->sell_as( self::input( 'shop_products' ) );
				return esc_html__( 'The product is saved.', 'laterreta-license-server' );
		}
		return '';
	}

	protected function draw(): void {
		Html::heading( __( 'Publish a release', 'laterreta-license-server' ) );
		Html::form(
			'publish',
			__( 'Publish', 'laterreta-license-server' ),
			array(
				Html::row(
					__( 'ZIP file', 'laterreta-license-server' ),
					Html::input(
						'zip',
						'file',
						'',
						array(
							'accept'   => '.zip',
							'required' => '',
						)
					),
					/* translators: %s: a command. */
					sprintf( __( 'The product, its version and its requirements are read from the ZIP. Build it with: %s', 'laterreta-license-server' ), Package::build_command() )
				),
				Html::row(
					__( 'Changelog', 'laterreta-license-server' ),
					'<textarea name="changelog" rows="4" class="large-text">' . esc_textarea( $this->typed( 'publish', 'changelog' ) ) . '</textarea>',
					__( 'Plain text, with one change on each line. Anyone can read it.', 'laterreta-license-server' )
				),
			)
		);
		array_map( $this->draw_product( ... ), Product::all() );
	}

	private function draw_product( Product $product ): void {
		Html::heading( "$product->name ($product->slug)" );
		Html::table(
			array( __( 'Version', 'laterreta-license-server' ), __( 'Published', 'laterreta-license-server' ), __( 'Needs', 'laterreta-license-server' ), __( 'Changelog', 'laterreta-license-server' ), __( 'Stored in', 'laterreta-license-server' ), __( 'Actions', 'laterreta-license-server' ) ),
			array_map(
				static fn( Release $release ): array => array(
					esc_html( $release->version ),
					esc_html( substr( $release->date, 0, 10 ) ),
					esc_html( self::needs( $release ) ),
					nl2br( esc_html( $release->changelog ) ),
					esc_html( '' === $release->bucket ? __( 'This server', 'laterreta-license-server' ) : $release->bucket ),
					Html::button(
						'withdraw',
						__( 'Withdraw', 'laterreta-license-server' ),
						array(
							'product' => $product->slug,
							'version' => $release->version,
						),
						__( 'Withdraw this release and delete its ZIP?', 'laterreta-license-server' )
					),
				),
				Release::of( $product )
			),
			__( 'It has no release.', 'laterreta-license-server' )
		);
		if ( ManagedLicense::is_available() || $product->shop_products ) {
			$row = Html::row(
				__( 'WooCommerce products', 'laterreta-license-server' ),
				Html::input( 'shop_products', 'text', implode( ', ', $product->shop_products ) ),
				__( 'Their ids, with commas between them. Keys that License Manager sold for these products count for this plugin.', 'laterreta-license-server' )
			);
			Html::form( 'sell', __( 'Save', 'laterreta-license-server' ), array( $row ), array( 'product' => $product->slug ) );
		}
	}

	private static function needs( Release $release ): string {
		$names = array(
			'requires'      => 'WordPress',
			'requires_php'  => 'PHP',
			'requires_free' => __( 'free plugin', 'laterreta-license-server' ),
		);
		$needs = array_filter( array_intersect_key( $release->headers, $names ) );
		return implode( ', ', array_map( static fn( string $name, string $version ): string => "$names[$name] $version", array_keys( $needs ), $needs ) );
	}

	private static function upload(): string {
		// phpcs:ignore WordPress.Security -- The nonce is checked, and PHP made the path.
		$file = $_FILES['zip'] ?? array();
		if ( UPLOAD_ERR_INI_SIZE === ( $file['error'] ?? null ) ) {
			Refusal::raise( 'too_large', self::too_large() );
		}
		if ( ! is_string( $file['tmp_name'] ?? null ) || ! is_uploaded_file( $file['tmp_name'] ) ) {
			Refusal::raise( 'no_file', __( 'No file arrived. Choose the ZIP, and publish again.', 'laterreta-license-server' ) );
		}
		return $file['tmp_name'];
	}
}
