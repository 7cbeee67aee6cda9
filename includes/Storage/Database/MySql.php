<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Storage\Database;

use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\DbError;

/**
 * MySQL and MariaDB.
 *
 * @internal
 */
final class MySql extends Database {

	/** The first versions that hold several named locks at once. */
	private const OLDEST = array(
		'MySQL'   => '5.7.5',
		'MariaDB' => '10.0.2',
	);

	/** The settings that make it plan for a long list as for a short one, and the first versions that have them. */
	private const LIST_SETTINGS = array(
		'MySQL'   => array( '5.6.5', 'eq_range_index_dive_limit = 0' ),
		'MariaDB' => array( '10.3.18', 'eq_range_index_dive_limit = 0, in_predicate_conversion_threshold = 0' ),
	);

	private ?int $packet          = null;
	private ?bool $read_committed = null;
	private bool $expects_lists   = false;

	public function name(): string {
		return implode( ' ', self::server() );
	}

	public function refusal(): ?string {
		list( $product, $version ) = self::server();
		if ( version_compare( $version, self::OLDEST[ $product ], '>=' ) && $this->holds_two_locks() ) {
			return null;
		}
		return sprintf(
			/* translators: %s: a database and its version, such as "MySQL 5.6.51". */
			__( 'This site’s database (%s) cannot hold two named locks at once, so two workers could write the same product. Ask your host for MySQL 5.7, MariaDB 10.1 or later, with GET_LOCK allowed.', 'laterreta-migrator' ),
			$this->name()
		);
	}

	public function has_one_writer(): bool {
		return false;
	}

	public function translate( string $sql ): string {
		return $sql;
	}

	/** It would go by statistics, which may be from before the import, and read the whole table. */
	public function expect_long_list(): void {
		if ( $this->expects_lists ) {
			return;
		}
		$this->expects_lists       = true;
		list( $product, $version ) = self::server();
		list( $since, $settings )  = self::LIST_SETTINGS[ $product ];
		try {
			if ( version_compare( $version, $since, '>=' ) ) {
				Db::run( "SET SESSION $settings" );
			}
		} catch ( DbError $error ) {
			// A server that only speaks its dialect may lack them.
			if ( DbError::passes( $error->getMessage() ) ) {
				throw $error;
			}
		}
	}

	public function error_text( string $error ): string {
		return $error;
	}

	public function largest_statement(): int {
		$this->packet ??= Db::number( 'SELECT @@max_allowed_packet' );
		return $this->packet;
	}

	public function best_statement(): int {
		return MB_IN_BYTES;
	}

	public function first_id( int $rows ): int {
		return (int) $GLOBALS['wpdb']->insert_id;
	}

	public function can_roll_back( array $tables ): bool {
		return 0 === Db::number(
			"SELECT COUNT(*) FROM information_schema.tables t JOIN information_schema.engines e ON e.engine = t.engine
			WHERE t.table_schema = DATABASE() AND t.table_name IN (%s) AND e.transactions <> 'YES'",
			$tables
		);
	}

	public function begin(): void {
		// Gap locks would make workers, and shoppers, wait for each other. Statement logging forbids this level.
		$this->read_committed ??= 0 === Db::number( "SELECT @@log_bin AND @@binlog_format = 'STATEMENT'" );
		if ( $this->read_committed ) {
			Db::run( 'SET TRANSACTION ISOLATION LEVEL READ COMMITTED' );
		}
		Db::run( 'SET autocommit = 0' );
	}

	public function end(): void {
		Db::run( 'SET autocommit = 1' );
	}

	public function rolls_back_on_error(): bool {
		return false;
	}

	public function acquire_lock( string $name, int $wait_seconds ): bool {
		return 1 === Db::number( 'SELECT GET_LOCK(%s, %d)', $name, $wait_seconds );
	}

	public function release_lock( string $name ): void {
		Db::run( 'SELECT RELEASE_LOCK(%s)', $name );
	}

	public function is_lock_free( string $name ): bool {
		return 1 === Db::number( 'SELECT IS_FREE_LOCK(%s)', $name );
	}

	/** @return array{'MySQL'|'MariaDB', string} */
	private static function server(): array {
		// MariaDB may put 5.5.5 before its own version, for old clients.
		$told = (string) preg_replace( '/^5\.5\.5-/', '', (string) $GLOBALS['wpdb']->db_server_info() );
		return array( str_contains( $told, 'MariaDB' ) ? 'MariaDB' : 'MySQL', (string) preg_replace( '/[^\d.].*/', '', $told ) );
	}

	/** A cluster or a proxy may not, whatever version it gives. */
	private function holds_two_locks(): bool {
		$first = 'lmsf_' . bin2hex( random_bytes( 8 ) );
		try {
			$holds = $this->acquire_lock( $first, 0 ) && $this->acquire_lock( "{$first}_2", 0 ) && ! $this->is_lock_free( $first );
			$this->release_lock( "{$first}_2" );
			$this->release_lock( $first );
			return $holds;
		} catch ( DbError $error ) {
			return DbError::passes( $error->getMessage() ) ? throw $error : false;
		}
	}
}
