<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Tests\Mapping;

use Laterreta\Migrator\AddOns\Imports;
use Laterreta\MigratorPro\Tags\Rules;

final class TagsTest extends MappingTestCase {

	private const MATERIAL = array( 'prefix', 'material:', 'attribute', 'Material' );
	private const SALE     = array( 'tag', 'sale', 'product_cat' );
	private const MAKER    = array( 'prefix', 'by:', 'product_brand' );

	private static function tagged( string $handle, array $tags, array $more = array(), array $sizes = array() ): array {
		return self::record( $handle, $sizes, array(), compact( 'tags' ) + $more );
	}

	private static function hat( array $tags = array( 'warm', 'Sale', 'material:wool', 'by:Ann' ) ): array {
		return self::tagged( 'hat', $tags, array( 'vendor' => 'Acme' ), array( 'S', 'M' ) );
	}

	private static function filing( string $slug ): array {
		return array( self::names( $slug, 'product_tag' ), self::names( $slug, 'product_cat' ), self::names( $slug, 'product_brand' ), self::attributes( $slug ) );
	}

	public function test_rules_place_the_cases_of_the_preview(): void {
		$fixture = wp_json_file_decode( dirname( __DIR__, 2 ) . '/fixtures/tag-rules.json', array( 'associative' => true ) );
		$rules   = new Rules( $fixture['rules'], 'product_tag' );
		self::assertSame( $fixture['cases'], array_map( static fn( $row ) => array( $row[0], ...array_values( $rules->place( $row[0] ) ) ), $fixture['cases'] ) );
	}

	public function test_tags_become_product_tags_as_typed(): void {
		$tags = array( '0', '10', '<script>alert(1)</script>', 'C', 'C++', 'Wool', 'a & b\\c', 'cafe', 'café', 'עברית', '🧶' );
		$run  = self::migrate( array( self::tagged( 'a', $tags ), self::tagged( 'b', array( 'wool', 'WOOL', ' ', str_repeat( 'x', 255 ) ) ), self::tagged( 'c', array() ) ) );

		self::assertSame( $tags, self::names( 'a', 'product_tag' ) );
		self::assertStringNotContainsString( '<script', wc_get_product_tag_list( self::product( 'a' )->get_id() ) );
		self::assertSame( array( 'Wool', str_repeat( 'x', 200 ) ), self::names( 'b', 'product_tag' ) );
		self::assertSame( array( 'name_shortened' ), array_column( self::item( $run, 'tags', 'b' )['messages'], 'code' ) );
		self::assertSame( 2, get_term_by( 'slug', 'wool', 'product_tag' )->count );
		self::assertSame( array_fill_keys( array( 'a', 'b' ), array() ), self::verify( $run, 'tags' ) );
	}

	public function test_rules_send_tags_to_each_place_and_a_second_run_and_an_undo_leave_no_trace(): void {
		global $wpdb;
		register_taxonomy( 'season', 'product' );
		self::rules( self::MATERIAL, self::SALE, self::MAKER, array( 'prefix', 'season:', 'season' ), array( 'tag', 'hidden', 'drop' ) );
		$empty = self::tables();
		$hat   = self::hat( array( 'warm', 'Sale', 'material:wool', 'material:silk', 'by:Ann', 'season:winter', 'hidden' ) );
		$run   = self::migrate( array( $hat ) );

		self::assertSame(
			array(
				array( 'warm' ),
				array( 'Sale' ),
				array( 'Acme', 'Ann' ),
				array(
					'Size'     => array( 'M', 'S' ),
					'Material' => array(
						'silk',
						'wool',
					),
				),
			),
			self::filing( 'hat' )
		);
		self::assertSame( array( 'winter' ), self::names( 'hat', 'season' ) );
		self::assertSame( '2', $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->prefix}wc_product_attributes_lookup WHERE taxonomy = 'pa_material'" ) );
		self::assertSame( array( 'hat' => array() ), self::verify( $run, 'tags' ) );

		$imported = self::tables();
		$again    = self::update( array( $hat ), self::ALL );
		self::assertSame( array( 'unchanged', 'unchanged' ), array( self::item( $again, 'product', 'hat' )['action'], self::item( $again, 'tags', 'hat' )['action'] ) );
		self::assertArrayNotHasKey( 'tags', self::migrate( array( $hat ) )['counts'] );
		self::assertSame( $imported, self::tables() );

		self::drive( $run['id'], 'undo' );
		self::assertSame( $empty, self::tables() );
	}

