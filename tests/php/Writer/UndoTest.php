<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Tests\Writer;

use Laterreta\Migrator\Tests\RunTestCase;

final class UndoTest extends RunTestCase {

	private static function catalogue( string $price, array $sizes, string $shelf ): array {
		$collection = array(
			'handle' => $shelf,
			'title'  => ucfirst( $shelf ),
		);
		$more       = array(
			'vendor'      => "By $shelf",
			'collections' => array( $collection ),
			'seoTitle'    => $price,
		);
		return array(
			$collection + array(
				'kind'            => 'collection',
				'descriptionHtml' => "<p>$price</p>",
			),
			array(
				'kind'     => 'collection',
				'handle'   => 'all-year',
				'title'    => "From $price",
				'seoTitle' => $price,
			),
			self::record( 'mug', array(), compact( 'price' ) ),
			self::record( 'top', $sizes, compact( 'price' ), $more ),
			self::record( 'vest', $sizes, compact( 'price' ), $more ),
		);
	}

	public function test_import_then_undo_leaves_every_table_as_it_was(): void {
		$before = self::tables();
		$run    = self::migrate( self::catalogue( '10', array( 'S', 'M' ), 'summer' ) );
		$this->assertNotSame( $before, self::tables() );
		$this->assertSame( 'undone', self::drive( $run['id'], 'undo' )['state'] );
		$this->assertSame( $before, self::tables() );
	}

	public function test_update_then_undo_leaves_every_table_as_it_was(): void {
		$first  = self::migrate( self::catalogue( '10', array( 'S', 'M' ), 'summer' ) );
		$before = self::tables();
		$run    = self::update( self::catalogue( '12', array( 'XS', 'S' ), 'winter' ) );
		$this->assertSame( array( 3, 1 ), array( $run['counts']['product']['updated'], $run['counts']['collection']['updated'] ) );
		self::drive( $run['id'], 'undo' );
		$this->assertSame( $before, self::tables() );
		$this->assertSame( 3, self::drive( $first['id'], 'undo' )['counts']['product']['undone'] );
	}

	public function test_what_was_edited_or_ordered_is_kept_and_named_with_its_terms(): void {
		$run = self::migrate( self::catalogue( '10', array( 'S', 'M' ), 'summer' ) );
		$mug = self::product( 'mug' );
		$mug->set_short_description( 'Mine' );
		$mug->save();
		$order = wc_create_order();
		$order->add_product( self::variations( 'top' )[0] );
		$order->save();

		$run  = self::drive( $run['id'], 'undo' );
		$kept = array_map( static fn( $item ) => $item['messages'][0]['code'], self::items( $run, array( 'filter' => 'kept' ) ) );
		$this->assertSame(
			array(
				'summer' => 'kept_in_use',
				'mug'    => 'kept_edited',
				'top'    => 'kept_ordered',
			),
			$kept
		);
		$this->assertSame( array( 'S', 'M' ), self::term_names( 'top', 'pa_size' ) );
		$this->assertNull( get_page_by_path( 'vest', OBJECT, 'product' ) );
	}

	public function test_a_large_product_that_was_cancelled_part_way_is_a_draft_and_is_undone(): void {
		$before = self::tables();
		$id     = self::stage( array( self::record( 'big', array_map( 'strval', range( 1, 45 ) ) ) ), array( 'writer' => 'crud' ) );
		while ( ! get_page_by_path( 'big', OBJECT, 'product' ) ) {
			self::call( 'POST', "/runs/$id/work", array( 'seconds' => 0 ) );
		}
		self::call( 'POST', "/runs/$id/command", array( 'command' => 'cancel' ) );
		$this->assertSame( 'draft', self::product( 'big' )->get_status() );
		self::drive( $id, 'undo' );
		$this->assertSame( $before, self::tables() );
	}
}
