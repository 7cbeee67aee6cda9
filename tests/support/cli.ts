import { spawn } from 'node:child_process';
import { buildCli } from '../../tools/build';
import { inRoot } from '../../tools/paths';
import { RUNNER } from '../../tools/site/shop';

export interface CliOptions {
	/** Added to an environment with no `LMSF_` variable. `shop.env` names the local shop. */
	env?: Record< string, string >;
	/** Standard input, which is then closed. */
	input?: string;
}

export interface CliResult {
	status: number | null;
	stdout: string;
	stderr: string;
	/** Standard output, parsed, after `--json`. */
	json: any;
}

// "npm test" has built it.
let built = process.env.LMSF_SHOP?.startsWith( RUNNER ) ?? false;

/** Node would read the certificates at each start, and loopback needs none. */
const LEFT_OUT = /^(LMSF_|NODE_EXTRA_CA_CERTS$)/;

/** Starts the bundled command line, for a test that signals it. */
export function startCli(
	args: string[],
	{ env = {}, input = '' }: CliOptions = {}
) {
	if ( ! built ) {
		buildCli();
		built = true;
	}
	const inherited = Object.entries( process.env ).filter(
		( [ name ] ) => ! LEFT_OUT.test( name )
	);
	const child = spawn(
		process.execPath,
		[ inRoot( 'build/cli.cjs' ), ...args ],
		{
			cwd: inRoot( '.' ),
			env: { ...Object.fromEntries( inherited ), ...env },
		}
	);
	let stdout = '';
	let stderr = '';
	child.stdout
		.setEncoding( 'utf8' )
		.on( 'data', ( text ) => ( stdout += text ) );
	child.stderr
		.setEncoding( 'utf8' )
		.on( 'data', ( text ) => ( stderr += text ) );
	child.stdin.on( 'error', () => {} ).end( input );
	const result = new Promise< CliResult >( ( resolve ) =>
		child.on( 'close', ( status ) =>
			resolve( {
				status,
				stdout,
				stderr,
				json:
					args.includes( '--json' ) && stdout
						? JSON.parse( stdout )
						: undefined,
			} )
		)
	);
	return { child, result };
}

/** Runs the bundled command line from the project's root, without blocking this process's servers. */
export const cli = (
	args: string[],
	options?: CliOptions
): Promise< CliResult > => startCli( args, options ).result;
