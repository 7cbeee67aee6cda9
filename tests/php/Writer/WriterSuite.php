<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Tests\Writer;

use Laterreta\Migrator\Tests\RunTestCase;

/**
 * What holds for new products, whichever writer has them.
 */
abstract class WriterSuite extends RunTestCase {

	abstract protected function writer(): string;

	/** Copies go first, so that the bulk writer has been proven when the real ones come. */
	protected function write( array $records ): array {
		$copies = array();
		foreach ( array_filter( $records, static fn( $record ) => 'product' === $record['kind'] ) as $index => $record ) {
			$variants = array_map( static fn( $variant ) => ( isset( $variant['sku'] ) ? array( 'sku' => uniqid() ) : array() ) + $variant, $record['variants'] );
			$copies[] = array(
				'handle'   => "copy-$index",
				'variants' => $variants,
			) + $record;
		}
		$run = self::migrate( array( ...$copies, ...$records ), array( 'writer' => $this->writer() ) );
		$this->assertSame( array(), $run['notices'] );
		return $run;
	}

	public function test_a_leftover_row_or_a_trashed_product_does_not_hold_a_sku(): void {
		global $wpdb;
		$wpdb->insert(
			$wpdb->wc_product_meta_lookup,
			array(
				'product_id' => 987654,
				'sku'        => 'LEFT',
			)
		);
		wp_trash_post( self::merchants_product( array( 'sku' => 'BINNED' ) ) );
		$this->write( array( self::record( 'a', array(), array( 'sku' => 'LEFT' ) ), self::record( 'b', array(), array( 'sku' => 'BINNED' ) ) ) );
		$this->assertSame( array( 'LEFT', 'BINNED' ), array( self::product( 'a' )->get_sku(), self::product( 'b' )->get_sku() ) );
	}

	public function test_the_merchants_product_is_never_overwritten(): void {
		$id  = self::merchants_product(
			array(
				'slug'             => 'mug',
				'sku'              => 'M"1',
				'global_unique_id' => '4006381333931',
			)
		);
		$run = $this->write(
			array(
				self::record(
					'mug',
					array(),
					array(
						'sku'     => 'm"1',
						'barcode' => '4006381333931',
					)
				),
			)
		);
		$this->assertSame( array( 'Mine', '99' ), array( wc_get_product( $id )->get_name(), wc_get_product( $id )->get_price() ) );
		$this->assertSame( array( 'slug_changed', 'sku_repeated', 'barcode_repeated' ), self::codes( $run, 'mug' ) );
		$this->assertSame( 'm"1', self::product( 'mug-2' )->get_meta( '_lmsf_sku' ) );
		$this->assertStringContainsString( '"m"1" went to “Mine”', self::items( $run )['mug']['messages'][1]['text'] );
	}

	public function test_an_attribute_with_that_label_is_reused(): void {
		wc_create_attribute(
			array(
				'name' => 'size',
				'slug' => 'размер',
			)
		);
		$this->write( array( self::record( 'top', array( 'S', 'M' ) ) ) );
		$this->assertSame( array( 'pa_размер' ), array_values( wc_get_attribute_taxonomy_names() ) );
		$this->assertSame( array( 'S', 'M' ), self::term_names( 'top', 'pa_размер' ) );
		$medium = self::variations( 'top' )[1];
		$this->assertSame( $medium->get_id(), ( new \WC_Product_Data_Store_CPT() )->find_matching_product_variation( self::product( 'top' ), array( 'attribute_' . sanitize_title( 'pa_размер' ) => 'm' ) ) );
	}

	public function test_orders_of_values_merge_and_the_first_wins_a_disagreement(): void {
		$orders = array( array( 'M', 'L' ), array( 'S', 'M', 'L' ), array( 'XS' ), array( 'XS', 's' ), array( 'L', 'M' ), array( 'XS', 'S', 'M', 'L', 'XL' ) );
		$this->write( array_map( static fn( $values, $index ) => self::record( "p$index", $values ), $orders, array_keys( $orders ) ) );
		$this->assertSame( array( 'XS', 'S', 'M', 'L', 'XL' ), self::term_names( 'p5', 'pa_size' ) );
	}

