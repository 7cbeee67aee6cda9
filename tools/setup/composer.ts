import { existsSync, readFileSync } from 'node:fs';
import { run } from '../exec';
import { inRoot } from '../paths';

const read = ( path: string ) =>
	JSON.parse( readFileSync( inRoot( path ), 'utf8' ) );

function isInstalled(): boolean {
	if ( ! existsSync( inRoot( 'vendor/autoload.php' ) ) ) {
		return false;
	}
	const installed: { name: string; version: string }[] = read(
		'vendor/composer/installed.json'
	).packages;
	return Object.entries( read( 'composer.json' )[ 'require-dev' ] ).every(
		( [ name, version ] ) =>
			installed.some(
				( found ) =>
					found.name === name &&
					found.version.replace( /^v/, '' ) === version
			)
	);
}

export function ensureComposerPackages(): void {
	if ( ! isInstalled() ) {
		console.error( 'Installing the Composer packages…' );
		run( 'composer', [ 'install', '--no-interaction', '--no-progress' ], {
			env: { ...process.env, COMPOSER_ALLOW_SUPERUSER: '1' },
		} );
	}
}
