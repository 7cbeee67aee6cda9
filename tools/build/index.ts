import { existsSync } from 'node:fs';
import { run } from '../exec';
import { inRoot } from '../paths';
import { buildCli } from './cli';
import { writeTemplates } from './pot';

export { buildCli };

export function build(): void {
	console.error( 'Building…' );
	run(
		process.execPath,
		[
			inRoot( 'node_modules/webpack/bin/webpack.js' ),
			'--stats=errors-warnings',
			...[ 'webpack.config.js', 'pro/webpack.config.js' ]
				.filter( ( config ) => existsSync( inRoot( config ) ) )
				.map( ( config ) => `--config=${ config }` ),
		],
		{ env: { ...process.env, NODE_ENV: 'production' } }
	);
	buildCli();
	writeTemplates();
}

export function ensureBuilt(): void {
	const bundles = [ 'admin', 'blocks', 'classic-editor' ];
	if (
		! existsSync( inRoot( 'languages' ) ) ||
		bundles.some(
			( name ) => ! existsSync( inRoot( `build/${ name }.js` ) )
		)
	) {
		build();
	}
}
