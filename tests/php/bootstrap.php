<?php
/**
 * Empties the tests' shop, starting it if need be, and loads it into this process.
 */

// phpcs:disable WordPress.PHP.DiscouragedPHPFunctions -- The shop is started by a command.

putenv( 'LMSF_SHOP=' . ( getenv( 'LMSF_SHOP' ) ? getenv( 'LMSF_SHOP' ) : 'test' ) );
$lmsf_output = shell_exec( 'node ' . escapeshellarg( dirname( __DIR__, 2 ) . '/tools/run.js' ) . ' site reset' );
if ( ! preg_match( '/^Folder: (.+)$/m', (string) $lmsf_output, $lmsf_match ) ) {
	exit( 1 );
}

// PHPUnit loads this file inside a function, and these must be global.
global $table_prefix, $wpdb, $wp_version, $wp_db_version, $wp_rewrite, $wp, $wp_query, $wp_the_query, $shortcode_tags;
require $lmsf_match[1] . '/www/wp-load.php';

// phpcs:ignore WordPress.PHP.IniSet -- WordPress sends errors to its log alone.
ini_set( 'display_errors', 'stderr' );
Laterreta\Migrator\Tests\Baseline::save();
