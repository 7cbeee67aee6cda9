<?php
/**
 * The body of each local shop's wp-config.php.
 */

define( 'LMSF_SHOP', json_decode( file_get_contents( LMSF_SHOP_FOLDER . '/settings.json' ), true ) );

define( 'DB_NAME', 'shop' );
define( 'DB_USER', 'root' );
define( 'DB_PASSWORD', '' );
define( 'DB_HOST', 'localhost:' . LMSF_SHOP_FOLDER . '/db.sock' );
define( 'DB_CHARSET', 'utf8mb4' );
define( 'DB_COLLATE', '' );

define( 'WP_HOME', 'http://127.0.0.1:' . LMSF_SHOP['port'] . ( LMSF_SHOP['path'] ?? '' ) );
define( 'WP_SITEURL', WP_HOME );
if ( LMSF_SHOP['network'] ?? false ) {
	define( 'MULTISITE', true );
	define( 'SUBDOMAIN_INSTALL', false );
	define( 'DOMAIN_CURRENT_SITE', '127.0.0.1:' . LMSF_SHOP['port'] );
	define( 'PATH_CURRENT_SITE', '/' );
	define( 'SITE_ID_CURRENT_SITE', 1 );
	define( 'BLOG_ID_CURRENT_SITE', 1 );
}
// Application passwords need this or HTTPS.
define( 'WP_ENVIRONMENT_TYPE', 'local' );
define( 'WP_DEBUG', true );
define( 'WP_DEBUG_LOG', true );
define( 'WP_DEBUG_DISPLAY', false );
define( 'WP_MAX_MEMORY_LIMIT', '128M' );
define( 'DISABLE_WP_CRON', ! LMSF_SHOP['background'] );
define( 'AUTOMATIC_UPDATER_DISABLED', true );
define( 'DISALLOW_FILE_EDIT', true );
define( 'FS_METHOD', 'direct' );

if ( 'cli' === PHP_SAPI ) {
	// WordPress's error page would hide the error and its exit status.
	define( 'WP_DISABLE_FATAL_ERROR_HANDLER', true );
	$_SERVER += array(
		'HTTP_HOST'   => '127.0.0.1:' . LMSF_SHOP['port'],
		'SERVER_NAME' => '127.0.0.1',
		'REQUEST_URI' => '/',
	);
}
