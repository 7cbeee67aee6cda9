<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Storage\Db;

/**
 * The site's half of verification: it shows the shop and stores the verdicts. The engine judges.
 *
 * @internal
 * @phpstan-import-type Difference from Item
 */
final class Verification {

	public const PAGE_ITEMS = 250;

	/** About half a second's worth of products and variations. */
	private const PAGE_WEIGHT = 400;

	/** The actions of the items that a run answers for. */
	public const WRITTEN = array( 'create', 'update', 'unchanged' );

	/**
	 * @param bool $open Whether to leave out the items that have a verdict.
	 * @return array{inspections: list<array<string, mixed>>, next: ?int}
	 */
	public static function inspect( int $run_id, int $after, int $part, int $parts, bool $skipped, bool $open = false ): array {
		$verdict = $open ? "AND verdict = ''" : '';
		$rows    = Db::rows(
			// A skipped item that has been verified once may have been repaired since.
			"SELECT id, weight FROM {lmsf_items} FORCE INDEX (queue) WHERE run_id = %d AND state = 'done' AND id > %d AND MOD(id, %d) = %d
			AND (action IN (%s) OR (action = 'skip' AND differences IS NOT NULL)) $verdict ORDER BY id LIMIT %d",
			$run_id,
			$after,
			$parts,
			$part,
			array( ...self::WRITTEN, ...( $skipped ? array( 'skip' ) : array() ) ),
			self::PAGE_ITEMS
		);
		$ids = self::one_page( $rows );

		// An item whose record has expired keeps its last verdict.
		$items       = array_filter( Ledger::load( $ids ), static fn( Item $item ): bool => (bool) $item->record );
		$inspections = array();
		foreach ( Kinds::all() as $name => $kind ) {
			$own  = array_values( array_filter( $items, static fn( Item $item ): bool => $name === $item->kind ) );
			$shop = $own ? $kind->inspect( $own ) : array();
			foreach ( $own as $item ) {
				$inspections[] = self::inspection( $item, $shop );
			}
		}
		$last_page = count( $ids ) === count( $rows ) && count( $rows ) < self::PAGE_ITEMS;
		return array(
			'inspections' => $inspections,
			'next'        => $last_page ? null : (int) end( $ids ),
		);
	}

	/**
	 * @param list<array<string, mixed>> $rows Each with an item's `id` and `weight`.
	 * @return list<int> The ids of the first few, which one request can inspect.
	 */
	public static function one_page( array $rows ): array {
		$ids    = array();
		$weight = 0;
		foreach ( $rows as $row ) {
			$weight += (int) $row['weight'];
			if ( $ids && $weight > self::PAGE_WEIGHT ) {
				break;
			}
			$ids[] = (int) $row['id'];
		}
		return $ids;
	}

	/**
	 * @param array<int, mixed> $shop What the item's kind found, by item id.
	 * @return array<string, mixed>
	 */
	public static function inspection( Item $item, array $shop ): array {
		return array(
			'item'   => array(
				'id'       => $item->id,
				'kind'     => $item->kind,
				'action'   => $item->action,
				'messages' => $item->messages,
			),
			'record' => $item->record,
			'fields' => $item->groups,
			'shop'   => isset( $shop[ $item->id ] ) ? self::filtered( $shop[ $item->id ], $item ) : null,
		);
	}

	/**
	 * @param list<array{id: int, differences: list<Difference>}> $results
	 * @param list<int>                                           $unchecked Items that the engine has no verifier for.
	 */
	public static function save( int $run_id, array $results, array $unchecked, bool $finished ): Run {
		$found = array();
		foreach ( $results as $result ) {
			$found[ $result['id'] ] = array_slice( $result['differences'], 0, 200 );
		}
		$query = "SELECT id FROM {lmsf_items} FORCE INDEX (PRIMARY) WHERE id IN (%d) AND run_id = %d AND state = 'done'";
		$found = array_intersect_key( $found, array_flip( Db::ids( $query, array_keys( $found ), $run_id ) ) );
		$found = self::mark_edits( array_filter( $found ) ) + $found;
		Db::update( 'lmsf_items', 'id', array_map( self::columns( ... ), $found ) );
		if ( $unchecked ) {
			self::mark_unchecked( $run_id, 'id IN (%d)', $unchecked );
		}
		return Runs::amend( $run_id, static fn( Run $run ): array => $finished && $run->is_written() ? self::finish( $run ) : array() );
	}

	private static function filtered( mixed $found, Item $item ): mixed {
		/**
		 * Filters the shop's side of an item before it is verified. An add-on that changes a field puts back here what it changed it from.
		 *
		 * @since 1.0.0
		 * @param array<string, mixed> $found What the kind's `inspect()` gave, such as a product's fields as WooCommerce has them.
		 * @param Item                 $item  The item.
		 */
		return apply_filters( 'lmsf_inspection', $found, $item );
	}

	/** @return array<string, RunState> Columns for the run. */
	private static function finish( Run $run ): array {
		// No verdict is never a match, and neither is an earlier one of an add-on that is gone.
		$condition = "(verdict = '' AND action IN (%s)) OR (verdict <> '' AND kind NOT IN (%s))";
		// An UPDATE would read every item's row to find them.
		$query = "SELECT id FROM {lmsf_items} FORCE INDEX (counts) WHERE run_id = %d AND state = 'done' AND ($condition)";
		foreach ( array_chunk( Db::ids( $query, $run->id, self::WRITTEN, array_keys( Kinds::all() ) ), 2000 ) as $ids ) {
			self::mark_unchecked( $run->id, 'id IN (%d)', $ids );
		}
		return array( 'state' => RunState::Verified );
	}

	private static function mark_unchecked( int $run_id, string $condition, mixed ...$args ): void {
		Db::run(
			"UPDATE {lmsf_items} SET verdict = 'unchecked', differences = NULL WHERE run_id = %d AND state = 'done' AND ($condition)",
			$run_id,
			...$args
		);
	}

	/**
	 * @param list<Difference> $differences
	 * @return array<string, mixed>
	 */
	private static function columns( array $differences ): array {
		$edits   = array_filter( array_column( $differences, 'edited' ) );
		$verdict = count( $edits ) === count( $differences ) ? Verdict::Edited : Verdict::Mismatched;
		return array(
			'verdict'     => ( $differences ? $verdict : Verdict::Matched )->value,
			'differences' => wp_json_encode( $differences ),
		);
	}

	/**
	 * @param array<int, list<Difference>> $found By item id.
	 * @return array<int, list<Difference>>
	 */
	private static function mark_edits( array $found ): array {
		$items = $found ? Ledger::load( array_keys( $found ) ) : array();
		$kinds = $items ? Kinds::all() : array();
		foreach ( $kinds as $name => $kind ) {
			$own = array_values( array_filter( $items, static fn( Item $item ): bool => $name === $item->kind ) );
			foreach ( $own ? $kind->find_edits( $own, $found ) : array() as $id => $answers ) {
				foreach ( $found[ $id ] as $index => $difference ) {
					$found[ $id ][ $index ] = empty( $answers[ $index ] ) ? $difference : array( 'edited' => true ) + $difference;
				}
			}
		}
		foreach ( $items as $item ) {
			$fields = implode( ', ', array_unique( array_column( $found[ $item->id ], 'field' ) ) );
			Log::about( $item, $kinds[ $item->kind ] ?? null, 'mismatched', "differs from its source in: $fields" );
		}
		return $found;
	}
}
