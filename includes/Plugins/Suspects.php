<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Plugins;

use Laterreta\Migrator\Storage\Db;

defined( 'ABSPATH' ) || exit;

/**
 * Finds the plugin that makes a save store other rows than the bulk writer would.
 *
 * @internal
 */
final class Suspects {

	/** @var list<array{string, list<string>}> Each write, with the files that led to it, the nearest first. */
	private array $writes = array();

	/**
	 * Through such filters a plugin changes what is stored, without a query of its own.
	 *
	 * @param list<string> $row_filters  Those on an object's main row.
	 * @param list<string> $meta_filters Those on the rest.
	 */
	public function __construct( private readonly array $row_filters, private readonly array $meta_filters ) {}

	/**
	 * @template T
	 * @param callable(): T $save
	 * @return T
	 */
	public function watch( callable $save ): mixed {
		$note = function ( string $query ): string {
			if ( preg_match( '/^\s*(INSERT|UPDATE|DELETE|REPLACE)\b/i', $query ) ) {
				// phpcs:ignore WordPress.PHP.DevelopmentFunctions -- Nothing else says who made a query.
				$this->writes[] = array( $query, array_column( debug_backtrace( DEBUG_BACKTRACE_IGNORE_ARGS ), 'file' ) );
			}
			return $query;
		};
		add_filter( 'query', $note );
		try {
			return $save();
		} finally {
			remove_filter( 'query', $note );
		}
	}

	/**
	 * @param string $difference A table, and perhaps a meta key or columns.
	 * @return list<string> Names of plugins. More than one if it cannot be told which.
	 */
	public function of( string $difference ): array {
		list( $table, $field ) = explode( ' ', "$difference ", 2 );
		return $this->writers( $table, str_ends_with( $table, 'meta' ) ? trim( $field ) : '' )
			?? self::hooked( in_array( $table, array( 'posts', 'users', 'wc_orders' ), true ) ? $this->row_filters : array() )
			?? self::hooked( $this->meta_filters )
			?? array();
	}

	/**
	 * @param list<string> $known Tables, without their prefix.
	 * @return string|null The first other table that was written to.
	 */
	public function other_table( array $known ): ?string {
		$known = array_map( Db::table( ... ), $known );
		foreach ( array_column( $this->writes, 0 ) as $query ) {
			$is_named = preg_match( '/^\s*\w+\s+(?:IGNORE\s+)?(?:INTO\s+|FROM\s+)?`?(\w+)/i', $query, $found );
			if ( $is_named && ! in_array( $found[1], $known, true ) ) {
				return (string) preg_replace( '/^' . preg_quote( Db::table( '' ), '/' ) . '/', '', $found[1] );
			}
		}
		return null;
	}

	/** @return non-empty-list<string>|null */
	private function writers( string $table, string $key ): ?array {
		$names = array();
		foreach ( $this->writes as list( $query, $files ) ) {
			if ( preg_match( '/^[^(]*\b' . preg_quote( Db::table( $table ), '/' ) . '\b/', $query ) && str_contains( $query, $key ) ) {
				// What is further out than this plugin only set the import going.
				$ours    = array_key_first( (array) preg_grep( '/\bCrudWriter\.php$/', $files ) );
				$names[] = self::names( array_slice( $files, 0, null === $ours ? null : (int) $ours ) )[0] ?? '';
			}
		}
		$names = array_values( array_unique( array_filter( $names ) ) );
		return $names ? $names : null;
	}

	/**
	 * @param list<string> $hooks
	 * @return non-empty-list<string>|null The names of the plugins that listen to one.
	 */
	public static function hooked( array $hooks ): ?array {
		$files = array();
		foreach ( array_intersect_key( $GLOBALS['wp_filter'], array_flip( $hooks ) ) as $hook ) {
			$callbacks = array_filter( array_column( array_merge( ...$hook->callbacks ), 'function' ), 'is_callable' );
			array_push( $files, ...array_map( Origin::file_of( ... ), $callbacks ) );
		}
		$names = self::names( $files );
		return $names ? $names : null;
	}

	/**
	 * @param array<string> $files
	 * @return list<string>
	 */
	private static function names( array $files ): array {
		// A database driver takes part in every query.
		$files = preg_grep( '/\bclass-wp-sqlite-db\.php$|\bdb\.php$/', array_unique( $files ), PREG_GREP_INVERT );
		return array_values( array_unique( array_filter( array_map( Origin::name( ... ), (array) $files ) ) ) );
	}
}
