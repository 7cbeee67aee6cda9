import { once } from 'node:events';
import { mkdirSync, readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { pointShopCode } from '../../../tools/shopify';
import {
	migrate,
	migrator,
	shopRows,
	stage,
	troubles,
} from '../../support/catalogue';
import {
	drawPictures,
	library,
	pictureHost,
	shownPictures,
} from '../../support/pictures';
import { shop } from '../../support/shop';

let formats, host, elsewhere;
const at = ( path ) => host.origin + path;

const product = ( handle, paths, more = {} ): any => ( {
	kind: 'product',
	handle,
	title: handle,
	options: [ { name: 'Title', values: [ 'Default Title' ] } ],
	variants: [ { optionValues: [ 'Default Title' ], price: '5' } ],
	images: paths.map( ( path ) => ( { url: at( path ) } ) ),
	...more,
} );

const catalogue = ( version = 1 ) => [
	{
		kind: 'collection',
		handle: 'tops',
		title: 'Tops',
		descriptionHtml: `<p><img src="${ at( '/banner.jpg' ) }"></p>`,
		image: { url: at( '/tops.jpg' ), alt: 'All tops' },
	},
	product( 'shirt', [], {
		descriptionHtml: `<p>See <a href="${ at(
			'/chart.jpg?v=7'
		) }"><img alt="Sizes" src="${ at(
			'/chart.jpg?v=8&amp;'
		) }"></a> and <a href="https://example.com/care">care</a>.</p>`,
		translations: {
			de: { descriptionHtml: `<img src="${ at( '/banner.jpg' ) }">` },
		},
		collections: [ { handle: 'tops', title: 'Tops' } ],
		images: [
			{
				url: at( `/b/1.jpg?v=${ version }` ),
				alt: 'Back <b>100%cotton\\',
			},
			{ url: at( `/a/1.jpg?v=${ version }` ), alt: 'Front' },
			{ url: at( '/red, large é.jpg' ) },
		],
		options: [ { name: 'Colour', values: [ 'Red', 'Blue', 'Green' ] } ],
		variants: [
			[ 'Red', at( '/red, large é.jpg' ) ],
			[ 'Blue', at( '/blue.jpg' ) ],
			[ 'Green', '' ],
		].map( ( [ value, imageUrl ] ) => ( {
			optionValues: [ value ],
			price: '9',
			imageUrl,
		} ) ),
	} ),
	product( 'mug', [ '/mug.jpg', '/a/1.jpg?v=99' ] ),
];

const uploads = () =>
	readdirSync( join( shop.content, 'uploads' ), {
		recursive: true,
		encoding: 'utf8',
	} ).filter( ( path ) => /^\d+\/\d+\/./.test( path ) );

async function warnings( run ) {
	const { items } = await migrator.site.items( run.id, { filter: 'warned' } );
	return Object.fromEntries(
		items.map( ( { handle, messages } ) => [
			handle,
			messages.map( ( { text } ) => text ).join( ' ' ),
		] )
	);
}

async function command( run, name ) {
	await migrator.site.command( run.id, name );
	return migrator.drive( run.id );
}

function fresh( options = {} ) {
	shop.reset( options );
	shop.eval( pointShopCode( host ) );
	Object.assign( host, { asked: [], routes: {}, delay: 0, mostAtOnce: 0 } );
}

beforeAll( async () => {
	formats = drawPictures();
	host = await pictureHost( formats.jpeg );
	elsewhere = await pictureHost( formats.jpeg );
} );
afterAll( () => [ host, elsewhere ].forEach( ( one ) => one.close() ) );

describe( 'a catalogue with pictures', () => {
	let run, shown, empty;
	beforeAll( async () => {
		fresh();
		empty = shopRows();
		run = await migrate( catalogue() );
		shown = shownPictures();
	} );

	test( 'each is in its place, in order and with its alt text, and is stored once', async () => {
		expect( await troubles( run ) ).toEqual( [] );
		expect( run.counts.product_images ).toMatchObject( {
			created: 2,
			matched: 2,
			warned: 0,
		} );
		expect( shown.shirt ).toMatchObject( {
			gallery: [ '/b/1.jpg', '/a/1.jpg', '/red, large é.jpg' ],
			alts: [ 'Back &lt;b&gt;100%cotton\\', 'Front', '' ],
			variations: [ '/red, large é.jpg', '/blue.jpg', '' ],
		} );
		expect( shown.mug.gallery ).toEqual( [ '/mug.jpg', '/a/1.jpg' ] );
		expect( shown[ 'category tops' ].gallery ).toEqual( [ '/tops.jpg' ] );
		expect( library() ).toHaveLength( 8 );
		expect( uploads() ).toHaveLength( 8 );
		expect( ( await migrator.summarize( run ) ).losses ).toEqual( [] );
		expect( shop.debugLog() ).toBe( '' );
	} );

	test( 'descriptions point at the shop’s own copies', async () => {
		const text =
			shown.shirt.description +
			shown[ 'category tops' ].description +
			shop.eval(
				`echo do_shortcode( '[lmsf_translation handle="shirt" field="description" lang="de"]' );`
			);
		expect( text ).not.toContain( host.origin );
		expect( text ).toContain( 'href="https://example.com/care"' );
		const copies = text.match( /http:[^"]+/g );
		expect( copies ).toHaveLength( 4 );
		for ( const url of copies ) {
			expect(
				Buffer.from( await ( await fetch( url ) ).arrayBuffer() )
			).toEqual( formats.jpeg );
		}
	} );

	test( 'the shop shows the pictures first, and the background makes their sizes', async () => {
		const page = async () =>
			( await fetch( `${ shop.url }/product/mug/` ) ).text();
		expect( await page() ).toMatch( /src="[^"]+\/mug-\w+\.jpg"/ );
		expect( uploads() ).toHaveLength( 8 );

		shop.eval( `
			foreach ( as_get_scheduled_actions( array( 'hook' => 'lmsf_pro_image_sizes', 'status' => 'pending' ), 'ids' ) as $id ) {
				ActionScheduler::runner()->process_action( $id );
			}` );
		shop.wp( [ 'lmsf', 'image-sizes' ] );
		expect(
			uploads().filter( ( path ) => path.endsWith( '-300x300.jpg' ) )
		).toHaveLength( 8 );
		expect( await page() ).toMatch( /mug-\w+-600x429\.jpg/ );
	} );

	test( 'a second run, and an update with a new ?v=, download and change nothing', async () => {
		host.asked = [];
		const update = ( await migrator.site.shop() ).fieldGroups.map(
			( { name } ) => name
		);
		expect(
			( await migrate( catalogue() ) ).counts.product_images
		).toBeUndefined();
		const again = await migrate( catalogue( 2 ), { update } );
		expect( again.counts ).toMatchObject( {
			product: { updated: 0, matched: 2 },
			collection: { updated: 0, matched: 1 },
			product_images: { updated: 0, matched: 2 },
		} );
		expect( host.asked ).toEqual( [] );
	} );

	test( 'verification names damage, and repairs it', async () => {
		shop.eval( `
			$shirt = wc_get_product( get_page_by_path( 'shirt', OBJECT, 'product' ) );
			delete_post_meta( $shirt->get_children()[1], '_thumbnail_id' );
			update_post_meta( $shirt->get_image_id(), '_wp_attachment_image_alt', 'Other' );
			wp_delete_file( get_attached_file( get_post_thumbnail_id( get_page_by_path( 'mug', OBJECT, 'product' ) ) ) );
			array_map( 'wp_delete_file', glob( wp_upload_dir()['path'] . '/chart-*' ) );` );
		const found = await troubles( await migrator.verify( run.id ) );
		expect(
			found.map( ( { handle, differences } ) => [
				handle,
				differences?.map( ( { field } ) => field ),
			] )
		).toEqual( [
			[
				'shirt',
				[ 'image_alt', 'variation_image', 'description_images' ],
			],
			[ 'mug', [ 'images' ] ],
		] );
		expect( await troubles( await command( run, 'repair' ) ) ).toEqual(
			[]
		);
		expect( shownPictures() ).toEqual( shown );
		expect( library() ).toHaveLength( 8 );
	} );

	test( 'a gallery that shrank shrinks, the merchant’s own picture stays, and an undo puts it back', async () => {
		const own = shop.json( `
			$mug = get_page_by_path( 'mug', OBJECT, 'product' )->ID;
			$own = wp_insert_attachment( array( 'post_title' => 'Mine', 'post_mime_type' => 'image/png' ) );
			update_post_meta( $mug, '_product_image_gallery', get_post_meta( $mug, '_product_image_gallery', true ) . ",$own" );
			return $own;` );
		const next = [ product( 'mug', [ '/new.jpg' ] ) ];
		await migrate( next, { update: [ 'prices' ] } );
		const before = shownPictures();
		expect( before.mug.gallery ).toEqual( [
			'/mug.jpg',
			'/a/1.jpg',
			'Mine',
		] );

		const update = await migrate( next, { update: [ 'images' ] } );
		expect( await troubles( update ) ).toEqual( [] );
		expect( shownPictures().mug.gallery ).toEqual( [ '/new.jpg', 'Mine' ] );
		await command( update, 'undo' );
		expect( shownPictures() ).toEqual( before );
		expect( library() ).toHaveLength( 8 );
		shop.eval( `
			$mug = get_page_by_path( 'mug', OBJECT, 'product' )->ID;
			update_post_meta( $mug, '_product_image_gallery', (string) (int) get_post_meta( $mug, '_product_image_gallery', true ) );
			wp_delete_attachment( ${ own }, true );` );
	} );

	test( 'an undo removes every picture but one that a page now uses', async () => {
		shop.eval( `
			$url = wp_get_attachment_image_url( get_post_thumbnail_id( get_page_by_path( 'shirt', OBJECT, 'product' ) ), 'medium' );
			wp_insert_post( array( 'post_type' => 'page', 'post_title' => 'About', 'post_content' => "<img src='$url'>" ) );` );
		const undone = await command( run, 'undo' );
		expect( undone.counts.product ).toMatchObject( { undone: 2, kept: 0 } );
		expect( shopRows() ).toEqual( empty );
		expect( library() ).toEqual( [ [ '/b/1.jpg', 'image/jpeg' ] ] );
		expect( uploads().filter( ( path ) => ! /\/1-/.test( path ) ) ).toEqual(
			[]
		);
		expect( shop.debugLog() ).toBe( '' );
	} );
} );

test.each( [ 12, 1 ] )(
	'%d at once: a picture is judged by its bytes, and a bad one is only a warning',
	async ( atOnce ) => {
		fresh();
		shop.muPlugin(
			'limits',
			`add_filter( 'lmsf_pro_image_limits', fn() => array( 'bytes' => 100000, 'seconds' => 2 ) );
			add_filter( 'lmsf_pro_parallel_downloads', fn() => ${ atOnce } );`
		);
		const huge = Buffer.from( formats.png );
		huge.writeUInt32BE( 30000, 16 );
		huge.writeUInt32BE( 30000, 20 );
		const redirect = ( Location ) => ( response ) =>
			response.writeHead( 302, { Location } ).end();
		let tries = 0;
		host.routes = {
			'/png.jpg': formats.png,
			'/gif': formats.gif,
			'/webp.heic': formats.webp,
			'/avif.php': formats.avif,
			'/moved': redirect( '/there.jpg' ),
			'/flaky': ( response ) =>
				response
					.writeHead( ++tries < 3 ? 503 : 200 )
					.end( formats.jpeg ),
			'/missing': ( response ) => response.writeHead( 404 ).end(),
			'/slow': () => {},
			'/page': Buffer.from( '<!doctype html><title>Not found</title>' ),
			'/svg': Buffer.from( '<svg xmlns="http://www.w3.org/2000/svg"/>' ),
			'/heic': Buffer.from( '\0\0\0\x18ftypheic\0\0\0\0mif1heic' ),
			'/heavy': ( response ) => {
				response.write( formats.jpeg );
				response.end( Buffer.alloc( 500_000 ) );
			},
			'/huge': huge,
			'/loop': redirect( '/loop' ),
			'/inward': redirect( `${ elsewhere.origin }/secret.jpg` ),
		};
		const good = Object.keys( host.routes ).slice( 0, 6 );
		const reasons = {
			missing: 'status 404',
			slow: /too long|timed out/,
			page: 'not a JPEG',
			svg: 'not a JPEG',
			heic: 'HEIC',
			heavy: 'larger than 98 KB',
			huge: '30000 × 30000 pixels',
			loop: 'redirects too often',
			inward: 'not an ordinary web address',
		};
		const run = await migrate( [
			product( 'good', good ),
			...Object.keys( reasons ).map( ( name ) =>
				product( name, [ `/${ name }`, '/png.jpg' ] )
			),
			product( 'private', [], {
				images: [ { url: `${ elsewhere.origin }/secret.jpg` } ],
				descriptionHtml:
					'<a href="https://cdn.shopify.com/s/files/1/plan.dwg">Plan</a>',
			} ),
		] );

		expect( await troubles( run ) ).toEqual( [] );
		expect( run.counts.product ).toMatchObject( {
			failed: 0,
			matched: 11,
		} );
		const said = await warnings( run );
		for ( const [ name, reason ] of Object.entries( reasons ) ) {
			expect( said[ name ] ).toMatch( reason );
		}
		expect( said.private ).toMatch(
			/secret.jpg was not downloaded.*plan.dwg/
		);
		expect( elsewhere.asked ).toEqual( [] );
		expect( library() ).toEqual( [
			[ '/avif.php', 'image/avif' ],
			[ '/flaky', 'image/jpeg' ],
			[ '/gif', 'image/gif' ],
			[ '/moved', 'image/jpeg' ],
			[ '/png.jpg', 'image/png' ],
			[ '/webp.heic', 'image/webp' ],
		] );
		expect(
			uploads()
				.map( ( path ) => path.split( '.' ).pop() )
				.sort()
		).toEqual( [ 'avif', 'gif', 'jpg', 'jpg', 'png', 'webp' ] );
		expect( shownPictures().missing.gallery ).toEqual( [ '/png.jpg' ] );

		host.routes = {};
		const retried = await command( run, 'retry' );
		expect( Object.keys( await warnings( retried ) ) ).toEqual( [
			'private',
		] );
		expect( shownPictures().missing.gallery ).toEqual( [
			'/missing',
			'/png.jpg',
		] );
		expect( await troubles( retried ) ).toEqual( [] );
		expect( shop.debugLog() ).toBe( '' );
	}
);

test( 'workers download side by side, outlast a kill, and store a shared picture once', async () => {
	fresh();
	host.delay = 100;
	const paths = ( name, length ) =>
		Array.from( { length }, ( _, index ) => `/${ name }-${ index }.jpg` );
	const records = [
		product( 'many', paths( 'many', 260 ) ),
		...paths( 'own', 6 ).map( ( path, index ) =>
			product( `p${ index }`, [ path, ...paths( 'shared', 3 ) ] )
		),
	];
	const id = await stage( records );
	const temporary = join( shop.content, 'temporary' );
	mkdirSync( temporary );
	shop.muPlugin(
		'temporary',
		"define( 'WP_TEMP_DIR', WP_CONTENT_DIR . '/temporary' );"
	);
	const mend = shop.muPlugin(
		'sabotage',
		"add_action( 'add_attachment', function () { static $count = 0; ++$count > 5 && posix_kill( getmypid(), 9 ); } );"
	);
	const [ , signal ] = await once(
		shop.spawnWp( [ 'lmsf', 'work' ] ),
		'exit'
	);
	expect( signal ).toBe( 'SIGKILL' );
	mend();
	// Of the files that it left, all but one are old by now.
	const [ recent, ...old ] = readdirSync( temporary );
	expect( old.length ).toBeGreaterThan( 0 );
	old.forEach( ( name ) => utimesSync( join( temporary, name ), 1, 1 ) );

	const told: any[] = [];
	const run = await migrator.drive( id, {
		workers: 3,
		onProgress: ( progress ) => told.push( progress ),
	} );
	expect( await troubles( run ) ).toEqual( [] );
	expect( told[ 0 ] ).toMatchObject( {
		phase: 'completing',
		done: 0,
		total: 7,
	} );
	expect( shownPictures().many.gallery ).toEqual( paths( 'many', 260 ) );
	expect( library() ).toHaveLength( 269 );
	expect( uploads() ).toHaveLength( 269 );
	expect( readdirSync( temporary ) ).toEqual( [ recent ] );
	expect( host.mostAtOnce ).toBeGreaterThanOrEqual( 10 );
} );
