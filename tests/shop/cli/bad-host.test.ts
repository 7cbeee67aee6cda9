import { largeStore } from '../../../tools/sample';
import { pointShopCode, startStandIn } from '../../../tools/shopify';
import { startCli } from '../../support/cli';
import { startProxy, type Fault } from '../../support/proxy';
import { scratch } from '../../support/scratch';
import { shop } from '../../support/shop';
import { catalogue, json, migrate, productCount, shelf } from './support';

const FORTY = catalogue( 'forty.csv', 40 );
const closers: Array< () => unknown > = [];

async function proxied( decide ) {
	const proxy = await startProxy( shop.url, decide );
	closers.push( proxy.close );
	return { ...proxy, env: { ...shop.env, LMSF_SITE: proxy.url } };
}

beforeEach( () => void shop.reset( { free: true } ) );
afterEach( () =>
	Promise.all( closers.splice( 0 ).map( ( close ) => close() ) )
);

test( '502, 413, HTML and dropped connections end in the same shop', async () => {
	await migrate( [ 'import', FORTY ] );
	const undisturbed = shelf();
	shop.reset( { free: true } );

	const faults: Record< string, Fault[] > = {
		shop: [ 'html' ],
		runs: [ 'lose' ],
		records: [ 'lose', 502, 'html', 'drop' ],
		work: [ 502, 'lose', 'html', 'drop', 429 ],
		inspections: [ 'drop', 503 ],
		verdicts: [ 'lose' ],
	};
	const { env, calls } = await proxied( ( { route, body } ) =>
		body.length > 6000 ? 413 : faults[ route ]?.shift()
	);
	expect( await json( [ 'import', FORTY ], { env } ) ).toMatchObject( {
		status: 0,
		run: 1,
		created: 40,
		matched: 40,
	} );
	expect( shelf() ).toEqual( undisturbed );
	expect( Object.values( faults ).flat() ).toEqual( [] );
	expect( calls.some( ( { fault } ) => fault === 413 ) ).toBe( true );
	expect(
		JSON.parse( calls.findLast( ( { route } ) => route === 'work' )!.body )
			.seconds
	).toBeLessThan( 3 );
} );

test( 'a product that the host never lets through fails alone, by name', async () => {
	const file = catalogue( 'blocked.csv', 6, ( row, n ) =>
		row.replace(
			'Text.',
			{ 2: 'Long. '.repeat( 2000 ), 4: 'UNION SELECT' }[ n ] ?? ''
		)
	);
	const { env } = await proxied(
		( { body } ) =>
			( body.length > 10_000 && 413 ) ||
			( body.includes( 'UNION' ) && 403 )
	);
	const run = await json( [ 'import', file ], { env } );
	expect( run ).toMatchObject( {
		status: 1,
		created: 4,
		failed: 2,
		read: 'complete',
	} );
	expect(
		run.items.map(
			( { handle, messages } ) => `${ handle } ${ messages[ 0 ].code }`
		)
	).toEqual( [ 'item-2 not_sent', 'item-4 not_sent' ] );
} );

test( 'an interrupted read asks for the same file, and goes on from its cursor', async () => {
	const file = catalogue( 'many.csv', 160 );
	let batches = 0;
	const { env } = await proxied( ( { route } ) => {
		if ( route === 'records' && ++batches > 2 ) {
			started.child.kill( 'SIGINT' );
			return 502;
		}
	} );
	const flags = [ '--limit', '5' ];
	const started = startCli( [ 'import', file, ...flags ], { env } );
	expect( await started.result ).toMatchObject( {
		status: 130,
		stderr: expect.stringContaining( 'resume' ),
	} );

	expect( ( await json( [ 'pause' ] ) ).state ).toBe( 'paused' );
	expect( ( await json( [ 'cancel' ] ) ).state ).toBe( 'cancelled' );
	expect( ( await json( [ 'resume' ] ) ).error.code ).toBe( 'source_needed' );
	expect( ( await json( [ 'resume', FORTY ] ) ).error.code ).toBe(
		'different_source'
	);

	const second = await proxied( () => {} );
	const run = await json( [ 'resume', file ], { env: second.env } );
	expect( run ).toMatchObject( {
		status: 0,
		created: 5,
		excluded: 155,
		matched: 5,
	} );
	expect( run.notes ).toContainEqual(
		expect.objectContaining( { code: 'images_left_out', count: 160 } )
	);
	expect(
		second.calls.some( ( { body } ) => body.includes( '"item-1"' ) )
	).toBe( false );
} );

