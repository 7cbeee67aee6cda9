import { strFromU8, unzipSync } from 'fflate';
import {
	mkdirSync,
	mkdtempSync,
	readFileSync,
	rmSync,
	statSync,
	writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ensureBuilt } from '../../../tools/build';
import { pack } from '../../../tools/build/zip';

const scratch = mkdtempSync( join( tmpdir(), 'lmsf-zip-' ) );
let zip, entries, files;
const matching = ( name, text = /^/ ) =>
	Object.keys( files ).filter(
		( path ) => name.test( path ) && text.test( files[ path ] )
	);

/** A checkout made of the ZIP's own files, with some changed. */
function checkout( changes ) {
	const root = mkdtempSync( join( scratch, 'checkout-' ) );
	for ( const [ path, text ] of Object.entries( {
		...files,
		...changes,
	} ).filter( ( entry ) => entry[ 1 ] !== null ) ) {
		mkdirSync( dirname( join( root, path ) ), { recursive: true } );
		writeFileSync( join( root, path ), text );
	}
	return root;
}
const namesIn = ( path ) => Object.keys( unzipSync( readFileSync( path ) ) );

beforeAll( () => {
	ensureBuilt();
	zip = pack( 'free', scratch );
	entries = unzipSync( readFileSync( zip ) );
	files = Object.fromEntries(
		Object.entries( entries ).map( ( [ path, bytes ] ) => [
			path.replace( /^laterreta-migrator\//, '' ),
			strFromU8( bytes ),
		] )
	);
} );
afterAll( () => rmSync( scratch, { recursive: true } ) );

describe( 'the free ZIP', () => {
	test( 'is one folder named as the slug, under 10 MB, with the plugin and its source', () => {
		expect(
			new Set(
				Object.keys( entries ).map( ( path ) => path.split( '/' )[ 0 ] )
			)
		).toEqual( new Set( [ 'laterreta-migrator' ] ) );
		expect( statSync( zip ).size ).toBeLessThan( 10e6 );
		expect( Object.keys( files ) ).toEqual(
			expect.arrayContaining( [
				'laterreta-migrator.php',
				'uninstall.php',
				'LICENSE',
				'build/admin.js',
				'src/admin/index.tsx',
				'build/blocks.css',
				'build/classic-editor.asset.php',
				'src/blocks/index.tsx',
			] )
		);
	} );

	test( 'takes nothing of Pro, the tools or stray files', () => {
		const strays = [
			'pro/includes/A.php',
			'license-server/a.php',
			'tools/a.php',
			'notes.md',
			'includes/.secret.php',
			'includes/a.zip',
			'includes/a.sh',
			'build/cli.cjs',
			'build/admin.js.map',
		];
		const root = checkout(
			Object.fromEntries( strays.map( ( path ) => [ path, 'stray' ] ) )
		);
		expect( namesIn( pack( 'free', root, root ) ) ).toEqual(
			Object.keys( entries )
		);
	} );

	test( 'has no updater, licence branch or local address', () => {
		expect(
			matching( /\.php$/, /Update URI|site_transient_update_plugins/ )
		).toEqual( [] );
		expect(
			matching( /\.php$/, /lmsf_(is_license_valid|get_license_tier)\(/ )
		).toEqual( [ 'includes/functions.php' ] );
		expect(
			matching( /\.(php|js)$/, /https?:\/\/(localhost|127\.0\.0\.1)/ )
		).toEqual( [] );
	} );

	test( 'has a guard against direct access wherever Plugin Check asks for one', () => {
		const isExempt = ( text ) =>
			/^((final |abstract )?(class|interface|trait)|(<\?php )?return) /m.test(
				text
			) &&
			! /\b(define|add_action|add_filter)\(|^\s*function \w/m.test(
				text
			);
		const isGuarded = ( text ) =>
			/defined\( '(ABSPATH|WP_UNINSTALL_PLUGIN)' \)/.test(
				text.split( '\n', 50 ).join()
			);
		expect(
			matching( /\.php$/ ).filter(
				( path ) =>
					! isExempt( files[ path ] ) && ! isGuarded( files[ path ] )
			)
		).toEqual( [] );
	} );

	test( "uses WordPress's own React", () => {
		expect( files[ 'build/admin.asset.php' ] ).toContain(
			"'react-jsx-runtime'"
		);
		expect(
			matching(
				/^build\/.*\.js$/,
				/__SECRET_INTERNALS|__CLIENT_INTERNALS/
			)
		).toEqual( [] );
	} );

	test( 'has a readme that agrees with the header', () => {
		const readme = files[ 'readme.txt' ];
		const field = ( text, name ) =>
			new RegExp( `^[ *]*${ name }:\\s*(.+)`, 'm' ).exec( text )[ 1 ];
		for ( const name of [
			'Requires at least',
			'Requires PHP',
			'License',
		] ) {
			expect( field( readme, name ) ).toBe(
				field( files[ 'laterreta-migrator.php' ], name )
			);
		}
		expect( readme.split( '\n' )[ 0 ] ).toBe(
			`=== ${ field(
				files[ 'laterreta-migrator.php' ],
				'Plugin Name'
			) } ===`
		);
		expect(
			field( readme, 'Tags' ).split( ',' ).length
		).toBeLessThanOrEqual( 5 );
		expect( readme.split( '\n\n' )[ 1 ].length ).toBeLessThanOrEqual( 150 );
		expect( readme ).toContain( '== External services ==' );
	} );
} );

describe( 'packing', () => {
	test.each( [
		[ 'package.json', /(?<="version": ")[^"]+/, 'package.json' ],
		[ 'readme.txt', /(?<=Stable tag: ).+/, 'readme.txt' ],
		[ 'laterreta-migrator.php', /(?<=Version: +)\S+/, 'the header' ],
		[
			'laterreta-migrator.php',
			/(?<='LMSF_VERSION', ')[^']+/,
			'the constant',
		],
	] )( 'fails when a version in %s differs', ( path, version, place ) => {
		const root = checkout( {
			[ path ]: files[ path ].replace( version, '0.0.1' ),
		} );
		expect( () => pack( 'free', root, root ) ).toThrow(
			`0.0.1 in ${ place }`
		);
	} );

	test( 'fails without the built screen', () => {
		const root = checkout( { 'build/admin.js': null } );
		expect( () => pack( 'free', root, root ) ).toThrow(
			'has no build/admin.js'
		);
	} );
} );
