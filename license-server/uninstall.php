<?php
/**
 * Removes the licences and releases, if asked to. They are what customers paid for, and cannot be made again.
 *
 * @package Laterreta\LicenseServer
 */

defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

if ( defined( 'LMSF_LS_REMOVE_ALL_DATA' ) && true === LMSF_LS_REMOVE_ALL_DATA ) {
	require_once __DIR__ . '/includes/autoload.php';
	Laterreta\LicenseServer\Plugin::uninstall();
}
