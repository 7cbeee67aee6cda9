<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Tests\Runs;

use Laterreta\Migrator\Kinds\Order\Links\ProductFinder;
use Laterreta\Migrator\Kinds\Order\Model\Line;
use Laterreta\Migrator\Kinds\Order\OrderKind;
use Laterreta\Migrator\Kinds\Product\Edits\Sales;
use Laterreta\Migrator\Kinds\Product\SalesMap;
use Laterreta\Migrator\Kinds\Redirect\Address;
use Laterreta\Migrator\Kinds\Redirect\Resolver;
use Laterreta\Migrator\Kinds\Review\Products;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Runs\Claims;
use Laterreta\Migrator\Runs\ItemQuery;
use Laterreta\Migrator\Runs\ItemSearch;
use Laterreta\Migrator\Runs\LastCounts;
use Laterreta\Migrator\Runs\Ledger;
use Laterreta\Migrator\Runs\Runs;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Tests\RunTestCase;

/**
 * What a request reads does not grow with the run or the shop.
 */
final class LargeRunTest extends RunTestCase {

	private const MANY = LastCounts::FEW_ITEMS + 500;

	/** Stages one product, and then many notes straight into the ledger. */
	private static function large_run( array $columns, bool $preview = false ): int {
		add_filter( 'lmsf_kinds', static fn( $own ) => $own + array( 'note' => new NoteKind() ) );
		$id = self::stage( array( self::record( 'mug' ) ), array(), $preview );
		self::drive( $id );
		$row = static fn( $n ) => array(
			'run_id'      => $id,
			'kind'        => 'note',
			'source_key'  => md5( "$n" ),
			'handle'      => "note-$n",
			'title'       => "Note $n",
			'search_text' => ItemQuery::search_text( "Note $n", "note-$n" ),
			'record'      => '{"kind":"note"}',
		) + $columns;
		Db::insert( 'lmsf_items', array_map( $row, range( 1, self::MANY ) ) );
		return $id;
	}

	private static function rows_read_by( callable $work ): int {
		$query  = "SHOW SESSION STATUS WHERE Variable_name RLIKE '^Handler_(read|icp_attempts)'";
		$read   = static fn() => array_sum( array_column( Db::rows( $query ), 'Value' ) );
		$before = $read();
		$work();
		return $read() - $before;
	}

	private function assert_reads_little( array $calls, int $most ): void {
		$read = array_map( self::rows_read_by( ... ), $calls );
		$this->assertSame( array(), array_filter( $read, static fn( $rows ) => $rows > $most ) );
	}

	private static function notes( array $run ): array {
		return $run['counts']['note'];
	}

	public function test_a_resting_run_is_counted_once_and_again_after_each_change(): void {
		$id    = self::large_run(
			array(
				'state'  => 'done',
				'action' => 'create',
			)
		);
		$get   = static fn( $path = '', $query = array() ) => self::call( 'GET', "/runs/$id$path", $query );
		$ids   = Db::ids( "SELECT id FROM {lmsf_items} WHERE kind = 'note' ORDER BY id" );
		$judge = static fn( $item_id ) => self::call(
			'POST',
			"/runs/$id/verdicts",
			array(
				'results' => array(
					array(
						'id'          => $item_id,
						'differences' => array(),
					),
				),
			)
		);
		$mug   = Ledger::load( array( Db::number( "SELECT id FROM {lmsf_items} WHERE kind = 'product'" ) ) );
		$this->assertSame( self::MANY, self::notes( $get() )['created'] );

		$this->assert_reads_little(
			array(
				'run'      => $get,
				'history'  => static fn() => self::call( 'GET', '/runs' ),
				'facets'   => static fn() => $get( '/facets' ),
				'books'    => static fn() => $get( '/books' ),
				'absent'   => static fn() => $get( '/absent', array( 'kind' => 'product' ) ),
				'items'    => static fn() => $get( '/items', array( 'kind' => 'note' ) ),
				'report'   => static fn() => $get( '/items', array( 'after' => $ids[3000] ) ),
				'failures' => static fn() => $get( '/items', array( 'filter' => 'fail' ) ),
				'reviews'  => static fn() => Products::awaited_by( $mug ),
				'verdicts' => static fn() => $judge( $ids[0] ),
			),
			500
		);
		$this->assertSame( 1, self::notes( $get() )['matched'] );
		$judge( $ids[1] );
		$finished = self::call( 'POST', "/runs/$id/verdicts", array( 'finished' => true ) );
		$this->assertSame( array( 2, self::MANY - 2 ), array( self::notes( $finished )['matched'], self::notes( $finished )['unchecked'] ) );
		$this->assertSame( $finished, $get() );

		self::call( 'POST', "/runs/$id/command", array( 'command' => 'undo' ) );
		$undone = self::notes( self::call( 'POST', "/runs/$id/work", array( 'seconds' => 0 ) )['run'] )['undone'];
		$this->assertGreaterThan( 0, $undone );
		$this->assertSame( Db::number( "SELECT COUNT(*) FROM {lmsf_items} WHERE state = 'undone'" ), $undone );
	}

