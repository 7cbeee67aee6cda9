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

// Pro's meta holds the ids of pictures and terms.
$pictures = array_map( static fn( $row ) => wp_parse_url( $row->meta_value, PHP_URL_PATH ) . ' ' . get_post_meta( $row->post_id, '_wp_attachment_image_alt', true ), $wpdb->get_results( "SELECT post_id, meta_value FROM $wpdb->postmeta WHERE meta_key = '_source_url'", OBJECT_K ) );
$in_words = static function ( $key, $value ) use ( $pictures, $terms ) {
	$name = static fn( $names ) => static fn( $ids ) => implode( ', ', array_map( static fn( $id ) => $names[ $id ] ?? 'gone', explode( ',', $ids[0] ) ) );
	$sort = static function ( $ids ) use ( $name, $terms ) {
		$names = explode( ', ', $name( $terms )( $ids ) );
		sort( $names );
		return implode( ', ', $names );
	};
	return match ( $key ) {
		'_thumbnail_id', 'thumbnail_id', '_product_image_gallery' => preg_replace_callback( '/^[1-9][\d,]*/', $name( $pictures ), $value ),
		'_lmsf_images' => preg_replace( '/"\w{32}":/', '', preg_replace_callback( '/(?<=":)\d+/', $name( $pictures ), $value ) ),
		'_lmsf_mapped' => preg_replace_callback( '/(?<="terms":\[|"had":\[)[\d,]+/', $sort, $value ),
		default => $value,
	};
};

foreach ( $wpdb->get_results( "SELECT * FROM $wpdb->termmeta" ) as $row ) {
	$value = '_lmsf_precedes' === $row->meta_key ? implode( ' ', array_map( static fn( $id ) => $terms[ $id ] ?? '', explode( ',', $row->meta_value ) ) ) : $in_words( $row->meta_key, $row->meta_value );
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
		$shop[ $name ][] = wp_json_encode(
			isset( $row['meta_value'] ) ? array(
				...$row,
				'meta_value' => $in_words(
					$row['meta_key'],
					$row['meta_value']
				),
			) : $row
		);
	}
}

ksort( $shop );
array_walk( $shop, static fn( &$rows ) => sort( $rows ) );
return $shop;
