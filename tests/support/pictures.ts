import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { shop } from './shop';

/** A small picture in each format, drawn by the shop's own PHP. */
export function drawPictures(): Record< string, Buffer > {
	const encoded = shop.json< Record< string, string > >( `
		$image = imagecreatetruecolor( 700, 500 );
		imagefill( $image, 0, 0, 0x3366aa );
		foreach ( array( 'jpeg', 'png', 'gif', 'webp', 'avif' ) as $format ) {
			ob_start();
			"image$format"( $image );
			$all[ $format ] = base64_encode( ob_get_clean() );
		}
		return $all;` );
	return Object.fromEntries(
		Object.entries( encoded ).map( ( [ format, text ] ) => [
			format,
			Buffer.from( text, 'base64' ),
		] )
	);
}

/** A host of pictures on loopback. `routes` answer by the start of a path; any other path gets `fallback`. */
export async function pictureHost( fallback: Buffer ) {
	const host = {
		origin: '',
		asked: [] as string[],
		delay: 0,
		mostAtOnce: 0,
		routes: {} as Record< string, Buffer | ( ( response ) => unknown ) >,
		close() {
			server.closeAllConnections();
			server.close();
		},
	};
	let open = 0;
	const server = createServer( async ( { url = '' }, response ) => {
		host.asked.push( url );
		host.mostAtOnce = Math.max( host.mostAtOnce, ++open );
		await sleep( host.delay );
		open--;
		const route =
			Object.entries( host.routes ).find( ( [ path ] ) =>
				url.startsWith( path )
			)?.[ 1 ] ?? fallback;
		return typeof route === 'function'
			? route( response )
			: response.setHeader( 'Content-Type', 'image/jpeg' ).end( route );
	} );
	await once( server.listen( 0, '127.0.0.1' ), 'listening' );
	host.origin = `http://127.0.0.1:${ ( server.address() as any ).port }`;
	return host;
}

/** What each product, variation and category shows, by the addresses that its pictures came from. */
export const shownPictures = () =>
	shop.json< Record< string, any > >( `
		$name = fn( $id ) => preg_replace( '~^\\w+://[^/]+|\\?v=.*~', '', get_post_meta( $id, '_source_url', true ) ) ?: get_the_title( $id );
		$all  = array();
		foreach ( wc_get_products( array( 'limit' => -1 ) ) as $product ) {
			$ids = array_filter( array( $product->get_image_id( 'edit' ), ...$product->get_gallery_image_ids() ) );
			$all[ $product->get_slug() ] = array(
				'gallery'     => array_map( $name, $ids ),
				'alts'        => array_map( fn( $id ) => get_post_meta( $id, '_wp_attachment_image_alt', true ), $ids ),
				'variations'  => array_map( fn( $id ) => ( $own = wc_get_product( $id )->get_image_id( 'edit' ) ) ? $name( $own ) : '', $product->get_children() ),
				'description' => $product->get_description(),
			);
		}
		foreach ( get_terms( array( 'taxonomy' => 'product_cat', 'hide_empty' => false ) ) as $term ) {
			$id = get_term_meta( $term->term_id, 'thumbnail_id', true );
			$all[ "category $term->slug" ] = array( 'gallery' => $id ? array( $name( $id ) ) : array(), 'description' => $term->description );
		}
		return $all;` );

/** The attachments that were downloaded: their types, by path. */
export const library = () =>
	shop
		.sql(
			"SELECT meta_value url, post_mime_type type FROM wp_posts JOIN wp_postmeta ON post_id = ID AND meta_key = '_source_url' ORDER BY url"
		)
		.map( ( { url, type } ) => [ new URL( url! ).pathname, type ] );
