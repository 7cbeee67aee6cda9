<?php
/**
 * Pictures with fine detail, hard edges and see-through parts, in base 64 by file name.
 */

$draw = static function ( int $width, int $height, int $ground ): GdImage {
	mt_srand( $width );
	$image = imagecreatetruecolor( $width, $height );
	imagealphablending( $image, false );
	imagesavealpha( $image, true );
	imagefilledrectangle( $image, 0, 0, $width, $height, $ground );
	foreach ( range( 1, 60 ) as $shape ) {
		$x = mt_rand( intdiv( $width, 4 ), $width );
		$y = mt_rand( 0, $height );
		imagefilledellipse( $image, $x, $y, mt_rand( 20, 200 ), mt_rand( 20, 200 ), mt_rand( 0, 0xffffff ) );
		imageline( $image, $x, $y, $width, mt_rand( 0, $height ), 0 );
		imagestring( $image, 5, $x, $y, "Shape $shape", 0x202020 );
	}
	return $image;
};

$encode = static function ( string $format, GdImage $image ): string {
	ob_start();
	"image$format"( $image );
	return ob_get_clean();
};

// An EXIF block with one entry: the camera was held upright.
$upright = static function ( string $jpeg ): string {
	$exif = "Exif\0\0MM" . pack( 'nNnnnNnnN', 42, 8, 1, 0x112, 3, 1, 6, 0, 0 );
	return "\xff\xd8\xff\xe1" . pack( 'n', strlen( $exif ) + 2 ) . $exif . substr( $jpeg, 2 );
};

$few_colours = $draw( 700, 500, 0xffffff );
imagetruecolortopalette( $few_colours, false, 64 );
imagecolortransparent( $few_colours, imagecolorat( $few_colours, 0, 0 ) );

return array_map(
	'base64_encode',
	array(
		'photo.jpg'   => $encode( 'jpeg', $draw( 2048, 1365, 0xf0e8e0 ) ),
		'large.jpg'   => $upright( $encode( 'jpeg', $draw( 2700, 1501, 0xf0e8e0 ) ) ),
		'upright.jpg' => $upright( $encode( 'jpeg', $draw( 900, 701, 0xf0e8e0 ) ) ),
		'clear.png'   => $encode( 'png', $draw( 1300, 1300, 0x7f000000 ) ),
		'clear.gif'   => $encode( 'gif', $few_colours ),
		'modern.webp' => $encode( 'webp', $draw( 1100, 800, 0xf0e8e0 ) ),
	)
);
