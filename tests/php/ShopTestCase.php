<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Tests;

use PHPUnit\Framework\TestCase;

/**
 * Each test starts as the administrator of a fresh shop.
 */
abstract class ShopTestCase extends TestCase {

	protected function setUp(): void {
		$this->reset();
	}

	/**
	 * Puts back the database, the object cache, the hooks and the taxonomies. Ids go on counting.
	 */
	protected function reset(): void {
		Baseline::restore();
		wp_set_current_user( 1 );
	}
}
