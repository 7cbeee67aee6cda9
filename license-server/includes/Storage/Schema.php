<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Storage;

defined( 'ABSPATH' ) || exit;

/**
 * The server's tables. Times are UTC.
 *
 * @internal
 */
final class Schema {

	private const VERSION = 1;
	private const OPTION  = 'lmsf_ls_schema_version';

	private const TABLES = array(
		'products' => array(
			'slug varchar(100) NOT NULL',
			'name text NOT NULL',
			'shop_products text NOT NULL',
			'UNIQUE KEY slug (slug)',
		),
		'releases' => array(
			'product_id bigint(20) unsigned NOT NULL',
			'version varchar(40) NOT NULL',
			'headers text NOT NULL',
			'changelog mediumtext NOT NULL',
			'sha256 char(64) NOT NULL',
			'file char(32) NOT NULL',
			'secret char(64) NOT NULL',
			"bucket varchar(255) NOT NULL default ''",
			'UNIQUE KEY version (product_id,version)',
		),
		'licenses' => array(
			'product_id bigint(20) unsigned NOT NULL',
			'key_hash char(64) NOT NULL',
			'key_end char(5) NOT NULL',
			'email varchar(190) NOT NULL',
			'expires_at datetime',
			'max_sites int(10) unsigned NOT NULL',
			'revoked tinyint(1) NOT NULL default 0',
			'UNIQUE KEY key_hash (key_hash)',
		),
		'seats'    => array(
			'license_id bigint(20) unsigned NOT NULL',
			'site varchar(180) NOT NULL',
			'UNIQUE KEY site (license_id,site)',
		),
	);

	/** Runs on every boot, as an update fires no activation hook. */
	public static function install(): void {
		global $wpdb;
		if ( (int) get_option( self::OPTION ) >= self::VERSION ) {
			return;
		}
		require_once ABSPATH . 'wp-admin/includes/upgrade.php';
		foreach ( self::TABLES as $name => $own ) {
			$lines = array( 'id bigint(20) unsigned NOT NULL auto_increment', 'created_at datetime NOT NULL', ...$own, 'PRIMARY KEY  (id)' );
			dbDelta( 'CREATE TABLE ' . Db::table( $name ) . " (\n" . implode( ",\n", $lines ) . "\n) " . $wpdb->get_charset_collate() );
		}
		if ( count( Db::rows( 'SHOW TABLES LIKE %s', $wpdb->esc_like( Db::table( '' ) ) . '%' ) ) >= count( self::TABLES ) ) {
			update_option( self::OPTION, self::VERSION, true );
		}
	}

	public static function remove(): void {
		global $wpdb;
		foreach ( array_keys( self::TABLES ) as $name ) {
			Db::rows( 'DROP TABLE IF EXISTS {' . $name . '}' );
		}
		foreach ( Db::rows( 'SELECT option_name FROM %i WHERE option_name REGEXP %s', $wpdb->options, '^(_transient_(timeout_)?)?lmsf_ls_' ) as $row ) {
			delete_option( (string) $row['option_name'] );
		}
	}
}
