<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product;

use Laterreta\Migrator\Kinds\Product\Bulk\SelfCheck;
use Laterreta\Migrator\Kinds\Product\Codes\Codes;
use Laterreta\Migrator\Kinds\Product\Codes\Restored;
use Laterreta\Migrator\Kinds\Product\Edits\Edits;
use Laterreta\Migrator\Kinds\Product\Model\Plan;
use Laterreta\Migrator\Kinds\Product\Model\Post;
use Laterreta\Migrator\Kinds\Product\Plan\Comparer;
use Laterreta\Migrator\Kinds\Product\Plan\Planner;
use Laterreta\Migrator\Kinds\Product\Undo\BulkRemoval;
use Laterreta\Migrator\Kinds\Product\Undo\ProductUndo;
use Laterreta\Migrator\Plugins\Sitemaps;
use Laterreta\Migrator\Runs\Action;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Runs\ChecksEarly;
use Laterreta\Migrator\Runs\HasHooks;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\ItemState;
use Laterreta\Migrator\Runs\Journal;
use Laterreta\Migrator\Runs\Kind;
use Laterreta\Migrator\Runs\Kinds;
use Laterreta\Migrator\Runs\Ledger;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Runs\RunState;
use Laterreta\Migrator\Storage\Database\Database;
use Laterreta\Migrator\Terms\TermCounts;
use Laterreta\Migrator\Terms\TermUndo;

/**
 * Products: plan, compare with the shop, write, tell other plugins.
 *
 * @internal
 */
final class ProductKind extends Kind implements ChecksEarly, HasHooks {

	/** @var array<int, Plan> Of the batch in hand, by item id. */
	private array $plans = array();

	public static function add_hooks(): void {
		EverydayHooks::register();
	}

	public function schema(): array {
		return Kinds::generated_schema( __DIR__ );
	}

	public function plural_label(): string {
		return __( 'Products', 'laterreta-migrator' );
	}

	public function post_type(): string {
		return 'product';
	}

	public function required_capability(): string {
		return 'edit_products';
	}

	public function field_groups(): array {
		return Fields::group_labels();
	}

	public function comes_after(): array {
		return array( 'collection' );
	}

	public function written_tables(): array {
		return array( ...parent::written_tables(), 'wc_product_meta_lookup', AttributeLookup::TABLE, 'woocommerce_attribute_taxonomies' );
	}

	public function weight_of( array $record ): int {
		return 1 + count( $record['variants'] );
	}

	public function selection_schema(): array {
		return Selection::SCHEMA;
	}

	public function facets_of( array $record ): array {
		return Selection::facets( $record );
	}

	public function sum_up_facets( iterable $facets ): array {
		return Selection::choices( $facets );
	}

	public function shop_facts(): array {
		$shop = new ShopSettings();
		return array(
			'weightUnit'    => $shop->weight_unit,
			'dimensionUnit' => $shop->dimension_unit,
			'costEnabled'   => $shop->has_cost,
			'stockEnabled'  => 'yes' === get_option( 'woocommerce_manage_stock' ),
			'soldOutAt'     => $shop->no_stock,
			'keepsIsbnX'    => Codes::keeps_isbn_x(),
			'productsUrl'   => admin_url( 'edit.php?post_type=product' ),
		);
	}

	public function survey(): void {
		Links::rebuild();
	}

	/** Small enough for the workers to share the slow work, and large enough for the bulk writer to pay. */
	public function capacity( Run $run ): int {
		if ( $run->is( RunState::Undoing ) ? ! BulkRemoval::is_possible( $run ) : ! $run->is_preview() && ! SelfCheck::wanted( $run ) ) {
			return 60;
		}
		// Where there is one writer, shoppers wait for each batch.
		if ( Database::get()->has_one_writer() ) {
			return 100;
		}
		return $run->settings['update'] ? 600 : 800;
	}

