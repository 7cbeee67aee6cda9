<?php
/**
 * Does for PHP's own server what a host's configuration does: fixed limits and pretty permalinks.
 *
 * The server starts with the two functions below disabled, which lets them be defined again.
 */

if ( ! function_exists( 'ini_set' ) ) {
	function ini_set( string $option, mixed $value ): string|false {
		// phpcs:ignore WordPress.PHP.IniSet -- The caller's own choice, passed on.
		return in_array( $option, array( 'memory_limit', 'max_execution_time' ), true ) ? false : ini_alter( $option, $value );
	}

	function set_time_limit(): bool {
		return false;
	}
}

if ( file_exists( $_SERVER['DOCUMENT_ROOT'] . rawurldecode( explode( '?', $_SERVER['REQUEST_URI'] )[0] ) ) ) {
	return false;
}

$_SERVER['SCRIPT_NAME']     = '/index.php';
$_SERVER['PHP_SELF']        = '/index.php';
$_SERVER['SCRIPT_FILENAME'] = $_SERVER['DOCUMENT_ROOT'] . '/index.php';
unset( $_SERVER['PATH_INFO'] );
require $_SERVER['SCRIPT_FILENAME'];
