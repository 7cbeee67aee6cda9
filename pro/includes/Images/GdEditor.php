<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Images;

defined( 'ABSPATH' ) || exit;

/**
 * WordPress's editor for GD, which would work out every size from the whole picture. Only that step differs here.
 *
 * @internal
 * @phpstan-import-type Cut from Copies
 */
final class GdEditor extends \WP_Image_Editor_GD {

	/** @var array<mixed> The sizes that WordPress is about to ask for. */
	private static array $sizes = array();

	private ?Copies $copies = null;

	/**
	 * `wp_generate_attachment_metadata()`, with this editor for the sizes where WordPress would have taken its own for GD.
	 *
	 * @return array<string, mixed>
	 */
	public static function generate_metadata( int $id, string $file ): array {
		$stand_in = static fn( array $editors ): array => array_map(
			static fn( mixed $editor ): mixed => self::$sizes && \WP_Image_Editor_GD::class === $editor ? self::class : $editor,
			$editors
		);
		$begin    = static function ( mixed $sizes ): mixed {
			self::$sizes = (array) $sizes;
			return $sizes;
		};
		$end      = static function ( mixed $metadata ): mixed {
			self::$sizes = array();
			return $metadata;
		};
		add_filter( 'wp_image_editors', $stand_in, PHP_INT_MAX );
		add_filter( 'intermediate_image_sizes_advanced', $begin, PHP_INT_MAX );
		add_filter( 'wp_generate_attachment_metadata', $end, PHP_INT_MIN );
		try {
			return wp_generate_attachment_metadata( $id, $file );
		} finally {
			remove_filter( 'wp_image_editors', $stand_in, PHP_INT_MAX );
			remove_filter( 'intermediate_image_sizes_advanced', $begin, PHP_INT_MAX );
			remove_filter( 'wp_generate_attachment_metadata', $end, PHP_INT_MIN );
			self::$sizes = array();
		}
	}

	/**
	 * @param int                       $max_w
	 * @param int                       $max_h
	 * @param bool|array{string,string} $crop
	 * @return resource|\GdImage|\WP_Error
	 */
	protected function _resize( $max_w, $max_h, $crop = false ) { // phpcs:ignore PSR2.Methods.MethodDeclaration.Underscore -- WordPress's name.
		$cut  = $this->cut( $max_w, $max_h, $crop );
		$copy = $cut ? $this->copies()?->get( $cut ) : null;
		if ( ! $copy ) {
			return parent::_resize( $max_w, $max_h, $crop );
		}
		$size = array(
			'width'  => imagesx( $copy ),
			'height' => imagesy( $copy ),
		);
		$this->set_quality( null, $size );
		$this->update_size( $size['width'], $size['height'] );
		return $copy;
	}

	/** Null where memory is short. */
	private function copies(): ?Copies {
		if ( $this->image instanceof \GdImage && $this->image !== $this->copies?->picture ) {
			$cut_for      = fn( array $size ): ?array => $this->cut( $size['width'] ?? 0, $size['height'] ?? 0, $size['crop'] ?? false );
			$copies       = new Copies( $this->image, array_values( array_filter( array_map( $cut_for, array_filter( self::$sizes, 'is_array' ) ) ) ) );
			$this->copies = $copies->fit() ? $copies : null;
		}
		return $this->copies;
	}

	/** @return Cut|null */
	private function cut( mixed $width, mixed $height, mixed $crop ): ?array {
		$cut = image_resize_dimensions( $this->size['width'], $this->size['height'], $width, $height, $crop );
		/** @var Cut|null */
		return $cut ? array_map( 'intval', $cut ) : null;
	}
}
