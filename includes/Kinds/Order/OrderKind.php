<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Order;

use Laterreta\Migrator\Kinds\Customer\CustomerKind;
use Laterreta\Migrator\Kinds\Order\Books\BooksRoute;
use Laterreta\Migrator\Kinds\Order\Bulk\AnalyticsRows;
use Laterreta\Migrator\Kinds\Order\Editor\Display;
use Laterreta\Migrator\Kinds\Order\Editor\Guard;
use Laterreta\Migrator\Kinds\Order\Links\Gains;
use Laterreta\Migrator\Kinds\Order\Links\Linker;
use Laterreta\Migrator\Kinds\Order\Links\Owners;
use Laterreta\Migrator\Kinds\Order\Model\FromShop;
use Laterreta\Migrator\Kinds\Order\Plan\Planner;
use Laterreta\Migrator\Kinds\Order\Write\Dispatcher;
use Laterreta\Migrator\Kinds\Order\Write\Silence;
use Laterreta\Migrator\Kinds\Order\Write\Undo;
use Laterreta\Migrator\Kinds\Product\SalesMap;
use Laterreta\Migrator\Runs\Action;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Runs\HasHooks;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\Kind;
use Laterreta\Migrator\Runs\Kinds;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Runs\RunState;
use Laterreta\Migrator\Runs\Worker;
use Laterreta\Migrator\Runs\WriterProof;
use Laterreta\Migrator\Storage\Database\Database;
use Laterreta\Migrator\Storage\Lock;

defined( 'ABSPATH' ) || exit;

/**
 * Orders, with their refunds. An order is history: it sends nothing, and moves no stock and no money.
 *
 * @internal
 */
final class OrderKind extends Kind implements HasHooks {

	public const NAME  = 'order';
	public const GROUP = 'orders';

	/** WooCommerce's settings for trashing and anonymising orders by their age. */
	private const RETENTION = array( 'woocommerce_trash_cancelled_orders', 'woocommerce_anonymize_completed_orders', 'woocommerce_anonymize_refunded_orders' );

	public static function add_hooks(): void {
		Numbers::register();
		Guard::register();
		Display::register();
		BooksRoute::register();
		Privacy::register();
		add_action( 'delete_user', static fn( mixed $id ) => Worker::current_run() && Index::has_any() ? Owners::release( (int) $id ) : null, 5 );
	}

	public static function edit_url( int $id ): string {
		return admin_url( Store::reads_tables() ? "admin.php?page=wc-orders&action=edit&id=$id" : "post.php?post=$id&action=edit" );
	}

	public function schema(): array {
		return Kinds::generated_schema( __DIR__ );
	}

	public function plural_label(): string {
		return __( 'Orders', 'laterreta-migrator' );
	}

	public function required_capability(): string {
		return 'edit_others_shop_orders';
	}

	public function field_groups(): array {
		return array( self::GROUP => __( 'Orders that nobody has worked on here', 'laterreta-migrator' ) );
	}

	public function comes_after(): array {
		return array( 'product', 'customer' );
	}

	public function written_tables(): array {
		$shared = array( 'posts', 'postmeta', 'comments', 'usermeta', 'woocommerce_order_items', 'woocommerce_order_itemmeta' );
		return array( ...$shared, ...array_keys( Store::TABLES ), ...AnalyticsRows::TABLES, 'wc_customer_lookup', 'wc_product_meta_lookup' );
	}

	public function weight_of( array $record ): int {
		return 1 + intdiv( count( $record['parts'] ?? array() ), 2 );
	}

	public function key_of( array $record ): string {
		return implode( ' ', array( $record['id'] ?? '', $record['handle'], $record['createdAt'] ?? '' ) );
	}

	public function facets_of( array $record ): ?array {
		return BooksRoute::stated_in( $record );
	}

	public function shop_facts(): array {
		$is_set = static fn( string $option ): bool => ! empty( wc_parse_relative_date_option( get_option( $option ) )['number'] );
		return array(
			'priceDecimals'   => wc_get_price_decimals(),
			'clearsOldOrders' => (bool) array_filter( self::RETENTION, $is_set ),
		);
	}

	public function record_lifetime(): int {
		return CustomerKind::DAYS_KEPT * DAY_IN_SECONDS;
	}

	public function capacity( Run $run ): int {
		$is_slow = ! $run->is_preview() && ! $run->is( RunState::Undoing ) && ! WriterProof::is_wanted( $run, self::NAME );
		// Where there is one writer, shoppers wait for each batch.
		return $is_slow || Database::get()->has_one_writer() ? 40 : 500;
	}

	public function survey(): void {
		Index::rebuild();
	}

	public function prepare( Run $run, array $items, Budget $budget ): array {
		Linker::note_start( $run );
		( new Planner( $run ) )->prepare( $items );
		return $items;
	}

	public function foresee( Run $run, array $items ): void {
		Gains::count( $run, $items );
	}

	public function write( Run $run, array $items, Budget $budget ): void {
		$due = array_filter( $items, static fn( Item $item ): bool => $item->is( Action::Create, Action::Update ) );
		array_map( static fn( Item $item ) => $item->finish(), array_diff_key( $items, $due ) );
		if ( $due ) {
			$dispatcher = new Dispatcher( $run, array_values( $due ) );
			SalesMap::update();
			Numbers::reserve( array_column( $due, 'title' ) );
			self::in_turn( static fn() => $dispatcher->write( array_values( $due ), $budget ) );
		}
	}

	public function undo( Run $run, array $items, Budget $budget ): void {
		self::in_turn( static fn() => Undo::items( $run, $items, $budget ) );
	}

	public function finish_run( Run $run, Budget $budget ): bool {
		return Linker::after_run( $run, $budget );
	}

	public function finish_undo( Run $run, Budget $budget ): bool {
		SalesMap::update();
		return Linker::after_undo( $run, $budget );
	}

	public function inspect( array $items ): array {
		return Snapshot::of( $items );
	}

	/** Nobody edits Analytics, and a run deletes no order. */
	public function find_edits( array $items, array $differences ): array {
		$orders = FromShop::load( array_column( $items, 'object_id' ) );
		$edits  = array();
		foreach ( $items as $item ) {
			$order              = $orders[ $item->object_id ] ?? null;
			$is_edited          = ! $order || Planner::is_worked_on( $order );
			$edits[ $item->id ] = array_map( static fn( array $one ): bool => $is_edited && 'analytics' !== $one['field'], $differences[ $item->id ] );
		}
		return $edits;
	}

	public function forget_cached( array $items ): void {
		Caches::changed( array_column( $items, 'object_id' ) );
	}

	public function urls( int $object_id ): array {
		return array(
			'edit' => self::edit_url( $object_id ),
			'view' => null,
		);
	}

	/** Orders share buyers and products, so one worker writes at a time while the others get ready. If it waits too long, its items stay as they are. */
	private static function in_turn( callable $work ): void {
		try {
			( new Lock( 'orders' ) )->during( 10, static fn() => Silence::during( $work ) );
		} finally {
			Caches::shop();
		}
	}
}
