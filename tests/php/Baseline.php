<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Tests;

// phpcs:disable WordPress.DB.PreparedSQL, WordPress.WP.GlobalVariablesOverride -- Table names come from the database, and globals are put back.

/**
 * The fresh shop, to go back to between tests. A transaction would not do, as the writer commits.
 */
final class Baseline {

	private const REGISTRIES = array( 'wp_taxonomies', 'wc_product_attributes', 'wp_actions', 'wp_filters', 'shortcode_tags', '_GET', '_POST', '_REQUEST', '_SERVER' );

	private static array $checksums;
	private static array $definitions;
	private static array $hooks;
	private static array $registries;

	public static function save(): void {
		global $wpdb;
		$tables          = $wpdb->get_col( 'SHOW TABLES' );
		self::$checksums = self::checksums( $tables );
		self::query( 'CREATE OR REPLACE DATABASE baseline' );
		foreach ( $tables as $table ) {
			self::$definitions[ $table ] = self::definition( $table );
			if ( self::$checksums[ $table ] ) {
				self::query( "CREATE TABLE baseline.`$table` AS SELECT * FROM `$table`" );
			}
		}
		self::$hooks      = array_map( static fn( $hook ) => clone $hook, $GLOBALS['wp_filter'] );
		self::$registries = array_map( static fn( $name ) => $GLOBALS[ $name ] ?? array(), array_combine( self::REGISTRIES, self::REGISTRIES ) );
	}

	public static function restore(): void {
		$GLOBALS['wp_filter'] = array_map( static fn( $hook ) => clone $hook, self::$hooks );
		foreach ( self::$registries as $name => $value ) {
			$GLOBALS[ $name ] = $value;
		}
		$GLOBALS['wp_rest_server']    = null;
		$GLOBALS['wp_current_filter'] = array();
		$GLOBALS['current_user']      = null;
		self::restore_tables();
		wp_cache_flush();
	}

	private static function restore_tables(): void {
		global $wpdb;
		self::query( 'ROLLBACK' );
		self::query( 'DO RELEASE_ALL_LOCKS()' );
		$present = $wpdb->get_col( 'SHOW TABLES' );
		foreach ( $present as $index => $table ) {
			// Only our own tables are ever altered.
			if ( ! isset( self::$definitions[ $table ] ) || ( str_contains( $table, 'lmsf' ) && self::definition( $table ) !== self::$definitions[ $table ] ) ) {
				self::query( "DROP TABLE `$table`" );
				unset( $present[ $index ] );
			}
		}
		foreach ( array_diff_key( self::$definitions, array_flip( $present ) ) as $definition ) {
			self::query( $definition );
		}
		foreach ( array_keys( array_diff_assoc( self::checksums( array_keys( self::$checksums ) ), self::$checksums ) ) as $table ) {
			self::query( "DELETE FROM `$table`" );
			if ( self::$checksums[ $table ] ) {
				self::query( "INSERT INTO `$table` SELECT * FROM baseline.`$table`" );
			}
		}
	}

	private static function checksums( array $tables ): array {
		global $wpdb;
		return array_combine( $tables, $wpdb->get_col( 'CHECKSUM TABLE `' . implode( '`, `', $tables ) . '`', 1 ) );
	}

	private static function definition( string $table ): string {
		global $wpdb;
		return preg_replace( '/ AUTO_INCREMENT=\d+/', '', $wpdb->get_var( "SHOW CREATE TABLE `$table`", 1 ) );
	}

	private static function query( string $sql ): void {
		global $wpdb;
		if ( false === $wpdb->query( $sql ) ) {
			throw new \RuntimeException( "$sql: $wpdb->last_error" );
		}
	}
}
