<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Admin;

use Laterreta\LicenseServer\Refusal;

defined( 'ABSPATH' ) || exit;

/**
 * A page of the Licence Server menu. Its forms post to itself, so that a new key is shown without being stored.
 *
 * @internal
 */
abstract class Page {

	private const CAPABILITY = 'manage_options';
	public const NONCE       = 'lmsf_ls';

	/** Whether this request's form was refused, so that it is shown again as typed. */
	private bool $refused = false;

	abstract protected function slug(): string;

	abstract protected function title(): string;

	/** Does what a form asks, and gives a notice as HTML. */
	abstract protected function act( string $action ): string;

	abstract protected function draw(): void;

	public static function register( self ...$pages ): void {
		add_action(
			'admin_menu',
			static function () use ( $pages ): void {
				add_menu_page( $pages[0]->title(), __( 'Licence Server', 'laterreta-license-server' ), self::CAPABILITY, $pages[0]->slug(), '', 'dashicons-admin-network' );
				foreach ( $pages as $page ) {
					$hook = add_submenu_page( $pages[0]->slug(), $page->title(), $page->title(), self::CAPABILITY, $page->slug(), $page->render( ... ) );
					add_action( "load-$hook", self::check_form( ... ) );
				}
			}
		);
	}

	/** A value from the form or the address. Whoever uses it checks it. */
	protected static function input( string $name ): string {
		// phpcs:ignore WordPress.Security -- `check_form()` has checked the nonce.
		$value = wp_unslash( $_POST[ $name ] ?? $_GET[ $name ] ?? '' );
		return is_string( $value ) ? $value : '';
	}

	/** What was typed into a refused form, or else the default. */
	protected function typed( string $action, string $name, string $fallback = '' ): string {
		return $this->refused && self::input( 'do' ) === $action ? self::input( $name ) : $fallback;
	}

	/** @param array<string, int|string> $query */
	protected function url( array $query = array() ): string {
		return add_query_arg( urlencode_deep( array( 'page' => $this->slug() ) + $query ), admin_url( 'admin.php' ) );
	}

	private static function is_posted(): bool {
		return 'POST' === sanitize_text_field( wp_unslash( $_SERVER['REQUEST_METHOD'] ?? '' ) );
	}

	private static function check_form(): void {
		if ( ! self::is_posted() ) {
			return;
		}
		// phpcs:ignore WordPress.Security.NonceVerification -- PHP drops the whole form when it is too large.
		if ( ! $_POST ) {
			wp_die(
				esc_html( self::too_large() ),
				'',
				array(
					'response'  => 413,
					'back_link' => true,
				)
			);
		}
		check_admin_referer( self::NONCE );
	}

	protected static function too_large(): string {
		/* translators: %s: a size, such as "8 MB". */
		return sprintf( __( 'This site takes uploads of up to %s. Raise that limit, or publish with WP-CLI.', 'laterreta-license-server' ), size_format( wp_max_upload_size() ) );
	}

	private function render(): void {
		printf( '<div class="wrap"><h1>%s</h1><hr class="wp-header-end">', esc_html( $this->title() ) );
		$this->guarded(
			function (): void {
				$notice = self::is_posted() ? $this->act( self::input( 'do' ) ) : '';
				if ( '' !== $notice ) {
					wp_admin_notice( $notice, array( 'type' => 'success' ) );
				}
			}
		);
		$this->guarded( $this->draw( ... ) );
		echo '</div>';
	}

	private function guarded( callable $work ): void {
		try {
			$work();
		} catch ( Refusal $refusal ) {
			$this->refused = true;
			wp_admin_notice( esc_html( $refusal->getMessage() ), array( 'type' => 'error' ) );
		}
	}
}
