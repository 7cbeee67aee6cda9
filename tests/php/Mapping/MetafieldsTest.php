<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Tests\Mapping;

use Laterreta\MigratorPro\Metafields\Value;

final class MetafieldsTest extends MappingTestCase {

	private const CARE     = array( 'custom.care', 'meta', 'care' );
	private const MATERIAL = array( 'custom.material', 'attribute', 'Material' );
	private const STORY    = array( 'custom.story', 'short_description' );

	private const RICH = '{"type":"root","children":[{"type":"heading","level":3,"children":[{"type":"text","value":"Care"}]},{"type":"paragraph","children":[{"type":"text","value":"Wash <cold>","bold":true,"italic":true},{"type":"link","url":"https://example.com/?a=1&b=2","target":"_blank","children":[{"type":"text","value":" here"}]},{"type":"link","url":"javascript:alert(1)","children":[{"type":"text","value":" [gallery]"}]}]},{"type":"list","listType":"ordered","children":[{"type":"list-item","children":[{"type":"text","value":"Dry"}]}]}]}';
	private const HTML = '<h3>Care</h3><p><strong><em>Wash &lt;cold&gt;</em></strong><a href="https://example.com/?a=1&#038;b=2" target="_blank" rel="noopener"> here</a> &#091;gallery]</p><ol><li>Dry</li></ol>';

	/** As an export gives them: by key in the namespace `custom`, with no type. */
	private static function with( string $handle, array $values, array $more = array() ): array {
		$metafields = array();
		foreach ( $values as $key => $value ) {
			$metafields[ "custom.$key" ] = array( 'label' => ucfirst( $key ) ) + compact( 'value' );
		}
		return self::record( $handle, array(), array(), compact( 'metafields' ) + $more );
	}

	private static function hat( array $values = array() ): array {
		return self::with(
			'hat',
			$values + array(
				'care'     => 'Wash \\ cold',
				'material' => 'wool; silk',
				'story'    => 'Knitted <by> hand',
			)
		);
	}

	private static function held( string $slug ): array {
		$product = self::product( $slug );
		return array( $product->get_meta( 'care' ), self::attributes( $slug ), $product->get_short_description() );
	}

	public function test_types_are_decoded_from_a_store_and_from_an_export(): void {
		// Type, value, the meta value and an attribute's values.
		$cases = array(
			array( 'rich_text_field', self::RICH, self::HTML, array( 'Care', 'Wash <cold> here [gallery]', 'Dry' ) ),
			array( 'list.single_line_text_field', '["wool","a; b",null,""]', 'wool, a; b', array( 'wool', 'a; b' ) ),
			array( 'money', '{"amount":"12.5","currency_code":"EUR"}', '12.50 EUR' ),
			array( 'money', '{"amount":"1200.0","currency_code":"JPY"}', '1200 JPY' ),
			array( 'money', '{"amount":"1.125","currency_code":"KWD"}', '1.125 KWD' ),
			array( 'dimension', '{"value":25.0,"unit":"CENTIMETERS"}', '25 cm' ),
			array( 'weight', '{"value":2.50,"unit":"kilograms"}', '2.5 kg' ),
			array( 'volume', '{"value":100,"unit":"ml"}', '100 ml' ),
			array( 'list.dimension', '[{"value":1,"unit":"INCHES"},{"value":2,"unit":"in"}]', '1 in, 2 in', array( '1 in', '2 in' ) ),
			array( 'rating', '{"value":"4.5","scale_min":"1.0","scale_max":"5.0"}', '4.5 / 5' ),
			array( 'boolean', 'true', 'yes', array( 'Yes' ) ),
			array( 'boolean', 'FALSE', 'no', array( 'No' ) ),
			array( 'number_integer', '0', '0' ),
			array( 'number_decimal', '1.10', '1.10' ),
			array( 'link', '{"text":"Guide","url":"https://example.com/"}', 'https://example.com/', array( 'Guide' ) ),
			array( 'multi_line_text_field', "one\r\ntwo", "one\r\ntwo", array( 'one', 'two' ) ),
			array( 'json', '{"a":{"b":"é"}}', '{"a":{"b":"é"}}' ),
			array( 'json', 'null', '', array() ),
			array( 'list.color', '[]', '', array() ),
			array( 'money', '{"amount":', '{"amount":' ),
			array( 'rich_text_field', '{"type":"root","children":[null,{"type":"paragraph","children":"x"},{"value":[]}]}', '', array() ),
		);
		foreach ( $cases as $case ) {
			foreach ( array( $case[0], '' ) as $type ) {
				$value = new Value( $case[1], $type );
				self::assertSame( array( $case[2], $case[3] ?? array( $case[2] ) ), array( $value->meta(), $value->entries() ), "$type {$case[1]}" );
			}
		}
		foreach ( array( 'true', 'null', '["a"]', 'a; b' ) as $text ) {
			self::assertSame( array( $text ), ( new Value( $text, 'single_line_text_field' ) )->entries() );
		}
	}

