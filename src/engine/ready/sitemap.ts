/** The store's sitemaps, read through the site. */
import { Parser } from 'htmlparser2';
import type { SiteRequest } from '../site/client';

/** Those of the store's main language. The others repeat them under a locale. */
const OF_PAGES =
	/^\/sitemap_(products|collections|pages|blogs|metaobject_pages)_\d+\.xml(\?[a-z0-9=&]*)?$/;

/** Null if the text is not a whole document with that root, such as a password page. */
export function pathsIn( xml: string, root: string ): string[] | null {
	const addresses: string[] = [];
	let text = '';
	let isWhole = false;
	const parser = new Parser(
		{
			onopentag() {
				text = '';
			},
			ontext( part ) {
				text += part;
			},
			onclosetag( name, isImplied ) {
				// A picture's address is in `image:loc`.
				if ( name === 'loc' ) {
					addresses.push( text.trim() );
				}
				isWhole = name === root && ! isImplied;
			},
		},
		{ xmlMode: true }
	);
	parser.end( xml );
	const paths = addresses
		.map( ( address ) => address.replace( /^https?:\/\/[^/]*/, '' ) )
		.filter( ( path ) => path.startsWith( '/' ) );
	return isWhole ? paths : null;
}

/** Gives the paths of each sitemap in turn, and null for one that cannot be read. */
export async function* sitemaps(
	request: SiteRequest
): AsyncGenerator< string[] | null > {
	const read = async ( path: string, root: string ) => {
		const { xml } = ( await request( {
			method: 'GET',
			path: '/opening/sitemap',
			query: { path },
		} ) ) as { xml: string };
		return pathsIn( xml, root );
	};

	const index = ( await read( '/sitemap.xml', 'sitemapindex' ) ) ?? [];
	const listed = index.filter( ( path ) => OF_PAGES.test( path ) );
	if ( ! listed.length ) {
		yield null;
	}
	for ( const path of listed ) {
		yield await read( path, 'urlset' );
	}
}
