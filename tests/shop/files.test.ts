import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { cli } from '../support/cli';
import { shop } from '../support/shop';

const HEAD =
	'Handle,Title,Published,Status,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Tracker,Variant Inventory Policy,Variant Price\n';
const FILES = {
	'products_export.zip': zipSync( {
		'products_export_1.csv': strToU8(
			`${ HEAD }tee,Tee,true,active,Size,S,TEE-S,shopify,deny,10.00\n`
		),
		'products_export_2.csv': strToU8(
			`${ HEAD }tee,,,,,M,TEE-M,shopify,deny,12.00\n`
		),
	} ),
	'resaved.csv': `\ufeff${ HEAD.replace(
		/,/g,
		';'
	) }mug;Mug;TRUE;active;Title;Default Title;MUG;shopify;deny;7,50\r\n`,
	'inventory_export.csv': `Handle,Title,Option1 Name,Option1 Value,SKU,HS Code,COO,Shop,Depot
tee,Tee,Size,S,TEE-S,,,3,4
tee,Tee,Size,M,TEE-M,,,not stocked,0
mug,Mug,Title,Default Title,MUG,,,12,not stocked
`,
};

const folder = mkdtempSync( join( tmpdir(), 'lmsf-files-' ) );
beforeAll( () => shop.reset() );
afterAll( () => rmSync( folder, { recursive: true } ) );

test( 'a ZIP, a re-saved file and an inventory export arrive as one catalogue', async () => {
	const paths = Object.entries( FILES ).map( ( [ name, content ] ) => {
		writeFileSync( join( folder, name ), content );
		return join( folder, name );
	} );

	expect(
		await cli( [ 'import', ...paths, '--json' ], { env: shop.env } )
	).toMatchObject( {
		status: 0,
		json: { created: 2, failed: 0, mismatched: 0 },
	} );
	expect(
		shop.json( `return array_map( function ( $sku ) {
		$item = wc_get_product( wc_get_product_id_by_sku( $sku ) );
		return [ $item->get_type(), (float) $item->get_price(), $item->get_stock_quantity(), $item->is_in_stock() ];
	}, [ 'TEE-S', 'TEE-M', 'MUG' ] );` )
	).toEqual( [
		[ 'variation', 10, 7, true ],
		[ 'variation', 12, 0, false ],
		[ 'simple', 7.5, 12, true ],
	] );
} );
