import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeSizes } from '../../../pro/src/images/make-sizes';
import { inRoot } from '../../../tools/paths';
import { pointShopCode } from '../../../tools/shopify';
import { migrate, request } from '../../support/catalogue';
import { pictureHost } from '../../support/pictures';
import { shop } from '../../support/shop';

const script = ( name ) =>
	shop.json< Record< string, any > >(
		`return require '${ inRoot( `tests/support/${ name }.php` ) }';`
	);

/** What a theme, an optimiser and an offloader do. */
const OTHERS = `
	add_filter( 'intermediate_image_sizes_advanced', fn( $sizes ) => array_diff_key( $sizes, [ 'medium_large' => 0 ] ) + [ 'corner' => [ 'width' => 200, 'height' => 90, 'crop' => [ 'right', 'top' ] ] ] );
	add_filter( 'image_editor_output_format', fn() => [ 'image/webp' => 'image/jpeg' ] );
	add_filter( 'wp_editor_set_quality', fn( $quality, $type, $size ) => 300 === ( $size['width'] ?? 0 ) ? 97 : $quality, 10, 3 );
	add_filter( 'wp_generate_attachment_metadata', function ( $metadata, $id ) {
		file_put_contents( WP_CONTENT_DIR . '/sized.log', "$id\\n", FILE_APPEND );
		return $metadata + [ 'optimised' => array_keys( $metadata['sizes'] ) ];
	}, 10, 2 );`;

let pictures, sized, killed;
beforeAll( async () => {
	shop.reset();
	const drawn = script( 'draw-hard-pictures' );
	const host = await pictureHost( Buffer.alloc( 0 ) );
	for ( const [ name, text ] of Object.entries( drawn ) ) {
		host.routes[ `/${ name }` ] = Buffer.from( text, 'base64' );
	}
	shop.eval( pointShopCode( host ) );
	shop.muPlugin( 'others', OTHERS );
	await migrate( [
		{
			kind: 'product',
			handle: 'mug',
			title: 'Mug',
			options: [ { name: 'Title', values: [ 'Default Title' ] } ],
			variants: [ { optionValues: [ 'Default Title' ], price: '5' } ],
			images: Object.keys( host.routes ).map( ( path ) => ( {
				url: host.origin + path,
			} ) ),
		},
	] ).finally( host.close );

	// By then the scaled copy is the attachment's file, and nothing names the original.
	const heal = shop.muPlugin(
		'kill',
		`add_filter( 'wp_update_attachment_metadata', fn( $data ) => str_contains( $data['file'], '-scaled' ) ? posix_kill( getmypid(), 9 ) : $data );`
	);
	killed = await once( shop.spawnWp( [ 'lmsf', 'image-sizes' ] ), 'exit' );
	heal();
	await makeSizes( () =>
		request( { method: 'POST', path: '/pro/images/sizes' } as any )
	);
	sized = readFileSync( join( shop.content, 'sized.log' ), 'utf8' );
	pictures = script( 'compare-sizes' );
} );

test( 'a killed worker and two side by side finish each picture once', () => {
	const ids = sized.trim().split( '\n' );
	expect( killed ).not.toEqual( [ 0, null ] );
	expect( [ ids.length, new Set( ids ).size ] ).toEqual( [ 6, 6 ] );
	expect( shop.debugLog() ).toBe( '' );
} );

test( 'the metadata is WordPress’s own, in its order, with what other plugins ask for', () => {
	for ( const { ours, plain } of Object.values< any >( pictures ) ) {
		expect( JSON.stringify( ours, null, 1 ) ).toBe(
			JSON.stringify( plain, null, 1 )
		);
		expect( ours.optimised ).toContain( 'corner' );
		expect( ours.optimised ).not.toContain( 'medium_large' );
	}
	expect( pictures[ 'large.jpg' ].ours ).toMatchObject( {
		file: expect.stringMatching( /-scaled\.jpg$/ ),
		height: 2560,
	} );
	expect( pictures[ 'upright.jpg' ].ours.file ).toMatch( /-rotated\.jpg$/ );
	expect( pictures[ 'modern.webp' ].ours.sizes.medium.file ).toMatch(
		/\.jpg$/
	);
} );

test( 'each size’s pixels and bytes are close to WordPress’s own', () => {
	const sizes = Object.entries< any >( pictures ).flatMap(
		( [ name, picture ] ) =>
			Object.entries< any >( picture.sizes ).map(
				( [ size, made ] ) => ( {
					name,
					size,
					...made,
				} )
			)
	);
	expect(
		sizes.filter(
			( { distance, weight, saysBytes } ) =>
				distance > 4 || Math.abs( weight - 1 ) > 0.15 || ! saysBytes
		)
	).toEqual( [] );
	// Otherwise WordPress's own editor made them.
	expect( sizes.some( ( { distance } ) => distance > 0 ) ).toBe( true );
} );
