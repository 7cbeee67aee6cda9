/** The matrix's scenario on SQLite, and what only that database needs. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildCli } from '../../../tools/build';
import { productSheet } from '../../../tools/matrix/export';
import { SQLITE } from '../../../tools/matrix/platforms';
import { runStep, STEPS } from '../../../tools/matrix/scenario';
import { PlatformSite } from '../../../tools/matrix/site';
import { pointShopCode } from '../../../tools/shopify';
import { cli } from '../../support/cli';
import { pictureHost } from '../../support/pictures';
import { scratch } from '../../support/scratch';

const site = new PlatformSite( SQLITE );
const importSheet = ( sheet ) =>
	cli( [ 'import', scratch( 'cups.csv', sheet ), '--json' ], {
		env: {
			LMSF_SITE: site.url,
			LMSF_USER: 'admin',
			LMSF_APP_PASSWORD: site.appPassword,
		},
	} );

const importCups = () => importSheet( productSheet( 15, '5.00' ) );

beforeAll( () => {
	buildCli();
	return site.install();
} );
afterAll( () => site.destroy() );

test.each( STEPS )( '%s', async ( step ) => {
	await expect( runStep( site, step ) ).resolves.toBeUndefined();
} );

test( 'two imports at once write each product once', async () => {
	const [ first, second ] = await Promise.all( [
		importCups(),
		importCups(),
	] );
	expect( [ first.status, second.status ] ).toEqual( [ 0, 0 ] );
	expect( first.json.created + second.json.created ).toBe( 15 );
	expect( site.debugLog() ).toBe( '' );
} );

test( 'Pro brings a picture over, and finds it again for another product', async () => {
	const photo = site.eval(
		'ob_start(); imagejpeg( imagecreatetruecolor( 40, 40 ) ); echo base64_encode( ob_get_clean() );'
	);
	const host = await pictureHost( Buffer.from( photo, 'base64' ) );
	site.eval( pointShopCode( host ) );
	try {
		for ( const handle of [ 'jar', 'lid' ] ) {
			const { status } = await importSheet(
				`Handle,Title,Option1 Name,Option1 Value,Variant Price,Image Src\n${ handle },Glass,Title,Default Title,5,${ host.origin }/glass.jpg`
			);
			expect( status ).toBe( 0 );
		}
	} finally {
		host.close();
	}
	expect( host.asked ).toHaveLength( 1 );
	expect(
		site.eval(
			"echo get_post_mime_type( get_post_thumbnail_id( get_page_by_path( 'lid', OBJECT, 'product' ) ) );"
		)
	).toBe( 'image/jpeg' );
	expect( site.debugLog() ).toBe( '' );
} );

test( 'the plugin’s old driver is refused at once, with the remedy', async () => {
	const config = join( site.folder, 'www/wp-config.php' );
	writeFileSync(
		config,
		readFileSync( config, 'utf8' ).replace( "DRIVER', '1'", "DRIVER', ''" )
	);
	expect( ( await importCups() ).json.error ).toEqual( {
		code: 'lmsf_database_unfit',
		message: expect.stringContaining( 'WP_SQLITE_AST_DRIVER' ),
	} );
} );
