import { attemptAsync } from './exec';
import { inRoot } from './paths';

/** Runs the built command line in this terminal, and gives its exit status. */
export async function runCli(
	args: string[],
	env: NodeJS.ProcessEnv,
	cwd = process.env.INIT_CWD ?? process.cwd()
): Promise< number > {
	// Ctrl+C reaches the child too, which decides how to end.
	process.on( 'SIGINT', () => {} );
	const { status } = await attemptAsync(
		process.execPath,
		[ inRoot( 'build/cli.cjs' ), ...args ],
		{ cwd, env: { ...process.env, ...env }, stdio: 'inherit' }
	);
	return status;
}
