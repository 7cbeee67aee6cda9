<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Tests\Runs;

use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\Identities;
use Laterreta\Migrator\Storage\Schema;
use Laterreta\Migrator\Tests\RunTestCase;
use Laterreta\Migrator\Upgrades\Upgrader;

final class UpgradeTest extends RunTestCase {

	private const ROWS = 4500;

	/** Leaves one real product, last among many rows in release 1.0's table. */
	private static function go_back_to_format_1(): int {
		self::migrate( array( self::record( 'mug' ) ) );
		$id = self::product( 'mug' )->get_id();
		Db::run( 'CREATE TABLE {lmsf_links} (product_id BIGINT PRIMARY KEY, handle_hash CHAR(32), shopify_id VARCHAR(32))' );
		Db::run( "INSERT INTO {lmsf_links} SELECT object_id, handle_hash, '' FROM {lmsf_identities}" );
		Db::run( 'INSERT INTO {lmsf_links} SELECT 1000 + seq, MD5(seq), seq FROM seq_1_to_' . ( self::ROWS - 1 ) );
		Db::run( 'DROP TABLE {lmsf_identities}' );
		update_option( Schema::OPTION, 1 );
		return $id;
	}

	private static function copied(): int {
		return (int) Db::column( "SELECT COUNT(*) FROM {lmsf_identities} WHERE kind = 'product'" )[0];
	}

	public function test_identities_are_copied_in_batches_and_are_found_all_the_while(): void {
		self::go_back_to_format_1();
		$last = array(
			'id'     => (string) ( self::ROWS - 1 ),
			'handle' => 'last',
		);
		foreach ( array( 2000, 4000, self::ROWS ) as $expected ) {
			$this->assertFalse( Schema::is_current() );
			Upgrader::upgrade( 0 );
			$this->assertSame( $expected, self::copied() );
			$this->assertSame( array( 999 + self::ROWS ), ( new Identities( 'product' ) )->find( array( $last ), static fn( $ids ) => $ids ) );
		}
		$this->assertTrue( Schema::is_current() );
		$this->assertNotContains( 'lmsf_links', Schema::existing_tables() );
		$this->assertFalse( get_option( 'lmsf_upgrade_cursor' ) );
	}

	public function test_a_run_waits_for_the_upgrade_and_makes_no_second_copy(): void {
		self::go_back_to_format_1();
		Upgrader::upgrade( 0 );
		$id = self::stage( array( self::record( 'mug' ) ) );
		$this->assertSame( 1, self::drive( $id )['counts']['product']['pending'] );

		Upgrader::register();
		$this->assertSame( 1, self::drive( $id )['counts']['product']['skipped'] );
	}

	public function test_an_upgrade_that_the_database_refuses_is_named_and_tried_again(): void {
		self::go_back_to_format_1();
		$refuse = static fn( $query ) => preg_match( '/^INSERT.*lmsf_identities/', $query ) ? 'INSERT INTO no_such_table VALUES (1)' : $query;
		add_filter( 'query', $refuse );
		Upgrader::register();
		remove_filter( 'query', $refuse );

		$id     = self::stage( array( self::record( 'mug' ) ) );
		$answer = self::call( 'POST', "/runs/$id/work" );
		$this->assertSame( 'lmsf_upgrade_failed', $answer['code'] );
		$this->assertStringContainsString( 'no_such_table', $answer['message'] );

		Upgrader::register();
		$this->assertSame( self::ROWS, self::copied() );
	}

	public function test_the_ledger_gains_its_search_index_and_earlier_items_are_still_found(): void {
		$run   = self::migrate( array( self::record( 'mug' ), self::record( 'cap' ) ) );
		$found = static fn() => array_keys( self::items( $run, array( 'search' => 'MU' ) ) );
		Db::run( 'ALTER TABLE {lmsf_items} DROP KEY search, DROP COLUMN search_text' );
		update_option( Schema::OPTION, 2 );

		$refuse = static fn( $query ) => str_starts_with( $query, 'ALTER' ) ? 'ALTER TABLE no_such_table FORCE' : $query;
		$quiet  = $GLOBALS['wpdb']->suppress_errors();
		add_filter( 'query', $refuse );
		Upgrader::register();
		remove_filter( 'query', $refuse );
		$GLOBALS['wpdb']->suppress_errors( $quiet );
		$id = self::stage( array( self::record( 'jug' ) ) );
		$this->assertSame( 'lmsf_upgrade_failed', self::call( 'POST', "/runs/$id/work" )['code'] );
		$this->assertSame( array( 'mug' ), $found() );

		Upgrader::register();
		$this->assertTrue( Schema::is_current() );
		$this->assertSame( array( 'mug' ), $found() );
		$this->assertSame( 1, self::drive( $id )['counts']['product']['created'] );
	}

	public function test_kinds_do_not_share_identities(): void {
		$record = array(
			'id'     => '7',
			'handle' => 'same',
		);
		$all    = static fn( $ids ) => $ids;
		( new Identities( 'page' ) )->remember( array( 50 => $record ) );
		( new Identities( 'order' ) )->remember(
			array(
				60 => $record,
				50 => array( 'handle' => 'other' ),
			)
		);
		( new Identities( 'order' ) )->forget( array( 50 ) );
		$this->assertSame( array( 50 ), ( new Identities( 'page' ) )->find( array( $record ), $all ) );
		$this->assertSame( array( 60 ), ( new Identities( 'order' ) )->find( array( $record ), $all ) );
		$this->assertSame( array(), ( new Identities( 'product' ) )->find( array( $record ), $all ) );
	}
}
