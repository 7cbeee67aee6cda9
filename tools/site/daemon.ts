import { spawn } from 'node:child_process';
import {
	closeSync,
	existsSync,
	openSync,
	readFileSync,
	rmSync,
	writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { attempt, waitUntil } from '../exec';

function commandLine( pid: number ): string {
	try {
		return existsSync( '/proc/self' )
			? readFileSync( `/proc/${ pid }/cmdline`, 'utf8' )
			: attempt( 'ps', [ '-ww', '-o', 'args=', '-p', `${ pid }` ] )
					.stdout;
	} catch {
		return '';
	}
}

/** A server that outlives this process. Its arguments must name its folder. */
export class Daemon {
	private readonly pidFile: string;
	private readonly logFile: string;

	constructor(
		private readonly folder: string,
		name: string
	) {
		this.pidFile = join( folder, `${ name }.pid` );
		this.logFile = join( folder, `${ name }.log` );
	}

	/** Ids are used again after a restart, so a process counts as ours only if it names our folder. */
	private pid(): number | null {
		const pid = existsSync( this.pidFile )
			? Number( readFileSync( this.pidFile, 'utf8' ) )
			: 0;
		return pid && commandLine( pid ).includes( `${ this.folder }/` )
			? pid
			: null;
	}

	isRunning(): boolean {
		return this.pid() !== null;
	}

	log(): string {
		return readFileSync( this.logFile, 'utf8' );
	}

	/** Tells whether the server came to print `ready`. */
	start(
		command: string,
		args: string[],
		ready: RegExp,
		env = process.env
	): boolean {
		rmSync( this.logFile, { force: true } );
		const log = openSync( this.logFile, 'a' );
		const child = spawn( command, args, {
			cwd: this.folder,
			env,
			detached: true,
			stdio: [ 'ignore', log, log ],
		} );
		child.unref();
		closeSync( log );
		writeFileSync( this.pidFile, `${ child.pid }` );
		waitUntil( () => this.isRunning(), 2 );
		waitUntil( () => ready.test( this.log() ) || ! this.isRunning(), 120 );
		return this.isRunning() && ready.test( this.log() );
	}

	stop(): void {
		for ( const signal of [ 'SIGTERM', 'SIGKILL' ] ) {
			const pid = this.pid();
			if ( pid ) {
				// The whole group, as PHP's workers outlive their parent.
				process.kill( -pid, signal );
				waitUntil( () => ! this.isRunning(), 30 );
			}
		}
		rmSync( this.pidFile, { force: true } );
	}
}
