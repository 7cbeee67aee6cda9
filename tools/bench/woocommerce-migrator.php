<?php
/**
 * Gives a function that imports records with WooCommerce's own migrator, fed as
 * Shopify's Admin API would feed it. It is the benchmark's baseline. A WooCommerce
 * that has no migrator gets plain CRUD.
 */

use Automattic\WooCommerce\Internal\CLI\Migrator\Core\WooCommerceProductImporter;
use Automattic\WooCommerce\Internal\CLI\Migrator\Platforms\Shopify\ShopifyMapper;

$node_of = static function ( array $record, int $number ): object {
	$id       = $record['id'] ?? 1000 + $number;
	$variants = array();
	foreach ( $record['variants'] as $position => $variant ) {
		$variants[]['node'] = array(
			'id'                => 'gid://shopify/ProductVariant/' . ( $variant['id'] ?? $id * 10000 + $position ),
			'price'             => $variant['price'],
			'compareAtPrice'    => $variant['compareAtPrice'] ?? null,
			'sku'               => $variant['sku'] ?? '',
			'taxable'           => $variant['taxable'] ?? true,
			'position'          => $position + 1,
			'inventoryQuantity' => $variant['quantity'] ?? 0,
			'inventoryPolicy'   => empty( $variant['continueSelling'] ) ? 'DENY' : 'CONTINUE',
			'inventoryItem'     => array(
				'tracked'     => $variant['tracked'] ?? false,
				'measurement' => array(
					'weight' => array(
						'value' => (float) ( $variant['grams'] ?? 0 ),
						'unit'  => 'GRAMS',
					),
				),
			),
			'selectedOptions'   => array_map(
				static fn( $option, $value ) => array(
					'name'  => $option['name'],
					'value' => $value,
				),
				$record['options'],
				$variant['optionValues']
			),
		);
	}
	// A file has no collections, and ours then files a product under its Type.
	$collections = $record['collections'] ?? ( empty( $record['productType'] ) ? array() : array(
		array(
			'title'  => $record['productType'],
			'handle' => $record['productType'],
		),
	) );
	return json_decode(
		wp_json_encode(
			array(
				'id'              => "gid://shopify/Product/$id",
				'title'           => $record['title'],
				'handle'          => $record['handle'],
				'descriptionHtml' => $record['descriptionHtml'] ?? '',
				'status'          => strtoupper( $record['status'] ?? 'active' ),
				'createdAt'       => $record['createdAt'] ?? gmdate( 'c' ),
				'vendor'          => $record['vendor'] ?? '',
				'options'         => array_map( static fn( $option, $position ) => $option + array( 'position' => $position + 1 ), $record['options'], array_keys( $record['options'] ) ),
				'collections'     => array( 'edges' => array_map( static fn( $node ) => compact( 'node' ), $collections ) ),
				'variants'        => array( 'edges' => $variants ),
			)
		)
	);
};

return static function ( array $records ) use ( $node_of ): void {
	if ( ! class_exists( WooCommerceProductImporter::class ) ) {
		array_map( require __DIR__ . '/plain-crud.php', $records );
		return;
	}
	$mapper   = new ShopifyMapper();
	$importer = new WooCommerceProductImporter();
	$importer->configure(
		array(
			'import_images' => false,
			'create_tags'   => false,
		)
	);
	foreach ( array_chunk( array_map( $node_of, $records, array_keys( $records ) ), 20 ) as $nodes ) {
		$importer->import_batch( array_map( array( $mapper, 'map_product_data' ), $nodes ), array_map( 'get_object_vars', $nodes ) );
	}
	WC_Post_Data::do_deferred_product_sync();
	$GLOBALS['wc_deferred_product_sync'] = array(); // phpcs:ignore WordPress.WP.GlobalVariablesOverride -- It has just been done.
};
