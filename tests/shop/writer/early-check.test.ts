import { createMigrator, systemClock } from '../../../src/engine';
import { request, sourceOf } from '../../support/catalogue';
import { shop } from '../../support/shop';

const EARLY = 130;
const LATE = 20;

const variant = ( index, size ) => ( {
	optionValues: [ size ],
	sku: `JAR-${ index }-${ size }`,
	price: size === 'S' ? '4.00' : '6.00',
	tracked: true,
	quantity: 5,
} );

const records = Array.from( { length: EARLY + LATE }, ( _, index ) => {
	// The late products put a size between the early ones'.
	const sizes = index < EARLY ? [ 'S', 'L' ] : [ 'S', 'M', 'L' ];
	return {
		kind: 'product',
		handle: `jar-${ index }`,
		title: `Jar ${ index }`,
		descriptionHtml: '<p>Glass.</p>',
		productType: 'Jars',
		status: 'active',
		options: [ { name: 'Size', values: sizes } ],
		variants: sizes.map( ( size ) => variant( index, size ) ),
	};
} );

/** Imports from a source that stalls until some products have been checked, and then does `meanwhile`. */
async function importWithStall( meanwhile, { fails = false } = {} ) {
	shop.reset( { free: true } );
	const seen = { early: [] as string[], atEnd: [] as string[] };
	let goOn;
	const checked = new Promise( ( resolve ) => ( goOn = resolve ) );
	const migrator = createMigrator( async ( call ) => {
		const isEarly = call.path.endsWith( '/early-inspections' );
		if ( isEarly && fails ) {
			goOn();
			throw new Error( 'No answer.' );
		}
		const reply = await request( call );
		const handles = ( reply.inspections ?? [] ).map(
			( { record } ) => record.handle
		);
		seen[ isEarly ? 'early' : 'atEnd' ].push( ...handles );
		if ( isEarly ) {
			goOn();
		}
		return reply;
	}, systemClock );

	const source = {
		...sourceOf( [] ),
		async *read() {
			yield* sourceOf( records.slice( 0, EARLY ) ).read();
			await checked;
			meanwhile();
			yield* sourceOf( records.slice( EARLY ) ).read();
		},
	};
	const { id } = await migrator.begin( source, {} );
	return { run: await migrator.drive( id, { source } ), ...seen };
}

const idOf = ( index ) =>
	`( SELECT ID FROM ( SELECT ID FROM wp_posts WHERE post_name = 'jar-${ index }' AND post_type = 'product' ) found )`;
const variationsOf = ( index ) =>
	`( SELECT ID FROM ( SELECT ID FROM wp_posts WHERE post_parent = ${ idOf(
		index
	) } ) found )`;

/** Each for the product at its place in the list. */
const DAMAGE = [
	`UPDATE wp_posts SET post_title = 'Other' WHERE ID = ${ idOf( 0 ) }`,
	`UPDATE wp_posts SET post_password = 'x' WHERE ID = ${ idOf( 1 ) }`,
	`UPDATE wp_postmeta SET meta_value = '9' WHERE meta_key = '_regular_price' AND post_id IN ${ variationsOf(
		2
	) }`,
	`UPDATE wp_postmeta SET meta_value = 'x' WHERE meta_key = 'attribute_pa_size' AND post_id IN ${ variationsOf(
		3
	) }`,
	`DELETE FROM wp_posts WHERE ID IN ${ variationsOf( 4 ) } LIMIT 1`,
	`UPDATE wp_wc_product_meta_lookup SET min_price = 0 WHERE product_id = ${ idOf(
		5
	) }`,
	`DELETE FROM wp_wc_product_attributes_lookup WHERE product_or_parent_id = ${ idOf(
		6
	) }`,
	`DELETE r FROM wp_term_relationships r JOIN wp_term_taxonomy USING (term_taxonomy_id) WHERE taxonomy = 'product_cat' AND object_id = ${ idOf(
		7
	) }`,
	`DELETE FROM wp_postmeta WHERE meta_key = '_price' AND post_id = ${ idOf(
		8
	) }`,
	`UPDATE wp_posts SET post_status = 'trash' WHERE ID = ${ idOf( 9 ) }`,
];

it( 'checks products while the run goes on, and at the end only those that it has not seen or that have changed since', async () => {
	let verdicts;
	const { run, early, atEnd } = await importWithStall( () => {
		verdicts = shop.sql(
			"SELECT id FROM wp_lmsf_items WHERE verdict <> ''"
		);
		shop.sql( DAMAGE.join( ';' ) );
	} );
	const damaged = DAMAGE.map( ( _, index ) => `jar-${ index }` );
	expect( verdicts ).toEqual( [] );
	expect( early ).toEqual( expect.arrayContaining( damaged ) );
	expect( early.length ).toBeGreaterThanOrEqual( 100 );
	expect( atEnd.filter( ( one ) => early.includes( one ) ).sort() ).toEqual(
		damaged
	);
	expect( run.state ).toBe( 'verified' );
	expect( run.counts.product ).toMatchObject( {
		matched: records.length - damaged.length,
		mismatched: damaged.length,
		unchecked: 0,
	} );
	expect( shop.debugLog() ).toBe( '' );
} );

it( 'checks everything at the end when an early request fails', async () => {
	const { run, atEnd } = await importWithStall( () => {}, { fails: true } );
	expect( atEnd ).toHaveLength( records.length );
	expect( run.counts.product.matched ).toBe( records.length );
} );