	public function test_mappings_fill_each_place_and_a_second_run_and_an_undo_leave_no_trace(): void {
		self::map( self::CARE, self::MATERIAL, self::STORY, array( 'Custom.Vegan', 'short_description', 'Vegan' ), array( 'custom.absent', 'meta', 'absent' ) );
		$empty   = self::tables();
		$records = array(
			self::hat(
				array(
					'vegan'    => 'true',
					'unmapped' => 'x',
				)
			),
			self::with(
				'cap',
				array(
					'care'     => 'a:1:{i:0;i:1;}',
					'material' => '["gid://shopify/Metaobject/1"]',
					'story'    => self::RICH,
				)
			),
			self::with( 'bare', array( 'care' => '' ) ),
		);
		$run     = self::migrate( $records );

		self::assertSame( array( 'Wash \\ cold', array( 'Material' => array( 'silk', 'wool' ) ), "<p>Knitted &lt;by&gt; hand</p>\n<p><strong>Vegan:</strong> Yes</p>" ), self::held( 'hat' ) );
		self::assertSame( array( 'a:1:{i:0;i:1;}', array(), self::HTML ), self::held( 'cap' ) );
		self::assertSame( array( 'metafield_reference' ), array_column( self::item( $run, 'metafields', 'cap' )['messages'], 'code' ) );
		self::assertSame( array_fill_keys( array( 'hat', 'cap' ), array() ), self::verify( $run, 'metafields' ) );

		$imported = self::tables();
		self::assertSame( 2, self::update( $records, self::ALL )['counts']['metafields']['planned']['unchanged'] );
		self::assertSame( $imported, self::tables() );

		update_post_meta( self::product( 'hat' )->get_id(), 'care', 'Boil' );
		self::assertSame( array( 'care', 'Wash \\ cold', 'Boil' ), array_values( self::verify( $run, 'metafields' )['hat'][0] ) );
		self::drive( $run['id'], 'undo' );
		self::assertSame( $empty, self::tables() );
	}

	public function test_an_empty_value_clears_and_a_missing_column_does_not(): void {
		self::map( self::CARE, self::MATERIAL, self::STORY );
		self::migrate( array( self::hat() ) );
		$first = self::held( 'hat' );
		self::update( array( self::record( 'hat' ) ), self::ALL );
		self::update( array( self::hat( array( 'care' => 'Boil' ) ) ) );
		self::assertSame( $first, self::held( 'hat' ) );

		update_post_meta( self::product( 'hat' )->get_id(), 'care', 'My own' );
		$before = self::rows();
		$run    = self::update(
			array(
				self::hat(
					array(
						'care'     => 'Boil',
						'material' => '',
						'story'    => '',
					)
				),
			),
			self::ALL
		);
		self::assertSame( array( 'Boil', array(), '' ), self::held( 'hat' ) );
		self::assertSame( array( 'value_replaced' ), array_column( self::item( $run, 'metafields', 'hat' )['messages'], 'code' ) );

		self::drive( $run['id'], 'undo' );
		self::assertSame( $before, self::rows() );
	}