	public function test_pages_filters_and_searches_agree_with_the_rows(): void {
		$id = self::large_run( array( 'action' => 'create' ) );
		Db::run( "UPDATE {lmsf_items} SET state = 'done' WHERE MOD(id, 2) = 0" );
		Db::run( "UPDATE {lmsf_items} SET state = 'failed', warned = 1 WHERE MOD(id, 50) = 0 AND kind = 'note'" );
		Db::run( "UPDATE {lmsf_items} SET title = %s, search_text = %s WHERE handle = 'note-9'", str_repeat( 'Long ', 50 ) . '77', ItemQuery::search_text( str_repeat( 'Long ', 50 ), 'note-9' ) );
		$after = Db::number( 'SELECT MAX(id) - 40 FROM {lmsf_items}' );

		foreach ( array( null, 'note' ) as $kind ) {
			foreach ( array( null, 'create', 'fail', 'warned', 'overwrites', 'kept' ) as $filter ) {
				foreach ( array( '', '77', 'NOTE-123' ) as $search ) {
					$where = ( $kind ? "kind = 'note'" : 'TRUE' ) . ' AND ' . ( $filter ? ItemSearch::FILTERS[ $filter ] : 'TRUE' );
					$all   = Db::ids( "SELECT id FROM {lmsf_items} WHERE $where AND (title LIKE %s OR handle LIKE %s) ORDER BY id", "%$search%", "%$search%" );
					$last  = max( 1, (int) ceil( count( $all ) / 20 ) );
					foreach ( array( array( 1, 0 ), array( 2, 0 ), array( $last, 0 ), array( 1, $after ) ) as list( $page, $from ) ) {
						$query  = array_filter( compact( 'kind', 'filter', 'search', 'page' ) + array( 'after' => $from ) );
						$answer = ItemSearch::find( $id, $query );
						$wanted = array_slice( array_filter( $all, static fn( $one ) => $one > $from ), ( $page - 1 ) * 20, 20 );
						$this->assertSame( array( $wanted, count( $all ) ), array( array_column( $answer['items'], 'id' ), $answer['total'] ), wp_json_encode( $query ) );
					}
				}
			}
		}
	}

	public function test_absentees_are_found_a_window_at_a_time(): void {
		self::migrate( array( self::record( 'gone' ) ) );
		$id = self::large_run( array( 'state' => 'done' ) );
		// All but one of very many products are in the run.
		Db::run( "UPDATE {lmsf_items} SET kind = 'product', object_id = 100000 + id WHERE kind = 'note'" );
		Db::run( "INSERT INTO {lmsf_identities} SELECT kind, object_id, source_key, '' FROM {lmsf_items} WHERE object_id > 100000" );
		$page  = static fn( $after ) => self::call( 'GET', "/runs/$id/absent", array( 'kind' => 'product' ) + compact( 'after' ) );
		$pages = array( $page( 0 ) );
		while ( null !== end( $pages )['next'] ) {
			$pages[] = $page( end( $pages )['next'] );
		}
		$titles = array_map( static fn( $one ) => array_column( $one['items'], 'title' ), $pages );
		$this->assertSame( array( array( 'Gone' ), array(), array() ), $titles );
	}

