<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Releases;

use Laterreta\LicenseServer\Refusal;
use Laterreta\LicenseServer\Storage\Db;

/**
 * A plugin that is sold. Its first release makes it.
 *
 * @internal
 */
final class Product {

	/** @param list<int> $shop_products The WooCommerce products whose License Manager keys count for it. */
	private function __construct( public readonly int $id, public readonly string $slug, public readonly string $name, public readonly array $shop_products ) {}

	/** @return array<int, self> By id. */
	public static function all(): array {
		$products = array();
		foreach ( Db::rows( 'SELECT * FROM {products} ORDER BY slug' ) as $row ) {
			$products[ (int) $row['id'] ] = new self( (int) $row['id'], (string) $row['slug'], (string) $row['name'], array_values( wp_parse_id_list( (string) $row['shop_products'] ) ) );
		}
		return $products;
	}

	public static function find( string $slug ): ?self {
		return array_column( self::all(), null, 'slug' )[ $slug ] ?? null;
	}

	public static function get( string $slug ): self {
		/* translators: %s: a plugin's folder name. */
		return self::find( $slug ) ?? Refusal::raise( 'unknown_product', sprintf( __( 'The licence server has no product “%s”. The vendor has to publish a release of it first.', 'laterreta-license-server' ), $slug ), 404 );
	}

	/** Makes the product, or renames it. */
	public static function save( string $slug, string $name ): self {
		$known = self::find( $slug );
		if ( $known ) {
			Db::update( 'products', $known->id, array( 'name' => $name ) );
		} else {
			Db::insert(
				'products',
				array(
					'slug'          => $slug,
					'name'          => $name,
					'shop_products' => '',
				)
			);
		}
		return self::get( $slug );
	}

	/** @param string $ids Separated by commas. */
	public function sell_as( string $ids ): void {
		if ( ! preg_match( '/^[\d\s,]*$/D', $ids ) ) {
			Refusal::raise( 'bad_request', __( 'Give the WooCommerce products as ids with commas between them, such as 12, 15.', 'laterreta-license-server' ) );
		}
		Db::update( 'products', $this->id, array( 'shop_products' => implode( ',', array_filter( wp_parse_id_list( $ids ) ) ) ) );
	}

	/** So that a ZIP that was published by mistake leaves nothing behind. */
	public function delete_if_unused(): void {
		if ( ! $this->shop_products && ! Release::of( $this ) && ! Db::number( 'SELECT COUNT(*) FROM {licenses} WHERE product_id = %d', $this->id ) ) {
			Db::delete( 'products', array( 'id' => $this->id ) );
		}
	}
}
