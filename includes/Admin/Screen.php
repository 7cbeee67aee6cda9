<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Admin;

defined( 'ABSPATH' ) || exit;

/**
 * The page WooCommerce > Shopify Migrator, which the React app fills.
 *
 * @internal
 */
final class Screen {

	private const SLUG       = 'laterreta-migrator';
	private const HANDLE     = 'lmsf-admin';
	private const CAPABILITY = 'manage_woocommerce';

	public static function register(): void {
		add_action( 'admin_menu', array( self::class, 'add_page' ), 60 );
		add_filter( 'plugin_action_links_' . plugin_basename( LMSF_FILE ), array( self::class, 'add_link' ) );
		add_filter( 'plugin_row_meta', array( self::class, 'add_reminder' ), 10, 2 );
	}

	public static function add_page(): void {
		$title = __( 'Shopify Migrator', 'laterreta-migrator' );
		$page  = add_submenu_page( 'woocommerce', $title, $title, self::CAPABILITY, self::SLUG, array( self::class, 'render' ) );

		if ( false !== $page ) {
			add_action( "load-$page", array( self::class, 'load' ) );
		}
	}

	public static function load(): void {
		add_action( 'admin_enqueue_scripts', array( self::class, 'enqueue' ) );
		// It swaps emoji in titles for remote pictures, behind React's back.
		remove_action( 'admin_print_scripts', 'print_emoji_detection_script' );
	}

	/**
	 * @param array<string> $links The plugin's links on the Plugins page.
	 * @return array<string>
	 */
	public static function add_link( array $links ): array {
		if ( ! current_user_can( self::CAPABILITY ) ) {
			return $links;
		}

		$url  = admin_url( 'admin.php?page=' . self::SLUG );
		$link = sprintf( '<a href="%s">%s</a>', esc_url( $url ), esc_html__( 'Import from Shopify', 'laterreta-migrator' ) );

		return array( 'lmsf-import' => $link ) + $links;
	}

	/**
	 * @param array<string> $notes What a row of the Plugins page says below the description.
	 * @return array<string>
	 */
	public static function add_reminder( array $notes, string $file ): array {
		if ( plugin_basename( LMSF_FILE ) === $file ) {
			$notes[] = esc_html__( 'Keep it active: deactivating it ends the redirects from old addresses, and the old order numbers.', 'laterreta-migrator' );
		}
		return $notes;
	}

	public static function enqueue(): void {
		if ( ! is_readable( self::asset_file() ) ) {
			return;
		}

		$asset = require self::asset_file();

		wp_enqueue_script( self::HANDLE, plugins_url( 'build/admin.js', LMSF_FILE ), $asset['dependencies'], $asset['version'], true );
		wp_set_script_translations( self::HANDLE, 'laterreta-migrator', dirname( LMSF_FILE ) . '/languages' );
		wp_enqueue_style( self::HANDLE, plugins_url( 'build/admin.css', LMSF_FILE ), array( 'wp-components' ), $asset['version'] );
		wp_style_add_data( self::HANDLE, 'rtl', 'replace' );

		/**
		 * Fires on the migrator's screen, for add-ons to enqueue their scripts and styles.
		 *
		 * The screen is drawn once those scripts have run, so they can add `lmsf.*` filters as they load.
		 *
		 * @since 1.0.0
		 * @param string $handle The handle of the screen's own script and stylesheet.
		 */
		do_action( 'lmsf_enqueue_admin_assets', self::HANDLE );
	}

	public static function render(): void {
		$waiting = is_readable( self::asset_file() )
			? __( 'Loading. If this message stays, switch on JavaScript in your browser and reload the page.', 'laterreta-migrator' )
			: __( 'The plugin’s scripts are missing, so install it again from its ZIP file.', 'laterreta-migrator' );

		printf(
			'<div class="wrap lmsf"><h1>%s</h1><hr class="wp-header-end"><div id="lmsf-admin"><p>%s</p></div></div>',
			esc_html__( 'Shopify Migrator', 'laterreta-migrator' ),
			esc_html( $waiting )
		);
	}

	private static function asset_file(): string {
		return dirname( LMSF_FILE ) . '/build/admin.asset.php';
	}
}
