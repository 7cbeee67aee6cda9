<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Storage\Db;

/**
 * The site's half of checking while writing. An item that matches early gets no verdict yet, as the rest of the run
 * might still damage it. At the end its stamp is taken again: if that is the same, so is all that the match rested on.
 *
 * @internal
 */
final class EarlyCheck {

	/** @return array{inspections: list<array<string, mixed>>, passed: int, next: int} */
	public static function inspect( int $run_id, string $name, int $after ): array {
		$kind = Kinds::all()[ $name ] ?? null;
		if ( ! $kind instanceof ChecksEarly ) {
			Failure::raise( 'lmsf_not_checked_early', __( 'This kind is checked only once the import is written.', 'laterreta-migrator' ), 400 );
		}
		$ids    = Verification::one_page( self::written_in_order( $run_id, $name, $after ) );
		$items  = array_values( array_filter( Ledger::load( $ids ), static fn( Item $item ): bool => (bool) $item->record ) );
		$stamps = self::stamps( $kind, $items, true );
		$items  = array_values( array_filter( $items, static fn( Item $item ): bool => isset( $stamps[ $item->id ] ) ) );
		$shop   = $items ? $kind->inspect_early( $items ) : array();
		$show   = static fn( Item $item ): array => Verification::inspection( $item, $shop ) + array( 'stamp' => $stamps[ $item->id ] );
		return array(
			'inspections' => array_map( $show, $items ),
			'passed'      => count( $ids ),
			'next'        => $ids ? end( $ids ) : $after,
		);
	}

	/**
	 * Gives their verdict to the items that matched early and have not changed since.
	 *
	 * @param array<int, string> $stamps By item id.
	 * @return int How many those are.
	 */
	public static function confirm( Run $run, array $stamps ): int {
		$is_open = static fn( Item $item ): bool => $item->run_id === $run->id && $item->is( ItemState::Done ) && $item->record;
		$items   = $run->is_written() ? array_filter( Ledger::load( array_keys( $stamps ) ), $is_open ) : array();
		$same    = array();
		foreach ( Kinds::all() as $name => $kind ) {
			$own = array_values( array_filter( $items, static fn( Item $item ): bool => $name === $item->kind ) );
			if ( $kind instanceof ChecksEarly && $own ) {
				$same += array_intersect_assoc( self::stamps( $kind, $own, false ), $stamps );
			}
		}
		Db::run( "UPDATE {lmsf_items} SET verdict = %s, differences = '[]' WHERE id IN (%d)", Verdict::Matched->value, array_keys( $same ) );
		// The counts that it has kept no longer hold.
		Runs::amend( $run->id, static fn(): array => array() );
		return count( $same );
	}

	/**
	 * Workers finish their batches out of order, so it stops before the first item that is still to be written.
	 *
	 * @return list<array<string, mixed>>
	 */
	private static function written_in_order( int $run_id, string $kind, int $after ): array {
		$in_state = 'FROM {lmsf_items} FORCE INDEX (work) WHERE run_id = %d AND kind = %s AND state = %s AND id > %d';
		$waiting  = Db::ids( "SELECT id $in_state ORDER BY id LIMIT 1", $run_id, $kind, 'pending', $after )[0] ?? PHP_INT_MAX;
		$query    = "SELECT id, weight $in_state AND id < %d AND action IN (%s) ORDER BY id LIMIT %d";
		return Db::rows( $query, $run_id, $kind, 'done', $after, $waiting, Verification::WRITTEN, Verification::PAGE_ITEMS );
	}

	/**
	 * @param list<Item> $items
	 * @return array<int, string> By item id: of the shop's side, and of what the engine is told beside it.
	 */
	private static function stamps( Kind&ChecksEarly $kind, array $items, bool $is_early ): array {
		$of_shop = $items ? $kind->stamps( $items, $is_early ) : array();
		$facts   = $kind->shop_facts();
		$stamps  = array();
		foreach ( array_intersect_key( array_column( $items, null, 'id' ), $of_shop ) as $id => $item ) {
			$stamps[ $id ] = md5( (string) wp_json_encode( array( $of_shop[ $id ], $facts, $item->action, $item->groups, $item->messages, $item->record ) ) );
		}
		return $stamps;
	}
}
