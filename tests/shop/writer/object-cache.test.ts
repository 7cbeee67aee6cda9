import { copyFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { inRoot } from '../../../tools/paths';
import { largeStore } from '../../../tools/sample';
import {
	migrate,
	migrator,
	troubles,
	usedSlowWriter,
} from '../../support/catalogue';
import { shop } from '../../support/shop';
import { get } from '../../support/shopping';
import { simpleProduct } from '../../support/store';

const store = largeStore( { products: 60, variants: 4 } );
const catalogue = ( price ) =>
	Array.from( { length: 60 }, ( _, index ) => {
		const record = store.at( index );
		return {
			...record,
			variants: record.variants.map( ( variant ) => ( {
				...variant,
				price,
				compareAtPrice: null,
			} ) ),
		};
	} );

const api = async ( path ): Promise< any > =>
	(
		await fetch( `${ shop.url }/wp-json/wc/store/v1/products${ path }` )
	).json();

/** What a shopper is told, which also fills the cache. */
async function look() {
	const products = await api( '?per_page=100&orderby=id' );
	const attributes = await api( '/attributes' );
	return {
		prices: products.map( ( { prices } ) => prices.price ),
		variations: products.flatMap( ( { variations } ) => variations ).length,
		categories: ( await api( '/categories' ) ).map( ( { name, count } ) => [
			name,
			count,
		] ),
		values: await Promise.all(
			attributes.map( async ( { id } ) =>
				( await api( `/attributes/${ id }/terms` ) ).map(
					( { name, count } ) => [ name, count ]
				)
			)
		),
	};
}

/** A shopper keeps looking during the work. Afterwards the cache must say what the database says. */
async function watched( work ) {
	await look();
	let busy = true;
	const running = work().finally( () => ( busy = false ) );
	while ( busy ) {
		await look();
	}
	const [ run, cached ] = [ await running, await look() ];
	const folder = join( shop.content, 'object-cache' );
	expect( readdirSync( folder ).length ).toBeGreaterThan( 100 );
	rmSync( folder, { recursive: true } );
	expect( cached ).toEqual( await look() );
	return { run, ...cached };
}

afterAll( () => shop.reset() );

beforeEach( () =>
	copyFileSync(
		inRoot( 'tests/fixtures/object-cache.php' ),
		join( shop.reset( { free: true } ).content, 'object-cache.php' )
	)
);

test( 'a rollback drops what it changed from the cache, and nothing else', async () => {
	shop.eval( "wp_cache_set( 'neighbour', 'here', 'elsewhere' );" );
	// One with so many variants is rehearsed and rolled back.
	const large = largeStore( { products: 1, variants: 45 } ).at( 0 );
	const first = await migrate( [
		large,
		simpleProduct( 'mug', { price: '5' } ),
	] );
	expect( [
		...( await troubles( first ) ),
		...usedSlowWriter( first ),
	] ).toEqual( [] );

	shop.muPlugin(
		'refuse',
		"add_action( 'woocommerce_update_product', fn( $id ) => wc_get_product( $id ) && throw new Exception( 'No' ) );"
	);
	const refused = await migrate(
		[ simpleProduct( 'mug', { price: '6' }, { title: 'Jug' } ) ],
		{ update: [ 'prices', 'text' ], writer: 'crud' }
	);
	expect( refused.counts.product.failed ).toBe( 1 );
	expect( get( 'mug', 'price', 'name' ) ).toEqual( [
		'5',
		simpleProduct( 'mug' ).title,
	] );
	expect(
		shop.eval( "echo wp_cache_get( 'neighbour', 'elsewhere' );" )
	).toBe( 'here' );
} );

test( 'with a persistent object cache, shoppers see an import, an update and an undo at once', async () => {
	const first = await watched( () => migrate( catalogue( '10.00' ) ) );
	expect( [
		...( await troubles( first.run ) ),
		...usedSlowWriter( first.run ),
	] ).toEqual( [] );
	expect( first ).toMatchObject( {
		prices: Array( 60 ).fill( '1000' ),
		variations: 240,
	} );

	const second = await watched( () =>
		migrate( catalogue( '7.00' ).slice( 45 ), { update: [ 'prices' ] } )
	);
	expect( second.prices.filter( ( price ) => price === '700' ) ).toHaveLength(
		15
	);

	const undone = await watched( async () => {
		await migrator.site.command( second.run.id, 'undo' );
		return migrator.drive( second.run.id );
	} );
	expect( undone.prices ).toEqual( first.prices );
	expect( shop.debugLog() ).toBe( '' );
} );
