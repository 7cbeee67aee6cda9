import { zipSync } from 'fflate';
import {
	existsSync,
	lstatSync,
	mkdirSync,
	readdirSync,
	readFileSync,
	writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../paths';
import { PRODUCTS, type Product, type ProductName } from './products';
import { withUpdateHeaders } from './update-uri';

const SHIPPED_KINDS = /\.(php|js|json|tsx?|s?css|svg|png|txt|pot?|mo)$/;

export const mainFile = ( { folder, slug }: Product, root = ROOT ) =>
	join( root, folder, `${ slug }.php` );

function filesAt( base: string, path: string ): string[] {
	const entry = lstatSync( join( base, path ), { throwIfNoEntry: false } );
	if ( entry?.isDirectory() ) {
		const names = readdirSync( join( base, path ) ).filter(
			( name ) => ! name.startsWith( '.' )
		);
		return names.flatMap( ( name ) =>
			filesAt( base, `${ path }/${ name }` )
		);
	}
	return entry?.isFile() && SHIPPED_KINDS.test( path ) ? [ path ] : [];
}

function checkVersions( product: Product, root: string ): void {
	const find = ( file: string, pattern: RegExp ) =>
		pattern.exec( readFileSync( file, 'utf8' ) )?.[ 1 ] ?? 'none';
	const readme = join( root, product.folder, 'readme.txt' );
	const versions = Object.entries( {
		'package.json': find(
			join( root, 'package.json' ),
			/"version": "(.+?)"/
		),
		'the header': find(
			mainFile( product, root ),
			/^[ *]*Version:\s*(\S+)/m
		),
		'the constant': find(
			mainFile( product, root ),
			/'LMSF_\w*VERSION', '(.+?)'/
		),
		...( existsSync( readme ) && {
			'readme.txt': find( readme, /^Stable tag:\s*(\S+)/m ),
		} ),
	} );
	if ( new Set( versions.map( ( [ , version ] ) => version ) ).size > 1 ) {
		const list = versions
			.map( ( [ place, version ] ) => `${ version } in ${ place }` )
			.join( ', ' );
		throw new Error(
			`The versions of ${ product.slug } disagree: ${ list }. Make them the same.`
		);
	}
}

/** Zips a product as it is built now, and gives the ZIP's path. The same files give the same bytes. */
export function pack(
	name: ProductName,
	outFolder: string,
	root = ROOT,
	server?: string
): string {
	const product: Product = PRODUCTS[ name ];
	const base = join( root, product.folder );
	const required = [ `${ product.slug }.php`, ...product.required ];
	const missing = required.find( ( path ) => ! filesAt( base, path ).length );
	if ( missing ) {
		throw new Error(
			`${
				product.slug
			} cannot be zipped, because this checkout has no ${ join(
				product.folder,
				missing
			) }.`
		);
	}
	checkVersions( product, root );

	const paths = [ ...required, ...product.optional ]
		.flatMap( ( path ) => filesAt( base, path ) )
		.sort();
	const files = Object.fromEntries(
		paths.map( ( path ) => [
			`${ product.slug }/${ path }`,
			readFileSync( join( base, path ) ),
		] )
	);
	if ( name === 'pro' && server ) {
		files[ `${ product.slug }/${ product.slug }.php` ] = Buffer.from(
			withUpdateHeaders( mainFile( product, root ), server )
		);
	}
	files[ `${ product.slug }/LICENSE` ] = readFileSync(
		join( root, 'LICENSE' )
	);

	const zip = join( outFolder, `${ product.slug }.zip` );
	mkdirSync( outFolder, { recursive: true } );
	writeFileSync( zip, zipSync( files, { mtime: new Date( 2000, 0, 1 ) } ) );
	return zip;
}
