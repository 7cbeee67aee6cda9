import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { attemptAsync } from '../exec';
import { inRoot } from '../paths';
import type { Shop } from '../site';

export interface Measure {
	seconds: number;
	queries: number;
	/** Peak megabytes of one PHP process, and of Node. */
	php: number;
	node: number;
}

const questions = ( shop: Shop ): number =>
	Number( shop.sql( "SHOW GLOBAL STATUS LIKE 'Questions'" )[ 0 ]?.Value );

const peak = ( file: string ): number =>
	existsSync( file )
		? Math.max(
				...readFileSync( file, 'utf8' )
					.trim()
					.split( '\n' )
					.map( Number )
		  ) /
		  2 ** 20
		: 0;

const logOf = ( shop: Shop, name: string ): string =>
	join( shop.content, `${ name }-memory.log` );

export async function measure(
	shop: Shop,
	work: () => Promise< unknown >
): Promise< Measure > {
	shop.muPlugin(
		'memory',
		"register_shutdown_function( fn() => file_put_contents( WP_CONTENT_DIR . '/php-memory.log', memory_get_peak_usage( true ) . PHP_EOL, FILE_APPEND ) );"
	);
	[ 'php', 'node' ].forEach( ( name ) =>
		rmSync( logOf( shop, name ), { force: true } )
	);
	const before = questions( shop );
	const start = performance.now();
	await work();
	return {
		seconds: ( performance.now() - start ) / 1000,
		queries: questions( shop ) - before,
		php: peak( logOf( shop, 'php' ) ),
		node: peak( logOf( shop, 'node' ) ),
	};
}

const ROUNDS = 3;

/** Each round takes every way in turn, so that a drift in the machine's speed meets all alike. */
export async function inRounds< T >(
	round: () => Promise< T >
): Promise< T[] > {
	const results: T[] = [];
	while ( results.length < ROUNDS ) {
		results.push( await round() );
	}
	return results;
}

export const median = ( values: number[] ): number =>
	[ ...values ].sort( ( a, b ) => a - b )[ Math.floor( values.length / 2 ) ];

/** Of several runs, the one whose time is in the middle. */
export function medianRun( runs: Measure[] ): Measure {
	const times = runs.map( ( { seconds } ) => seconds );
	return runs[ times.indexOf( median( times ) ) ];
}

/** Runs the whole command, start-up included, and gives its JSON. */
export async function command(
	shop: Shop,
	args: string[]
): Promise< Record< string, unknown > > {
	const preload = join( shop.folder, 'memory.cjs' );
	writeFileSync(
		preload,
		`process.on( 'exit', () => require( 'fs' ).writeFileSync( ${ JSON.stringify(
			logOf( shop, 'node' )
		) }, String( process.resourceUsage().maxRSS * 1024 ) ) );`
	);
	const { status, stdout, stderr } = await attemptAsync(
		process.execPath,
		[ '--require', preload, inRoot( 'build/cli.cjs' ), ...args, '--json' ],
		{ env: { ...process.env, ...shop.env } }
	);
	if ( status !== 0 ) {
		throw new Error(
			`${ args.join( ' ' ) } did not end well.\n${ stdout }${ stderr }`
		);
	}
	return JSON.parse( stdout );
}

export function printRow( ...cells: Array< string | number > ): void {
	process.stdout.write(
		`| ${ cells
			.map( ( cell ) =>
				typeof cell === 'number'
					? cell.toFixed( cell < 100 ? 1 : 0 )
					: cell
			)
			.join( ' | ' ) } |\n`
	);
}

export function printHead( title: string, ...columns: string[] ): void {
	process.stdout.write( `\n${ title }\n\n` );
	printRow( ...columns );
	printRow( ...columns.map( () => '---' ) );
}
