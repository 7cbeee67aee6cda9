import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildCli } from '../../tools/build';
import { pack } from '../../tools/build/zip';
import { attempt } from '../../tools/exec';
import { inRoot } from '../../tools/paths';
import { cleanSite } from '../support/shop';

const scratch = mkdtempSync( join( tmpdir(), 'lmsf-zip-' ) );
let site;

async function adminHtml( path ) {
	const body = new URLSearchParams( { log: site.user, pwd: site.password } );
	const login = await fetch( `${ site.url }/wp-login.php`, {
		method: 'POST',
		body,
		redirect: 'manual',
	} );
	const cookie = login.headers
		.getSetCookie()
		.map( ( line ) => line.split( ';' )[ 0 ] )
		.join( '; ' );
	return (
		await fetch( `${ site.url }/wp-admin/${ path }`, {
			headers: { cookie },
		} )
	).text();
}

beforeAll( () => {
	site = cleanSite();
	site.installZip( pack( 'free', scratch ) );
} );
afterAll( () => {
	site?.down();
	rmSync( scratch, { recursive: true } );
} );

test( 'the free ZIP installs on a clean site and migrates', async () => {
	buildCli();
	const { stdout, status } = attempt(
		process.execPath,
		[
			inRoot( 'build/cli.cjs' ),
			'import',
			'tests/fixtures/two-products.csv',
			'--json',
		],
		{ env: { ...process.env, ...site.env } }
	);

	expect( JSON.parse( stdout ) ).toMatchObject( {
		created: 2,
		failed: 0,
		mismatched: 0,
	} );
	expect( status ).toBe( 0 );
	expect( site.json( 'return LMSF_FILE;' ) ).toContain( site.content );
	expect(
		site
			.json(
				"return array_map( fn( $sku ) => wc_get_product( wc_get_product_id_by_sku( $sku ) )->get_price(), array( 'MUG', 'APRON-L' ) );"
			)
			.map( Number )
	).toEqual( [ 12.5, 31 ] );
	expect( await adminHtml( 'admin.php?page=laterreta-migrator' ) ).toContain(
		'laterreta-migrator/build/admin.js'
	);
	expect( site.debugLog() ).toBe( '' );
} );

test( 'a copy without build/ gives a notice', async () => {
	rmSync( join( site.content, 'plugins/laterreta-migrator/build' ), {
		recursive: true,
	} );

	expect( await adminHtml( 'plugins.php' ) ).toContain(
		'has not been built'
	);
	expect( site.debugLog() ).toBe( '' );
} );
