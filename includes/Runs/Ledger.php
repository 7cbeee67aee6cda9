<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Runs\Repair\Results;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\DbError;
use Laterreta\Migrator\Storage\Transaction;

/**
 * Stores items together with the change to the shop that they stand for.
 */
final class Ledger {

	/** The properties of an item that no work changes. */
	private const FIXED = array( 'id', 'run_id', 'kind', 'handle', 'title', 'record', 'attempts', 'claim', 'differences' );

	/**
	 * Runs `$work` and stores the items in one transaction. If it throws, neither happened.
	 *
	 * @param array<Item> $items Claimed by this worker.
	 */
	public static function commit( array $items, ?callable $work = null ): void {
		if ( ! $items ) {
			return;
		}
		$earlier = array_map( static fn( Item $item ): array => array_diff_key( get_object_vars( $item ), array_flip( self::FIXED ) ), $items );
		try {
			Transaction::run(
				static function () use ( $items, $work ): void {
					self::confirm_claim( $items );
					if ( $work ) {
						$work();
					}
					$run = Worker::current_run();
					if ( $run?->repairs ) {
						( new Results( $run ) )->pass_on( $items );
					}
					self::store( $items );
					self::follow( $items );
				}
			);
		} catch ( \Throwable $error ) {
			// Without transactions the part that was written stays, and the item must go on knowing of it.
			foreach ( Transaction::supported() ? $earlier : array() as $index => $values ) {
				foreach ( $values as $name => $value ) {
					$items[ $index ]->$name = $value;
				}
			}
			throw $error;
		}
	}

	/**
	 * Runs `$work` for one item, which fails alone if that throws. A passing fault of the database is thrown on.
	 */
	public static function attempt( Item $item, callable $work ): bool {
		try {
			$work();
			return true;
		} catch ( \Throwable $error ) {
			if ( $error instanceof DbError && DbError::passes( $error->getMessage() ) ) {
				throw $error;
			}
			if ( $error instanceof Failure ) {
				self::give_up( $item, $error->reason, $error->getMessage() );
			} else {
				/* translators: %s: an error message from WooCommerce, WordPress or another plugin. */
				$format = __( 'The shop refused it: %s', 'laterreta-migrator' );
				self::give_up( $item, 'write_failed', sprintf( $format, wp_specialchars_decode( $error->getMessage(), ENT_QUOTES ) ) );
			}
			return false;
		}
	}

	/**
	 * Commits each item with its own change, so that it fails alone. Those that there is no time for are left as they are.
	 *
	 * @since 1.1.0
	 * @param list<Item>           $items
	 * @param callable(Item): void $work
	 */
	public static function commit_each( array $items, Budget $budget, callable $work ): void {
		foreach ( $items as $index => $item ) {
			if ( $index > 0 && $budget->spent() ) {
				return;
			}
			$commit = static fn() => self::commit( array( $item ), static fn() => $work( $item ) );
			self::attempt( $item, $commit );
		}
	}

	/**
	 * A worker that was taken for dead must not write what another has taken over.
	 *
	 * @param non-empty-array<Item> $items
	 */
	private static function confirm_claim( array $items ): void {
		$query = 'SELECT id FROM {lmsf_items} FORCE INDEX (PRIMARY) WHERE id IN (%d) AND claim = %s FOR UPDATE';
		$held  = Db::ids( $query, array_column( $items, 'id' ), reset( $items )->claim );
		if ( count( $held ) !== count( $items ) ) {
			DbError::raise( 'Lost connection, and with it the claim.' );
		}
	}

	/** @param array<Item> $items */
	private static function follow( array $items ): void {
		$run      = Worker::current_run();
		$is_fresh = static fn( Item $item ): bool => ! $item->followed && $item->is( ItemState::Done ) && $item->object_id > 0;
		$fresh    = array_filter( $items, $is_fresh );
		// What follows from a repaired item is in the repaired run already, unless its object was made anew.
		$leading = $run?->repairs ? array_filter( $fresh, static fn( Item $item ): bool => $item->is( Action::Create ) ) : $fresh;
		if ( $run && ! $run->routine && $leading ) {
			Stager::follow( $run, array_values( $leading ) );
		}
		foreach ( $fresh as $item ) {
			$item->followed = true;
		}
	}

