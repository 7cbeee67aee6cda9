<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Storage;

/**
 * The plugin's tables. `docs/stored-data.md` explains the columns.
 *
 * @internal
 */
final class Schema {

	/** The format of what is stored. `Upgrades\Upgrader` brings an older one here. */
	public const VERSION = 3;
	public const OPTION  = 'lmsf_schema_version';

	/** Why the last try at an upgrade failed. */
	public const ERROR_OPTION = 'lmsf_upgrade_error';

	/** What format 3 added to the ledger. */
	public const SEARCH_COLUMN = "search_text varchar(191) NOT NULL default ''";
	public const SEARCH_KEY    = 'KEY search (run_id,kind,search_text)';

	private const TABLES = array(
		'lmsf_runs'       => array(
			'id bigint(20) unsigned NOT NULL auto_increment',
			'token varchar(64) NOT NULL',
			'state varchar(16) NOT NULL',
			"read_state varchar(16) NOT NULL default 'open'",
			'source longtext NOT NULL',
			'settings longtext NOT NULL',
			'read_cursor longtext',
			'notices longtext',
			'tally text',
			'notebook text',
			'final_counts text',
			'routine tinyint(1) NOT NULL default 0',
			'user_id bigint(20) unsigned NOT NULL default 0',
			'last_post_id bigint(20) unsigned NOT NULL default 0',
			'last_order_item_id bigint(20) unsigned NOT NULL default 0',
			'created_at datetime NOT NULL',
			'finished_at datetime',
			'PRIMARY KEY  (id)',
			'UNIQUE KEY token (token)',
		),
		'lmsf_items'      => array(
			'id bigint(20) unsigned NOT NULL auto_increment',
			'run_id bigint(20) unsigned NOT NULL',
			'kind varchar(20) NOT NULL',
			'source_key char(32) NOT NULL',
			'handle varchar(255) NOT NULL',
			'title varchar(255) NOT NULL',
			'facets mediumtext',
			'record longtext NOT NULL',
			'weight int(10) unsigned NOT NULL default 1',
			"state varchar(10) NOT NULL default 'pending'",
			"action varchar(10) NOT NULL default ''",
			"step varchar(10) NOT NULL default ''",
			"claim varchar(16) NOT NULL default ''",
			'attempts smallint(5) unsigned NOT NULL default 0',
			'object_id bigint(20) unsigned NOT NULL default 0',
			"field_groups varchar(500) NOT NULL default ''",
			'messages longtext',
			'warned tinyint(1) NOT NULL default 0',
			'changes longtext',
			'change_count int(10) unsigned NOT NULL default 0',
			"fingerprint varchar(32) NOT NULL default ''",
			"verdict varchar(10) NOT NULL default ''",
			'differences longtext',
			self::SEARCH_COLUMN,
			'PRIMARY KEY  (id)',
			'UNIQUE KEY source (run_id,kind,source_key)',
			'KEY queue (run_id,state)',
			'KEY work (run_id,kind,state)',
			'KEY unplanned (run_id,kind,action)',
			'KEY counts (run_id,kind,state,action,warned,verdict)',
			'KEY claim (claim)',
			'KEY object (object_id,kind)',
			self::SEARCH_KEY,
		),
		'lmsf_identities' => array(
			'kind varchar(20) NOT NULL',
			'object_id bigint(20) unsigned NOT NULL',
			'handle_hash char(32) NOT NULL',
			"shopify_id varchar(20) NOT NULL default ''",
			'PRIMARY KEY  (kind,object_id)',
			'KEY handle_hash (handle_hash,kind)',
			'KEY shopify_id (shopify_id,kind)',
		),
		'lmsf_codes'      => array(
			'run_id bigint(20) unsigned NOT NULL',
			'code char(32) NOT NULL',
			'item_id bigint(20) unsigned NOT NULL',
			'PRIMARY KEY  (run_id,code)',
		),
		'lmsf_redirects'  => array(
			'id bigint(20) unsigned NOT NULL auto_increment',
			'source_hash char(32) NOT NULL',
			'path_hash char(32) NOT NULL',
			'source text NOT NULL',
			'target text NOT NULL',
			'PRIMARY KEY  (id)',
			'UNIQUE KEY source_hash (source_hash)',
			'KEY path_hash (path_hash)',
		),
		'lmsf_journal'    => array(
			'run_id bigint(20) unsigned NOT NULL',
			'type varchar(20) NOT NULL',
			'object_id bigint(20) unsigned NOT NULL',
			'item_id bigint(20) unsigned NOT NULL default 0',
			'earlier longtext',
			'PRIMARY KEY  (run_id,type,object_id)',
			'KEY item_id (item_id)',
		),
	);

	/** @return int 0 where the plugin has not run yet. */
	public static function stored_version(): int {
		return (int) get_option( self::OPTION );
	}

	public static function is_current(): bool {
		return self::stored_version() >= self::VERSION;
	}

	/** @return bool Whether all the tables are there now. */
	public static function create_tables(): bool {
		global $wpdb;
		require_once ABSPATH . 'wp-admin/includes/upgrade.php';
		foreach ( self::TABLES as $table => $lines ) {
			dbDelta( "CREATE TABLE {$wpdb->prefix}$table (\n" . implode( ",\n", $lines ) . "\n) " . $wpdb->get_charset_collate() );
		}
		return ! array_diff( array_keys( self::TABLES ), self::existing_tables() );
	}

	/** @return list<string> The plugin's, without their prefix. */
	public static function existing_tables(): array {
		global $wpdb;
		$tables = Db::column( 'SHOW TABLES LIKE %s', $wpdb->esc_like( $wpdb->prefix . 'lmsf_' ) . '%' );
		return array_map( static fn( string $table ): string => substr( $table, strlen( $wpdb->prefix ) ), $tables );
	}

	/** Removes the tables and options of the current site. What was imported stays. */
	public static function remove(): void {
		foreach ( array( ...array_keys( self::TABLES ), Identities::FORMAT_1_TABLE ) as $table ) {
			Db::run( 'DROP TABLE IF EXISTS {' . $table . '}' );
		}
		$names = Db::column( 'SELECT option_name FROM {options} WHERE option_name REGEXP %s', '^(_transient_(timeout_)?)?lmsf_' );
		foreach ( $names as $name ) {
			// Add-ons and the licence server share the prefix, and remove their own.
			if ( ! preg_match( '/^lmsf_(pro|ls)_/', $name ) ) {
				delete_option( $name );
			}
		}
	}
}
