<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\License;

defined( 'ABSPATH' ) || exit;

/**
 * Tells WordPress's update check about Pro's newest release.
 *
 * @internal
 */
final class Updates {

	public static function register(): void {
		$host = wp_parse_url( Server::address(), PHP_URL_HOST );
		if ( ! $host ) {
			add_filter( 'plugin_row_meta', self::say_none( ... ), 10, 2 );
			return;
		}
		add_filter( "update_plugins_$host", self::answer( ... ), 10, 3 );
		add_action( 'in_plugin_update_message-' . plugin_basename( LMSF_PRO_FILE ), self::explain( ... ) );
		add_action( 'load-update-core.php', self::check_again( ... ), 9 );
	}

	/** Makes WordPress ask again at its next chance, and keeps what it knows of other plugins. */
	public static function reconsider(): void {
		$updates = get_site_transient( 'update_plugins' );
		if ( $updates instanceof \stdClass ) {
			$updates->last_checked = 0;
			set_site_transient( 'update_plugins', $updates );
		}
	}

	private static function answer( mixed $update, mixed $headers, string $file ): mixed {
		if ( plugin_basename( LMSF_PRO_FILE ) !== $file ) {
			return $update;
		}
		Check::when_due();
		$release = Check::release();
		if ( ! $release ) {
			return $update;
		}
		$obstacle = Obstacle::to( $release );
		return array(
			'slug'               => Server::PRODUCT,
			'version'            => $release['version'],
			'url'                => esc_url_raw( $release['homepage'] ),
			// WordPress stores and prints this, so it holds no key. `Download` adds that.
			'package'            => $obstacle ? '' : Server::url( 'get' ),
			'disable_autoupdate' => (bool) $obstacle,
		) + array_filter(
			array(
				'requires'       => $release['requires'],
				'requires_php'   => $release['requires_php'],
				'tested'         => $release['tested'],
				'upgrade_notice' => esc_html( $obstacle?->get_error_message() ?? '' ),
			)
		);
	}

	private static function explain(): void {
		$release  = Check::release();
		$obstacle = $release ? Obstacle::to( $release ) : null;
		if ( $obstacle ) {
			printf( '<br>%s', esc_html( $obstacle->get_error_message() ) );
		}
	}

	/** "Check again" under Dashboard > Updates. */
	private static function check_again(): void {
		// phpcs:ignore WordPress.Security.NonceVerification -- WordPress's own link has none.
		if ( ! empty( $_GET['force-check'] ) && current_user_can( 'update_plugins' ) ) {
			Check::set_due( 0 );
			self::reconsider();
		}
	}

	private static function say_none( mixed $meta, string $file ): mixed {
		return plugin_basename( LMSF_PRO_FILE ) === $file ? array_merge( (array) $meta, array( esc_html__( 'This copy gets no updates.', 'laterreta-migrator-pro' ) ) ) : $meta;
	}
}
