import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ensureBuilt } from '../../../tools/build';
import { filesAt, PRODUCTS } from '../../../tools/build/products';
import { checkVersions, setVersion } from '../../../tools/build/versions';
import { pack } from '../../../tools/build/zip';
import {
	allHooks,
	hooksIn,
	PAGE,
	withReference,
} from '../../../tools/docs/hooks';
import { inRoot, ROOT } from '../../../tools/paths';
import released from '../../fixtures/released-hooks.json';
import { scratch } from '../../support/scratch';

const read = ( path ) => readFileSync( inRoot( path ), 'utf8' );
let root;

beforeAll( () => {
	ensureBuilt();
	root = scratch( 'checkout' );
	const { required, optional } = PRODUCTS.free;
	for ( const path of [
		...required,
		...optional,
		'laterreta-migrator.php',
		'LICENSE',
		'pro',
		'license-server',
	].flatMap( ( one ) =>
		one === 'LICENSE' ? one : filesAt( ROOT, one )
	) ) {
		mkdirSync( dirname( join( root, path ) ), { recursive: true } );
		cpSync( inRoot( path ), join( root, path ) );
	}
} );

describe( 'the build refuses a free ZIP with', () => {
	const php = read( 'pro/includes/Images/Markup.php' );
	const tsx = read( 'pro/src/fill-in/index.tsx' );
	const disguised = ( code ) =>
		code
			.replace( /MigratorPro/g, 'Migrator' )
			.replace( /-pro|\/pro/g, '' )
			.replace( /\t/g, '  ' );
	const map = ( json ) =>
		`//# sourceMappingURL=data:application/json;base64,${ btoa(
			encodeURIComponent( JSON.stringify( json ) ).replace(
				/%(..)/g,
				( _, hex ) => String.fromCharCode( parseInt( hex, 16 ) )
			)
		) }`;

	test.each( [
		[ 'a file of Pro', 'includes/Markup.php', php, 'names MigratorPro' ],
		[
			'a symbol of Pro',
			'includes/A.php',
			"<?php defined( 'LMSF_PRO_FILE' );",
			'names LMSF_PRO_',
		],
		[
			'its PHP under another name',
			'includes/B.php',
			disguised( php ),
			'holds code of pro/includes/Images/Markup.php',
		],
		[
			'its TypeScript under another name',
			'src/admin/a.tsx',
			disguised( tsx ),
			'holds code of pro/src/fill-in/index.tsx',
		],
		[
			'its bundle under another name',
			'build/a.js',
			'pro/build/fill-in.js',
			'holds code of pro/src/fill-in/index.tsx',
		],
		[
			'its path in a source map',
			'build/b.js',
			map( { sources: [ 'webpack://./pro/src/a.ts' ] } ),
			'names pro/src',
		],
		[
			'its source in a source map',
			'build/c.js',
			map( { sourcesContent: [ disguised( tsx ) ] } ),
			'holds code of pro/src/fill-in/index.tsx',
		],
	] )( '%s', ( _, path, text, complaint ) => {
		writeFileSync(
			join( root, path ),
			text.startsWith( 'pro/' ) ? disguised( read( text ) ) : text
		);
		try {
			expect( () => pack( 'free', scratch( '.' ), root ) ).toThrow(
				`${ path } ${ complaint }`
			);
		} finally {
			writeFileSync( join( root, path ), '' );
		}
	} );

	test( 'none of these gone unnoticed: the clean copy packs', () => {
		expect( pack( 'free', scratch( '.' ), root ) ).toMatch(
			/laterreta-migrator\.zip$/
		);
	} );
} );

test( 'one command sets the version everywhere', () => {
	expect( () => setVersion( 'v2', root ) ).toThrow( 'is not a version' );
	expect( setVersion( '31.4.15', root ) ).toHaveLength( 6 );
	Object.values( PRODUCTS ).forEach( ( product ) =>
		checkVersions( product, root )
	);
	const lock = JSON.parse(
		readFileSync( join( root, 'package-lock.json' ), 'utf8' )
	);
	expect( [ lock.version, lock.packages[ '' ].version ] ).toEqual( [
		'31.4.15',
		'31.4.15',
	] );
	expect( JSON.stringify( lock ).split( '31.4.15' ) ).toHaveLength( 3 );
} );

test.each( Object.values( PRODUCTS ) )(
	'the template of $slug has every string in its source',
	( { folder, slug } ) => {
		const template = read( `${ folder }/languages/${ slug }.pot` ).replace(
			/"\n"/g,
			''
		);
		const strings = [ 'includes', 'src' ]
			.flatMap( ( path ) => filesAt( inRoot( folder ), path ) )
			.flatMap(
				( path ) =>
					read( `${ folder }/${ path }` ).match(
						/(?<=(?:\b|html|attr)_[_nxe]x?\(\s*')[^'"\\]+/g
					) ?? []
			);
		expect( strings.length ).toBeGreaterThan( 100 );
		expect(
			strings.filter(
				( text ) => ! template.includes( `msgid "${ text }` )
			)
		).toEqual( [] );
	}
);

test( 'Pro uses only what any add-on may', () => {
	const sources = ( folder ) =>
		filesAt( ROOT, folder ).map( read ).join( '\n' );
	const classes = new Set(
		sources( 'pro/includes' ).match( /(?<=Laterreta\\Migrator\\)[\w\\]+/g )
	);
	expect( classes.size ).toBeGreaterThan( 10 );
	expect(
		[ ...classes ].filter( ( name ) =>
			/^ \* @internal/m.test(
				read( `includes/${ name.replaceAll( '\\', '/' ) }.php` )
			)
		)
	).toEqual( [] );
	expect(
		new Set(
			sources( 'pro/src' ).match(
				/^import (type )?(?=[^;]*\/src\/)|(?<=\.\.\/src\/)[\w/-]+/gm
			)
		)
	).toEqual( new Set( [ 'import type ', 'add-ons' ] ) );
} );

describe( 'the hooks', () => {
	const hooks = allHooks();

	test( 'are each described, and the reference is current ("npm run docs")', () => {
		expect(
			hooks.filter( ( { text, since } ) => ! text || ! since )
		).toEqual( [] );
		const page = readFileSync( PAGE, 'utf8' );
		expect( page ).toBe( withReference( page, hooks ) );
	} );

	test( 'that were released all still fire, if only through a deprecation call, and each new one is listed', () => {
		expect( hooks.map( ( { name } ) => name ) ).toEqual( released );
	} );

	test( 'that are renamed stay in the reference', () => {
		const code = `
			/**
			 * Use lmsf_new.
			 *
			 * @since 1.0.0
			 * @param list<int> $ids The ids.
			 */
			$ids = apply_filters_deprecated( 'lmsf_old', array( $ids ), '1.1.0', 'lmsf_new' );
			$ids = apply_filters( 'lmsf_new', $ids );`;
		const [ old, bare ] = hooksIn( code, 'includes/A.php' );
		expect( withReference( '', [ old ] ) ).toContain(
			'deprecated filter, since 1.0.0 | Use lmsf_new. | `list<int> $ids` The ids. |'
		);
		expect( [ bare.name, bare.text ] ).toEqual( [ 'lmsf_new', undefined ] );
	} );
} );
