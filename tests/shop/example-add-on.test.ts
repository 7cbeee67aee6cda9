import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PAGE } from '../../tools/docs/hooks';
import { sampleStore } from '../../tools/sample';
import { pointShopCode, startStandIn } from '../../tools/shopify';
import { cli } from '../support/cli';
import { shop } from '../support/shop';

test( 'the add-on in docs/extending.md does what the page says', async () => {
	const folder = join(
		shop.reset( { free: true } ).content,
		'plugins/acme-origin'
	);
	mkdirSync( folder );
	for ( const [ , language, code ] of readFileSync( PAGE, 'utf8' ).matchAll(
		/```(php|js)\n(.*?)```/gs
	) ) {
		writeFileSync( join( folder, `acme-origin.${ language }` ), code );
	}
	const store = await startStandIn( { records: sampleStore() } );
	shop.eval(
		`lmsf_shop_activate( 'acme-origin/acme-origin.php' ); ${ pointShopCode(
			store
		) }`
	);
	const run = ( ...args ) =>
		cli( [ ...args, '--require', join( folder, 'acme-origin.js' ) ], {
			env: shop.env,
		} );

	const { status } = await run(
		'import',
		store.address,
		'--limit',
		'1'
	).finally( store.close );
	expect( status ).toBe( 0 );
	const [ slug, origin, brands ] = shop.json< string[] >( `
		$product = wc_get_products( array() )[0];
		return array( $product->get_slug(), $product->get_meta( '_acme_origin' ), wc_get_product_terms( $product->get_id(), 'product_brand', array( 'fields' => 'names' ) ) );` );
	expect( origin ).toBe( `https://${ store.address }/products/${ slug }` );
	expect( brands ).toEqual( [ 'Acme' ] );
	expect( ( await run( 'report', '--out', '-' ) ).stdout ).toMatch(
		new RegExp( `Old path.*,/products/${ slug }`, 's' )
	);
	expect(
		shop.json(
			"do_action( 'lmsf_enqueue_admin_assets', 'screen' ); return wp_scripts()->registered['acme-origin']->src;"
		)
	).toContain( '/acme-origin/acme-origin.js' );
	expect( shop.debugLog() ).toBe( '' );
} );
