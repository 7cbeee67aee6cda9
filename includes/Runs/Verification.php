<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Storage\Db;

/**
 * The site's half of verification: it shows the shop and stores the verdicts. The engine judges.
 *
 * @internal
 */
final class Verification {

	private const PAGE_WEIGHT = 600;

	/** @return array{inspections: list<array<string, mixed>>, next: ?int} */
	public static function inspect( int $run_id, int $after, int $part, int $parts, bool $skipped ): array {
		$rows   = Db::rows(
			"SELECT id, weight FROM {lmsf_items} FORCE INDEX (queue) WHERE run_id = %d AND state = 'done' AND id > %d AND MOD(id, %d) = %d AND action IN (%s) ORDER BY id LIMIT 250",
			$run_id,
			$after,
			$parts,
			$part,
			array( 'create', 'update', 'unchanged', ...( $skipped ? array( 'skip' ) : array() ) )
		);
		$ids    = array();
		$weight = 0;
		foreach ( $rows as $row ) {
			$weight += (int) $row['weight'];
			if ( $ids && $weight > self::PAGE_WEIGHT ) {
				break;
			}
			$ids[] = (int) $row['id'];
		}

		$items       = Ledger::load( $ids );
		$inspections = array();
		foreach ( Kinds::all() as $name => $kind ) {
			$own  = array_values( array_filter( $items, static fn( Item $item ): bool => $name === $item->kind ) );
			$shop = $own ? $kind->inspect( $own ) : array();
			foreach ( $own as $item ) {
				$inspections[] = array(
					'item'   => array(
						'id'       => $item->id,
						'kind'     => $item->kind,
						'action'   => $item->action,
						'messages' => $item->messages,
					),
					'record' => $item->record,
					'fields' => $item->groups,
					/**
					 * Filters the shop's side of an item before it is verified. An add-on that changes a field puts back here what it changed it from.
					 *
					 * @since 1.0.0
					 * @param array<string, mixed> $found For a product or a collection, its fields as WooCommerce gives them.
					 * @param Item                 $item  The item.
					 */
					'shop'   => isset( $shop[ $item->id ] ) ? apply_filters( 'lmsf_inspection', $shop[ $item->id ], $item ) : null,
				);
			}
		}
		$last_page = count( $ids ) === count( $rows ) && count( $rows ) < 250;
		return array(
			'inspections' => $inspections,
			'next'        => $last_page ? null : (int) end( $ids ),
		);
	}

	/** @param list<array{id: int, differences: list<array<string, string>>}> $results */
	public static function save( int $run_id, array $results, bool $finished ): Run {
		$differences = array_column( $results, 'differences', 'id' );
		$rows        = array();
		foreach ( Db::rows( "SELECT id, kind, title FROM {lmsf_items} FORCE INDEX (PRIMARY) WHERE id IN (%d) AND run_id = %d AND state = 'done'", array_keys( $differences ), $run_id ) as $item ) {
			$found                     = array_slice( $differences[ $item['id'] ], 0, 200 );
			$rows[ (int) $item['id'] ] = array(
				'verdict'     => $found ? 'mismatched' : 'matched',
				'differences' => wp_json_encode( $found ),
			);
			if ( $found ) {
				wc_get_logger()->error( "Run $run_id, {$item['kind']} \"{$item['title']}\" differs from its source in: " . implode( ', ', array_unique( array_column( $found, 'field' ) ) ), array( 'source' => 'laterreta-migrator' ) );
			}
		}
		Db::update( 'lmsf_items', 'id', $rows );
		return Runs::amend( $run_id, static fn( Run $run ): array => $finished && 'written' === $run->state ? array( 'state' => 'verified' ) : array() );
	}
}
