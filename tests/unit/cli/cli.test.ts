import { existsSync, readFileSync } from 'node:fs';
import { progressLine } from '../../../src/cli/progress';
import { entryPoint } from '../../../src/cli/request';
import { cli } from '../../support/cli';
import { scratch } from '../../support/scratch';

const TWO = 'tests/fixtures/two-products.csv';

test.each( [
	[ 'shop.example', 'https://shop.example/index.php' ],
	[
		'https://shop.example/store/wp-admin/admin.php?page=x',
		'https://shop.example/store/index.php',
	],
	[ 'http://127.0.0.1:8080/', 'http://127.0.0.1:8080/index.php' ],
	[ 'http://shop.test', 'http://shop.test/index.php' ],
] )( 'the site %s is called at %s', ( site, url ) => {
	expect( entryPoint( site ).href ).toBe( url );
} );

test.each( [
	'http://shop.example',
	'http://127.0.0.1.example',
	'http://localhost.example',
] )( 'the password goes to %s only when allowed', ( site ) => {
	expect( () => entryPoint( site ) ).toThrow( '--allow-http' );
	expect( entryPoint( site, true ).protocol ).toBe( 'http:' );
} );

test( 'the progress line has a bar, the rate and the time left', () => {
	const progress: any = {
		phase: 'writing',
		done: 50,
		total: 200,
		perSecond: 2,
		secondsLeft: 75,
		current: 'Mug\x1b[2J',
	};
	expect( progressLine( progress ) ).toBe(
		'Writing  [#####---------------] 50/200  2.0/s  1:15 left  Mug [2J'
	);
} );

test( '--help names every command', async () => {
	const { status, stdout } = await cli( [ '--help' ] );
	expect( status ).toBe( 0 );
	expect( stdout.match( /(?<=^ {2})[a-z]+/gm ) ).toEqual( [
		'import',
		'resume',
		'pause',
		'cancel',
		'retry',
		'verify',
		'undo',
		'report',
		'reconcile',
		'check',
		'runs',
		'redirects',
		'subscribers',
		'menus',
		'forget',
		'gift',
		'translations',
		'convert',
		'help',
	] );
} );

test.each( [
	[ [ 'import', TWO ], 'LMSF_APP_PASSWORD' ],
	[ [ 'import', 'missing.csv' ], 'missing.csv is not a file' ],
	[ [ 'import', TWO, '--limit', '0' ], 'whole number' ],
	[ [ 'import', TWO, '--only', ',' ], 'at least one' ],
	[
		[ 'convert', TWO, '--out', scratch( 'no/folder.csv' ) ],
		'cannot be written',
	],
] )( '%j is refused in one line', async ( args, words ) => {
	const { status, stdout, stderr } = await cli( args );
	expect( [ status, stdout ] ).toEqual( [ 1, '' ] );
	expect( stderr.trim().split( '\n' ) ).toEqual( [
		expect.stringContaining( words ),
	] );
} );

test( 'convert writes nothing from bad input, and never over its source', async () => {
	const out = scratch( 'never.csv' );
	const { status, json } = await cli( [
		'convert',
		scratch( 'bad.csv', 'a,b\n1,2\n' ),
		'--out',
		out,
		'--json',
	] );
	expect( [ status, json.ok, existsSync( out ) ] ).toEqual( [
		1,
		false,
		false,
	] );

	const source = scratch( 'source.csv', readFileSync( TWO, 'utf8' ) );
	expect(
		( await cli( [ 'convert', source, '--out', source ] ) ).stderr
	).toContain( 'overwrite' );
	expect( readFileSync( source, 'utf8' ) ).toBe(
		readFileSync( TWO, 'utf8' )
	);
} );

test( 'an add-on brings a source and filters records, and its text cannot steer the terminal', async () => {
	const addOn = scratch(
		'add-on.mjs',
		`const product = ( handle ) => ( { type: 'record', record: { kind: 'product', handle, title: 'A\\x1b[2J\\x9b\\u202e', options: [ { name: 'Title', values: [] } ], variants: [ { optionValues: [ 'Default Title' ], barcode: 'odd' } ] } } );
		const source = { info: { type: 'mine', label: 'mine', fingerprint: '1' }, notices: [], read: async function* () { yield* [ 'a', 'b' ].map( product ); } };
		wp.hooks.addFilter( 'lmsf.sources', 'test', ( list ) => [ { name: 'mine', accepts: ( { address } ) => address === 'mine:', open: () => source }, ...list ] );
		wp.hooks.addFilter( 'lmsf.record', 'test', ( record ) => record.handle === 'a' ? record : null );`
	);
	const args = [
		'convert',
		'mine:',
		'--require',
		addOn,
		'--out',
		scratch( 'mine.csv' ),
	];
	const [ text, data ] = await Promise.all( [
		cli( args ),
		cli( [ ...args, '--json' ] ),
	] );
	expect( data.json.products ).toBe( 1 );
	expect( data.json.warnings[ 0 ].text ).toContain( '\x9b' );
	expect( text.stdout ).toContain( 'A [2J' );
	expect( ( text.stdout + data.stdout ).replaceAll( '\n', '' ) ).not.toMatch(
		/[\p{Cc}\u202e]/u
	);
} );
