const ESM_ONLY = [ '@wordpress', 'uuid', 'marked', 'parsel-js' ];

const common = {
	transform: {
		'\\.(m?js|tsx?)$': [
			'@swc/jest',
			{
				jsc: {
					target: 'es2022',
					transform: { react: { runtime: 'automatic' } },
				},
			},
		],
	},
	transformIgnorePatterns: [
		`/node_modules/(?!.*(${ ESM_ONLY.join( '|' ) })/)`,
		'/node_modules/.*\\.cjs$',
	],
	// A test's code reaches a global many times more slowly than a local.
	sandboxInjectedGlobals: [
		'Array',
		'BigInt',
		'JSON',
		'Map',
		'Math',
		'Number',
		'Object',
		'Set',
		'String',
		'Symbol',
	],
	moduleNameMapper: { '\\.s?css$': '<rootDir>/tests/support/empty.js' },
	roots: [ '<rootDir>/tests' ],
};

const project = ( name, more = {} ) => ( {
	...common,
	displayName: name,
	testMatch: [ `<rootDir>/tests/${ name }/**/*.test.ts?(x)` ],
	...more,
} );

module.exports = {
	// The suites of one process share one shop. `npm test` runs several processes, each with its own.
	maxWorkers: 1,
	testTimeout: 120_000,
	projects: [ project( 'unit' ), project( 'shop' ), project( 'browser' ) ],
};
