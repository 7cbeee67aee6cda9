/** Finds Pro in what is meant to be the free plugin. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesAt, PRODUCTS } from './products';

const SYMBOLS =
	/MigratorPro|lmsf[-_]pro[-_/]|laterreta-migrator-pro|lmsf_ls_|LicenseServer|\bpro\/(?:src|includes|build)\b|["'`]\/pro\/\w/i;

/** This many lines in a row are a copy, where fewer may be an idiom. */
const COPY = 10;

/** Each run of lines, whatever its layout. Those that only open, close or import do not count. */
function runsOf( text: string ): string[] {
	const lines = text
		.split( '\n' )
		.map( ( line ) => line.replace( /\s+/g, '' ) )
		.filter(
			( line ) =>
				line.length > 5 &&
				! /^(use|import|namespace|\*|\/\*)/.test( line )
		);
	return lines
		.slice( COPY - 1 )
		.map( ( _, index ) => lines.slice( index, index + COPY ).join() );
}

/** Sentences survive minifying. */
const sentencesOf = ( text: string ): string[] =>
	text.match( /(?<=')[A-Z][^'\\\n]* [^'\\\n]{30,}(?=')/g ) ?? [];

/** A file's own text, then the names and the sources in its source maps. */
function textsOf( path: string, text: string ): string[] {
	const inline = Array.from(
		text.matchAll( /sourceMappingURL=data:[^,]*base64,([\w+/=]+)/g ),
		( [ , encoded ] ) => Buffer.from( encoded, 'base64' ).toString()
	);
	const maps = /\.map(\.json)?$/.test( path ) ? [ text ] : inline;
	return [
		text,
		...maps.flatMap( ( json ) => {
			const { sources = [], sourcesContent = [] } = JSON.parse( json );
			return [ ...sources, ...sourcesContent ].map( String );
		} ),
	];
}

/** Gives a line for each file that holds something of Pro or the licence server. */
function proLeaks( files: Record< string, Buffer >, root: string ): string[] {
	const owners = new Map< string, string >();
	const sentences = new Map< string, string >();
	for ( const { folder } of [ PRODUCTS.pro, PRODUCTS[ 'license-server' ] ] ) {
		for ( const path of filesAt( root, folder ).filter(
			( name ) =>
				! /\/(languages\/|licenses\.txt|autoload\.php)|\.asset\.php$/.test(
					name
				)
		) ) {
			const text = readFileSync( join( root, path ), 'utf8' );
			[ text.trim(), ...runsOf( text ) ].forEach( ( part ) =>
				owners.set( part, path )
			);
			( /\.tsx?$/.test( path ) ? sentencesOf( text ) : [] ).forEach(
				( sentence ) => sentences.set( sentence, path )
			);
		}
	}
	const isBundle = ( path: string ) => /^[^/]+\/build\//.test( path );
	for ( const [ path, bytes ] of Object.entries( files ) ) {
		( isBundle( path ) ? [] : sentencesOf( bytes.toString() ) ).forEach(
			( sentence ) => sentences.delete( sentence )
		);
	}

	const leakIn = ( path: string, text: string ): string | undefined => {
		const symbol = SYMBOLS.exec( text )?.[ 0 ];
		if ( symbol ) {
			return `${ path } names ${ symbol }`;
		}
		const copied = [ text.trim(), ...runsOf( text ) ].find(
			( part ) => part && owners.has( part )
		);
		const bundled =
			isBundle( path ) &&
			[ ...sentences ].find( ( [ sentence ] ) =>
				text.includes( sentence )
			);
		const source = copied ? owners.get( copied ) : bundled && bundled[ 1 ];
		return source ? `${ path } holds code of ${ source }` : undefined;
	};
	return Object.entries( files ).flatMap( ( [ path, bytes ] ) =>
		[ path, ...textsOf( path, bytes.toString() ) ]
			.flatMap( ( text ) => leakIn( path, text ) ?? [] )
			.slice( 0, 1 )
	);
}

export function refuseProLeaks(
	files: Record< string, Buffer >,
	root: string
): void {
	const leaks = proLeaks( files, root );
	if ( leaks.length ) {
		throw new Error(
			`The free ZIP may hold nothing of Pro, but:\n${ leaks.join(
				'\n'
			) }`
		);
	}
}