	public function test_filling_in_gives_back_the_merchants_text_when_the_mapping_goes(): void {
		self::migrate_free( array( self::hat() ) );
		wp_update_post(
			array(
				'ID'           => self::product( 'hat' )->get_id(),
				'post_excerpt' => 'Mine',
			)
		);
		self::map( self::CARE, self::STORY );

		// A run that updates nothing replaces nothing.
		self::migrate( array( self::hat() ) );
		self::assertSame( array( 'Wash \\ cold', array(), 'Mine' ), self::held( 'hat' ) );
		$run = self::fill_in();
		self::assertSame( array( 'Wash \\ cold', array(), '<p>Knitted &lt;by&gt; hand</p>' ), self::held( 'hat' ) );

		update_post_meta( self::product( 'hat' )->get_id(), 'care', 'Edited' );
		self::map( self::MATERIAL );
		self::fill_in();
		$last = array( 'Edited', array( 'Material' => array( 'silk', 'wool' ) ), 'Mine' );
		self::assertSame( $last, self::held( 'hat' ) );
		self::assertSame( 1, self::drive( $run['id'], 'undo' )['counts']['metafields']['kept'] );
		self::assertSame( $last, self::held( 'hat' ) );
	}

	public function test_tags_and_metafields_can_share_an_attribute(): void {
		self::rules( array( 'prefix', 'material:', 'attribute', 'Material' ) );
		self::map( self::MATERIAL );
		self::migrate( array( self::with( 'hat', array( 'material' => 'wool; silk' ), array( 'tags' => array( 'material:wool', 'material:felt' ) ) ) ) );
		self::assertSame( array( 'Material' => array( 'felt', 'silk', 'wool' ) ), self::attributes( 'hat' ) );

		self::rules();
		self::fill_in();
		self::assertSame( array( 'Material' => array( 'silk', 'wool' ) ), self::attributes( 'hat' ) );
		self::map();
		self::fill_in();
		self::assertSame( array(), self::attributes( 'hat' ) );
	}

	public function test_no_mapping_reaches_protected_meta(): void {
		$keys = array( ...( new \WC_Product_Data_Store_CPT() )->get_internal_meta_keys(), '_lmsf_mapped', '_shopify_id', '_PRICE', 'Total_Sales', 'tótal_sales', "total_sales\u{a0}", 'attribute_pa_size', '#excerpt', '0', '' );
		self::assertContains( 'total_sales', $keys );
		foreach ( $keys as $key ) {
			self::assertSame( 'lmsf_bad_mapping', self::map( array( 'custom.care', 'meta', $key ) )['code'] ?? null, $key );
		}
		foreach ( array( array( 'care', 'meta', 'a' ), array( 'a.b") { id', 'meta', 'a' ), array( 'a.b', 'attribute' ), array( 'a.b', 'meta', 'CARE' ) ) as $mapping ) {
			self::assertStringStartsWith( 'Mapping 2 ', self::map( self::CARE, $mapping )['message'] );
		}
		self::assertSame( 'custom.care', self::map( array( ' product.metafields.custom.care', 'meta', 'care' ) )['settings']['mappings'][0]['key'] );

		// Nor one that was stored some other way.
		update_option(
			'lmsf_pro_metafields',
			array(
				'mappings' => array(
					array(
						'key'  => 'custom.care',
						'to'   => 'meta',
						'name' => '_price',
					),
				),
			)
		);
		$run = self::migrate( array( self::hat() ) );
		self::assertEquals( 10, self::product( 'hat' )->get_price() );
		self::assertSame( array( 'meta_protected' ), array_column( self::item( $run, 'metafields', 'hat' )['messages'], 'code' ) );
	}

