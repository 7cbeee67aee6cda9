<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Images;

use Laterreta\Migrator\Storage\Lock;

defined( 'ABSPATH' ) || exit;

/**
 * Makes each picture's smaller sizes in the background. Until then the shop shows the picture itself.
 *
 * @internal
 */
final class Sizes {

	/** On an attachment that still lacks its sizes: how often they were tried. */
	public const DUE = '_lmsf_sizes_due';

	private const HOOK  = 'lmsf_pro_image_sizes';
	private const GROUP = 'lmsf';

	/** A picture that has stopped PHP this often, for want of memory, stays as it is. */
	private const MOST_TRIES = 2;

	private static bool $showing_due = false;

	public static function register(): void {
		add_action( self::HOOK, self::in_background( ... ) );
		// After Pro was off for a while.
		add_action( 'lmsf_enqueue_admin_assets', self::schedule( ... ) );

		// WooCommerce would make them while a shopper waits for the page.
		add_filter(
			'wp_get_attachment_image_src',
			static function ( mixed $image, mixed $id ): mixed {
				self::$showing_due = metadata_exists( 'post', (int) $id, self::DUE );
				return $image;
			},
			9,
			2
		);
		add_filter( 'woocommerce_resize_images', static fn( mixed $resize ): mixed => self::$showing_due ? false : $resize );
	}

	public static function schedule(): void {
		$waiting = array(
			'hook'   => self::HOOK,
			'status' => 'pending',
		);
		if ( self::due() && ! as_get_scheduled_actions( $waiting, 'ids' ) ) {
			as_schedule_single_action( time(), self::HOOK, array(), self::GROUP );
		}
	}

	public static function stop(): void {
		if ( function_exists( 'as_unschedule_all_actions' ) ) {
			as_unschedule_all_actions( self::HOOK );
		}
	}

	/** The number of pictures that still lack their sizes. */
	public static function due(): int {
		global $wpdb;
		return (int) $wpdb->get_var( $wpdb->prepare( "SELECT COUNT(*) FROM $wpdb->postmeta WHERE meta_key = %s", self::DUE ) ); // phpcs:ignore WordPress.DB.DirectDatabaseQuery -- It changes by the second.
	}

	/**
	 * Works for about that long. Any number of processes can at once.
	 *
	 * @return int How many pictures it dealt with.
	 */
	public static function make( float $seconds ): int {
		global $wpdb;
		require_once ABSPATH . 'wp-admin/includes/image.php';
		require_once ABSPATH . 'wp-includes/class-wp-image-editor.php';
		require_once ABSPATH . 'wp-includes/class-wp-image-editor-gd.php';
		$end  = microtime( true ) + $seconds;
		$done = 0;
		// phpcs:ignore WordPress.DB.DirectDatabaseQuery -- As above.
		foreach ( $wpdb->get_col( $wpdb->prepare( "SELECT post_id FROM $wpdb->postmeta WHERE meta_key = %s ORDER BY meta_id LIMIT 500", self::DUE ) ) as $id ) {
			$done += (int) ( new Lock( "pro_sizes_$id" ) )->during( 0, static fn(): bool => self::make_for( (int) $id ) );
			if ( microtime( true ) >= $end ) {
				break;
			}
		}
		return $done;
	}

	private static function in_background(): void {
		// The successor comes first, so that it is there if this process dies.
		self::schedule();
		self::make( 8 );
	}

	private static function make_for( int $id ): bool {
		wp_cache_delete( $id, 'post_meta' );
		$tries = get_post_meta( $id, self::DUE, true );
		if ( '' === $tries ) {
			return false;
		}
		// The last try may have stopped between naming a scaled copy as the file and noting which is the original.
		$noted = $tries ? get_post_meta( $id, '_wp_attachment_metadata', true ) : null;
		if ( isset( $noted['file'] ) ) {
			update_attached_file( $id, $noted['file'] );
		}
		$file = (string) wp_get_original_image_path( $id );
		if ( $tries < self::MOST_TRIES && file_exists( $file ) ) {
			update_post_meta( $id, self::DUE, (int) $tries + 1 );
			wp_update_attachment_metadata( $id, GdEditor::generate_metadata( $id, $file ) );
		} else {
			wc_get_logger()->warning( "The smaller sizes of attachment $id could not be made. The shop shows it at full size.", array( 'source' => 'laterreta-migrator' ) );
		}
		return delete_post_meta( $id, self::DUE );
	}
}
