<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Sync;

/**
 * An imported product in the shop, as it was when its batch began.
 *
 * @internal
 */
final class Product {

	/**
	 * @param string $title      Plain text.
	 * @param string $shopify_id Empty if it came from a file.
	 * @param string $seen_as    The id under which a sync last found it in this store, if any did.
	 * @param int    $variants   How many it has here.
	 */
	public function __construct(
		public readonly int $id,
		public readonly string $title,
		public readonly string $handle,
		public readonly string $shopify_id,
		public readonly string $seen_as,
		public readonly int $variants
	) {}
}
