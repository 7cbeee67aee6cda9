<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Tests\Shopify;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Shopify\PublicAddress;
use PHPUnit\Framework\TestCase;

/**
 * The guard only judges text here: nothing is sent, and no name leaves the machine.
 */
final class PublicAddressTest extends TestCase {

	public function test_tells_public_addresses_from_the_rest(): void {
		$public = array( '11.0.0.0', '100.63.255.255', '100.128.0.0', '172.15.255.255', '172.32.0.0', '223.255.255.255', '2600::1', '64:ff9b::b00:1' );
		$others = array( '', 'shop.example', '0.0.0.0', '10.1.2.3', '100.64.0.0', '100.127.255.255', '127.0.0.1', '169.254.0.1', '172.16.0.0', '172.31.255.255', '192.168.1.1', '198.19.0.1', '224.0.0.1', '255.255.255.255', '::', '::1', '::ffff:127.0.0.1', 'fd00::1', 'fe80::1', '2002:7f00:1::', '64:ff9b::7f00:1' );

		$this->assertSame( $public, array_filter( array_merge( $public, $others ), PublicAddress::is_public_ip( ... ) ) );
	}

	public function test_judges_a_web_address(): void {
		$expected = array(
			'https://11.0.0.1/a.png'         => 'passed',
			'http://[2600::1]:80'            => 'passed',
			'https://localhost/'             => 'private_address',
			'http://127.0.0.1'               => 'private_address',
			'http://127.1/'                  => 'private_address',
			'http://0177.0.0.1/'             => 'private_address',
			'http://0x7f000001/'             => 'private_address',
			'http://2130706433/'             => 'private_address',
			'http://[::1]/'                  => 'private_address',
			'https://11.0.0.1:8080/'         => 'bad_address',
			'https://11.0.0.1@127.0.0.1/'    => 'bad_address',
			'https://11.0.0.1:80@127.0.0.1/' => 'bad_address',
			'https://11.0.0.1\\@127.0.0.1/'  => 'bad_address',
			'file:///readme.txt'             => 'bad_address',
		);
		foreach ( $expected as $url => $reason ) {
			try {
				PublicAddress::check( $url );
				$actual = 'passed';
			} catch ( Failure $failure ) {
				$actual = $failure->reason;
			}
			$this->assertSame( $reason, $actual, $url );
		}
	}
}
