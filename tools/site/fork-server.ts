import { randomUUID } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, type Outcome } from '../exec';
import { Daemon } from './daemon';
import { phpFile } from './files';
import { iniFlags } from './web';

const INI = {
	memory_limit: -1,
	display_errors: 'stderr',
	'opcache.enable_cli': 1,
	'opcache.memory_consumption': 256,
	'opcache.interned_strings_buffer': 32,
	'opcache.revalidate_freq': 0,
};

/** Node cannot wait for a socket without yielding, so a bare PHP does. */
const CALLER =
	'$server = stream_socket_client( "unix://$argv[1]" ); stream_set_timeout( $server, 900 ); fwrite( $server, "$argv[2]\\n" ); fpassthru( $server );';

/** Runs PHP in a shop sooner than a new process can. See `php/fork-server.php`. */
export class ForkServer {
	readonly daemon: Daemon;
	private readonly socket: string;

	/** `ini` gives further settings for PHP, as it starts. */
	constructor(
		private readonly folder: string,
		private readonly ini: () => Record< string, string | number >
	) {
		this.daemon = new Daemon( folder, 'fork-server' );
		this.socket = join( folder, 'fork.sock' );
	}

	eval( php: string, args: string[] ): Outcome {
		this.start();
		const name = join( this.folder, randomUUID() );
		const take = ( ending: string ) => {
			const text = readFileSync( name + ending, 'utf8' );
			rmSync( name + ending );
			return text;
		};
		writeFileSync( `${ name }.in`, php );
		const call = JSON.stringify( [ name, [ '', this.folder, ...args ] ] );
		const status = run( 'php', [ '-n', '-r', CALLER, this.socket, call ] );
		rmSync( `${ name }.in` );
		return {
			status: Number( status || 1 ),
			stdout: take( '.out' ),
			stderr: take( '.err' ),
		};
	}

	private start(): void {
		if ( this.daemon.isRunning() ) {
			return;
		}
		rmSync( this.socket, { force: true } );
		const script = phpFile( 'fork-server.php' );
		const args = [
			...iniFlags( { ...INI, ...this.ini() } ),
			script,
			this.socket,
		];
		if ( ! this.daemon.start( 'php', args, /ready/ ) ) {
			throw new Error( `PHP did not start.\n${ this.daemon.log() }` );
		}
	}
}
