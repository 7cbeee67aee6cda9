<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Frontend;

defined( 'ABSPATH' ) || exit;

/**
 * The button beside "Add Media", where it serves both tabs of the classic editor.
 *
 * @internal
 */
final class ClassicEditor {

	private const HANDLE = 'lmsf-classic-editor';

	public static function register(): void {
		add_action( 'media_buttons', array( self::class, 'add_button' ), 20 );
	}

	public static function add_button( mixed $editor_id = 'content' ): void {
		if ( ! is_admin() || ! Note::is_editor() || ! Bundle::register( self::HANDLE, 'classic-editor', array( 'wp-components' ) ) ) {
			return;
		}
		wp_enqueue_script( 'media-upload' );
		wp_enqueue_script( self::HANDLE );
		wp_enqueue_style( self::HANDLE );
		printf(
			'<button type="button" class="button lmsf-insert" data-editor="%s" aria-haspopup="dialog">%s</button>',
			esc_attr( is_string( $editor_id ) ? $editor_id : 'content' ),
			esc_html__( 'Add Shopify content', 'laterreta-migrator' )
		);
	}
}
