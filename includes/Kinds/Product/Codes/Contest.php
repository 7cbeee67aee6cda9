<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product\Codes;

use Laterreta\Migrator\Kinds\Product\Model\Plan;
use Laterreta\Migrator\Kinds\Product\StoredProducts;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\Ledger;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\Text;

/**
 * Settles one batch's SKUs, or its barcodes. A code stays with a product that holds it, unless that `Holder`
 * lets go. Otherwise it goes to the first published product that asks, else to the first draft.
 *
 * It changes nothing but the plans' `taken` and `taken_by`. Codes are as `Codes::loose()` gives them.
 *
 * @internal
 */
final class Contest {

	public readonly Reservations $reservations;

	/** @var list<int> Items that lose a code to this batch. */
	public array $losers = array();

	/** @var list<int> Items that asked for a code which this batch lets go. */
	public array $heirs = array();

	/** Whether a code is held by a product that the run may yet turn out to update. */
	public bool $has_stranger = false;

	/** @var array<string, list<int>> By code, the products that hold it. */
	private array $holding = array();

	/** @var array<int, Holder> By product id. */
	private array $holders = array();

	/**
	 * @param string           $key    The meta key.
	 * @param array<int, Plan> $plans  By item id.
	 * @param array<int, bool> $drafts By item id, whether it ends as a draft.
	 */
	public function __construct( private readonly Run $run, private readonly string $key, private array $plans, private readonly array $drafts ) {
		$own    = $this->own_codes();
		$wishes = array();
		foreach ( $plans as $id => $plan ) {
			if ( $plan->may_change( 'identifiers' ) || $plan->may_change( 'variants' ) ) {
				$wishes[ $id ] = array_diff_key( Codes::in_record( $plan->item->record, $key ), $own[ $id ] ?? array() );
			}
		}
		$this->reservations = new Reservations( $run->id, $key, array_keys( array_replace( array(), ...$wishes, ...$own ) ) );

		$news = array();
		foreach ( self::each( $wishes ) as list( $id, $code ) ) {
			$news[ $id ][ $code ] = $this->reservations->ask( $code, $id, $drafts[ $id ] );
		}
		$coveted = array_filter( self::each( $own ), fn( array $held ): bool => null !== $this->reservations->winner( $held[1] ) );
		$this->find_holders( array_values( array_replace( array(), ...$wishes ) ), array_column( $coveted, 0 ) );

		foreach ( self::each( $wishes ) as list( $id, $code ) ) {
			$this->answer( $id, $code, $news[ $id ][ $code ] );
		}
		foreach ( $coveted as list( $id, $code ) ) {
			$this->hand_over( $id, $code );
		}
	}

	/** Grants or refuses an item's wish for a code that it does not hold. */
	private function answer( int $id, string $code, bool $is_new ): void {
		$granted = $id === $this->reservations->winner( $code );
		$losers  = array( $this->reservations->first( $code, true ) ?? $id );
		foreach ( $granted ? $this->holding[ $code ] ?? array() : array() as $product_id ) {
			$holder             = $this->holders[ $product_id ] ?? null;
			$granted            = $granted && $this->lets_go( $holder, $code, ! $this->drafts[ $id ] );
			$losers[]           = $holder->item->id ?? $id;
			$this->has_stranger = $this->has_stranger || ! $holder;
		}
		if ( ! $granted ) {
			$this->refuse( $id, $code );
		} elseif ( $is_new ) {
			array_push( $this->losers, ...array_diff( $losers, array( $id ) ) );
		}
	}

	/** Lets a code that the item holds go to the one who asked for it, if it may. */
	private function hand_over( int $id, string $code ): void {
		$winner       = (int) $this->reservations->winner( $code );
		$to_published = null !== $this->reservations->first( $code );
		$holder       = $this->holders[ $this->plans[ $id ]->item->object_id ] ?? null;
		if ( $winner !== $id && $this->lets_go( $holder, $code, $to_published ) ) {
			$this->refuse( $id, $code );
			$this->heirs[] = $winner;
		}
	}

