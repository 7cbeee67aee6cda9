/** Prints what a run did, or would do. */
import { __, sprintf } from '@wordpress/i18n';
import { allKinds } from '../engine/kinds';
import { canReconcile } from '../engine/kinds/order/books/reconcile';
import { verdictOf } from '../engine/kinds/order/books/words';
import type { Message } from '../engine/record';
import { hasEdits, sum } from '../engine/report/faults';
import { allItems } from '../engine/report/items';
import { leftByUndo } from '../engine/report/losses';
import {
	describeChange,
	describeDifference,
	warnsOfOverwriting,
} from '../engine/report/words';
import type { Item, ItemQuery, Run } from '../engine/site/types';
import { absentees } from '../engine/run/catch-up';
import { hasGaps } from '../engine/sources/shopify/admin/gaps';
import { booksOf } from './books';
import { printAbsentees } from './catch-up';
import type { Connection, SiteOptions } from './connection';
import { figures, figuresLines, total } from './figures';
import { print, printJson } from './terminal';

/** Items listed by name after a run. The report has them all. */
const LISTED = 50;

export const levelled = ( messages: Message[] ) => ( {
	warnings: messages.filter( ( { level } ) => level !== 'info' ),
	notes: messages.filter( ( { level } ) => level === 'info' ),
} );

export function printMessages( messages: Message[] ): void {
	const labels = {
		error: __( 'Error:', 'laterreta-migrator' ),
		warning: __( 'Warning:', 'laterreta-migrator' ),
		info: __( 'Note:', 'laterreta-migrator' ),
	};
	messages.forEach( ( { level, text } ) =>
		print( `${ labels[ level ] } ${ text }` )
	);
}

async function notable(
	{ site }: Connection,
	run: Run,
	most: number
): Promise< Item[] > {
	const { failed, mismatched } = figures( run );
	const filters: Array< [ ItemQuery[ 'filter' ], number ] > = [
		[ 'fail', failed ],
		[ 'mismatched', mismatched ],
		[ 'kept', sum( run, ( { kept } ) => kept ) ],
		[ 'update', run.state === 'preview' ? total( run, 'updated' ) : 0 ],
	];
	const items = new Map< number, Item >();
	for ( const [ filter ] of filters.filter(
		( [ , count ] ) => count && ! run.pruned
	) ) {
		for await ( const item of allItems( site, run.id, { filter } ) ) {
			if ( items.set( item.id, item ).size >= most ) {
				return [ ...items.values() ];
			}
		}
	}
	return [ ...items.values() ];
}

function printItem( item: Item, preview: boolean ): void {
	const kind = allKinds()[ item.kind ];
	const changes = preview
		? item.changes.map( ( change ) => describeChange( change, kind ) )
		: [];
	if ( preview && item.changeCount > changes.length ) {
		changes.push(
			sprintf(
				/* translators: %d: a number of changes. */
				__( 'Further changes: %d', 'laterreta-migrator' ),
				item.changeCount - changes.length
			)
		);
	}
	print( `${ item.title } (${ item.handle })` );
	[
		...item.messages
			.filter(
				( message ) =>
					message.level === 'error' ||
					item.state === 'kept' ||
					( preview && warnsOfOverwriting( message ) )
			)
			.map( ( { text } ) => text ),
		...( item.differences ?? [] ).map( ( difference ) =>
			describeDifference( difference, kind )
		),
		...changes,
	].forEach( ( line ) => print( `  ${ line }` ) );
}

function nextStep( run: Run ): string | null {
	const { failed, mismatched } = figures( run );
	if ( [ 'preview', 'undone' ].includes( run.state ) ) {
		return run.state === 'preview'
			? __( 'Nothing was written.', 'laterreta-migrator' )
			: null;
	}
	// Each gap has named its own remedy.
	if ( hasGaps( run ) ) {
		return null;
	}
	if (
		run.read !== 'complete' ||
		! [ 'written', 'verified' ].includes( run.state )
	) {
		return __( 'Use “resume” to go on.', 'laterreta-migrator' );
	}
	if ( hasEdits( run ) ) {
		return __(
			'Some of it was edited since the import. “verify --repair” writes over those edits too, and “undo --repair” brings them back.',
			'laterreta-migrator'
		);
	}
	if ( mismatched ) {
		return __(
			'Use “verify --repair” to write again what differs.',
			'laterreta-migrator'
		);
	}
	return failed
		? __(
				'Use “retry” to try again what failed, or mend the source and import it again.',
				'laterreta-migrator'
		  )
		: null;
}

/** Gives the exit status. */
export async function printOutcome(
	connection: Connection,
	run: Run,
	{ json }: SiteOptions,
	{ all = false } = {}
): Promise< number > {
	const preview = run.state === 'preview';
	const most = all || preview ? Infinity : LISTED;
	const hasBooks = run.state === 'verified' && canReconcile( run );
	const [ { headline, losses, ...summary }, items, books ] =
		await Promise.all( [
			connection.summarize( run ),
			notable( connection, run, most ),
			hasBooks ? booksOf( connection, run ) : undefined,
		] );
	const absent =
		run.source.catchesUp && ! preview
			? await absentees( connection.request, run, most )
			: undefined;
	// Orders that the run was told to leave alone may well differ from a newer export.
	const ok =
		summary.ok &&
		( ! books || books.agrees || run.counts.order.skipped > 0 );

	if ( json ) {
		printJson( {
			...figures( run ),
			ok,
			headline,
			reconciled: books?.agrees,
			absent,
			...levelled( losses ),
			items,
		} );
	} else {
		items.forEach( ( item ) => printItem( item, preview ) );
		printAbsentees( absent ?? [] );
		if ( items.length === most || absent?.length === most ) {
			print(
				__( 'Use “report” to list them all.', 'laterreta-migrator' )
			);
		}
		printMessages( run.state === 'undone' ? leftByUndo( losses ) : losses );
		if ( ! preview ) {
			/* translators: %d: a run's number. */
			print( sprintf( __( 'Run %d', 'laterreta-migrator' ), run.id ) );
			figuresLines( run ).forEach( ( line ) => print( `  ${ line }` ) );
		}
		if ( books ) {
			const more = __(
				'Use “reconcile” to see the figures.',
				'laterreta-migrator'
			);
			print( `${ verdictOf( books ) } ${ more }` );
		}
		print( [ headline, nextStep( run ) ].filter( Boolean ).join( ' ' ) );
	}
	return ok ? 0 : 1;
}