	public function test_a_paused_run_counts_the_batch_that_was_still_being_written(): void {
		$id = self::large_run( array() );
		self::call( 'POST', "/runs/$id/command", array( 'command' => 'retry' ) );
		$claims = new Claims();
		$next   = static fn() => Claims::next_kind( Runs::get( $id ), array() );
		$this->assert_reads_little( compact( 'next' ), 100 );

		$items = $claims->take( Runs::get( $id ), 'note', 3 );
		$this->assertSame( self::MANY, self::notes( self::call( 'POST', "/runs/$id/command", array( 'command' => 'pause' ) ) )['pending'] );
		array_map( static fn( $item ) => $item->finish(), $items );
		Ledger::commit( $items );
		$claims->release( true );
		$this->assertSame( self::MANY - 3, self::notes( self::call( 'GET', "/runs/$id" ) )['pending'] );
	}

	public function test_a_large_preview_is_planned_again_and_discarded_in_parts(): void {
		$id    = self::large_run( array( 'action' => 'skip' ), true );
		$stale = static fn() => Db::number( "SELECT COUNT(*) FROM {lmsf_items} WHERE action = 'skip'" );
		Db::insert(
			'lmsf_codes',
			array_map(
				static fn( $n ) => array(
					'run_id'  => $id,
					'code'    => md5( "$n" ),
					'item_id' => 1,
				),
				range( 1, 10001 )
			)
		);
		$this->assertSame( 0, self::notes( self::call( 'GET', "/runs/$id" ) )['unplanned'] );

		$run = self::call( 'POST', "/runs/$id/settings", array( 'settings' => array( 'select' => array( 'kinds' => array( 'product' ) ) ) ) );
		$this->assertSame( array( self::MANY, 0 ), array( self::notes( $run )['unplanned'], self::notes( $run )['planned']['skip'] ) );
		$this->assertSame( 0, self::call( 'POST', "/runs/$id/work", array( 'seconds' => 0 ) )['handled'] );
		$this->assertGreaterThan( 0, $stale() );
		$this->assertSame( 0, Db::number( 'SELECT COUNT(*) FROM {lmsf_codes}' ) );
		do {
			$run = self::call( 'POST', "/runs/$id/work" )['run'];
		} while ( self::notes( $run )['unplanned'] );
		$this->assertSame( array( self::MANY, 1 ), array( self::notes( $run )['planned']['exclude'], $run['counts']['product']['planned']['create'] ) );

		$left = static fn() => array_map( static fn( $table ) => Db::number( "SELECT COUNT(*) FROM {{$table}}" ), array( 'lmsf_runs', 'lmsf_items', 'lmsf_codes' ) );
		self::call( 'DELETE', "/runs/$id" );
		$this->assertGreaterThan( 0, $left()[1] );
		$this->assertSame( array(), self::call( 'GET', '/runs' ) );
		$this->assertSame( 'lmsf_no_run', self::call( 'POST', "/runs/$id/command", array( 'command' => 'start' ) )['code'] );
		$this->assertSame( array( 'deleted' => true ), self::call( 'DELETE', "/runs/$id" ) );
		$this->assertTrue( as_has_scheduled_action( 'lmsf_delete_discarded' ) );
		do_action( 'lmsf_delete_discarded' );
		$this->assertSame( array( 0, 0, 0 ), $left() );
	}

	public function test_a_404_and_an_orders_line_read_no_other_products(): void {
		self::migrate( array_map( static fn( $n ) => self::record( "mug-$n", array(), array( 'sku' => "MUG-$n" ) ), range( 1, 300 ) ) );
		$mug  = self::product( 'mug-7' )->get_id();
		$url  = static fn( $handle ) => Resolver::url( new Address( "/products/$handle" ) );
		$line = new Line( Line::PRODUCT, 'Mug-7', 0, meta: array( '_shopify_sku' => 'MUG-7' ) );
		$this->assert_reads_little(
			array(
				'404'  => fn() => $this->assertNull( $url( 'never-sold' ) ),
				'line' => static fn() => ProductFinder::link_lines( array( $line ) ),
			),
			150
		);
		$this->assertSame( $mug, $line->product_id );

		// An import forgets a product in the trash.
		wp_trash_post( $mug );
		self::stage( array() );
		wp_untrash_post( $mug );
		wp_update_post(
			array(
				'ID'          => $mug,
				'post_status' => 'publish',
				'post_name'   => 'beaker',
			)
		);
		$this->assertSame( get_permalink( $mug ), $url( 'mug-7' ) );
		Db::run( 'DELETE FROM {lmsf_identities}' );
		$this->assertSame( get_permalink( $mug ), $url( 'mug-7' ) );
	}

