/**
 * Runs one of `commands/`. It is plain JavaScript, because in a fresh clone nothing can read TypeScript yet.
 */
const { spawnSync } = require( 'node:child_process' );
const { existsSync, readFileSync } = require( 'node:fs' );
const { join } = require( 'node:path' );

const root = join( __dirname, '..' );
const read = ( path ) =>
	JSON.parse( readFileSync( join( root, path ), 'utf8' ) );

function isInstalled() {
	const { packages } = read( 'package-lock.json' );
	return Object.keys( read( 'package.json' ).devDependencies ).every(
		( name ) => {
			const folder = `node_modules/${ name }`;
			return (
				existsSync( join( root, folder, 'package.json' ) ) &&
				read( `${ folder }/package.json` ).version ===
					packages[ folder ]?.version
			);
		}
	);
}

if ( ! isInstalled() ) {
	console.error( 'Installing the npm packages…' );
	const flags = [
		'--include=dev',
		// "npm install --global" hands its setting down to the "prepare" script.
		'--global=false',
		`--prefix=${ root }`,
		'--no-audit',
		'--no-fund',
		'--loglevel=error',
	];
	if (
		spawnSync( 'npm', [ 'ci', ...flags ], {
			cwd: root,
			stdio: [ 'ignore', 2, 2 ],
		} ).status !== 0
	) {
		console.error(
			'"npm ci" failed. Mend what it reports, and run this again.'
		);
		process.exit( 1 );
	}
}

require( 'tsx/cjs' );

const [ command, ...args ] = process.argv.slice( 2 );
Promise.resolve()
	.then( () => require( `./commands/${ command }.ts` ).main( args ) )
	.then(
		( status ) => ( process.exitCode = status ?? 0 ),
		( error ) => {
			console.error(
				error.constructor === Error ? error.message : error
			);
			process.exit( 1 );
		}
	);