	/** @internal */
	public static function give_up( Item $item, string $code, string $text ): void {
		if ( $item->is( ItemState::Pending ) ) {
			$item->fail( $code, $text );
		} else {
			$item->keep( $code, $text );
		}
	}

	/**
	 * Stores items by themselves, in the transaction that is open, if any.
	 *
	 * @internal
	 * @param array<Item> $items
	 */
	public static function store( array $items ): void {
		Db::update( 'lmsf_items', 'id', array_map( static fn( Item $item ): array => $item->to_row(), array_column( $items, null, 'id' ) ) );
	}

	/**
	 * @internal
	 * @param list<int> $object_ids
	 * @return array<int, list<string>> By object id, each state in which a run has left it.
	 */
	public static function fingerprints( string $kind, array $object_ids ): array {
		$query = "SELECT object_id, fingerprint FROM {lmsf_items} WHERE object_id IN (%d) AND kind = %s AND fingerprint <> ''";
		$found = array();
		foreach ( $object_ids ? Db::rows( $query, $object_ids, $kind ) : array() as $row ) {
			$found[ (int) $row['object_id'] ][] = (string) $row['fingerprint'];
		}
		return $found;
	}

	/**
	 * What a preview would make before it comes to a later kind.
	 *
	 * @internal
	 * @param array<string> $handles
	 * @return array<string, int> -1, for an id, by handle. Empty for a run that is no preview.
	 */
	public static function foreseen( Run $run, string $kind, array $handles ): array {
		$query = "SELECT handle FROM {lmsf_items} WHERE run_id = %d AND kind = %s AND action = 'create' AND state <> 'failed' AND handle IN (%s)";
		return array_fill_keys( $run->is_preview() && $handles ? Db::column( $query, $run->id, $kind, $handles ) : array(), -1 );
	}

	/**
	 * Notes a change that an undo must not take for an edit. Another run's update is left out: putting its rows back would take the change along.
	 *
	 * @internal
	 */
	public static function carry_fingerprint( Run $run, string $kind, int $object_id, string $before, string $after ): void {
		if ( $before === $after ) {
			return;
		}
		Db::run(
			"UPDATE {lmsf_items} FORCE INDEX (object) SET fingerprint = %s
			WHERE object_id = %d AND kind = %s AND fingerprint = %s AND (run_id = %d OR action = 'create')",
			$after,
			$object_id,
			$kind,
			$before,
			$run->id
		);
	}

	/**
	 * A run's next items, in order. An index has them in order for each state, so it reads no others.
	 *
	 * @internal
	 * @param string|null $kind Null for all.
	 * @return list<int>
	 */
	public static function ids_after( int $run_id, ?string $kind, int $after, int $limit ): array {
		$from = null === $kind ? 'FORCE INDEX (queue) WHERE' : 'FORCE INDEX (work) WHERE kind = %s AND';
		$ids  = array();
		foreach ( ItemState::cases() as $state ) {
			$args = array( ...(array) $kind, $run_id, $state->value, $after, $limit );
			$ids  = array( ...$ids, ...Db::ids( "SELECT id FROM {lmsf_items} $from run_id = %d AND state = %s AND id > %d ORDER BY id LIMIT %d", ...$args ) );
		}
		sort( $ids );
		return array_slice( $ids, 0, $limit );
	}

	/**
	 * @internal
	 * @param list<int> $ids
	 * @return list<Item>
	 */
	public static function load( array $ids ): array {
		return array_map( static fn( array $row ): Item => new Item( $row ), Db::rows( 'SELECT * FROM {lmsf_items} WHERE id IN (%d) ORDER BY id', $ids ) );
	}
}
