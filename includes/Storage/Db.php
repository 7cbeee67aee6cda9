<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Storage;

use Laterreta\Migrator\Storage\Database\Database;

/**
 * The plugin's one way to the database. `{name}` in a query is that table with
 * the site's prefix, a list given for a placeholder expands, and errors throw.
 *
 * @internal
 */
final class Db {

	/** A list of so many values is long. Two short ones may multiply, so it is well below the database's own limit of 200. */
	private const LONG_LIST = 50;

	/** @return list<array<string, mixed>> */
	public static function rows( string $sql, mixed ...$args ): array {
		global $wpdb;
		self::run( $sql, ...$args );
		return array_values( array_map( 'get_object_vars', $wpdb->last_result ?? array() ) );
	}

	/** @return list<string> */
	public static function column( string $sql, mixed ...$args ): array {
		return array_map( static fn( array $row ): string => (string) reset( $row ), self::rows( $sql, ...$args ) );
	}

	/** @return list<int> */
	public static function ids( string $sql, mixed ...$args ): array {
		return array_map( 'intval', self::column( $sql, ...$args ) );
	}

	public static function number( string $sql, mixed ...$args ): int {
		return self::ids( $sql, ...$args )[0] ?? 0;
	}

	/** @return int The rows affected. */
	public static function run( string $sql, mixed ...$args ): int {
		$args = array_values( $args );
		$next = 0;
		return self::send(
			(string) preg_replace_callback(
				'/\{(\w+)\}|%[ds]/',
				static function ( array $found ) use ( $args, &$next ): string {
					if ( isset( $found[1] ) ) {
						return self::table( $found[1] );
					}
					$values = (array) ( $args[ $next++ ] ?? array( null ) );
					if ( count( $values ) >= self::LONG_LIST ) {
						Database::get()->expect_long_list();
					}
					$cast = '%d' === $found[0] ? 'intval' : static fn( mixed $value ): string => self::quote( null === $value ? null : (string) $value );
					return $values ? implode( ',', array_map( $cast, $values ) ) : 'NULL';
				},
				Database::get()->translate( $sql )
			)
		);
	}

	/**
	 * Inserts in as few statements as the database allows.
	 *
	 * @param list<array<string, mixed>> $rows          Each with the same columns.
	 * @param bool                       $keep_existing Whether a row whose key exists is passed over.
	 * @return int The first id that the database gave out.
	 */
	public static function insert( string $table, array $rows, bool $keep_existing = false ): int {
		if ( ! $rows ) {
			return 0;
		}
		$columns = array_keys( $rows[0] );
		$head    = 'INSERT INTO ' . self::table( $table ) . ' (`' . implode( '`,`', $columns ) . '`) VALUES ';
		$tail    = $keep_existing ? " ON DUPLICATE KEY UPDATE `$columns[0]` = `$columns[0]`" : '';
		$tuples  = array_map( static fn( array $row ): string => '(' . implode( ',', array_map( self::quote( ... ), $row ) ) . ')', $rows );
		$first   = null;
		foreach ( self::within_packet( $tuples ) as $chunk ) {
			self::send( $head . implode( ',', $chunk ) . $tail );
			$first ??= Database::get()->first_id( count( $chunk ) );
		}
		return (int) $first;
	}

	/** A table's whole name. The sites of a network share their users. */
	public static function table( string $name ): string {
		global $wpdb;
		return in_array( $name, array( 'users', 'usermeta' ), true ) ? $wpdb->$name : $wpdb->prefix . $name;
	}

	/**
	 * Gives each row its own values, in as few statements as possible.
	 *
	 * @param array<int, array<string, mixed>> $rows By the value of `$key`, each with the same columns.
	 */
	public static function update( string $table, string $key, array $rows ): void {
		$quoted = array_map( static fn( array $row ): array => array_map( self::quote( ... ), $row ), $rows );
		// Each row as long as it will be in the statement.
		$sized = array_map( static fn( array $row ): string => implode( ' WHEN 1234567890 THEN ', $row ) . ' WHEN 1234567890 THEN 1234567890,', $quoted );
		foreach ( self::within_packet( $sized ) as $chunk ) {
			$ids  = array_keys( $chunk );
			$sets = array();
			foreach ( array_keys( $rows[ $ids[0] ] ) as $column ) {
				$cases  = array_map( static fn( int $id ): string => "WHEN $id THEN {$quoted[$id][$column]}", $ids );
				$sets[] = "`$column` = CASE `$key` " . implode( ' ', $cases ) . ' END';
			}
			self::send( 'UPDATE ' . self::table( $table ) . ' SET ' . implode( ',', $sets ) . " WHERE `$key` IN (" . implode( ',', $ids ) . ')' );
		}
	}

	/** The most bytes that one value can have and still be sent. */
	public static function largest_value(): int {
		return Database::get()->largest_statement() - 4096;
	}

	/**
	 * @param array<int, string> $parts
	 * @return list<array<int, string>>
	 */
	private static function within_packet( array $parts ): array {
		$limit  = min( self::largest_value(), Database::get()->best_statement() );
		$chunks = array();
		$size   = $limit;
		foreach ( $parts as $key => $part ) {
			$size += strlen( $part ) + 1;
			if ( $size > $limit ) {
				$chunks[] = array();
				$size     = strlen( $part ) + 1;
			}
			$chunks[ count( $chunks ) - 1 ][ $key ] = $part;
		}
		return array_values( $chunks );
	}

	private static function quote( mixed $value ): string {
		global $wpdb;
		return match ( true ) {
			null === $value => 'NULL',
			is_int( $value ), is_bool( $value ) => (string) (int) $value,
			// The escaped form of `%` is 66 bytes long, which would spoil the packet arithmetic.
			default => "'" . $wpdb->remove_placeholder_escape( esc_sql( (string) $value ) ) . "'",
		};
	}

	private static function send( string $sql ): int {
		global $wpdb;
		$suppressed = $wpdb->suppress_errors();
		try {
			// phpcs:ignore WordPress.DB.PreparedSQL.NotPrepared, WordPress.DB.DirectDatabaseQuery, PluginCheck.Security.DirectDB.UnescapedDBParameter -- Every value went through quote() or intval(), and a worker must see fresh rows.
			$result = $wpdb->query( $sql );
		} finally {
			$wpdb->suppress_errors( $suppressed );
		}
		if ( false === $result ) {
			DbError::raise( Database::get()->error_text( (string) $wpdb->last_error ) );
		}
		return (int) $result;
	}
}
