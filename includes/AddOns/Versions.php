<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\AddOns;

defined( 'ABSPATH' ) || exit;

/**
 * Keeps an add-on off when it was not written for this version.
 *
 * @internal
 */
final class Versions {

	public static function admit( string $name, string $from, string $below ): bool {
		$too_old = version_compare( LMSF_VERSION, $from, '<' );
		if ( ! $too_old && version_compare( LMSF_VERSION, $below, '<' ) ) {
			return true;
		}

		add_action(
			'admin_notices',
			static function () use ( $name, $from, $too_old ): void {
				$text = $too_old
					/* translators: 1: an add-on's name, 2, 3: version numbers. */
					? sprintf( __( '%1$s is off, because it needs Laterreta Migrator %2$s or later and this site has %3$s. Update Laterreta Migrator.', 'laterreta-migrator' ), $name, $from, LMSF_VERSION )
					/* translators: 1: an add-on's name, 2: a version number. */
					: sprintf( __( '%1$s is off, because it does not support Laterreta Migrator %2$s. Update %1$s.', 'laterreta-migrator' ), $name, LMSF_VERSION );
				if ( current_user_can( 'activate_plugins' ) ) {
					printf( '<div class="notice notice-error"><p>%s</p></div>', esc_html( $text ) );
				}
			}
		);
		return false;
	}
}
