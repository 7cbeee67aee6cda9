<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Order;

use Laterreta\Migrator\Kinds\Order\Model\Order;
use Laterreta\Migrator\Storage\Dates;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\Identities;
use Laterreta\Migrator\Storage\Text;
use Laterreta\Migrator\Storage\Transaction;

/**
 * Finds imported orders by Shopify id or by number. Their identities are an index of their meta.
 *
 * @internal
 */
final class Index {

	private const KEYS = array( Order::NAME_KEY, Order::ID_KEY, Order::PLACED_KEY );

	/** The name without the #, which templates add and spreadsheets drop. */
	public static function number( string $name ): string {
		return str_starts_with( $name, '#' ) ? substr( $name, 1 ) : $name;
	}

	public static function has_any(): bool {
		return (bool) Db::ids( 'SELECT object_id FROM ' . Identities::source() . " known WHERE kind = 'order' LIMIT 1" );
	}

	/**
	 * @param array<int, array<string, mixed>> $records
	 * @return array<int, int> Order ids, by the keys of the records that are in the shop.
	 */
	public static function find( array $records ): array {
		$names      = array_map( static fn( array $record ): array => array( 'handle' => self::number( $record['title'] ) ) + $record, $records );
		$candidates = self::identities()->candidates( $names );
		$meta       = Store::meta( array_merge( ...$candidates ), self::KEYS );
		$found      = array();
		foreach ( $records as $key => $record ) {
			$is_it = static fn( int $id ): bool => isset( $meta[ $id ] ) && self::is_same( $record, $meta[ $id ] );
			$same  = array_values( array_filter( $candidates[ $key ], $is_it ) );
			// Refunds alone have no time to tell two stores' orders by.
			if ( 1 === count( $same ) || ( $same && isset( $record['createdAt'] ) ) ) {
				$found[ $key ] = $same[0];
			}
		}
		return $found;
	}

	/** @return list<int> They may be gone. */
	public static function with_number( string $number ): array {
		return self::identities()->candidates( array( array( 'handle' => self::number( $number ) ) ) )[0];
	}

	/** @param array<int, array<string, string>> $meta By order id. */
	public static function remember( array $meta ): void {
		$names_in = static fn( array $own ): array => array(
			'handle' => self::number( $own[ Order::NAME_KEY ] ?? '' ),
			'id'     => substr( $own[ Order::ID_KEY ] ?? '', 0, 20 ),
		);
		self::identities()->remember( array_map( $names_in, $meta ) );
	}

	/** @param array<int> $order_ids */
	public static function forget( array $order_ids ): void {
		self::identities()->forget( $order_ids );
	}

	public static function rebuild(): void {
		// An order and its identity are stored together and a rebuild goes upward, so none is missing below the highest.
		$highest = Db::number( "SELECT MAX(object_id) FROM {lmsf_identities} WHERE kind = 'order'" );
		$after   = Transaction::supported( array( 'posts', 'postmeta', ...array_keys( Store::TABLES ) ) ) ? $highest : 0;
		foreach ( array_chunk( Store::unindexed( $after ), 1000 ) as $ids ) {
			self::remember( Store::meta( $ids, self::KEYS ) );
		}
	}

	/**
	 * Two stores' orders may share a name, and a spreadsheet may have made many ids alike. So the time must fit too.
	 *
	 * @param array<string, mixed>  $record
	 * @param array<string, string> $meta
	 */
	private static function is_same( array $record, array $meta ): bool {
		$has_ids     = isset( $record['id'], $meta[ Order::ID_KEY ] );
		$same_number = Text::fold( self::number( $record['title'] ) ) === Text::fold( self::number( $meta[ Order::NAME_KEY ] ?? '' ) );
		if ( $has_ids && $record['id'] !== $meta[ Order::ID_KEY ] ) {
			return false;
		}
		if ( ! isset( $record['createdAt'], $meta[ Order::PLACED_KEY ] ) ) {
			return $has_ids || $same_number;
		}
		// Sources differ on whether an order was made when it was paid for or when it was stored.
		$is_near = abs( Dates::time( $record['createdAt'] ) - Dates::time( $meta[ Order::PLACED_KEY ] ) ) <= Dates::DOUBT;
		$is_then = Dates::are_same( $record['createdAt'], $meta[ Order::PLACED_KEY ] );
		return $has_ids && $same_number ? $is_near : $is_then && ( $has_ids || $same_number );
	}

	private static function identities(): Identities {
		return new Identities( OrderKind::NAME );
	}
}
