<?php
/**
 * Gives a function that saves one record as a plain script would.
 */

return static function ( array $record ): void {
	$simple  = array( 'Default Title' ) === $record['variants'][0]['optionValues'];
	$product = $simple ? new WC_Product_Simple() : new WC_Product_Variable();
	$product->set_name( $record['title'] );
	$product->set_description( $record['descriptionHtml'] ?? '' );

	$attributes = array();
	foreach ( $simple ? array() : $record['options'] as $option ) {
		$taxonomy = wc_attribute_taxonomy_name( $option['name'] );
		if ( ! taxonomy_exists( $taxonomy ) ) {
			wc_create_attribute( array( 'name' => $option['name'] ) );
			register_taxonomy( $taxonomy, 'product' );
		}
		$attribute = new WC_Product_Attribute();
		$attribute->set_id( wc_attribute_taxonomy_id_by_name( $taxonomy ) );
		$attribute->set_name( $taxonomy );
		$attribute->set_options( $option['values'] );
		$attribute->set_variation( true );
		$attributes[] = $attribute;
	}
	$product->set_attributes( $attributes );
	$product->save();

	foreach ( $record['variants'] as $variant ) {
		$offer = $simple ? $product : new WC_Product_Variation();
		$offer->set_props(
			array(
				'regular_price'  => $variant['price'],
				'sku'            => $variant['sku'] ?? '',
				'manage_stock'   => isset( $variant['quantity'] ),
				'stock_quantity' => $variant['quantity'] ?? null,
			)
		);
		if ( ! $simple ) {
			$offer->set_parent_id( $product->get_id() );
			$offer->set_attributes( array_combine( array_map( static fn( $one ) => sanitize_title( $one->get_name() ), $attributes ), array_map( 'sanitize_title', $variant['optionValues'] ) ) );
		}
		$offer->save();
	}
};
