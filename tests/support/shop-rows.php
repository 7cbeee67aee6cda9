<?php
/**
 * Gives the shop's catalogue rows with ids and times set aside, so that two shops can be compared.
 */

global $wpdb;

$labels = array( 0 => '' );
$shop   = array();
foreach ( $wpdb->get_results( "SELECT * FROM $wpdb->posts WHERE post_type IN ('product', 'product_variation') ORDER BY post_type, ID", ARRAY_A ) as $row ) {
	$name = $labels[ $row['post_parent'] ] . '/' . $row['post_name'];
	while ( isset( $shop[ $name ] ) ) {
		$name .= ' again';
	}
	$labels[ $row['ID'] ] = $name;
	$shop[ $name ]        = array( wp_json_encode( array_diff_key( $row, array_flip( array( 'ID', 'post_parent', 'guid', 'post_date', 'post_date_gmt', 'post_modified', 'post_modified_gmt' ) ) ) ) );
}

$terms = array();
foreach ( $wpdb->get_results( "SELECT * FROM $wpdb->terms JOIN $wpdb->term_taxonomy USING (term_id)" ) as $row ) {
	$terms[ $row->term_id ]            = "$row->taxonomy:$row->slug";
	$shop[ $terms[ $row->term_id ] ][] = "$row->name, $row->description, counts $row->count";
}
foreach ( $wpdb->get_results( "SELECT * FROM $wpdb->termmeta" ) as $row ) {
	$value = '_lmsf_precedes' === $row->meta_key ? implode( ' ', array_map( static fn( $id ) => $terms[ $id ] ?? '', explode( ',', $row->meta_value ) ) ) : $row->meta_value;
	$shop[ $terms[ $row->term_id ] ?? 'orphans' ][] = "$row->meta_key = $value";
}
foreach ( $wpdb->get_results( "SELECT * FROM {$wpdb->prefix}woocommerce_attribute_taxonomies" ) as $row ) {
	$shop['attributes'][] = "$row->attribute_name: $row->attribute_label";
}

$tables = array(
	"SELECT post_id id, meta_key, meta_value FROM $wpdb->postmeta m WHERE NOT EXISTS (SELECT 1 FROM $wpdb->posts WHERE ID = post_id AND post_type NOT LIKE 'product%')",
	"SELECT object_id id, term_id FROM $wpdb->term_relationships JOIN $wpdb->term_taxonomy USING (term_taxonomy_id) WHERE taxonomy LIKE 'p%'",
	"SELECT product_id id, l.* FROM $wpdb->wc_product_meta_lookup l",
	"SELECT product_id id, l.* FROM {$wpdb->prefix}wc_product_attributes_lookup l",
);
foreach ( $tables as $query ) {
	foreach ( $wpdb->get_results( $query, ARRAY_A ) as $row ) { // phpcs:ignore WordPress.DB.PreparedSQL -- Fixed text.
		$name = $labels[ $row['id'] ] ?? 'orphans';
		unset( $row['id'], $row['product_id'] );
		foreach ( array_intersect_key(
			array(
				'term_id'              => $terms,
				'product_or_parent_id' => $labels,
			),
			$row
		) as $column => $words ) {
			$row[ $column ] = $words[ $row[ $column ] ] ?? 'gone';
		}
		$shop[ $name ][] = wp_json_encode( $row );
	}
}

ksort( $shop );
array_walk( $shop, static fn( &$rows ) => sort( $rows ) );
return $shop;
