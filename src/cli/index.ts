import { MigrationError } from '../engine/record';
import { reasonOf } from '../engine/run/records';
import { createProgram } from './program';
import { printJson, tell } from './terminal';

async function main(): Promise< number > {
	let status = 0;
	const program = createProgram( ( result ) => ( status = result ) );
	try {
		await program.parseAsync();
		return status;
	} catch ( error ) {
		const code =
			error instanceof MigrationError ? error.code : 'unexpected';
		const message = reasonOf( error );
		const stack =
			code === 'unexpected' && error instanceof Error
				? error.stack
				: undefined;
		( stack?.split( '\n' ) ?? [ message ] ).forEach( tell );
		if ( program.opts().json ) {
			printJson( { ok: false, error: { code, message } } );
		}
		return code === 'interrupted' ? 130 : 1;
	}
}

// The reader has gone, as after `| head`.
process.stdout.on( 'error', () => process.exit( 1 ) );

// Idle timers would hold the process, so it exits as soon as its output has drained.
void main().then( ( status ) =>
	process.stderr.write( '', () =>
		process.stdout.write( '', () => process.exit( status ) )
	)
);
