const { existsSync, readdirSync } = require( 'node:fs' );
const { join } = require( 'node:path' );
const free = require( '../webpack.config' );

/** A bundle for each feature, so that none needs another. */
const entries = readdirSync( join( __dirname, 'src' ) )
	.map( ( name ) => [ name, join( __dirname, 'src', name, 'index.tsx' ) ] )
	.filter( ( [ , file ] ) => existsSync( file ) );

module.exports = {
	...free,
	entry: Object.fromEntries( entries ),
	output: { ...free.output, path: join( __dirname, 'build' ) },
};
