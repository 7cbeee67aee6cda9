/** All output goes through here, so that no control character in a merchant's text reaches the terminal. */
import { createInterface } from 'node:readline';
import { __ } from '@wordpress/i18n';

// Control characters, line separators, and the marks that reverse the direction of text.
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

export const oneLine = ( text: string ): string => text.replace( UNSAFE, ' ' );

export const keepingLines = ( text: string ): string =>
	text.replace( /\r?\n|[^]/gu, ( part ) =>
		part.endsWith( '\n' ) ? part : oneLine( part )
	);

export function print( text: string ): void {
	process.stdout.write( oneLine( text ) + '\n' );
}

/** On standard error, which leaves standard output to the result. */
export function tell( text: string ): void {
	process.stderr.write( oneLine( text ) + '\n' );
}

export function printJson( value: unknown ): void {
	const escape = ( letter: string ) =>
		letter === '\n'
			? letter
			: `\\u${ letter
					.charCodeAt( 0 )
					.toString( 16 )
					.padStart( 4, '0' ) }`;
	process.stdout.write(
		JSON.stringify( value, null, 2 ).replace( UNSAFE, escape ) + '\n'
	);
}

/** The end of the input is a no. */
export async function confirm( question: string ): Promise< boolean > {
	process.stderr.write(
		`${ oneLine( question ) } ${ __( '[y/N]', 'laterreta-migrator' ) } `
	);
	const lines = createInterface( { input: process.stdin } );
	const { value = '' } = await lines[ Symbol.asyncIterator ]().next();
	lines.close();
	if ( ! process.stdin.isTTY ) {
		process.stderr.write( '\n' );
	}
	return /^y(es)?$/i.test( String( value ).trim() );
}
