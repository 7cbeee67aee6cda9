/** SEO text with no SEO plugin, and with one that comes after the import. */
import { decodeHTML } from 'entities';
import { addPlugin } from '../../../tools/site/plugins';
import { migrate } from '../../support/catalogue';
import { shop } from '../../support/shop';
import { idOf, pageAt, productOf } from '../../support/shopping';
import { COLLECTION, simple } from '../verify/catalogue';
import { finding, labels } from './support';

const SEO = {
	seoTitle: 'Wool </title><b> "warm" &amp; dry -- it\'s 100%',
	seoDescription: '"><script>alert(1)</script> & more',
};

const RECORDS = [
	COLLECTION,
	simple( 'hat' ),
	{ kind: 'page', handle: 'story', title: 'Story', published: true },
].map( ( record ) => ( { ...record, ...SEO } ) );

const ABOUT = {
	...RECORDS[ 2 ],
	handle: 'about',
	seoTitle: 'Us & co',
	seoDescription: 'Who we are.',
};

async function seoAt( path: string ) {
	const page = await pageAt( path );
	const all = ( pattern: RegExp ) =>
		[ ...page.matchAll( pattern ) ].map( ( [ , text ] ) =>
			decodeHTML( text )
		);
	return [
		...all( /<title>([^<]*)<\/title>/g ).slice( 0, 1 ),
		...all( /<meta name="description" content="([^"<]*)"/g ),
	];
}

beforeAll( () => {
	shop.reset( { free: true } );
	return migrate( [ ...RECORDS, ABOUT ] );
} );
afterAll( () => shop.reset( { free: true } ) );

test( 'with no SEO plugin, the text is printed as it was typed', async () => {
	for ( const path of [
		'/product/hat/',
		'/product-category/winter/',
		'/story/',
	] ) {
		expect( await seoAt( path ) ).toEqual( Object.values( SEO ) );
	}
	expect( await seoAt( '/sample-page/' ) ).toEqual( [
		'Sample Page – Local shop',
	] );
} );

test( 'a copy of a product does not take it, and a password hides it', async () => {
	const copied = shop.json(
		`wp_update_post( [ 'ID' => get_page_by_path( 'story' )->ID, 'post_password' => 'x' ] );
		$copy = ( new WC_Admin_Duplicate_Product() )->product_duplicate( ${ productOf(
			'hat'
		) } );
		return array_map( fn( $id ) => metadata_exists( 'post', $id, '_lmsf_seo_title' ), [ ${ idOf(
			'hat'
		) }, $copy->get_id() ] );`
	);
	expect( copied ).toEqual( [ true, false ] );
	expect( await seoAt( '/story/' ) ).toEqual( [ 'Story – Local shop' ] );
} );

test( 'All in One SEO lacks it until the next update, and is not printed over', async () => {
	addPlugin( shop, 'aioseo' );
	expect( await seoAt( '/about/' ) ).toEqual( [ 'Us & co', 'Who we are.' ] );
	expect( labels( await finding( 'seo_not_printed' ) ) ).toEqual( [
		'Wool hat',
	] );
	const [ title, ...descriptions ] = await seoAt( '/product/hat/' );
	expect( title ).toMatch( /^Wool hat/ );
	expect( descriptions ).not.toContain( SEO.seoDescription );

	await migrate( RECORDS, { update: [ 'seo' ] } );
	expect( await finding( 'seo_not_printed' ) ).toBeUndefined();
} );