	public function test_changed_rules_take_back_only_what_tags_gave_and_can_be_undone(): void {
		self::rules( self::MATERIAL, self::SALE, self::MAKER );
		$collections = array(
			array(
				'handle' => 'sale',
				'title'  => 'Sale',
			),
		);
		self::migrate( array( self::hat(), self::tagged( 'cap', array( 'sale', 'by:acme' ), compact( 'collections' ) + array( 'vendor' => 'Acme' ) ) ) );
		wp_add_object_terms( self::product( 'hat' )->get_id(), array( 'mine', 'by:Ann' ), 'product_tag' );
		$before = self::rows();

		self::rules();
		$run = self::fill_in();
		self::assertSame( array( array( 'Sale', 'by:Ann', 'material:wool', 'mine', 'warm' ), array( 'Uncategorized' ), array( 'Acme' ), array( 'Size' => array( 'M', 'S' ) ) ), self::filing( 'hat' ) );
		self::assertSame( array( array( 'Sale', 'by:acme' ), array( 'Sale' ), array( 'Acme' ), array() ), self::filing( 'cap' ) );
		self::assertContains( array( 'product_cat', 'Product categories', 'Sale', 'Uncategorized' ), array_map( 'array_values', self::item( $run, 'tags', 'hat' )['changes'] ) );

		self::drive( $run['id'], 'undo' );
		self::assertSame( $before, self::rows() );
	}

	public function test_an_update_follows_shopify_only_when_asked_and_told(): void {
		self::rules( self::SALE );
		self::migrate( array( self::hat( array( 'old', 'sale' ) ) ) );

		self::update( array( self::hat( array( 'new' ) ) ) );
		self::update( array( self::record( 'hat', array( 'S', 'M' ) ) ), self::ALL );
		self::assertSame( array( array( 'old' ), array( 'sale' ) ), array_slice( self::filing( 'hat' ), 0, 2 ) );

		self::update( array( self::hat( array( 'new' ) ) ), array( 'tags' ) );
		self::assertSame( array( array( 'new' ), array( 'Uncategorized' ) ), array_slice( self::filing( 'hat' ), 0, 2 ) );

		self::update( array( self::hat( array() ) ), array( 'tags' ) );
		self::assertSame( array(), self::names( 'hat', 'product_tag' ) );
		self::assertSame( '', self::product( 'hat' )->get_meta( '_lmsf_mapped' ) );
	}

	public function test_filling_in_gives_what_pro_gives_from_the_start(): void {
		self::rules( self::MATERIAL, self::SALE, self::MAKER );
		$run      = self::migrate( array( self::hat() ) );
		$expected = self::filing( 'hat' );
		self::drive( $run['id'], 'undo' );

		$free = self::migrate_free( array( self::tagged( 'cap', array( 'warm' ) ), self::hat() ) );
		self::assertSame( array(), self::names( 'hat', 'product_tag' ) );
		$related = 'wc_related_' . self::product( 'hat' )->get_id();
		set_transient( $related, array( 'stale' ), DAY_IN_SECONDS );
		self::fill_in();
		self::assertSame( $expected, self::filing( 'hat' ) );
		self::assertFalse( get_transient( $related ) );
		// Filling in is not the merchant's edit.
		self::assertSame( 2, self::drive( $free['id'], 'undo' )['counts']['product']['undone'] );
	}

	public function test_an_undo_leaves_the_tags_of_a_product_that_it_keeps(): void {
		$run = self::migrate( array( self::hat( array( 'warm' ) ) ) );
		$hat = self::product( 'hat' );
		$hat->set_name( 'My hat' );
		$hat->save();

		self::assertSame( 1, self::drive( $run['id'], 'undo' )['counts']['tags']['kept'] );
		self::assertSame( array( 'warm' ), self::names( 'hat', 'product_tag' ) );
	}

	public function test_verification_finds_a_lost_tag_and_repair_brings_it_back(): void {
		$run = self::migrate( array( self::hat( array( 'warm', 'soft' ) ) ) );
		wp_remove_object_terms( self::product( 'hat' )->get_id(), 'soft', 'product_tag' );
		self::assertSame( array( 'Product tags', 'warm, soft', 'warm' ), array_values( self::verify( $run, 'tags' )['hat'][0] ) );

		self::assertSame( 1, self::drive( $run['id'], 'repair' )['counts']['tags']['created'] );
		self::assertSame( array( 'hat' => array() ), self::verify( $run, 'tags' ) );
	}

