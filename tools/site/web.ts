import { join } from 'node:path';
import type { Daemon } from './daemon';
import { phpFile } from './files';

/** A cheap host's limits. The router keeps them from being raised. */
export const INI = {
	memory_limit: '128M',
	max_execution_time: 30,
	disable_functions: 'ini_set,set_time_limit',
	post_max_size: '8M',
	upload_max_filesize: '8M',
	display_errors: 0,
	'opcache.enable': 1,
	'opcache.memory_consumption': 256,
	'opcache.interned_strings_buffer': 32,
	'opcache.revalidate_freq': 0,
};

export const iniFlags = ( ini: Record< string, string | number > ) =>
	Object.entries( ini ).map( ( [ key, value ] ) => `-d${ key }=${ value }` );

const STARTED = /\(http:\/\/127\.0\.0\.1:(\d+)\) started/;

/** Starts PHP's server on the port, or on a free one if that is taken or 0, and gives the port. */
export function startWeb(
	daemon: Daemon,
	folder: string,
	port: number,
	{ php = 'php', ini = {} } = {}
): number {
	for ( const candidate of new Set( [ port, 0 ] ) ) {
		const args = [
			...iniFlags( { ...INI, ...ini } ),
			'-q',
			'-S',
			`127.0.0.1:${ candidate }`,
			'-t',
			join( folder, 'www' ),
			phpFile( 'router.php' ),
		];
		if (
			daemon.start( php, args, STARTED, {
				...process.env,
				PHP_CLI_SERVER_WORKERS: '8',
			} )
		) {
			return Number( STARTED.exec( daemon.log() )?.[ 1 ] );
		}
	}
	throw new Error( `PHP's web server did not start.\n${ daemon.log() }` );
}
