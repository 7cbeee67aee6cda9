<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Tests\Writer;

use Laterreta\Migrator\Storage\Db;
use PHPUnit\Framework\Attributes\DataProvider;

final class BulkWriterTest extends WriterSuite {

	protected function writer(): string {
		return 'auto';
	}

	/** Migrates three simple and three variable products, and tells how many went through CRUD. */
	private function through_crud( array $settings = array(), ?array &$run = null ): int {
		$count = 0;
		add_filter(
			'woocommerce_new_product_data',
			static function ( $data ) use ( &$count ) {
				++$count;
				return $data;
			}
		);
		$run = self::migrate( array_map( static fn( $n ) => self::record( "p$n", $n % 2 ? array( 'S', 'M' ) : array() ), range( 1, 6 ) ), $settings );
		$this->assertSame( 6, $run['counts']['product']['created'] );
		return $count;
	}

	public function test_only_the_first_of_each_shape_goes_through_crud(): void {
		$this->assertSame( 2, $this->through_crud() );
	}

	public function test_a_setting_and_a_filter_force_crud(): void {
		$this->assertSame( 6, $this->through_crud( array( 'writer' => 'crud' ) ) );
		$this->reset();
		add_filter( 'lmsf_use_bulk_writer', '__return_false' );
		$this->assertSame( 6, $this->through_crud() );
	}

	public function test_a_plugin_that_alters_products_keeps_the_run_on_crud_and_the_report_says_why(): void {
		add_action( 'woocommerce_before_product_object_save', static fn( $product ) => $product->set_sold_individually( true ) );
		$this->assertSame( 6, $this->through_crud( array(), $run ) );
		$this->assertStringContainsString( 'postmeta _sold_individually', $run['notices'][0]['text'] );
		$this->assertTrue( self::product( 'p6' )->get_sold_individually() );
	}

	public static function listeners(): array {
		$mark = static fn( $id ) => add_post_meta( $id, '_heard', 'yes', true );
		return array(
			'save_post'                         => array( 'save_post', $mark, 12 ),
			'woocommerce_new_product'           => array( 'woocommerce_new_product', $mark, 6 ),
			'woocommerce_new_product_variation' => array( 'woocommerce_new_product_variation', $mark, 6 ),
			'after the save'                    => array( 'woocommerce_after_product_object_save', static fn( $product ) => $mark( $product->get_id() ), 12 ),
			'before the save'                   => array( 'woocommerce_before_product_object_save', static fn( $product ) => $product->update_meta_data( '_heard', 'yes' ), 12 ),
		);
	}

	#[DataProvider( 'listeners' )]
	public function test_a_listener_hears_of_every_product_and_the_run_stays_in_bulk( string $hook, callable $listener, int $posts ): void {
		add_action( $hook, $listener );
		$this->assertSame( 2, $this->through_crud( array(), $run ) );
		$this->assertSame( array(), $run['notices'] );
		$this->assertSame( $posts, Db::number( "SELECT COUNT(DISTINCT post_id) FROM {postmeta} WHERE meta_key = '_heard'" ) );
		$this->assertSame( 6, self::drive( $run['id'], 'undo' )['counts']['product']['undone'] );
	}

	public function test_a_webhook_hears_of_every_product(): void {
		$webhook = new \WC_Webhook();
		$webhook->set_props(
			array(
				'topic'        => 'product.created',
				'status'       => 'active',
				'delivery_url' => 'http://127.0.0.1:9/',
				'user_id'      => 1,
			)
		);
		$webhook->enqueue();
		remove_all_actions( 'woocommerce_webhook_process_delivery' );
		$delivered = array();
		add_action(
			'woocommerce_webhook_process_delivery',
			static function ( $webhook, $id ) use ( &$delivered ) {
				$delivered[ $id ] = true;
			},
			10,
			2
		);
		$this->assertSame( 2, $this->through_crud() );
		$this->assertCount( 12, $delivered );
	}

	public function test_lists_that_were_cached_before_show_the_new_products(): void {
		$look = static fn() => array( count( wc_get_products( array( 'limit' => -1 ) ) ), (int) wp_count_posts( 'product' )->publish, count( wc_get_product_ids_on_sale() ) );
		$id   = self::stage( array_map( static fn( $n ) => self::record( "p$n", array(), array( 'compareAtPrice' => '20' ) ), range( 1, 3 ) ) );
		// A shopper looks between the first product and the bulk write, and nothing flushes the cache after it.
		add_filter(
			'query',
			static function ( $query ) use ( $look, &$early ) {
				if ( null === $early && str_contains( $query, 'VALUES' ) && str_contains( $query, "'p3'" ) ) {
					$early = true;
					$early = $look();
				}
				return $query;
			}
		);
		add_action(
			'lmsf_after_product_imported',
			static function () use ( $look, &$late ) {
				$late ??= $look();
			}
		);
		self::drive( $id );
		$this->assertSame( array( array( 1, 1, 1 ), array( 3, 3, 3 ) ), array( $early, $late ) );
	}
}