	public function test_what_cannot_be_given_is_named_and_retried(): void {
		register_taxonomy( 'season', 'product' );
		self::rules( array( 'prefix', 'size:', 'attribute', 'size' ), array( 'prefix', 'season:', 'season' ) );
		unregister_taxonomy( 'season' );
		$refuse = static fn( $term ) => 'bad' === $term ? new \WP_Error( 'no', 'Not that.' ) : $term;
		add_filter( 'pre_insert_term', $refuse );
		$run    = self::migrate( array( self::tagged( 'cap', array( 'bad' ) ), self::hat( array( 'size:s', 'size:XL', 'season:winter' ) ) ) );

		$messages = array_column( self::item( $run, 'tags', 'hat' )['messages'], 'text', 'code' );
		self::assertSame( array( 'taxonomy_missing', 'attribute_is_option' ), array_keys( $messages ) );
		self::assertStringContainsString( '(XL)', $messages['attribute_is_option'] );
		self::assertSame( array( 'Size' => array( 'M', 'S' ) ), self::attributes( 'hat' ) );
		self::assertSame( array( 2, 1 ), array( $run['counts']['product']['created'], $run['counts']['tags']['failed'] ) );

		register_taxonomy( 'season', 'product' );
		remove_filter( 'pre_insert_term', $refuse );
		self::drive( $run['id'], 'retry' );
		self::assertSame( array( array( 'winter' ), array( 'bad' ) ), array( self::names( 'hat', 'season' ), self::names( 'cap', 'product_tag' ) ) );
	}

	public function test_plugins_that_follow_saves_hear_of_the_tags(): void {
		$heard = array();
		add_action(
			'woocommerce_update_product',
			static function ( $id, $product ) use ( &$heard ) {
				$heard = $product->get_tag_ids();
			},
			10,
			2
		);
		self::migrate( array( self::tagged( 'cap', array( 'warm' ) ) ) );
		self::assertSame( array( get_term_by( 'slug', 'warm', 'product_tag' )->term_id ), $heard );
	}

	public function test_a_batch_costs_a_few_queries_for_each_product(): void {
		global $wpdb;
		$tags = array_map( static fn( $number ) => "tag $number", range( 1, 10 ) );
		// In one turn, as a slow machine would otherwise add the queries of more turns.
		$cost = static function ( $name, $tags ) use ( $wpdb ) {
			$run   = self::stage( array_map( static fn( $number ) => self::tagged( "$name-$number", $tags ), range( 1, 100 ) ) );
			$start = $wpdb->num_queries;
			Imports::work( $run, 600 );
			return $wpdb->num_queries - $start;
		};
		self::migrate( array( self::tagged( 'first', $tags ) ) );

		$more = $cost( 'tagged', $tags ) - $cost( 'plain', array() );
		self::assertSame( 101, get_term_by( 'slug', 'tag-1', 'product_tag' )->count );
		// About 170. WooCommerce writes its cache versions once a second, so it varies with the machine.
		self::assertLessThan( 300, $more );
	}

	public function test_the_routes_refuse_bad_rules_and_show_the_tags_of_a_preview(): void {
		self::rules( self::SALE );
		foreach ( array( array( 'tag', ' ', 'drop' ), array( 'prefix', 'a:', 'attribute' ), array( 'tag', 'a', 'product_type' ), array( 'tag', 'a', 'category' ) ) as $rule ) {
			self::assertStringStartsWith( 'Rule 2 ', self::rules( self::MAKER, $rule )['message'] );
		}
		self::assertSame( array( 'sale' ), array_column( self::call( 'GET', '/pro/tags' )['settings']['rules'], 'text' ) );

		self::call(
			'POST',
			'/pro/tags',
			array(
				'rules'     => array(),
				'otherwise' => 'drop',
			)
		);
		self::migrate( array( self::tagged( 'cap', array( 'old' ) ) ) );
		self::assertSame( array(), self::names( 'cap', 'product_tag' ) );
		$run = self::stage( array( self::hat( array( 'warm', '10' ) ) ), array(), true );
		self::assertSame( array( array( 'hat', array( 'warm', '10' ) ) ), self::call( 'GET', '/pro/tags/found', compact( 'run' ) )['products'] );
		self::assertSame( array( array( 'cap', array( 'old' ) ) ), self::call( 'GET', '/pro/tags/found' )['products'] );

		wp_set_current_user( 0 );
		self::assertSame( array_fill( 0, 3, 'rest_forbidden' ), array_column( array( self::call( 'GET', '/pro/tags' ), self::call( 'GET', '/pro/tags/found' ), self::rules() ), 'code' ) );
	}
}
