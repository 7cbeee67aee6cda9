<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Opening;

use Laterreta\Migrator\Kinds\Product\Links;
use Laterreta\Migrator\Kinds\Redirect\Address;
use Laterreta\Migrator\Kinds\Redirect\Resolver;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\DbError;

/**
 * Tells which of the store's paths would find no page in the shop.
 *
 * @internal
 */
final class OldAddresses {

	private const SECONDS = 0.4;

	/**
	 * @param list<string> $paths
	 * @return array{checked: int, missing: list<string>} It checks the first so many, and at least one.
	 */
	public static function check( array $paths ): array {
		$budget    = new Budget( self::SECONDS );
		$addresses = array_map( static fn( string $path ): Address => new Address( $path ), $paths );
		$products  = self::published_products( $addresses );
		$missing   = array();
		$checked   = 0;
		foreach ( $addresses as $index => $address ) {
			if ( ! isset( $products[ $index ] ) && ! self::answers( $address, $paths[ $index ] ) ) {
				$missing[] = $paths[ $index ];
			}
			++$checked;
			if ( $budget->spent() ) {
				break;
			}
		}
		return compact( 'checked', 'missing' );
	}

	/**
	 * Most addresses are a product's, and these can be found together.
	 *
	 * @param list<Address> $addresses
	 * @return array<int, int> Product ids, by the keys of the addresses.
	 */
	private static function published_products( array $addresses ): array {
		$is_product = static fn( Address $address ): bool => 2 === count( $address->parts ) && 'products' === $address->parts[0];
		$as_record  = static fn( Address $address ): array => array( 'handle' => $address->parts[1] );
		$ids        = Links::find( array_map( $as_record, array_filter( $addresses, $is_product ) ) );
		return array_intersect( $ids, Db::ids( "SELECT ID FROM {posts} WHERE ID IN (%d) AND post_status = 'publish'", $ids ) );
	}

	private static function answers( Address $address, string $path ): bool {
		if ( ! $address->parts ) {
			return true;
		}
		try {
			$destination = Resolver::destination( $address );
		} catch ( DbError ) {
			// Such as letters that the tables cannot hold. A visitor would get a 404 too.
			$destination = null;
		}

		/** This filter is documented in includes/Kinds/Redirect/Responder.php */
		$url = apply_filters( 'lmsf_redirect_url', $destination?->permanent_url(), $path ) ?? $destination?->url;

		return $url || self::is_own_page( $address );
	}

	/** The site may have a page at the very same address. */
	private static function is_own_page( Address $address ): bool {
		return 'publish' === get_page_by_path( implode( '/', $address->parts ) )?->post_status;
	}
}
