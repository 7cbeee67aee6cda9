import { strToU8, zipSync } from 'fflate';
import { once } from 'node:events';
import {
	existsSync,
	mkdtempSync,
	readdirSync,
	readFileSync,
	rmSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureReleases, releases } from '../../../tools/setup/releases';

const zip = ( ...names ) =>
	zipSync(
		Object.fromEntries( names.map( ( name ) => [ name, strToU8( name ) ] ) )
	);
const GOOD = {
	'/release/wordpress-7.0.4.zip': zip(
		'wordpress/wp-load.php',
		'wordpress/wp-admin/index.php'
	),
	'/plugin/woocommerce.10.9.1.zip': zip( 'woocommerce/woocommerce.php' ),
};

let answer, requests, env;
const server = createServer( ( request, response ) => {
	requests.push( request.url );
	answer( response, GOOD[ request.url ] );
} );
const cached = () => {
	const folder = join( env.XDG_CACHE_HOME, 'laterreta-migrator' );
	return existsSync( folder ) ? readdirSync( folder ).sort() : [];
};

beforeAll( () => once( server.listen( 0, '127.0.0.1' ), 'listening' ) );
afterAll( () => void server.close().closeAllConnections() );
beforeEach( () => {
	requests = [];
	answer = ( response, body ) => response.end( body );
	env = {
		XDG_CACHE_HOME: mkdtempSync( join( tmpdir(), 'lmsf-cache-' ) ),
		LMSF_DOWNLOADS: `http://127.0.0.1:${ server.address().port }`,
	};
} );
afterEach( () => rmSync( env.XDG_CACHE_HOME, { recursive: true } ) );

test( 'both releases are downloaded once', async () => {
	expect( await ensureReleases( env ) ).toEqual( [] );
	expect( await ensureReleases( env ) ).toEqual( [] );

	expect( requests ).toEqual( Object.keys( GOOD ) );
	expect( cached() ).toEqual( [ 'woocommerce-10.9.1', 'wordpress-7.0.4' ] );
	expect(
		readFileSync(
			join( releases( env ).wordpress.folder, 'wp-admin/index.php' ),
			'utf8'
		)
	).toBe( 'wordpress/wp-admin/index.php' );
} );

test( 'LMSF_OFFLINE asks for nothing and names the folders to fill', async () => {
	const missing = await ensureReleases( { ...env, LMSF_OFFLINE: '1' } );

	expect( missing ).toEqual(
		Object.values( releases( env ) ).map( ( { folder } ) =>
			expect.stringContaining( folder )
		)
	);
	expect( requests ).toEqual( [] );
} );

test.each( [
	[
		'is interrupted',
		( response, body ) =>
			response
				.writeHead( 200, { 'Content-Length': body.length } )
				.write( body.slice( 0, 50 ), () => response.destroy() ),
	],
	[
		'is cut short',
		( response, body ) => response.end( body.slice( 0, 50 ) ),
	],
	[ 'is refused', ( response ) => response.writeHead( 404 ).end() ],
	[
		'holds something else',
		( response ) => response.end( zip( 'other/index.php' ) ),
	],
	[
		'points outside its folder',
		( response ) =>
			response.end(
				zip( 'wordpress/wp-load.php', 'wordpress/../../stray.php' )
			),
	],
	[
		'cannot be unpacked',
		( response ) =>
			response.end(
				zip( 'wordpress/wp-load.php', 'wordpress/wp-load.php/clash' )
			),
	],
] )( 'a download that %s leaves no folder', async ( _, fault ) => {
	answer = fault;

	expect( await ensureReleases( env ) ).toEqual(
		Array( 2 ).fill( expect.stringContaining( 'the download failed' ) )
	);
	expect( cached() ).toEqual( [] );
} );