	public function test_tax_goes_to_the_parent_and_a_mix_is_reported(): void {
		$mixed                           = self::record( 'mixed', array( 'S', 'M' ), array( 'taxable' => false ) );
		$mixed['variants'][1]['taxable'] = true;
		$run                             = $this->write( array( self::record( 'free', array( 'S', 'M' ), array( 'taxable' => false ) ), $mixed ) );
		$this->assertSame( array( 'none', 'taxable' ), array( self::variations( 'free' )[0]->get_tax_status(), self::product( 'mixed' )->get_tax_status() ) );
		$this->assertSame( array( 'mixed_tax' ), self::codes( $run, 'mixed' ) );
	}

	public function test_every_field_lands_in_the_shops_units(): void {
		update_option( 'woocommerce_weight_unit', 'kg' );
		update_option( 'woocommerce_dimension_unit', 'cm' );
		update_option( 'woocommerce_feature_cost_of_goods_sold_enabled', 'yes' );
		$chairs  = array(
			'handle' => 'chairs',
			'title'  => 'Chairs, stools and sofas',
		);
		$variant = array(
			'grams'            => '226.796185',
			'cost'             => '4.50',
			'requiresShipping' => false,
			'dimensions'       => array(
				'length' => '10',
				'width'  => '1',
				'height' => null,
				'unit'   => 'in',
			),
		);
		$more    = array(
			'vendor'         => 'Oak & Co',
			'createdAt'      => '2020-01-02T03:04:05+01:00',
			'seoTitle'       => 'Sit <down>',
			'seoDescription' => 'A seat',
			'productType'    => 'Seat',
			'collections'    => array( $chairs ),
		);
		$this->write(
			array(
				$chairs + array(
					'kind'            => 'collection',
					'descriptionHtml' => '<h2>Seats</h2>',
					'seoTitle'        => 'Seats',
				),
				self::record( 'stool', array(), $variant, $more ),
				self::record( 'lamp', array(), array(), array( 'productType' => 'Light' ) ),
			)
		);

		$stool = self::product( 'stool' );
		$this->assertSame( array( '0.227', '25.4', '2.54', '', 4.5, true ), array( $stool->get_weight(), $stool->get_length(), $stool->get_width(), $stool->get_height(), $stool->get_cogs_value(), $stool->is_virtual() ) );
		$this->assertSame( '2020-01-02 02:04:05', get_post( $stool->get_id() )->post_date_gmt );
		$this->assertSame( array( 'Sit &lt;down&gt;', 'A seat' ), array( $stool->get_meta( '_yoast_wpseo_title' ), $stool->get_meta( 'rank_math_description' ) ) );
		$this->assertSame( array( array( 'Chairs, stools and sofas' ), array( 'Oak &amp; Co' ), array( 'Light' ) ), array( self::term_names( 'stool', 'product_cat' ), self::term_names( 'stool', 'product_brand' ), self::term_names( 'lamp', 'product_cat' ) ) );
		$category = get_term_by( 'slug', 'chairs', 'product_cat' );
		$this->assertSame( array( '<h2>Seats</h2>', 'Seats' ), array( $category->description, get_option( 'wpseo_taxonomy_meta' )['product_cat'][ $category->term_id ]['wpseo_title'] ) );
	}