	public function test_only_lines_that_came_before_a_product_are_linked_again(): void {
		$order  = static fn( $name ) => array(
			'kind'      => 'order',
			'handle'    => "#$name",
			'title'     => "#$name",
			'createdAt' => '2024-01-01T09:00:00+00:00',
			'status'    => 'completed',
			'stated'    => array(
				'total'    => '10.00',
				'discount' => '0',
				'shipping' => '0',
				'tax'      => '0',
			),
			'parts'     => array(
				array(
					'type'     => 'line_item',
					'name'     => $name,
					'quantity' => 1,
					'total'    => '10.00',
				),
			),
		);
		$linked = static fn() => Db::ids( "SELECT meta_value FROM {woocommerce_order_itemmeta} WHERE meta_key = '_product_id' ORDER BY order_item_id" );
		$reread = 0;
		add_filter(
			'query',
			static function ( $query ) use ( &$reread ) {
				$reread += preg_match( "/order_item_id IN \\(\\d.*'_qty','_shopify_sku'/", $query );
				return $query;
			}
		);
		self::migrate( array( $order( 'Mug' ), self::record( 'mug' ) ) );
		$this->assertSame( 0, $reread );

		$id = self::stage( array( $order( 'Cap' ), self::record( 'jug' ) ) );
		Runs::amend( $id, static fn() => array( 'read_state' => 'open' ) );
		self::drive( $id );
		self::call(
			'POST',
			"/runs/$id/records",
			array(
				'records' => array( self::record( 'cap' ) ),
				'read'    => 'complete',
			)
		);
		self::drive( $id );
		$this->assertSame( array( self::product( 'mug' )->get_id(), self::product( 'cap' )->get_id() ), $linked() );
		$this->assertSame( 1, $reread );
	}

	public function test_sales_are_found_without_reading_the_imported_lines(): void {
		$run  = self::migrate(
			array(
				self::record(
					'mug',
					array(),
					array(
						'tracked'  => true,
						'quantity' => 9,
					)
				),
			)
		);
		$mug  = self::product( 'mug' )->get_id();
		$add  = static function ( string $ids, array $meta ) use ( $mug ) {
			Db::run( "INSERT INTO {woocommerce_order_items} SELECT seq, 'Mug', 'line_item', 1 FROM $ids" );
			foreach ( $meta + array(
				'_product_id'    => $mug,
				'_reduced_stock' => 1,
			) as $key => $value ) {
				Db::run( "INSERT INTO {woocommerce_order_itemmeta} SELECT NULL, seq, %s, %s FROM $ids", $key, $value );
			}
		};
		$sold = static fn() => Sales::of( array( $mug ), $run['id'] )->units( $mug );
		$add( 'seq_1_to_15999_step_2', array( '_shopify_sku' => '' ) );
		$add( 'seq_3000_to_3000', array() );
		$add( 'seq_30000_to_30000', array() );
		$this->assertSame( array( $mug => 2 ), $sold() );
		SalesMap::update();
		$this->assertLessThan( 8000, self::rows_read_by( fn() => $this->assertSame( array( $mug => 2 ), $sold() ) ) );

		// An undo frees the ids.
		Db::run( 'DELETE FROM {woocommerce_order_items} WHERE order_item_id > 3000' );
		Db::run( 'DELETE FROM {woocommerce_order_itemmeta} WHERE order_item_id > 3000' );
		( new OrderKind() )->finish_undo( Runs::get( $run['id'] ), new Budget( 1 ) );
		$add( 'seq_5000_to_35000_step_10000', array() );
		$this->assertSame( array( $mug => 5 ), $sold() );
	}

	public function test_a_long_list_is_not_planned_by_statistics(): void {
		Db::ids( 'SELECT ID FROM {posts} WHERE ID IN (%d)', range( 1, 200 ) );
		$this->assertSame( 0, Db::number( 'SELECT @@eq_range_index_dive_limit + @@in_predicate_conversion_threshold' ) );
	}
}
