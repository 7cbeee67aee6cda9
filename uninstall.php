<?php
/**
 * Removes the plugin's options and tables. The products stay.
 *
 * @package Laterreta\Migrator
 */

defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

// On older PHP the plugin never started, so it stored nothing.
if ( PHP_VERSION_ID >= 80100 ) {
	require_once __DIR__ . '/includes/autoload.php';

	if ( is_multisite() ) {
		foreach ( get_sites(
			array(
				'fields' => 'ids',
				'number' => 0,
			)
		) as $lmsf_site ) {
			switch_to_blog( $lmsf_site );
			Laterreta\Migrator\Storage\Schema::remove();
			restore_current_blog();
		}
	} else {
		Laterreta\Migrator\Storage\Schema::remove();
	}
}
