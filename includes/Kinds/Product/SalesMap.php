<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product;

use Laterreta\Migrator\Storage\Db;

/**
 * Where among the order lines the shop's own sales may be. Lines have no index on their product, and the imported ones may be very many.
 *
 * It looks at blocks of ids, each once, and keeps the numbers of those that hold no such sale.
 *
 * @internal
 */
final class SalesMap {

	private const OPTION = 'lmsf_sales_map';

	private const BLOCK = 1000;

	/** The newest blocks are not judged yet, as a sale among them may still be in its transaction. */
	private const OPEN_BLOCKS = 3;

	private const BLOCKS_AT_ONCE = 20;

	/** @return string A condition for the row of item meta that has this alias: that its line is a new sale. */
	public static function condition( string $alias ): string {
		$ranges = array();
		$from   = 0;
		foreach ( self::update() as $block ) {
			if ( $block * self::BLOCK > $from ) {
				$ranges[] = "$alias.order_item_id BETWEEN $from AND " . ( $block * self::BLOCK - 1 );
			}
			$from = ( $block + 1 ) * self::BLOCK;
		}
		return '(' . implode( ' OR ', array( ...$ranges, "$alias.order_item_id >= $from" ) ) . ') AND ' . OrderLines::is_new_sale( $alias );
	}

	/**
	 * Judges the next blocks. Call it as orders are imported, and once they are undone.
	 *
	 * @return list<int> The blocks that hold no sale, in order.
	 */
	public static function update(): array {
		$map    = (array) get_option( self::OPTION, array() ) + array(
			'end'    => 0,
			'blocks' => array(),
		);
		$newest = intdiv( Db::number( 'SELECT MAX(order_item_id) FROM {woocommerce_order_items}' ), self::BLOCK );
		$end    = max( 0, min( $newest - self::OPEN_BLOCKS, $map['end'] + self::BLOCKS_AT_ONCE ) );
		// The end moves back when the newest lines are deleted, as the database may give their ids out again.
		$blocks = array_filter( $map['blocks'], static fn( int $block ): bool => $block < $end );
		$blocks = array_values( array_merge( $blocks, $end > $map['end'] ? self::without_sales( $map['end'], $end ) : array() ) );
		if ( $end !== $map['end'] ) {
			update_option( self::OPTION, compact( 'end', 'blocks' ), false );
		}
		return $blocks;
	}

	/** @return array<int> Of the blocks from `$start` to before `$end`. */
	private static function without_sales( int $start, int $end ): array {
		$query = "SELECT i.order_item_id FROM {woocommerce_order_items} i WHERE i.order_item_id >= %d AND i.order_item_id < %d
			AND i.order_item_type NOT IN ('shipping', 'tax', 'fee', 'coupon') AND " . OrderLines::is_new_sale( 'i' );
		$sales = Db::ids( $query, $start * self::BLOCK, $end * self::BLOCK );
		return array_diff( range( $start, $end - 1 ), array_map( static fn( int $id ): int => intdiv( $id, self::BLOCK ), $sales ) );
	}
}