	public function test_the_columns_of_a_preview_are_offered_and_only_unmapped_ones_count_as_left_out(): void {
		$run = self::call(
			'POST',
			'/runs',
			array(
				'token'   => uniqid(),
				'preview' => true,
				'source'  => array_fill_keys(
					array(
						'type',
						'label',
						'fingerprint',
					),
					'test'
				),
			)
		)['id'];
		self::call(
			'POST',
			"/runs/$run/records",
			array(
				'records' => array(
					self::with(
						'hat',
						array(
							'care'  => 'true',
							'story' => 'Long',
							'empty' => '',
						)
					),
				),
				'read'    => 'complete',
				'tally'   => array(
					'tags'                    => 1,
					'metafields'              => 2,
					'metafields:custom.care'  => 1,
					'metafields:custom.story' => 1,
				),
			)
		);
		$found = self::call( 'GET', '/pro/metafields/found', compact( 'run' ) );
		self::assertSame( array( array( 'hat', array( 'custom.care', 'custom.story' ) ) ), $found['products'] );
		self::assertSame(
			array(
				'label'   => 'Care',
				'example' => 'Yes',
			),
			$found['details']['custom.care']
		);

		self::map( self::CARE );
		self::assertSame(
			array(
				'metafields'              => 1,
				'metafields:custom.story' => 1,
			),
			self::drive( $run, 'start' )['tally']
		);
		self::assertSame( 'yes', self::product( 'hat' )->get_meta( 'care' ) );
	}

	public function test_the_shortcode_shows_mapped_fields_of_public_products_as_text(): void {
		self::map( self::CARE, self::MATERIAL, self::STORY );
		$values = array(
			'care'     => "<script>alert(1)</script>\n[gallery]",
			'material' => 'a & b',
			'story'    => self::RICH,
			'secret'   => 'x',
		);
		self::migrate( array( self::with( 'hat', $values, array( 'id' => '7' ) ), self::with( 'draft', $values, array( 'status' => 'draft' ) ), self::with( 'locked', $values ), self::record( 'bare' ) ) );
		wp_update_post(
			array(
				'ID'            => self::product( 'locked' )->get_id(),
				'post_password' => 'open',
			)
		);
		$show = static fn( $attributes ) => do_shortcode( "[lmsf_metafield $attributes]" );
		self::assertStringContainsString( '“&lt;b&gt;” is not mapped', $show( 'key="<b>"' ) );
		self::assertStringNotContainsString( 'alert', $show( 'key="custom.care" handle="draft"' ) );
		wp_set_current_user( 0 );

		$care = '&lt;script&gt;alert(1)&lt;/script&gt;<br>&#091;gallery]';
		self::assertSame( $care, $show( 'KEY="Custom.Care" Handle="HAT"' ) );
		self::assertSame( 'a &amp; b', $show( 'key="custom.material" id="gid://shopify/Product/7"' ) );
		self::assertSame( self::HTML, $show( 'key="custom.story" id="7"' ) );
		self::assertSame( '&lt;i&gt;&quot;none', $show( 'key="custom.care" handle="bare" default=\'<i>"none\'' ) );
		foreach ( array( '', 'key="custom.care"', 'key="custom.secret" handle="hat"', 'key="_price" handle="hat"', 'key="custom.care" handle="draft" default="x"', 'key="custom.care" handle="locked"', 'key="custom.care" handle="\' OR 1"', 'key="custom.care" id="x"' ) as $attributes ) {
			self::assertSame( '', $show( $attributes ), $attributes );
		}

		// phpcs:disable WordPress.WP.GlobalVariablesOverride -- As on the product's page.
		$GLOBALS['post'] = get_post( self::product( 'hat' )->get_id() );
		update_post_meta( get_the_ID(), 'care', '<b>Edited' );
		add_filter( 'lmsf_shortcode_output', static fn( $html, $tag, $attributes ) => "$tag {$attributes['key']} $html", 10, 3 );
		$html = $show( 'key="custom.care"' );
		unset( $GLOBALS['post'] );
		self::assertSame( 'lmsf_metafield custom.care &lt;b&gt;Edited', $html );
	}
}
