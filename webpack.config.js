const defaults = require( '@wordpress/scripts/config/webpack.config' );
const { existsSync } = require( 'node:fs' );
const { join } = require( 'node:path' );

/** Each plugin's entries, by its folder. An entry `name` becomes `build/name.js` and `build/name.asset.php` there. */
const PLUGINS = {
	'.': { admin: 'src/admin/index.tsx', blocks: 'src/blocks/index.tsx' },
	pro: { admin: 'src/admin/index.tsx' },
};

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
		output: { ...defaults.output, path: join( __dirname, folder, 'build' ), clean: { keep: /^cli\.cjs/ } },
		// The size hints are for pages that visitors load.
		performance: false,
	};
} );
