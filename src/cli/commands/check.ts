import { systemClock } from '../../engine/clock';
import { readReadiness, type Finding } from '../../engine/ready';
import {
	keepShopifyText,
	levelLabel,
	needsShopifyLabel,
	verdictOf,
} from '../../engine/ready/words';
import { withRetries } from '../../engine/run';
import { connect, type SiteOptions } from '../connection';
import { print, printJson } from '../terminal';

function printFinding( finding: Finding ): void {
	const { text, fix, needsShopify, examples = [] } = finding;
	const mark = needsShopify ? ` [${ needsShopifyLabel() }]` : '';
	print( `[${ levelLabel( finding ) }]${ mark } ${ text }` );
	examples.forEach( ( { label } ) => print( `  - ${ label }` ) );
	print( `  ${ fix.label }: ${ fix.href }` );
}

export async function checkCommand( options: SiteOptions ): Promise< number > {
	const { request } = await connect( options );
	const readiness = await readReadiness(
		withRetries( request, systemClock )
	);
	if ( options.json ) {
		printJson( { ok: readiness.isReady, ...readiness } );
	} else {
		readiness.findings.forEach( printFinding );
		readiness.notes.forEach( ( note ) => print( note ) );
		print( verdictOf( readiness ) );
		if ( readiness.keepShopify ) {
			print( keepShopifyText() );
		}
	}
	return readiness.isReady ? 0 : 1;
}
