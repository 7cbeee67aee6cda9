<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Storage;

/**
 * A named lock in the database, so it spans web nodes and ends when its holder dies.
 */
final class Lock {

	private readonly string $name;

	public function __construct( string $name ) {
		global $wpdb;
		// Lock names are shared by the whole server, and hold 64 characters.
		$this->name = 'lmsf_' . md5( "$wpdb->dbname.$wpdb->prefix.$name" );
	}

	public function acquire( int $wait_seconds = 0 ): bool {
		return 1 === Db::number( 'SELECT GET_LOCK(%s, %d)', $this->name, $wait_seconds );
	}

	public function release(): void {
		Db::run( 'SELECT RELEASE_LOCK(%s)', $this->name );
	}

	public function is_free(): bool {
		return 1 === Db::number( 'SELECT IS_FREE_LOCK(%s)', $this->name );
	}

	/**
	 * @template T
	 * @param callable(): T $work
	 * @return T|null Null when the lock stayed taken.
	 */
	public function during( int $wait_seconds, callable $work ): mixed {
		if ( ! $this->acquire( $wait_seconds ) ) {
			return null;
		}
		try {
			return $work();
		} finally {
			$this->release();
		}
	}
}