test( 'a store that stops answering is no success, and resumes', async () => {
	const standIn = await startStandIn( {
		records: largeStore( { products: 300, variants: 1 } ),
	} );
	closers.push( standIn.close );
	shop.eval( pointShopCode( standIn ) );
	standIn.inject(
		{ status: 402 },
		{
			when: ( { query, variables } ) =>
				/\bproducts\(/.test( query ) && Boolean( variables?.after ),
			times: Infinity,
		}
	);

	const env = { LMSF_SHOPIFY_TOKEN: standIn.publicToken };
	const partial = await json( [ 'import', standIn.address, '--limit', '3' ], {
		env,
	} );
	expect( partial ).toMatchObject( {
		status: 1,
		read: 'partial',
		created: 3,
		failed: 0,
	} );
	expect( partial.warnings[ 0 ].level ).toBe( 'error' );

	standIn.clearFaults();
	expect( await json( [ 'resume' ] ) ).toMatchObject( {
		status: 0,
		read: 'complete',
		created: 3,
		excluded: 297,
	} );
} );

test( 'a resumed read does not skip what an error left out', async () => {
	const addOn = scratch(
		'gap.cjs',
		`const record = ( handle ) => ( { type: 'record', record: { kind: 'product', handle, title: handle, options: [ { name: 'Title', values: [ 'Default Title' ] } ], variants: [ { optionValues: [ 'Default Title' ], price: '1' } ] } } );
		async function* read( cursor = '0' ) {
			for ( let at = Number( cursor ); at < 3; at++ ) {
				yield at === 1 && process.env.GAP ? { type: 'notice', notice: { code: 'gap', level: 'error', text: 'Gap.' } } : record( 'item-' + at );
				yield { type: 'cursor', cursor: String( at + 1 ) };
			}
		}
		wp.hooks.addFilter( 'lmsf.sources', 'test', () => [ { name: 'gap', accepts: () => true, open: () => ( { info: { type: 'gap', label: 'gap', fingerprint: 'gap' }, notices: [], read } ) } ] );`
	);
	expect(
		await json( [ 'import', 'gap', '--require', addOn ], {
			env: { GAP: '1' },
		} )
	).toMatchObject( { status: 1, read: 'partial', created: 2 } );
	expect(
		await json( [ 'resume', 'gap', '--require', addOn ] )
	).toMatchObject( { status: 0, created: 3, matched: 3, warnings: [] } );
} );

test( 'a product that crashes PHP fails alone, and is retried', async () => {
	const remove = shop.muPlugin(
		'crash',
		`add_action( 'woocommerce_before_product_object_save', fn( $product ) => 'Item 2' === $product->get_name() && trigger_error( 'Crashed', E_USER_ERROR ) );`
	);
	const run = await json( [
		'import',
		catalogue( 'three.csv', 3 ),
		'--writer',
		'crud',
	] );
	expect( run ).toMatchObject( {
		status: 1,
		created: 2,
		failed: 1,
		items: [ { handle: 'item-2' } ],
	} );
	remove();
	expect( await json( [ 'retry' ] ) ).toMatchObject( {
		status: 0,
		created: 3,
		matched: 3,
	} );
	expect( productCount() ).toBe( 3 );
} );
