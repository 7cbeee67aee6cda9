<?php
/**
 * Each imported picture's sizes, beside those that WordPress alone makes of a copy of its file.
 */

require_once ABSPATH . 'wp-admin/includes/image.php';

// How far a pixel is from the other, from 0 to 255, in the channel that differs most: the mean of every seventh.
$distance = static function ( string $one, string $other ): float {
	$images = array_map( static fn( $file ) => imagecreatefromstring( file_get_contents( $file ) ), array( $one, $other ) );
	$width  = imagesx( $images[0] );
	$places = range( 0, $width * imagesy( $images[0] ) - 1, 7 );
	$sum    = 0;
	foreach ( $places as $place ) {
		$a    = imagecolorsforindex( $images[0], imagecolorat( $images[0], $place % $width, intdiv( $place, $width ) ) );
		$b    = imagecolorsforindex( $images[1], imagecolorat( $images[1], $place % $width, intdiv( $place, $width ) ) );
		$sum += max( abs( $a['red'] - $b['red'] ), abs( $a['green'] - $b['green'] ), abs( $a['blue'] - $b['blue'] ), 2 * abs( $a['alpha'] - $b['alpha'] ) );
	}
	return $sum / count( $places );
};

$folder = wp_upload_dir()['basedir'] . '/plain';
wp_mkdir_p( $folder );
$found = array();
foreach ( get_posts( 'post_type=attachment&meta_key=_source_url&numberposts=-1&fields=ids' ) as $attachment_id ) {
	$name     = basename( get_post_meta( $attachment_id, '_source_url', true ) );
	$original = wp_get_original_image_path( $attachment_id );
	$copy     = "$folder/" . basename( $original );
	copy( $original, $copy );
	$ours  = wp_get_attachment_metadata( $attachment_id );
	$plain = wp_generate_attachment_metadata( wp_insert_attachment( array( 'post_mime_type' => wp_get_image_mime( $copy ) ), $copy ), $copy );

	$sizes = array();
	foreach ( $ours['sizes'] as $size => $made ) {
		$file           = dirname( $original ) . "/{$made['file']}";
		$sizes[ $size ] = array(
			'distance'  => $distance( $file, "$folder/{$made['file']}" ),
			'weight'    => filesize( $file ) / filesize( "$folder/{$made['file']}" ),
			'saysBytes' => filesize( $file ) === $made['filesize'],
		);
		unset( $ours['sizes'][ $size ]['filesize'], $plain['sizes'][ $size ]['filesize'] );
	}
	$ours['file']   = basename( $ours['file'] );
	$plain['file']  = basename( $plain['file'] );
	$found[ $name ] = compact( 'ours', 'plain', 'sizes' );
}
return $found;
