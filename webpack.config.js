const defaults = require( '@wordpress/scripts/config/webpack.config' );
const { readdirSync, readFileSync } = require( 'node:fs' );
const { join } = require( 'node:path' );

/** The licences of the bundled libraries ask to be passed on with them. */
function writeLicenses( compiler ) {
	compiler.hooks.thisCompilation.tap( 'licenses', ( compilation ) => {
		compilation.hooks.processAssets.tap( 'licenses', () => {
			const folders = [ ...compilation.modules ].map(
				( { resource } ) =>
					/^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(
						resource ?? ''
					)?.[ 0 ]
			);
			const texts = [ ...new Set( folders.filter( Boolean ) ) ]
				.sort()
				.map( ( folder ) => {
					const { name, version, license } = require(
						join( folder, 'package.json' )
					);
					const file = readdirSync( folder ).find( ( entry ) =>
						/^licen[cs]e/i.test( entry )
					);
					return `== ${ name } ${ version } (${ license }) ==\n\n${
						file ? readFileSync( join( folder, file ), 'utf8' ) : ''
					}`;
				} );
			compilation.emitAsset(
				'licenses.txt',
				new compiler.webpack.sources.RawSource( texts.join( '\n' ) )
			);
		} );
	} );
}

/** An entry `name` becomes `build/name.js` and `build/name.asset.php`. */
module.exports = {
	...defaults,
	context: __dirname,
	entry: {
		admin: './src/admin/index.tsx',
		blocks: './src/blocks/index.tsx',
		'classic-editor': './src/blocks/classic/index.tsx',
	},
	output: {
		...defaults.output,
		path: join( __dirname, 'build' ),
		clean: { keep: /^cli\.cjs/ },
	},
	plugins: [ ...defaults.plugins, writeLicenses ],
	// The size hints are for pages that visitors load.
	performance: false,
};
