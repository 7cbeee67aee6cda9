<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Storage;

use Laterreta\LicenseServer\Refusal;

// phpcs:disable WordPress.DB.DirectDatabaseQuery, WordPress.DB.PreparedSQL -- The server's own tables. Values are prepared here.

/**
 * Queries that fail aloud. In SQL, `{name}` stands for one of the server's tables.
 *
 * @internal
 */
final class Db {

	public static function table( string $name ): string {
		global $wpdb;
		return "{$wpdb->prefix}lmsf_ls_$name";
	}

	/** @return list<array<string, string|null>> */
	public static function rows( string $sql, int|string ...$values ): array {
		global $wpdb;
		$sql  = (string) preg_replace_callback( '/\{(\w+)\}/', static fn( array $found ): string => self::table( $found[1] ), $sql );
		$rows = $wpdb->get_results( $values ? $wpdb->prepare( $sql, ...$values ) : $sql, ARRAY_A );
		self::check( '' === $wpdb->last_error );
		return $rows;
	}

	public static function number( string $sql, int|string ...$values ): int {
		return (int) current( self::rows( $sql, ...$values )[0] ?? array() );
	}

	/** @param array<string, scalar|null> $row */
	public static function insert( string $table, array $row ): int {
		global $wpdb;
		self::check( false !== $wpdb->insert( self::table( $table ), $row + array( 'created_at' => gmdate( 'Y-m-d H:i:s' ) ) ) );
		return $wpdb->insert_id;
	}

	/** @param array<string, scalar|null> $changes */
	public static function update( string $table, int $id, array $changes ): void {
		global $wpdb;
		self::check( ! $changes || false !== $wpdb->update( self::table( $table ), $changes, array( 'id' => $id ) ) );
	}

	/** @param array<string, scalar> $where */
	public static function delete( string $table, array $where ): void {
		global $wpdb;
		self::check( false !== $wpdb->delete( self::table( $table ), $where ) );
	}

	/**
	 * Does the work while no other request does work of the same name.
	 *
	 * @template T
	 * @param callable(): T $work
	 * @return T
	 */
	public static function alone( string $name, callable $work ): mixed {
		global $wpdb;
		$lock = 'lmsf_ls_' . md5( "$wpdb->dbname.$wpdb->prefix.$name" );
		if ( 1 !== self::number( 'SELECT GET_LOCK(%s, 5)', $lock ) ) {
			Refusal::raise( 'busy', __( 'The licence server is busy. Try again in a minute.', 'laterreta-license-server' ), 503, MINUTE_IN_SECONDS );
		}
		try {
			return $work();
		} finally {
			self::number( 'SELECT RELEASE_LOCK(%s)', $lock );
		}
	}

	/** A failed lookup must not pass for an unknown key. */
	private static function check( bool $worked ): void {
		if ( ! $worked ) {
			Refusal::raise( 'server_error', __( 'The licence server’s database gave an error. Try again later.', 'laterreta-license-server' ), 500 );
		}
	}
}
