import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { makeSizes } from '../../pro/src/images/make-sizes';
import { pointShopCode } from '../shopify';
import type { Shop } from '../site';
import {
	command,
	inRounds,
	measure,
	median,
	printHead,
	printRow,
} from './measure';

const PRODUCTS = 25;
const EACH = 4;
const DELAY = 100;

/** The size that WordPress makes last. */
const LAST_SIZE = 'woocommerce_gallery_thumbnail';

/** Soft shapes, 2,048 pixels square, which compress about as a photograph does. */
const PHOTO = `
	mt_srand( 1 );
	$small = imagecreatetruecolor( 128, 128 );
	foreach ( range( 0, 128 * 128 - 1 ) as $pixel ) {
		imagesetpixel( $small, $pixel % 128, intdiv( $pixel, 128 ), mt_rand( 0, 0xffffff ) );
	}
	ob_start();
	imagejpeg( imagescale( $small, 2048, 2048 ), null, 80 );
	return base64_encode( ob_get_clean() );`;

const sideload = ( urls: string[][] ) => `
	require_once ABSPATH . 'wp-admin/includes/admin.php';
	add_filter( 'http_request_args', fn( $args ) => array( 'reject_unsafe_urls' => false ) + $args );
	foreach ( json_decode( '${ JSON.stringify( urls ) }' ) as $index => $gallery ) {
		$product = wc_get_product( get_page_by_path( "product-$index", OBJECT, 'product' ) );
		$ids     = array_map( fn( $url ) => media_sideload_image( $url, $product->get_id(), null, 'id' ), $gallery );
		$product->set_image_id( array_shift( $ids ) );
		$product->set_gallery_image_ids( $ids );
		$product->save();
	}`;

/** What the screen asks for while it shows the result. */
async function askForSizes( shop: Shop ): Promise< unknown > {
	const login = btoa( `${ shop.user }:${ shop.appPassword }` );
	const response = await fetch(
		`${ shop.url }/?rest_route=/lmsf/v1/pro/images/sizes`,
		{ method: 'POST', headers: { Authorization: `Basic ${ login }` } }
	);
	if ( ! response.ok ) {
		throw new Error( await response.text() );
	}
	return response.json();
}

/** Pro's images beside WordPress's own way, one after another. */
export async function images( shop: Shop ): Promise< void > {
	const photo = Buffer.from( shop.reset().json< string >( PHOTO ), 'base64' );
	const server = createServer( ( _, response ) =>
		setTimeout( () => response.end( photo ), DELAY )
	);
	await once( server.listen( 0, '127.0.0.1' ), 'listening' );
	const origin = `http://127.0.0.1:${
		( server.address() as AddressInfo ).port
	}`;
	const urls = Array.from( { length: PRODUCTS }, ( _, product ) =>
		Array.from(
			{ length: EACH },
			( __, place ) => `${ origin }/photo-${ product }-${ place }.jpg`
		)
	);
	const file = join( shop.folder, 'images.csv' );
	writeFileSync(
		file,
		[
			'Handle,Title,Option1 Name,Option1 Value,Variant Price,Image Src',
			...urls.flatMap( ( gallery, index ) =>
				gallery.map(
					( url, place ) =>
						`product-${ index },${
							place ? ',,,' : 'Product,Title,Default Title,5'
						},${ url }`
				)
			),
		].join( '\n' )
	);

	/** The time of the work, after which every image must be in the library, with its sizes or not. */
	const time = async ( sized: boolean, work: () => Promise< unknown > ) => {
		const { seconds } = await measure( shop, work );
		const found = shop.sql(
			`SELECT post_id FROM wp_postmeta WHERE meta_key = '_wp_attachment_metadata' AND meta_value LIKE '%photo-%${
				sized ? `${ LAST_SIZE }%` : ''
			}'`
		).length;
		if ( found !== PRODUCTS * EACH ) {
			throw new Error( `Only ${ found } images arrived.` );
		}
		return seconds;
	};
	const fresh = ( free: boolean ) => {
		shop.reset( { free } ).backgroundWork( false );
		shop.eval( pointShopCode( { origin } ) );
	};
	const importFile = () => command( shop, [ 'import', file, '--no-verify' ] );

	const round = async () => {
		fresh( true );
		await importFile();
		const baseline = await time( true, () =>
			shop.jsonAsync( sideload( urls ) )
		);
		fresh( false );
		const shown = await time( false, importFile );
		const onScreen =
			shown +
			( await time( true, () =>
				makeSizes( () => askForSizes( shop ) )
			) );
		fresh( false );
		const alone = await time( true, async () => {
			await importFile();
			await once( shop.spawnWp( [ 'lmsf', 'image-sizes' ] ), 'exit' );
		} );
		return { baseline, shown, onScreen, alone };
	};

	try {
		const rounds = await inRounds( round );
		const [ baseline, shown, onScreen, alone ] = (
			[ 'baseline', 'shown', 'onScreen', 'alone' ] as const
		 ).map( ( way ) => median( rounds.map( ( times ) => times[ way ] ) ) );

		printHead(
			`${ PRODUCTS * EACH } images of ${ Math.round(
				photo.length / 1024
			) } KB, each served after ${ DELAY } ms`,
			'Way',
			'Seconds',
			'Times sooner'
		);
		printRow( 'Pro, until the shop shows them', shown, baseline / shown );
		printRow(
			'Pro, until every size exists, with the screen’s two workers',
			onScreen,
			baseline / onScreen
		);
		printRow(
			'The same with one `wp lmsf image-sizes`',
			alone,
			baseline / alone
		);
		printRow( '`media_sideload_image`, one by one', baseline, 1 );
	} finally {
		server.close();
	}
}
