<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\License;

/**
 * Where the licence lives. A network has one copy of Pro, so it has one licence, kept on its main site.
 *
 * @internal
 */
final class Home {

	/** From the option, as a multilingual plugin changes `home_url()` with the language. */
	public static function address(): string {
		return (string) self::there( static fn() => get_option( 'home' ) );
	}

	/** @return array<string, mixed> */
	public static function read( string $option ): array {
		$value = self::there( static fn() => get_option( $option ) );
		return is_array( $value ) ? $value : array();
	}

	/** @param array<string, mixed>|null $value Null deletes it. */
	public static function write( string $option, ?array $value ): void {
		self::there( static fn() => null === $value ? delete_option( $option ) : update_option( $option, $value, false ) );
	}

	public static function may_manage(): bool {
		return current_user_can( is_multisite() ? 'manage_network_options' : 'manage_options' );
	}

	private static function there( callable $work ): mixed {
		if ( is_main_site() ) {
			return $work();
		}
		switch_to_blog( get_main_site_id() );
		try {
			return $work();
		} finally {
			restore_current_blog();
		}
	}
}
