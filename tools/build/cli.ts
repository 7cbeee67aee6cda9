import { chmodSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { inRoot } from '../paths';

/** Bundles the command line into one file that needs only Node. */
export function buildCli(): void {
	const file = inRoot( 'build/cli.cjs' );
	const [ { text } ] = buildSync( {
		entryPoints: [ inRoot( 'src/cli/index.ts' ) ],
		bundle: true,
		platform: 'node',
		target: 'node20',
		write: false,
	} ).outputFiles;
	// Renamed into place, as another process may be reading it.
	const partial = `${ file }.${ process.pid }`;
	mkdirSync( inRoot( 'build' ), { recursive: true } );
	writeFileSync(
		partial,
		text.startsWith( '#!' ) ? text : `#!/usr/bin/env node\n${ text }`
	);
	chmodSync( partial, 0o755 );
	renameSync( partial, file );
}
