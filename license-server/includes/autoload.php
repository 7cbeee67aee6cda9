<?php
/**
 * Loads the plugin's classes, so that it needs no Composer at run time.
 *
 * @package Laterreta\LicenseServer
 */

defined( 'ABSPATH' ) || exit;

spl_autoload_register(
	static function ( string $name ): void {
		$prefix = 'Laterreta\\LicenseServer\\';
		if ( ! str_starts_with( $name, $prefix ) ) {
			return;
		}
		$file = __DIR__ . '/' . strtr( substr( $name, strlen( $prefix ) ), '\\', '/' ) . '.php';
		if ( is_readable( $file ) ) {
			require $file;
		}
	}
);
