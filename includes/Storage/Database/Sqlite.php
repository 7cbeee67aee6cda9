<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Storage\Database;

use Laterreta\Migrator\Storage\Db;

defined( 'ABSPATH' ) || exit;

/**
 * SQLite, through the plugin SQLite Database Integration, whose driver translates most of MySQL's dialect.
 *
 * @internal
 */
final class Sqlite extends Database {

	private readonly FileLocks $locks;

	public function __construct() {
		$this->locks = new FileLocks( defined( 'FQDBDIR' ) ? (string) constant( 'FQDBDIR' ) : get_temp_dir() );
		// WooCommerce's order tables ask for "no limit" with a number that SQLite cannot hold.
		$within_range = static fn( string $sql ): string => str_replace( ', 18446744073709551615', ', ' . PHP_INT_MAX, $sql );
		add_filter( 'woocommerce_orders_table_query_sql', $within_range );
		// They delete an order's items with a join that its driver cannot read.
		$joined   = '/^DELETE itemmeta FROM (\w+) as itemmeta INNER JOIN (\w+) as items WHERE itemmeta\.order_item_id = items\.order_item_id AND (.*)/i';
		$unjoined = 'DELETE FROM $1 WHERE order_item_id IN (SELECT order_item_id FROM $2 items WHERE $3)';
		add_filter( 'query', static fn( string $sql ): string => preg_replace( $joined, $unjoined, $sql ) ?? $sql );
	}

	public function name(): string {
		return 'SQLite ' . $GLOBALS['wpdb']->db_server_info();
	}

	public function refusal(): ?string {
		if ( is_a( $GLOBALS['wpdb']->dbh, 'WP_SQLite_Translator' ) ) {
			return __( 'This site uses the old driver of SQLite Database Integration, which misreads some queries. Switch to its new one: define WP_SQLITE_AST_DRIVER as true in wp-config.php.', 'laterreta-migrator' );
		}
		if ( ! $this->locks->work() ) {
			return __( 'The folder of this site’s SQLite database cannot hold a lock file, so two workers could write the same product. Make that folder writable.', 'laterreta-migrator' );
		}
		return null;
	}

	public function has_one_writer(): bool {
		return true;
	}

	public function translate( string $sql ): string {
		// SQLite keeps the order of a cross join.
		return str_replace( 'STRAIGHT_JOIN', 'CROSS JOIN', $sql );
	}

	public function expect_long_list(): void {}

	/** The driver gives a page with the whole query and a backtrace. */
	public function error_text( string $error ): string {
		return preg_match( '#.*class="error_message"[^>]*>(.*?)</div>#s', $error, $found ) ? trim( $found[1] ) : $error;
	}

	/** The driver parses each statement in PHP, and holds several copies of it. */
	public function largest_statement(): int {
		return 4 * MB_IN_BYTES;
	}

	/** Parsing takes some hundred times a statement's size in memory. */
	public function best_statement(): int {
		return 8 * KB_IN_BYTES;
	}

	/** SQLite gives the last id. Nobody else can have inserted in between. */
	public function first_id( int $rows ): int {
		return (int) $GLOBALS['wpdb']->insert_id - $rows + 1;
	}

	public function can_roll_back( array $tables ): bool {
		return true;
	}

	public function begin(): void {
		Db::run( 'START TRANSACTION' );
	}

	public function end(): void {}

	public function rolls_back_on_error(): bool {
		return true;
	}

	public function acquire_lock( string $name, int $wait_seconds ): bool {
		return $this->locks->acquire( $name, $wait_seconds );
	}

	public function release_lock( string $name ): void {
		$this->locks->release( $name );
	}

	public function is_lock_free( string $name ): bool {
		return $this->locks->is_free( $name );
	}
}
