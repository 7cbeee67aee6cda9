<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\License;

use WP_Error;

/**
 * Why a release cannot be installed now.
 *
 * @internal
 */
final class Obstacle {

	/** @param array<string, string> $release */
	public static function to( array $release ): ?WP_Error {
		return self::in_license() ?? self::in_free_plugin( $release );
	}

	/** @param array<string, string> $release */
	public static function in_free_plugin( array $release ): ?WP_Error {
		// From the file, as the free plugin may be inactive, or was updated earlier in this request.
		$file = defined( 'LMSF_FILE' ) ? LMSF_FILE : WP_PLUGIN_DIR . '/laterreta-migrator/laterreta-migrator.php';
		$free = is_readable( $file ) ? get_file_data( $file, array( 'version' => 'Version' ) )['version'] : '';
		if ( '' === $free || version_compare( $free, $release['requires_free'], '>=' ) ) {
			return null;
		}
		/* translators: 1, 2: version numbers. */
		return new WP_Error( 'free_too_old', sprintf( __( 'This update needs Laterreta Migrator for Shopify %1$s or later, and this site has %2$s. Update that first.', 'laterreta-migrator-pro' ), $release['requires_free'], $free ) );
	}

	private static function in_license(): ?WP_Error {
		$status = License::saved()?->status() ?? 'no_key';
		// A status of a later server is left for that server to refuse.
		return null === Words::of( $status ) ? null : Words::error( $status );
	}
}