	public function forget_cached( array $items ): void {
		Caches::after_crash( array( ...array_column( $items, 'object_id' ), ...Links::find( array_column( $items, 'record' ) ) ) );
	}

	public function prepare( Run $run, array $items, Budget $budget ): array {
		Edits::spare( $items );
		$planner     = new Planner( $run );
		$prepared    = $planner->prepare( $items, $budget );
		$this->plans = $planner->plans;
		return $prepared;
	}

	public function preview( Run $run, array $items ): void {
		$this->work_out( $run, new ShopSettings() );
	}

	public function write( Run $run, array $items, Budget $budget ): void {
		$shop      = new ShopSettings();
		$plans     = $this->work_out( $run, $shop );
		$listeners = new Listeners();
		if ( $plans ) {
			( new Dispatcher( $run, $shop, $listeners, $budget ) )->write( $plans );
		}
		unset( $plans );
		foreach ( $items as $item ) {
			if ( $item->is( ItemState::Pending ) && $item->is( Action::Skip, Action::Unchanged, Action::Exclude ) ) {
				$item->finish();
			}
		}
		( new AfterSaveHooks( $listeners ) )->fire( array_values( array_filter( $items, AfterSaveHooks::is_due( ... ) ) ), $budget );
	}

	public function settle( Run $run ): void {
		TermCounts::recount( new Journal( $run->id ), ( new ShopSettings() )->hides_sold_out );
		Caches::shop();
		Sitemaps::renew();
	}

	public function undo( Run $run, array $items, Budget $budget ): void {
		( new ProductUndo( $run, $budget ) )->undo( $items );
	}

	public function finish_undo( Run $run, Budget $budget ): bool {
		Restored::set_aside( $run );
		$this->settle( $run );
		return ( new TermUndo( new Journal( $run->id ) ) )->undo( $budget );
	}

	public function inspect( array $items ): array {
		return Inspection::of( $items, false );
	}

	public function inspect_early( array $items ): array {
		return Inspection::of( $items, true );
	}

	public function stamps( array $items, bool $is_early ): array {
		$stamps = Stamp::of( array_column( $items, 'object_id' ), $is_early );
		return array_filter( array_map( static fn( int $id ): string => $stamps[ $id ] ?? '', array_column( $items, 'object_id', 'id' ) ) );
	}

	public function find_edits( array $items, array $differences ): array {
		$edits = new Edits( array_column( $items, 'object_id' ) );
		return array_map( static fn( Item $item ): array => $edits->among( $item, $differences[ $item->id ] ), array_column( $items, null, 'id' ) );
	}

	public function was_saved_since( Item $item, string $utc ): bool {
		$product = StoredProducts::load( array( $item->object_id ) )[ $item->object_id ] ?? null;
		$posts   = $product ? array( $product->post, ...$product->variations ) : array();
		return (bool) array_filter( $posts, static fn( Post $post ): bool => $post->get( 'post_modified_gmt' ) > $utc );
	}

	public function warm_cache( array $object_ids ): void {
		_prime_post_caches( $object_ids, false, false );
	}

	public function urls( int $object_id ): array {
		$exists = 'product' === get_post_type( $object_id ) && 'trash' !== get_post_status( $object_id );
		return array(
			'edit' => $exists ? admin_url( "post.php?post=$object_id&action=edit" ) : null,
			'view' => $exists ? (string) get_permalink( $object_id ) : null,
		);
	}

	/** @return list<Plan> Those with something to write. */
	private function work_out( Run $run, ShopSettings $shop ): array {
		$plans       = $this->plans;
		$this->plans = array();
		$comparer    = new Comparer( $run, $shop, array_column( array_column( $plans, 'item' ), 'object_id' ) );
		$has_work    = static fn( Plan $plan ): bool => Ledger::attempt( $plan->item, static fn() => $comparer->make_patch( $plan ) )
			&& ! $plan->item->is( Action::Unchanged );
		return array_values( array_filter( $plans, $has_work ) );
	}
}
