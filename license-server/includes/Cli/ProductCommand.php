<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Cli;

use Laterreta\LicenseServer\Releases\Product;
use Laterreta\LicenseServer\Releases\Release;
use WP_CLI;

/**
 * Manages products. Publishing a release makes one.
 *
 * @internal
 */
final class ProductCommand {

	/**
	 * Lists the products.
	 *
	 * [--format=<format>]
	 * : table, json or yaml.
	 * ---
	 * default: table
	 * options: [table, json, yaml]
	 * ---
	 *
	 * @subcommand list
	 * @param list<string>          $args
	 * @param array<string, string> $options
	 */
	public function all( array $args, array $options ): void {
		$row = static fn( Product $product ): array => array(
			'product'       => $product->slug,
			'name'          => $product->name,
			'version'       => Release::of( $product )[0]->version ?? '',
			'shop_products' => implode( ',', $product->shop_products ),
		);
		Output::run( static fn() => Output::rows( array_map( $row, Product::all() ), array( 'product', 'name', 'version', 'shop_products' ), $options ) );
	}

	/**
	 * Says which of License Manager's keys count for a product.
	 *
	 * <product>
	 * : The plugin's folder name.
	 *
	 * --shop-products=<ids>
	 * : The ids of WooCommerce products, with commas between them. 0 for none.
	 *
	 * @param list<string>          $args
	 * @param array<string, string> $options
	 */
	public function update( array $args, array $options ): void {
		Output::run( static fn() => Product::get( $args[0] )->sell_as( (string) $options['shop-products'] ) );
		WP_CLI::success( __( 'The product is saved.', 'laterreta-license-server' ) );
	}
}
