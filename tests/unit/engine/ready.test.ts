/** What a small shop cannot show: long lists, and sitemaps as Shopify writes them. */
import { readOldAddresses } from '../../../src/engine/ready/addresses';
import { readOrders, readPosts } from '../../../src/engine/ready/facts';
import { pathsIn } from '../../../src/engine/ready/sitemap';
import { isCovered } from '../../../src/engine/ready/zones';

const listing = ( root: string, paths: string[] ) =>
	`<?xml version="1.0"?>\n<${ root }>${ paths
		.map( ( path ) => `<a><loc>https://store.example${ path }</loc></a>` )
		.join( '' ) }</${ root }>\n`;

test( 'a sitemap gives its pages, not their pictures, and only if it is whole', () => {
	const xml = `<urlset><url><loc>
		https://store.example/products/a&amp;b
	</loc><image:image><image:loc>https://cdn.example/a.png</image:loc></image:image></url></urlset>`;
	expect( pathsIn( xml, 'urlset' ) ).toEqual( [ '/products/a&b' ] );
	expect( pathsIn( xml.slice( 0, -9 ), 'urlset' ) ).toBeNull();
	expect( pathsIn( '<html><p>Password</p></html>', 'urlset' ) ).toBeNull();
} );

test.each( [
	[ 'one is missing', ( path ) => path === '/products/2399', 1, 2400 ],
	[ 'all are missing', () => true, 300, 300 ],
] )(
	'a slow site is asked for each address once, when %s',
	async ( _, isMissing, found, asked ) => {
		const products = Array.from(
			{ length: 2400 },
			( __, index ) => `/products/${ index }`
		);
		const sitemaps = {
			'/sitemap.xml': listing( 'sitemapindex', [
				'/sitemap_products_1.xml?from=1&amp;to=2',
				'/de/sitemap_products_1.xml',
			] ),
			'/sitemap_products_1.xml?from=1&to=2': listing(
				'urlset',
				products
			),
		};
		const seen: string[] = [];
		const request = async ( { query, body }: any ) => {
			if ( query ) {
				return { xml: sitemaps[ query.path ] };
			}
			const paths = body.paths.slice( 0, 300 );
			seen.push( ...paths );
			return {
				checked: paths.length,
				missing: paths.filter( isMissing ),
			};
		};
		const { missing, wasRead } = await readOldAddresses( request, 'store' );
		expect( [ missing.length, wasRead ] ).toEqual( [ found, true ] );
		expect( seen ).toEqual( products.slice( 0, asked ) );
	}
);

test( 'pages of facts add up', async () => {
	const request = async ( { query: { after } }: any ) => {
		const group = () => ( {
			count: 4,
			examples: Array( 4 ).fill( after ),
		} );
		return {
			noPicture: group(),
			noFile: group(),
			atShopify: group(),
			seoUnprinted: group(),
			hasPicturesLeft: after === 7,
			groups: [ after ],
			next: after < 14 ? after + 7 : null,
		};
	};
	expect( await readPosts( request ) ).toMatchObject( {
		noFile: { count: 12, examples: [ 0, 0, 0, 0, 7 ] },
		hasPicturesLeft: true,
	} );
	expect( await readOrders( request ) ).toEqual( [ 0, 7, 14 ] );
} );

test( 'the first zone that holds a place decides', () => {
	const zone = ( code: string, delivers: boolean, postcode = '' ) => {
		const [ country, state = '' ] = code.split( ':' );
		return {
			places: code ? [ { country, state } ] : [],
			delivers,
			postcode,
		};
	};
	const covers = ( state: string, ...zones ) =>
		isCovered( { zones } as any, { country: 'US', state } );

	expect( [
		covers( 'HI', zone( 'US:HI', false ), zone( '', true ) ),
		covers( 'CA', zone( 'US:HI', false ), zone( '', true ) ),
		covers( 'CA', zone( 'US', false, '902' ), zone( 'US', true ) ),
		covers( 'CA', zone( 'US:HI', true ), zone( '', false ) ),
		covers( '', zone( 'US:HI', true ), zone( '', false ) ),
	] ).toEqual( [ false, true, true, false, true ] );
} );
