import { countJest, countPhpUnit, plan } from '../../../tools/test/jobs';
import { runJobs } from '../../../tools/test/lanes';

const FILES = [
	'tests/unit/a.test.ts',
	'tests/unit/b.data.test.ts',
	'tests/shop/c.test.ts',
	'tests/shop/d.data.test.ts',
	'tests/browser/e.test.ts',
	'tests/php/FTest.php',
];

describe( 'the plan', () => {
	test( 'runs everything where it can', () => {
		const { jobs, lackShop, lackData } = plan( FILES, {
			shop: true,
			data: true,
		} );
		expect( jobs.map( ( { name } ) => name ).sort() ).toEqual( [
			'PHPUnit',
			FILES[ 4 ],
			FILES[ 2 ],
			FILES[ 3 ],
			'tests/unit',
		] );
		expect( [ lackShop, lackData ] ).toEqual( [ [], [] ] );
	} );

	test( 'leaves out the tests on real exports when there are none', () => {
		expect( plan( FILES, { shop: true, data: false } ).lackData ).toEqual( [
			FILES[ 1 ],
			FILES[ 3 ],
		] );
	} );

	test( 'leaves out the tests against a plugin that is not in the cache', () => {
		const files = [
			'tests/shop/a.one.test.ts',
			'tests/shop/b.two.test.ts',
		];
		const { jobs, lackPlugin } = plan( files, { shop: true, data: true }, [
			'two',
		] );
		expect( lackPlugin ).toEqual( [ files[ 1 ] ] );
		expect( jobs.map( ( { name } ) => name ) ).toEqual( [
			'tests/unit',
			files[ 0 ],
		] );
	} );

	test( 'keeps the unit tests when there is no shop, and counts no file twice', () => {
		const { jobs, lackShop, lackData } = plan( FILES, {
			shop: false,
			data: false,
		} );
		expect( jobs.map( ( job ) => job.command( '' ).slice( -2 ) ) ).toEqual(
			[ [ '--runTestsByPath', FILES[ 0 ] ] ]
		);
		expect( [ lackShop, lackData ] ).toEqual( [
			FILES.slice( 2 ),
			[ FILES[ 1 ] ],
		] );
	} );
} );

describe( 'the tally', () => {
	const jestReport = ( numPassedTests, numTotalTests ) =>
		JSON.stringify( {
			numPassedTests,
			numTotalTests,
			numRuntimeErrorTestSuites: 0,
		} );
	const junit =
		'<testsuites><testsuite name="" tests="9" assertions="20" errors="1" failures="2" skipped="1"><testsuite tests="3">';

	test.each( [
		[ 'a check that passes', 0, '', undefined, 1, 0 ],
		[ 'a check that fails', 2, '', undefined, 0, 1 ],
		[ 'tests that pass', 0, jestReport( 3, 3 ), countJest, 3, 0 ],
		[ 'a test that skips itself', 0, jestReport( 2, 3 ), countJest, 2, 1 ],
		[
			'a failure outside the tests',
			1,
			jestReport( 3, 3 ),
			countJest,
			3,
			1,
		],
		[
			'a tool that ends well without running a test',
			0,
			'',
			countPhpUnit,
			0,
			1,
		],
		[ "PHPUnit's report", 1, junit, countPhpUnit, 5, 4 ],
	] )( 'counts %s', async ( name, status, text, count, passed, failed ) => {
		const command = ( report ) => [
			'sh',
			'-c',
			'printf %s "$1" > "$2"; exit $3',
			'sh',
			text,
			report,
			`${ status }`,
		];
		expect(
			await runJobs( [ { name, command, count } ], () => {} )
		).toEqual( { passed, failed, failures: failed ? [ name ] : [] } );
	} );
} );
