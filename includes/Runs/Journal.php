<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Storage\Db;

/**
 * What things were before a run first touched them, for undo.
 *
 * An add-on's types begin with its own prefix, and have at most 20 characters.
 */
final class Journal {

	public function __construct( private readonly int $run_id ) {}

	/**
	 * The first entry for an object stands.
	 *
	 * @param array<int, array<mixed>|null> $earlier By object id; null for what the run made.
	 */
	public function note( string $type, array $earlier, int $item_id = 0 ): void {
		$this->note_for_items( $type, array( $item_id => $earlier ) );
	}

	/**
	 * @internal
	 * @param array<int, array<int, array<mixed>|null>> $by_item By item id, what `note()` takes.
	 */
	public function note_for_items( string $type, array $by_item ): void {
		$rows = array();
		foreach ( $by_item as $item_id => $earlier ) {
			foreach ( $earlier as $object_id => $data ) {
				$rows[] = array(
					'run_id'    => $this->run_id,
					'type'      => $type,
					'object_id' => $object_id,
					'item_id'   => $item_id,
					'earlier'   => null === $data ? null : wp_json_encode( $data ),
				);
			}
		}
		Db::insert( 'lmsf_journal', $rows, true );
	}

	/**
	 * @internal
	 * @param list<int> $item_ids
	 * @return array<int, array<int, array<mixed>|null>> By item id and object id, oldest object first.
	 */
	public function read_for_items( string $type, array $item_ids ): array {
		$query   = 'SELECT item_id, object_id, earlier FROM {lmsf_journal} WHERE run_id = %d AND type = %s AND item_id IN (%d)';
		$entries = array();
		foreach ( Db::rows( $query, $this->run_id, $type, $item_ids ) as $row ) {
			$entries[ (int) $row['item_id'] ][ (int) $row['object_id'] ] = json_decode( $row['earlier'] ?? 'null', true );
		}
		array_walk( $entries, static fn( array &$of_item ) => ksort( $of_item ) );
		return $entries;
	}

	/** @return array<int, array<mixed>|null> By object id, newest object first. */
	public function read( string $type, int $item_id = 0, int $limit = PHP_INT_MAX ): array {
		$query   = 'SELECT object_id, earlier FROM {lmsf_journal} WHERE run_id = %d AND type = %s AND item_id = %d ORDER BY object_id DESC LIMIT %d';
		$entries = array();
		foreach ( Db::rows( $query, $this->run_id, $type, $item_id, $limit ) as $row ) {
			$entries[ (int) $row['object_id'] ] = json_decode( $row['earlier'] ?? 'null', true );
		}
		return $entries;
	}

	/**
	 * How many objects have an entry of that type.
	 *
	 * @since 1.1.0
	 */
	public function count( string $type ): int {
		return Db::number( 'SELECT COUNT(*) FROM {lmsf_journal} WHERE run_id = %d AND type = %s', $this->run_id, $type );
	}

	/** @param list<int> $object_ids */
	public function strike( string $type, array $object_ids ): void {
		Db::run( 'DELETE FROM {lmsf_journal} WHERE run_id = %d AND type = %s AND object_id IN (%d)', $this->run_id, $type, $object_ids );
	}
}
