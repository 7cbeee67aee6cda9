<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Tests;

/**
 * Drives runs through the REST routes.
 */
abstract class RunTestCase extends ShopTestCase {

	protected const EVERYTHING = array( 'prices', 'stock', 'text', 'status', 'variants', 'identifiers', 'shipping', 'categories', 'seo' );

	protected static function call( string $method, string $path, array $params = array() ): array {
		$request = new \WP_REST_Request( $method, "/lmsf/v1$path" );
		'GET' === $method ? $request->set_query_params( $params ) : $request->set_body_params( $params );
		return json_decode( wp_json_encode( rest_do_request( $request )->get_data() ), true );
	}

	/** Without `$values` it is a simple product. */
	protected static function record( string $handle, array $values = array(), array $variant = array(), array $more = array() ): array {
		return $more + array(
			'kind'     => 'product',
			'handle'   => $handle,
			'title'    => ucfirst( $handle ),
			'options'  => array(
				array(
					'name'   => $values ? 'Size' : 'Title',
					'values' => $values ? $values : array( 'Default Title' ),
				),
			),
			'variants' => array_map(
				static fn( $value ) => $variant + array(
					'optionValues'   => array( $value ),
					'price'          => '10.00',
					'compareAtPrice' => null,
				),
				$values ? $values : array( 'Default Title' )
			),
		);
	}

	protected static function stage( array $records, array $settings = array(), bool $preview = false ): int {
		$source = array(
			'type'        => 'test',
			'label'       => 'test',
			'fingerprint' => 'test',
		);
		$id     = self::call( 'POST', '/runs', array( 'token' => uniqid() ) + compact( 'source', 'settings', 'preview' ) )['id'];
		self::call(
			'POST',
			"/runs/$id/records",
			array(
				'records' => $records,
				'read'    => 'complete',
			)
		);
		return $id;
	}

	protected static function drive( int $id, ?string $command = null ): array {
		if ( $command ) {
			self::call( 'POST', "/runs/$id/command", compact( 'command' ) );
		}
		do {
			$result = self::call( 'POST', "/runs/$id/work" );
		} while ( $result['handled'] > 0 || 'undoing' === $result['run']['state'] );
		wp_cache_flush();
		return $result['run'];
	}

	protected static function migrate( array $records, array $settings = array() ): array {
		return self::drive( self::stage( $records, $settings ) );
	}

	protected static function update( array $records, array $update = self::EVERYTHING ): array {
		return self::migrate( $records, compact( 'update' ) );
	}

	/** By handle. */
	protected static function items( array $run, array $query = array() ): array {
		return array_column( self::call( 'GET', "/runs/{$run['id']}/items", $query + array( 'perPage' => 500 ) )['items'], null, 'handle' );
	}

	protected static function codes( array $run, string $handle ): array {
		return array_column( self::items( $run )[ $handle ]['messages'], 'code' );
	}

	protected static function product( string $slug ): \WC_Product {
		return wc_get_product( get_page_by_path( $slug, OBJECT, 'product' ) );
	}

	protected static function variations( string $slug ): array {
		return array_map( 'wc_get_product', self::product( $slug )->get_children() );
	}

	protected static function term_names( string $slug, string $taxonomy ): array {
		return wc_get_product_terms( self::product( $slug )->get_id(), $taxonomy, array( 'fields' => 'names' ) );
	}

	/** Every catalogue row, ids and times included. */
	protected static function tables(): array {
		global $wpdb;
		$rows = array();
		foreach ( array( 'posts', 'postmeta', 'terms', 'termmeta', 'term_taxonomy', 'term_relationships', 'woocommerce_attribute_taxonomies', 'wc_product_meta_lookup', 'wc_product_attributes_lookup' ) as $table ) {
			$rows[ $table ] = $wpdb->get_results( "SELECT * FROM $wpdb->prefix$table", ARRAY_A ); // phpcs:ignore WordPress.DB.PreparedSQL -- Fixed names.
			sort( $rows[ $table ] );
		}
		return $rows;
	}

	protected static function merchants_product( array $props ): int {
		$product = new \WC_Product_Simple();
		$product->set_props(
			$props + array(
				'name'          => 'Mine',
				'regular_price' => '99',
			)
		);
		return $product->save();
	}
}
