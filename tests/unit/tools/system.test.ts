import {
	mkdtempSync,
	readFileSync,
	rmSync,
	symlinkSync,
	writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { which } from '../../../tools/exec';
import { ensureSystemPackages } from '../../../tools/setup/system';

const { PATH } = process.env;
let bin;
const script = ( name, body ) =>
	writeFileSync( join( bin, name ), `#!/bin/sh\n${ body }`, { mode: 0o755 } );
const ensure = () => ensureSystemPackages( { shop: false, browser: true } );

// A machine that has everything but Chromium.
beforeEach( () => {
	bin = mkdtempSync( join( tmpdir(), 'lmsf-bin-' ) );
	[ 'php', 'composer', 'env' ].forEach( ( name ) =>
		symlinkSync( which( name ), join( bin, name ) )
	);
	process.env.PATH = bin;
	jest.spyOn( console, 'error' ).mockImplementation();
} );
afterEach( () => {
	process.env.PATH = PATH;
	rmSync( bin, { recursive: true } );
} );

test( 'a missing package is installed where apt can be used', () => {
	script( 'sudo', 'shift; exec "$@"' );
	script(
		'apt-get',
		'echo "$@" >> "$PATH/calls"; [ "$2" = install ] && : > "$PATH/chromium"'
	);

	ensure();

	expect( readFileSync( join( bin, 'calls' ), 'utf8' ) ).toMatch(
		/^-qq update\n-qq install -y \S+ chromium\n$/
	);
} );

test( 'Debian’s lighter Chromium is asked for beside the full one, which does if it cannot be had', () => {
	script( 'chromium', '' );
	script( 'cat', 'echo ID=debian' );
	script( 'sudo', 'shift; exec "$@"' );
	script( 'apt-get', 'echo "$@" >> "$PATH/calls"; exit 100' );

	expect( ensure ).not.toThrow();
	expect( readFileSync( join( bin, 'calls' ), 'utf8' ) ).toContain(
		' chromium-headless-shell\n'
	);
} );

test( 'elsewhere the command is named', () => {
	expect( ensure ).toThrow( /apt-get install chromium$/ );
} );
