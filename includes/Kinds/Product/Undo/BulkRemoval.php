<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product\Undo;

use Laterreta\Migrator\Kinds\Product\AttributeLookup;
use Laterreta\Migrator\Kinds\Product\Caches;
use Laterreta\Migrator\Kinds\Product\Model\Product;
use Laterreta\Migrator\Kinds\Product\PostTables;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\ItemState;
use Laterreta\Migrator\Runs\Ledger;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\Identities;
use Laterreta\Migrator\Terms\TermCounts;
use Laterreta\Migrator\Undo\PostRemoval;
use Laterreta\Migrator\Undo\RemovalProof;

defined( 'ABSPATH' ) || exit;

/**
 * Deletes the products that a run created, many to a query.
 *
 * @internal
 */
final class BulkRemoval {

	/** Beside those that it deletes from: the attribute filters, and the counts that a run mends as it ends. */
	private const OTHER_TABLES = array( AttributeLookup::TABLE, 'term_taxonomy', 'termmeta' );

	private function __construct( private readonly RemovalProof $proof ) {}

	/** Null where each product must go through WooCommerce. */
	public static function of( Run $run ): ?self {
		$tables = array( ...array_keys( PostTables::COLUMNS ), ...self::OTHER_TABLES );
		return self::is_possible( $run ) ? new self( new RemovalProof( $run, 'product', __( 'Deleted products', 'laterreta-migrator' ), $tables ) ) : null;
	}

	public static function is_possible( Run $run ): bool {
		$hooks = array( ...PostRemoval::hooks_for( 'product', 'product_variation' ), 'woocommerce_pre_delete_product' );
		foreach ( array( 'product', 'product_variation' ) as $type ) {
			array_push( $hooks, "woocommerce_before_delete_$type", "woocommerce_delete_$type" );
		}
		return RemovalProof::is_possible( $run, 'product', $hooks ) && count( TermCounts::taxonomies() ) === count( get_object_taxonomies( 'product' ) );
	}

	public function covers( Item $item, Product $product ): bool {
		return $this->proof->covers( $item, self::traits( $product ) );
	}

	/** @param callable(): void $remove Takes the product back through WooCommerce. */
	public function learn_from( Item $item, Product $product, callable $remove ): void {
		$this->proof->learn_from( $item, self::traits( $product ), $remove );
	}

	/**
	 * WordPress and WooCommerce do more for these: they have reviews, files, revisions, a menu item or a scheduled sale.
	 *
	 * @param list<int> $product_ids
	 * @return list<int>
	 */
	public static function with_dependents( array $product_ids ): array {
		$owner_of = array_combine( $product_ids, $product_ids ) + PostTables::variations_of( $product_ids );
		$ids      = array_keys( $owner_of );
		$queries  = array(
			"SELECT post_parent FROM {posts} FORCE INDEX (post_parent) WHERE post_parent IN (%d) AND post_type <> 'product_variation'",
			"SELECT post_id FROM {postmeta} WHERE post_id IN (%d) AND meta_key IN ('_sale_price_dates_from', '_sale_price_dates_to') AND meta_value <> ''",
		);
		$found    = array_merge( PostRemoval::referred_to( $ids ), ...array_map( static fn( string $one ): array => Db::ids( $one, $ids ), $queries ) );
		return array_values( array_map( 'intval', array_intersect_key( $owner_of, array_flip( $found ) ) ) );
	}

	/** @param list<Item> $items */
	public static function remove( array $items ): void {
		$product_ids = array_column( $items, 'object_id' );
		$ids         = array( ...$product_ids, ...array_keys( PostTables::variations_of( $product_ids ) ) );
		Ledger::commit(
			$items,
			static function () use ( $items, $product_ids, $ids ): void {
				array_map( static fn( string $table ) => PostTables::delete( $table, ...$ids ), array_keys( PostTables::COLUMNS ) );
				Db::run( 'DELETE FROM {' . AttributeLookup::TABLE . '} WHERE product_or_parent_id IN (%d)', $product_ids );
				( new Identities( 'product' ) )->forget( $product_ids );
				array_map( static fn( Item $item ) => $item->finish( ItemState::Undone ), $items );
			}
		);
		Caches::removed( $product_ids, $ids );
	}

	/** @return list<string> */
	private static function traits( Product $product ): array {
		return array( $product->variations ? 'variable' : 'simple' );
	}
}
