<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Order\Books;

use Laterreta\Migrator\Kinds\Order\Model\Money;
use Laterreta\Migrator\Kinds\Order\OrderKind;
use Laterreta\Migrator\Rest\Access;
use Laterreta\Migrator\Rest\Args;
use Laterreta\Migrator\Rest\Route;
use Laterreta\Migrator\Runs\Ledger;
use Laterreta\Migrator\Storage\Db;

defined( 'ABSPATH' ) || exit;

/**
 * The shop's side of a run's reconciliation, a page at a time: its orders' sums by month, and the orders that differ from their source.
 *
 * @internal
 * @phpstan-import-type Entry from Totals
 */
final class BooksRoute {

	private const PAGE = 1000;

	private const AMOUNTS = array( 'sales', 'discounts', 'shipping', 'tax', 'refunds' );

	public static function register(): void {
		$after = array(
			'type'    => 'integer',
			'minimum' => 0,
			'default' => 0,
		);
		add_action( 'rest_api_init', static fn() => Route::add( 'GET', Args::RUN . '/books', Args::ID + array( 'after' => $after ), self::page( ... ) ) );
	}

	/**
	 * What the ledger keeps beside a record, so that a difference can be traced to it.
	 *
	 * @param array<string, mixed> $record
	 * @return Entry|null Null for refunds alone.
	 */
	public static function stated_in( array $record ): ?array {
		$stated = $record['stated'] ?? null;
		return null === $stated ? null : array(
			'month'     => substr( $record['createdAt'] ?? '', 0, 7 ),
			'currency'  => $record['currency'] ?? get_woocommerce_currency(),
			'cancelled' => 'cancelled' === ( $record['status'] ?? '' ),
			'orders'    => 1,
			'sales'     => Money::of( $stated['total'] ),
			'discounts' => Money::of( $stated['discount'] ),
			'shipping'  => Money::of( $stated['shipping'] ),
			'tax'       => Money::of( $stated['tax'] ),
			'refunds'   => Money::of( $stated['refunded'] ?? '0' ),
		);
	}

	/** @return array<string, mixed> */
	private static function page( \WP_REST_Request $request ): array {
		$ids  = Ledger::ids_after( Access::run( $request )->id, OrderKind::NAME, $request['after'], self::PAGE );
		$rows = Db::rows( 'SELECT id, handle, object_id, facets, field_groups FROM {lmsf_items} WHERE id IN (%d) ORDER BY id', $ids );
		$shop = Totals::of( array_column( $rows, 'object_id' ) );

		$sums      = array();
		$differing = array();
		foreach ( $rows as $row ) {
			// An item that only dates refunds answers for no group, and its order is not among the source's.
			$entry = '' === $row['field_groups'] ? null : $shop[ $row['object_id'] ] ?? null;
			// It is gone once the record's time has passed.
			$stated = json_decode( $row['facets'] ?? 'null', true );
			if ( $entry ) {
				self::add( $sums, $entry );
			}
			if ( $stated && $stated !== $entry ) {
				$differing[] = array(
					'name'    => $row['handle'],
					'editUrl' => $entry ? OrderKind::edit_url( (int) $row['object_id'] ) : null,
					'source'  => self::as_text( $stated ),
					'shop'    => $entry ? self::as_text( $entry ) : null,
				);
			}
		}
		return array(
			'currency'  => get_woocommerce_currency(),
			'sums'      => array_values( array_map( self::as_text( ... ), $sums ) ),
			'differing' => $differing,
			'next'      => count( $rows ) < self::PAGE ? null : (int) end( $rows )['id'],
		);
	}

	/**
	 * @param array<string, array<string, mixed>> $sums
	 * @param Entry                               $entry
	 */
	private static function add( array &$sums, array $entry ): void {
		$key = "{$entry['month']} {$entry['currency']} {$entry['cancelled']}";
		if ( ! isset( $sums[ $key ] ) ) {
			$sums[ $key ] = $entry;
			return;
		}
		foreach ( array( 'orders', ...self::AMOUNTS ) as $name ) {
			$sums[ $key ][ $name ] += $entry[ $name ];
		}
	}

	/**
	 * @param array<string, mixed> $entry
	 * @return array<string, mixed>
	 */
	private static function as_text( array $entry ): array {
		return array_map( Money::text( ... ), array_intersect_key( $entry, array_flip( self::AMOUNTS ) ) ) + $entry;
	}
}
