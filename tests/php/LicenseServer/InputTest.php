<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Tests\LicenseServer;

use Laterreta\LicenseServer\Api\Throttle;
use Laterreta\LicenseServer\Licenses\IssuedLicense;
use Laterreta\LicenseServer\Licenses\Key;
use Laterreta\LicenseServer\Licenses\Site;
use Laterreta\LicenseServer\Licenses\Terms;
use Laterreta\LicenseServer\Refusal;
use Laterreta\LicenseServer\Releases\Product;
use Laterreta\LicenseServer\Releases\Publisher;
use Laterreta\LicenseServer\Releases\Release;
use Laterreta\LicenseServer\Releases\Vault;
use Laterreta\LicenseServer\Storage\Schema;
use Laterreta\Migrator\Tests\ShopTestCase;

final class InputTest extends ShopTestCase {

	private const PLUGIN = "<?php\n/*\r\n * Plugin Name: Thing\r\n * Version: 1.0\r\n * Update URI: https://vendor.example/\r\n */";

	protected function setUp(): void {
		parent::setUp();
		require_once dirname( __DIR__, 3 ) . '/license-server/includes/autoload.php';
		Schema::install();
	}

	protected function tearDown(): void {
		Vault::remove();
	}

	public function test_only_a_plugin_with_a_new_version_and_a_server_is_published(): void {
		$publish = static function ( array $files ): string {
			$path = get_temp_dir() . uniqid( 'lmsf-', true ) . '.zip';
			$zip  = new \ZipArchive();
			$zip->open( $path, \ZipArchive::CREATE );
			array_map( $zip->addFromString( ... ), array_keys( $files ), $files );
			$zip->close();
			try {
				return Publisher::publish( $path, '' );
			} finally {
				unlink( $path );
			}
		};
		$this->assert_refused( 'bad_zip', static fn() => Publisher::publish( __FILE__, '' ) );
		$this->assert_refused( 'bad_zip', static fn() => Publisher::publish( __DIR__, '' ) );
		$this->assert_refused( 'bad_zip', static fn() => $publish( array( 'thing.php' => self::PLUGIN ) ) );
		$this->assert_refused( 'bad_zip', static fn() => $publish( array( 'thing/deep/thing.php' => self::PLUGIN ) ) );
		$this->assert_refused(
			'bad_zip',
			static fn() => $publish(
				array(
					'thing/thing.php' => self::PLUGIN,
					'more/a.txt'      => '',
				)
			)
		);
		$this->assert_refused( 'bad_version', static fn() => $publish( array( 'thing/thing.php' => str_replace( '1.0', 'new', self::PLUGIN ) ) ) );
		$this->assert_refused( 'no_update_uri', static fn() => $publish( array( 'thing/thing.php' => str_replace( 'https://vendor.example/', 'false', self::PLUGIN ) ) ) );
		$this->assertSame( array(), Product::all() );

		$good = array(
			'thing/index.php'  => '<?php',
			'thing/thing.php'  => self::PLUGIN,
			'__MACOSX/._thing' => '',
		);
		$this->assertStringContainsString( 'will ask https://vendor.example/ for updates', $publish( $good ) );
		$this->assert_refused( 'release_exists', static fn() => $publish( $good ) );

		$product = Product::get( 'thing' );
		$release = Release::get( $product );
		Vault::delete( $release->file );
		$this->assert_refused( 'file_missing', static fn() => Vault::get( $release ) );
		$this->assert_refused( 'no_release', static fn() => Publisher::withdraw( $product, '' ) );
		Publisher::withdraw( $product, '1.0' );
		$this->assertSame( array(), Product::all() );
	}

	public function test_terms_are_checked_and_the_last_day_counts(): void {
		$bad = array(
			'email'   => array( '', 'ana', str_repeat( 'a', 190 ) . '@shop.example' ),
			'expires' => array( '', '2030-02-30', '31/12/2030', 'tomorrow' ),
			'sites'   => array( '', '-1', '1.5', 'many' ),
		);
		foreach ( $bad as $name => $values ) {
			foreach ( $values as $value ) {
				$this->assert_refused( 'bad_request', static fn() => Terms::columns( array( $name => $value ) ) );
			}
		}
		$key = IssuedLicense::issue( Product::save( 'thing', 'Thing' ), "o'neil@shop.example", gmdate( 'Y-m-d', time() + 5 ), '0' );
		IssuedLicense::find( $key )->add_site( 'first.example' );

		$this->assertSame( 'active', IssuedLicense::find( $key )->status() );
		$this->assertFalse( IssuedLicense::find( $key )->is_full() );
		foreach ( array(
			"o'ne"             => 1,
			'first.ex'         => 1,
			$key               => 1,
			substr( $key, -5 ) => 1,
			'%'                => 0,
			'ñ😀'               => 0,
		) as $text => $count ) {
			$this->assertCount( $count, IssuedLicense::search( (string) $text ), (string) $text );
		}
	}

	public function test_keys_are_random_and_sites_have_one_name(): void {
		$keys = array_map( static fn() => Key::generate(), range( 1, 500 ) );
		$this->assertCount( 500, preg_grep( '/^\w{5}(-\w{5}){4}$/', array_unique( $keys ) ) );
		$this->assertCount( 33, count_chars( implode( '', $keys ), 1 ) );
		$this->assertSame( Key::hash( 'AB01-1' ), Key::hash( 'ab ol i' ) );

		$names = array(
			'HTTPS://WWW.Shop.example:443/' => 'shop.example',
			'shop.example/de/?lang=de'      => 'shop.example/de',
			'http://shop.example:8080'      => 'shop.example:8080',
			'https://shop.example/piña'     => 'shop.example/pi%c3%b1a',
		);
		foreach ( $names as $address => $name ) {
			$this->assertSame( array( $name, $name ), array( Site::name( $address ), Site::name( $name ) ) );
		}
	}

	public function test_the_wait_doubles_up_to_an_hour_for_each_network(): void {
		$wait = static function ( string $address, ?object $found ): int {
			$_SERVER['REMOTE_ADDR'] = $address;
			try {
				Throttle::attempt( static fn() => $found );
				return 0;
			} catch ( Refusal $refusal ) {
				return (int) round( $refusal->retry_after / 60 );
			}
		};
		$name = null;
		add_action(
			'set_transient',
			static function ( string $transient ) use ( &$name ): void {
				$name = $transient;
			}
		);

		$minutes = array();
		foreach ( range( 1, 12 ) as $try ) {
			$wait( "2001:db8::$try", null );
			$minutes[] = $wait( '2001:db8::ffff', $this );
			$this->assertSame( 0, $wait( '2001:db8:0:1::1', $this ) );
			// The wait passes.
			set_transient( $name, array( get_transient( $name )[0], 0 ) );
		}
		$this->assertSame( array( 0, 0, 0, 0, 1, 2, 4, 8, 16, 32, 60, 60 ), $minutes );
	}

	private function assert_refused( string $reason, callable $work ): void {
		try {
			$work();
		} catch ( Refusal $refusal ) {
			$this->assertSame( $reason, $refusal->reason );
			return;
		}
		$this->fail( "It was not refused as $reason." );
	}
}
