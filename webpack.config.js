const defaults = require( '@wordpress/scripts/config/webpack.config' );
const { existsSync, readdirSync, readFileSync } = require( 'node:fs' );
const { join } = require( 'node:path' );

const PRO_SOURCE = join( __dirname, 'pro/src' );

/** Each plugin's entries, by its folder. An entry `name` becomes `build/name.js` and `build/name.asset.php` there. */
const PLUGINS = {
	'.': {
		admin: 'src/admin/index.tsx',
		blocks: 'src/blocks/index.tsx',
		'classic-editor': 'src/blocks/classic/index.tsx',
	},
	// A bundle for each feature, so that none needs another.
	pro: Object.fromEntries(
		( existsSync( PRO_SOURCE ) ? readdirSync( PRO_SOURCE ) : [] ).map(
			( name ) => [ name, `src/${ name }/index.tsx` ]
		)
	),
};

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

module.exports = Object.entries( PLUGINS ).flatMap( ( [ folder, entries ] ) => {
	const entry = Object.entries( entries )
		.map( ( [ name, file ] ) => [ name, join( __dirname, folder, file ) ] )
		.filter( ( [ , file ] ) => existsSync( file ) );
	if ( ! entry.length ) {
		return [];
	}
	return {
		...defaults,
		name: folder,
		entry: Object.fromEntries( entry ),
		output: {
			...defaults.output,
			path: join( __dirname, folder, 'build' ),
			clean: { keep: /^cli\.cjs/ },
		},
		plugins: [ ...defaults.plugins, writeLicenses ],
		// The size hints are for pages that visitors load.
		performance: false,
	};
} );