	private function refuse( int $id, string $code ): void {
		$winner = (int) $this->reservations->winner( $code );
		$title  = $winner === $id
			? Text::plain( Db::column( 'SELECT post_title FROM {posts} WHERE ID IN (%d)', $this->holding[ $code ] ?? array() )[0] ?? '' )
			: Db::column( 'SELECT title FROM {lmsf_items} WHERE id = %d', $winner )[0] ?? '';

		$this->plans[ $id ]->taken[ $this->key ][ $code ]    = true;
		$this->plans[ $id ]->taken_by[ $this->key ][ $code ] = $title;
	}

	/** A draft's code is no difference, so a repair takes none from a draft. */
	private function lets_go( ?Holder $holder, string $code, bool $to_published ): bool {
		return (bool) $holder?->lets_go( $this->key, $code, $to_published && ! $this->run->repairs );
	}

	/**
	 * @param list<string> $wished  As typed.
	 * @param list<int>    $coveted Items of the batch that hold a code which was asked for.
	 */
	private function find_holders( array $wished, array $coveted ): void {
		$posts   = $this->run->repairs
			? Codes::holders_by_meta( $this->key, $wished )
			: Codes::holders( $this->key, $wished, '_sku' === $this->key ? 'TRUE' : $this->not_reserved() );
		$query   = "SELECT ID, IF(post_type = 'product', ID, post_parent) product FROM {posts} WHERE ID IN (%d)";
		$parents = $posts ? array_column( Db::rows( $query, array_merge( ...array_values( $posts ) ) ), 'product', 'ID' ) : array();
		foreach ( $posts as $code => $ids ) {
			$this->holding[ $code ] = array_map( static fn( int $id ): int => (int) ( $parents[ $id ] ?? 0 ), $ids );
		}

		$product_ids = array_map( fn( int $id ): int => $this->plans[ $id ]->item->object_id, $coveted );
		$items       = $this->items_of( array_unique( array( ...$product_ids, ...array_map( 'intval', $parents ) ) ) );
		foreach ( StoredProducts::load( array_keys( $items ) ) as $product_id => $product ) {
			$this->holders[ $product_id ] = new Holder( $items[ $product_id ], $product );
		}
	}

	/**
	 * @param array<int> $product_ids
	 * @return array<int, Item> By product id, those that the run is known to write.
	 */
	private function items_of( array $product_ids ): array {
		if ( ! $product_ids ) {
			return array();
		}
		$planned = Db::ids(
			"SELECT id FROM {lmsf_items} FORCE INDEX (object) WHERE object_id IN (%d) AND kind = 'product' AND run_id = %d
			AND action IN ('create', 'update', 'unchanged') AND state IN ('pending', 'done')",
			$product_ids,
			$this->run->id
		);
		$items   = array_column( array( ...Ledger::load( $planned ), ...array_column( $this->plans, 'item' ) ), null, 'object_id' );
		return array_intersect_key( $items, array_flip( $product_ids ) );
	}

	/** GTINs have no index, so the bulk of what this run wrote, and so has reserved, is not scanned again. */
	private function not_reserved(): string {
		$recent = Db::number( 'SELECT MAX(ID) FROM {posts}' ) - 10000;
		return sprintf( '(l.product_id <= %d OR l.product_id > %d)', $this->run->row['last_post_id'], $recent );
	}

	/** @return array<int, array<string, true>> By item id, the codes that its product holds. */
	private function own_codes(): array {
		$item_ids = array_column( array_column( $this->plans, 'item' ), 'id', 'object_id' );
		unset( $item_ids[0] );
		$own = array();
		foreach ( Codes::held_by( $this->key, array_keys( $item_ids ) ) as $row ) {
			$own[ $item_ids[ $row['product'] ] ][ Codes::loose( $row['code'] ) ] = true;
		}
		return $own;
	}

	/**
	 * @param array<int, array<int|string, mixed>> $codes By item id and code. PHP turns a key such as `123` into a number.
	 * @return list<array{int, string}>
	 */
	private static function each( array $codes ): array {
		$pairs = array();
		foreach ( $codes as $id => $of_item ) {
			foreach ( array_keys( $of_item ) as $code ) {
				$pairs[] = array( $id, (string) $code );
			}
		}
		return $pairs;
	}
}
