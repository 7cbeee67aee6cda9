<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\AddOns;

use Laterreta\Migrator\Runs\Control;
use Laterreta\Migrator\Runs\FieldGroups;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\ItemSearch;
use Laterreta\Migrator\Runs\Ledger;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Runs\Runs;
use Laterreta\Migrator\Runs\Stager;
use Laterreta\Migrator\Runs\Worker;
use Laterreta\Migrator\Storage\Db;

/**
 * Runs that an add-on makes on the server. What is staged is also finished by Action Scheduler.
 */
final class Imports {

	/**
	 * @param string               $type     Names the add-on's source.
	 * @param array<string, mixed> $settings As the REST route takes them, such as `update` with field groups.
	 * @param bool                 $routine  See `Run::$routine`. Such a run is deleted once a later one has ended.
	 */
	public static function begin( string $type, string $label, array $settings = array(), bool $routine = false ): Run {
		return Runs::create( wp_generate_uuid4(), compact( 'type', 'label' ) + array( 'fingerprint' => $type ), $settings, array(), false, $routine );
	}

	/** @return list<string> Every group of fields that an update can change, those of add-ons included. */
	public static function field_groups(): array {
		return FieldGroups::names();
	}

	public static function find( int $run_id ): ?Run {
		return Runs::find( 'WHERE id = %d', $run_id )[0] ?? null;
	}

	/**
	 * @param list<array<string, mixed>> $records
	 * @param string|null                $read    `complete` or `partial` with the last batch.
	 */
	public static function stage( int $run_id, array $records, ?string $read = null ): Run {
		return Stager::stage( $run_id, compact( 'records', 'read' ) );
	}

	/**
	 * Stages what `Kind::follow()` calls for, as if these items had just been written.
	 *
	 * @param list<Item> $items From `latest()`.
	 */
	public static function follow( Run $run, array $items ): void {
		Stager::follow( $run, $items );
	}

	/** Writes for at most that long. */
	public static function work( int $run_id, float $seconds ): Run {
		Worker::work( $run_id, $seconds );
		return Runs::get( $run_id );
	}

	/** @param string $command `start`, `pause`, `cancel`, `retry`, `repair`, `undo-repair` or `undo`. */
	public static function command( int $run_id, string $command ): Run {
		return Control::command( $run_id, $command );
	}

	/**
	 * A page of a run's items, as `GET /runs/ID/items` gives it.
	 *
	 * @param array<string, mixed> $query
	 * @return array{items: list<array<string, mixed>>, total: int}
	 */
	public static function items( int $run_id, array $query = array() ): array {
		return ItemSearch::find( $run_id, $query );
	}

	/**
	 * A run's items with their records, whatever their state. Those of a preview too.
	 *
	 * @param int $after The `id` that the page before ended with.
	 * @return list<Item> By `id`.
	 */
	public static function staged( int $run_id, string $kind, int $after = 0, int $limit = 100 ): array {
		return Ledger::load( Ledger::ids_after( $run_id, $kind, $after, $limit ) );
	}

	/**
	 * The latest item, with its record, of each imported object of a kind. Its object may have been deleted since.
	 *
	 * @param int $after The `object_id` that the page before ended with.
	 * @return list<Item> By `object_id`.
	 */
	public static function latest( string $kind, int $after = 0, int $limit = 100 ): array {
		$routine = Db::ids( 'SELECT id FROM {lmsf_runs} WHERE routine = 1' );
		$query   = "SELECT MAX(id) FROM {lmsf_items} FORCE INDEX (object)
			WHERE object_id > %d AND kind = %s AND state IN ('done', 'kept') AND run_id NOT IN (%d)
			GROUP BY object_id ORDER BY object_id LIMIT %d";
		$items   = Ledger::load( Db::ids( $query, $after, $kind, array( 0, ...$routine ), $limit ) );
		usort( $items, static fn( Item $a, Item $b ): int => $a->object_id <=> $b->object_id );
		return $items;
	}
}
