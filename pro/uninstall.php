<?php
/**
 * Removes Pro's options. What it imported stays.
 *
 * @package Laterreta\MigratorPro
 */

defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

if ( PHP_VERSION_ID >= 80100 ) {
	require_once __DIR__ . '/includes/autoload.php';
	Laterreta\MigratorPro\Plugin::uninstall();
}
