<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Storage\Database;

/**
 * All that differs between the databases that WordPress runs on. Queries are written for MySQL.
 *
 * @internal
 */
abstract class Database {

	private static ?self $current = null;

	public static function get(): self {
		self::$current ??= is_a( $GLOBALS['wpdb'], 'WP_SQLite_DB' ) ? new Sqlite() : new MySql();
		return self::$current;
	}

	/** Its name and version. */
	abstract public function name(): string;

	/** Why it cannot serve an import, if it cannot. */
	abstract public function refusal(): ?string;

	/** Whether a transaction holds up every other request, so that one worker is all that it can use. */
	abstract public function has_one_writer(): bool;

	/** @param string $sql Without its values, which must stay as they are. */
	abstract public function translate( string $sql ): string;

	/** Call it before a query that lists many values. */
	abstract public function expect_long_list(): void;

	/** Plain text for what `$wpdb->last_error` holds. */
	abstract public function error_text( string $error ): string;

	/** The most bytes that one statement can have. */
	abstract public function largest_statement(): int;

	/** The bytes at which it pays to begin another statement. */
	abstract public function best_statement(): int;

	/** The id of the first of the rows that the last statement inserted. */
	abstract public function first_id( int $rows ): int;

	/** @param list<string> $tables With their prefix. */
	abstract public function can_roll_back( array $tables ): bool;

	abstract public function begin(): void;

	/** Call it after the commit or the rollback. */
	abstract public function end(): void;

	/** Whether any failed query takes the whole transaction back. */
	abstract public function rolls_back_on_error(): bool;

	/** A lock ends with the process that holds it. That process may take it again, and must release it as often. */
	abstract public function acquire_lock( string $name, int $wait_seconds ): bool;

	abstract public function release_lock( string $name ): void;

	abstract public function is_lock_free( string $name ): bool;
}
