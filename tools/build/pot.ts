/** The templates that translators start from. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GettextExtractor, JsExtractors } from 'gettext-extractor';
import { Engine } from 'php-parser';
import { inRoot } from '../paths';
import { filesAt, mainFile, PRODUCTS, type Product } from './products';

interface PhpNode {
	kind?: string;
	what?: { name?: string };
	arguments?: Array< { value?: unknown } >;
	loc?: { start: { line: number } };
}

/** Each function's arguments, by position. */
const CALLS: Record<
	string,
	{ text: number; textPlural?: number; context?: number }
> = {
	__: { text: 0 },
	_x: { text: 0, context: 1 },
	_n: { text: 0, textPlural: 1 },
	_nx: { text: 0, textPlural: 1, context: 3 },
};

/** The extractor refuses a key with no value. */
const defined = ( values: object ) =>
	Object.fromEntries(
		Object.entries( values ).filter( ( [ , value ] ) => value )
	);

/** WordPress finds a script's translations by its bundle's path, so each string names the bundles that hold it. */
function addScripts( all: GettextExtractor, base: string ): void {
	const found = new GettextExtractor();
	const parser = found.createJsParser(
		Object.entries( CALLS ).map( ( [ name, positions ] ) =>
			JsExtractors.callExpression( name, {
				arguments: positions,
				comments: {
					otherLineLeading: true,
					sameLineLeading: true,
					regex: /^(translators:.*)/i,
				},
			} )
		)
	);
	const read = ( path: string ) => readFileSync( join( base, path ), 'utf8' );
	for ( const path of filesAt( base, 'src' ).filter( ( name ) =>
		/\.tsx?$/.test( name )
	) ) {
		parser.parseString( read( path ), path );
	}
	const bundles = filesAt( base, 'build' )
		.filter( ( path ) => path.endsWith( '.js' ) )
		.map( ( path ) => [ path, read( path ) ] );
	for ( const message of found.getMessages() ) {
		// Quotes and what is not ASCII may be escaped in a bundle.
		const parts = String( message.text ).split( /[^ -~]|["'`\\]/ );
		const holders = bundles.filter( ( [ , code ] ) =>
			parts.every( ( part ) => code.includes( part ) )
		);
		all.addMessage( {
			text: String( message.text ),
			...defined( {
				textPlural: message.textPlural,
				context: message.context,
			} ),
			comments: message.comments,
			references: [
				...message.references,
				...holders.map( ( [ path ] ) => `${ path }:1` ),
			],
		} );
	}
}

function* callsIn( node: unknown ): Generator< PhpNode > {
	if ( node && typeof node === 'object' ) {
		if ( ( node as PhpNode ).kind === 'call' ) {
			yield node;
		}
		for ( const child of Object.values( node ) ) {
			yield* callsIn( child );
		}
	}
}

/** The ready-made extractors for PHP miss what stands in a `match`. */
function addPhp( all: GettextExtractor, product: Product, base: string ): void {
	const main = `${ product.slug }.php`;
	const parser = new Engine( { ast: { withPositions: true } } );
	for ( const path of [ main, ...filesAt( base, 'includes' ) ].filter(
		( name ) => name.endsWith( '.php' )
	) ) {
		const code = readFileSync( join( base, path ), 'utf8' );
		for ( const call of callsIn( parser.parseCode( code, path ) ) ) {
			// esc_html__() and _e() take what __() takes.
			const name = String( call.what?.name )
				.replace( /^esc_(html|attr)/, '' )
				.replace( /^_e$/, '__' );
			const [ text, textPlural, context ] = (
				[ 'text', 'textPlural', 'context' ] as const
			 ).map(
				( part ) =>
					call.arguments?.[ CALLS[ name ]?.[ part ] ?? -1 ]?.value
			);
			const line = call.loc?.start.line ?? 1;
			if ( typeof text === 'string' ) {
				const above = code
					.split( '\n' )
					.slice( Math.max( 0, line - 2 ), line )
					.join( '' );
				all.addMessage( {
					text,
					...defined( { textPlural, context } ),
					references: [ `${ path }:${ line }` ],
					comments: above.match( /translators:.*?(?= \*\/)/i ) ?? [],
				} );
			}
		}
	}
	for ( const [ , text ] of readFileSync(
		mainFile( product ),
		'utf8'
	).matchAll( /^ \* (?:Plugin Name|Description):\s*(.+)/gm ) ) {
		all.addMessage( { text, references: [ main ], comments: [] } );
	}
}

export function extract( product: Product ): GettextExtractor {
	const all = new GettextExtractor();
	addPhp( all, product, inRoot( product.folder ) );
	addScripts( all, inRoot( product.folder ) );
	return all;
}

/** Writes `languages/SLUG.pot` for each plugin. The bundles must be built. */
export function writeTemplates(): void {
	for ( const product of Object.values( PRODUCTS ).filter( ( one ) =>
		existsSync( mainFile( one ) )
	) ) {
		mkdirSync( inRoot( product.folder, 'languages' ), { recursive: true } );
		writeFileSync(
			inRoot( product.folder, 'languages', `${ product.slug }.pot` ),
			extract( product ).getPotString( {
				'Project-Id-Version': product.slug,
				'Content-Transfer-Encoding': '8bit',
			} )
		);
	}
}
