<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Upgrades;

use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\DbError;
use Laterreta\Migrator\Storage\Identities;
use Laterreta\Migrator\Storage\Lock;
use Laterreta\Migrator\Storage\Schema;

defined( 'ABSPATH' ) || exit;

/**
 * Makes the tables, and brings what an earlier release stored to today's format.
 *
 * It runs on every boot, as an update of the plugin, or a new site in a network, fires no activation hook.
 * A web request does only a short share of the work, and workers wait until all is done.
 *
 * @internal
 */
final class Upgrader {

	/** The last object id that was copied. It exists only during an upgrade. */
	private const CURSOR = 'lmsf_upgrade_cursor';

	private const BATCH = 2000;

	private const SECONDS_PER_REQUEST = 0.25;

	public static function register(): void {
		if ( Schema::is_current() ) {
			return;
		}
		// A command has no time limit, and no next request to leave the rest to.
		$is_command = 'cli' === PHP_SAPI;
		try {
			( new Lock( 'upgrade' ) )->during( $is_command ? 60 : 0, static fn() => self::upgrade( $is_command ? INF : self::SECONDS_PER_REQUEST ) );
		} catch ( DbError $error ) {
			// The site must stay up. The next request tries again, and an import is refused with the reason.
			update_option( Schema::ERROR_OPTION, $error->getMessage(), false );
		}
	}

	/** Works for about that long, and for one batch at least. */
	public static function upgrade( float $seconds ): void {
		$deadline = microtime( true ) + $seconds;
		// Another request may have got further since this one loaded its options.
		$stored = Db::rows( 'SELECT option_name, option_value FROM {options} WHERE option_name IN (%s)', array( Schema::OPTION, self::CURSOR ) );
		$stored = array_map( 'intval', array_column( $stored, 'option_value', 'option_name' ) );
		if ( ( $stored[ Schema::OPTION ] ?? 0 ) >= Schema::VERSION ) {
			wp_cache_delete_multiple( array( 'alloptions', 'notoptions', Schema::OPTION ), 'options' );
			return;
		}
		if ( ! isset( $stored[ self::CURSOR ] ) && ! Schema::create_tables() ) {
			return;
		}

		$has_old_table = in_array( Identities::FORMAT_1_TABLE, Schema::existing_tables(), true );
		$cursor        = $has_old_table ? self::copy_identities( $stored[ self::CURSOR ] ?? 0, $deadline ) : null;
		if ( null !== $cursor ) {
			update_option( self::CURSOR, $cursor, false );
			return;
		}
		SerialisedHandles::migrate();
		SearchIndex::migrate();
		update_option( Schema::OPTION, Schema::VERSION, true );
		array_map( 'delete_option', array( self::CURSOR, Schema::ERROR_OPTION ) );
		Db::run( 'DROP TABLE IF EXISTS {' . Identities::FORMAT_1_TABLE . '}' );
	}

	/** @return int|null The id to go on after, or null when all are copied. */
	private static function copy_identities( int $after, float $deadline ): ?int {
		do {
			$rows = Db::rows( Identities::FORMAT_1_ROWS . ' WHERE product_id > %d ORDER BY product_id LIMIT %d', $after, self::BATCH );
			Db::insert( 'lmsf_identities', $rows, true );
			if ( count( $rows ) < self::BATCH ) {
				return null;
			}
			$after = (int) $rows[ self::BATCH - 1 ]['object_id'];
		} while ( microtime( true ) < $deadline );
		return $after;
	}
}