	public function test_counts_and_filters_are_what_woocommerce_itself_works_out(): void {
		$this->write(
			array(
				self::record(
					'a',
					array( 'S', 'M' ),
					array(
						'tracked'  => true,
						'quantity' => 0,
					),
					array(
						'productType' => 'Top',
						'vendor'      => 'Us',
					)
				),
				self::record(
					'b',
					array( 'M' ),
					array(),
					array(
						'productType' => 'Top',
						'status'      => 'draft',
					)
				),
			)
		);
		$ours = self::tables();
		foreach ( array( 'product_cat', 'product_brand', 'pa_size', 'product_type' ) as $taxonomy ) {
			wp_update_term_count_now(
				get_terms(
					array(
						'taxonomy'   => $taxonomy,
						'fields'     => 'tt_ids',
						'hide_empty' => false,
						'exclude'    => get_option( 'default_product_cat' ),
					)
				),
				$taxonomy
			);
		}
		foreach ( array( 'a', 'b' ) as $slug ) {
			wc_get_container()->get( \Automattic\WooCommerce\Internal\ProductAttributesLookup\LookupDataStore::class )->create_data_for_product( self::product( $slug ) );
		}
		$this->assertSame( 2, get_term_by( 'slug', 'top', 'product_cat' )->count );
		$this->assertSame( $ours, self::tables() );
	}

	public function test_a_bad_product_fails_alone_with_its_reason_and_is_logged(): void {
		$logged = array();
		add_filter(
			'woocommerce_logger_log_message',
			static function ( $message ) use ( &$logged ) {
				$logged[] = $message;
			}
		);
		$records = array( self::record( 'price', array(), array( 'price' => '1,5' ) ), self::record( 'twins', array( 'S', 'S' ) ), self::record( 'nameless', array(), array(), array( 'title' => ' ' ) ), self::record( 'good' ) );
		$run     = self::migrate( $records, array( 'writer' => $this->writer() ) );
		$this->assertSame( array( 1, 3 ), array( $run['counts']['product']['created'], $run['counts']['product']['failed'] ) );
		$this->assertStringContainsString( 'same options', self::items( $run )['twins']['messages'][0]['text'] );
		$this->assertSame( array( 'invalid_record' ), self::codes( $run, 'price' ) );
		$this->assertCount( 3, array_unique( $logged ) );
	}

	public function test_a_description_is_the_same_for_a_worker_with_no_user(): void {
		$html = '<p onclick="x()">C:\\dir 5 < 6 [gallery]</p><style>p{}</style><img src="data:image/png;base64,AAAA"><a href="javascript:x()">a</a><iframe src="https://player.vimeo.com/video/1" srcdoc="x"></iframe>';
		$id   = self::stage( array( self::record( 'a', array(), array(), array( 'descriptionHtml' => $html ) ), self::record( 'b', array(), array(), array( 'descriptionHtml' => $html ) ) ), array( 'writer' => $this->writer() ) );
		wp_set_current_user( 0 );
		do_action( 'lmsf_background_work', $id );
		foreach ( array( 'a', 'b' ) as $slug ) {
			$this->assertSame( '<p>C:\\dir 5 &lt; 6 &#091;gallery]</p><img src="data:image/png;base64,AAAA"><a>a</a><iframe src="https://player.vimeo.com/video/1"></iframe>', self::product( $slug )->get_description() );
			$this->assertSame( '1', get_post( self::product( $slug )->get_id() )->post_author );
		}
	}

	public function test_the_hook_fires_after_the_commit_with_the_record(): void {
		$heard = array();
		add_action(
			'lmsf_after_product_imported',
			static function ( $id, $record ) use ( &$heard ) {
				$heard[ get_post_field( 'post_name', $id ) ] = array( $record['extra'], $GLOBALS['wpdb']->get_var( 'SELECT @@in_transaction' ) );
			},
			10,
			2
		);
		$this->write( array( self::record( 'a', array(), array(), array( 'extra' => array( 'x' => array( 'y' => null ) ) ) ) ) );
		$this->assertSame( array_fill_keys( array( 'copy-0', 'a' ), array( array( 'x' => array( 'y' => null ) ), '0' ) ), $heard );
	}
}
