<?php
/**
 * Does for PHP's own server what a host's configuration does: fixed limits, pretty permalinks and subfolders.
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

// A reset deletes files behind the workers' backs, and each would remember their paths for two minutes.
foreach ( preg_grep( '#^' . preg_quote( $_SERVER['DOCUMENT_ROOT'], '#' ) . '/wp-content/#', array_keys( realpath_cache_get() ) ) as $lmsf_known ) {
	clearstatcache( true, $lmsf_known );
}

$lmsf_settings = json_decode( file_get_contents( dirname( $_SERVER['DOCUMENT_ROOT'] ) . '/settings.json' ), true );
$lmsf_folder   = $lmsf_settings['path'] ?? '';
$lmsf_asked    = rawurldecode( explode( '?', $_SERVER['REQUEST_URI'] )[0] );
if ( ! str_starts_with( "$lmsf_asked/", "$lmsf_folder/" ) ) {
	http_response_code( '/favicon.ico' === $lmsf_asked ? 204 : 404 );
	exit;
}
// PHP's server would have a browser fetch and compile WordPress's and WooCommerce's scripts for each page.
$lmsf_lasting = preg_match( '#/(wp-includes|wp-admin|plugins/woocommerce)/.+\.(css|js)$#', $lmsf_asked );
if ( ! $lmsf_lasting && '' === $lmsf_folder && file_exists( $_SERVER['DOCUMENT_ROOT'] . $lmsf_asked ) ) {
	return false;
}

// WordPress's files are also below its folder, and below each site of a network.
$lmsf_path = substr( $lmsf_asked, strlen( $lmsf_folder ) );
$lmsf_path = ( $lmsf_settings['network'] ?? false ) ? preg_replace( '#^/[\w-]+(?=/wp-(admin|content|includes)/|/[\w-]+\.php)#', '', $lmsf_path ) : $lmsf_path;
$lmsf_path = preg_replace( '#/$#', '/index.php', $lmsf_path );
$lmsf_path = is_file( $_SERVER['DOCUMENT_ROOT'] . $lmsf_path ) && ! str_contains( $lmsf_path, '..' ) ? $lmsf_path : '/index.php';
if ( ! str_ends_with( $lmsf_path, '.php' ) ) {
	header(
		'Content-Type: ' . ( array(
			'css' => 'text/css',
			'js'  => 'text/javascript',
			'svg' => 'image/svg+xml',
		)[ pathinfo(
			$lmsf_path,
			PATHINFO_EXTENSION
		) ] ?? 'application/octet-stream' )
	);
	header( 'Cache-Control: ' . ( $lmsf_lasting ? 'max-age=3600' : 'no-cache' ) );
	readfile( $_SERVER['DOCUMENT_ROOT'] . $lmsf_path );
	exit;
}

$_SERVER['SCRIPT_NAME']     = $lmsf_folder . $lmsf_path;
$_SERVER['PHP_SELF']        = $_SERVER['SCRIPT_NAME'];
$_SERVER['SCRIPT_FILENAME'] = $_SERVER['DOCUMENT_ROOT'] . $lmsf_path;
unset( $_SERVER['PATH_INFO'] );
chdir( dirname( $_SERVER['SCRIPT_FILENAME'] ) );
require $_SERVER['SCRIPT_FILENAME'];
