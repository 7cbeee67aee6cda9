const wordpress = require( '@wordpress/eslint-plugin' );
const jest = require( 'eslint-plugin-jest' );
const { builtinModules } = require( 'node:module' );

const NODE = [ 'node:*', ...builtinModules.map( ( name ) => `/${ name }` ) ];
const REACT = [
	'react',
	'react-dom',
	'@wordpress/element',
	'@wordpress/components',
	'@wordpress/data',
	'@wordpress/api-fetch',
];

const above = ( ...folders ) => ( {
	regex: `^(\\.\\./)+(src/)?(${ folders.join( '|' ) })(/|$)`,
	message:
		'Imports point from admin and cli to engine, and from pro to the free plugin.',
} );
const forbid = ( folder, ...patterns ) => ( {
	files: [ `${ folder }/**` ],
	rules: { 'no-restricted-imports': [ 'error', { patterns } ] },
} );

/** The engine's layers, lowest first. Each may import from itself and from those before it. */
const LAYERS = [
	[ 'clock.ts', 'hooks.ts', 'record' ],
	[ 'content' ],
	[ 'site' ],
	[ 'ready' ],
	[ 'translations' ],
	[ 'sources' ],
	[ 'kind.ts' ],
	[ 'verify' ],
	[ 'report' ],
	[ 'run' ],
	[ 'kinds' ],
	[ 'move' ],
	[ 'open.ts', 'release-1.0.ts' ],
	[ 'index.ts' ],
].map( ( names ) => names.map( ( name ) => `src/engine/${ name }` ) );

const zones = LAYERS.slice( 0, -1 ).map( ( target, index ) => ( {
	target,
	from: LAYERS.slice( index + 1 ).flat(),
	message: 'That is a higher layer of the engine: see docs/architecture.md.',
} ) );

const domain = ( allowedTextDomain ) => ( {
	'@wordpress/i18n-text-domain': [ 'error', { allowedTextDomain } ],
} );

module.exports = [
	{ ignores: [ 'build/', 'pro/build/', 'vendor/', 'dist/', '.local/' ] },
	...wordpress.configs.recommended,
	{
		rules: {
			...domain( 'laterreta-migrator' ),
			// Types say what a parameter is. A comment is for what they cannot say.
			'jsdoc/require-param': 'off',
			'jsdoc/check-param-names': 'off',
			// A hook's comment names the types of its arguments for the reader, imported or not.
			'jsdoc/no-undefined-types': 'off',
			// A property is as good as a method, and the other way round.
			'@typescript-eslint/method-signature-style': 'off',
			// Shopify and WordPress name their fields in snake case.
			camelcase: 'off',
			// Whatever runs is bundled, so every package is a development dependency.
			'import/no-extraneous-dependencies': 'off',
		},
	},
	{
		files: [ '**/*.ts', '**/*.tsx' ],
		rules: { '@typescript-eslint/no-explicit-any': 'error' },
	},
	{ files: [ 'pro/**' ], rules: domain( 'laterreta-migrator-pro' ) },
	{ files: [ 'examples/**' ], rules: domain( 'acme-stockists' ) },
	forbid( 'src/admin', above( 'cli', 'pro', 'tools', 'tests' ) ),
	forbid( 'src/blocks', above( 'cli', 'pro', 'tools', 'tests' ) ),
	forbid( 'src/cli', above( 'admin', 'pro', 'tools', 'tests' ) ),
	forbid(
		'src/engine',
		above( 'admin', 'cli', 'blocks', 'pro', 'tools', 'tests' ),
		{
			group: [ ...NODE, ...REACT ],
			message:
				'The engine runs in the browser and in Node, so it is handed what it needs of either.',
		}
	),
	{
		files: [ 'src/engine/**' ],
		rules: {
			'import/no-restricted-paths': [
				'error',
				{ basePath: __dirname, zones },
			],
			'no-restricted-globals': [
				'error',
				'window',
				'document',
				'process',
				'Buffer',
			],
		},
	},
	{ files: [ 'tools/**', 'src/cli/**' ], rules: { 'no-console': 'off' } },
	{
		files: [ 'tests/**' ],
		plugins: { jest },
		languageOptions: { globals: jest.environments.globals.globals },
		rules: {
			'@typescript-eslint/no-explicit-any': 'off',
			'jsdoc/check-tag-names': [
				'error',
				{ definedTags: [ 'jest-environment' ] },
			],
			'jest/no-disabled-tests': 'error',
			'jest/no-focused-tests': 'error',
			'jest/no-identical-title': 'error',
			'jest/valid-expect': 'error',
		},
	},
];
