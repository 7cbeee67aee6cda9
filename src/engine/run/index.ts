import { __, sprintf } from '@wordpress/i18n';
import type { Clock } from '../clock';
import type { Kinds } from '../kind';
import { MigrationError } from '../record';
import { reportCsv } from '../report/csv';
import { summarize } from '../report/summary';
import { createSite, SiteError, type SiteRequest } from '../site/client';
import type { Run } from '../site/types';
import type { Source } from '../sources/types';
import type { Stamp } from '../site/inspection';
import { check } from './check';
import { canCheckEarly, checkEarly } from './early-check';
import { read } from './read';
import { withRetries } from './retries';
import { Session } from './session';
import { isHalted } from './stager';
import { inTurn, spaced } from './turns';
import type { DriveOptions, Migrator } from './types';
import { verifyRun } from './verify';
import { createWorker, hasWork } from './work';

export { withRetries } from './retries';

const newToken = () =>
	Array.from( crypto.getRandomValues( new Uint8Array( 16 ) ), ( byte ) =>
		byte.toString( 16 ).padStart( 2, '0' )
	).join( '' );

/** Refuses a source other than the one that the run began with. */
export function assertSameSource( run: Run, { info }: Source ): void {
	if ( info.fingerprint !== run.source.fingerprint ) {
		throw new MigrationError(
			'different_source',
			sprintf(
				/* translators: %s: file names, or a store's address. */
				__(
					'This run was reading %s and this source is not the same, so give it that one unchanged or start a new import.',
					'laterreta-migrator'
				),
				run.source.label
			)
		);
	}
}

async function readUnlessClosed(
	session: Session,
	source: Source
): Promise< void > {
	try {
		await read( session, source );
	} catch ( error ) {
		// Someone may have undone the run in the meantime.
		const refused = error instanceof SiteError && error.status === 409;
		if (
			! refused ||
			! isHalted( await session.site.run( session.run.id ) )
		) {
			throw error;
		}
		session.stop();
	}
}

async function drive(
	session: Session,
	{ source, workers = 2, verify = true }: DriveOptions
): Promise< void > {
	const { id } = session.run;
	const tasks: Array< () => Promise< void > > = [];
	let reading = false;
	let stamps: Stamp[][] = [];

	if (
		source &&
		session.run.read !== 'complete' &&
		! isHalted( session.run )
	) {
		assertSameSource( session.run, source );
		if ( session.run.read === 'partial' ) {
			await session.together( [
				async () =>
					session.update(
						await session.site.stage( id, {
							records: [],
							read: 'open',
						} )
					),
			] );
		}
		reading = true;
		tasks.push( async () => {
			await session.untilStopped( readUnlessClosed( session, source ) );
			reading = false;
			session.wake();
		} );
	}
	if ( reading || hasWork( session.run ) ) {
		const worker = createWorker( session, () => reading );
		const length = session.run.oneWriter ? 1 : Math.max( 1, workers );
		let writing = length;
		const write = async () => {
			await worker();
			writing--;
			session.wake();
		};
		tasks.push( ...Array.from( { length }, () => write ) );
		// One worker means that the host should get one request at a time.
		if ( verify && length > 1 && canCheckEarly( session.run ) ) {
			tasks.push( async () => {
				stamps = await checkEarly( session, () => writing > 0 );
			} );
		}
		session.update( session.run );
		await session.together( tasks );
		// The last answer to arrive need not be the newest.
		await session.together( [
			async () => session.update( await session.site.run( id ) ),
		] );
	}
	if ( verify && ! session.stopped && session.run.state === 'written' ) {
		await verifyRun( session, false, stamps );
	}
}

/**
 * @param request The site.
 * @param clock   For the waits.
 * @param kinds   Asked anew for each task, as add-ons may load later.
 */
export function createMigratorWith(
	request: SiteRequest,
	clock: Clock,
	kinds: () => Kinds
): Migrator {
	const site = createSite( withRetries( request, clock ) );

	const during = async (
		id: number,
		options: DriveOptions,
		task: ( session: Session ) => Promise< void >
	) => {
		const run = await site.run( id );
		const session = new Session(
			run.oneWriter ? inTurn( request ) : spaced( request, clock ),
			clock,
			kinds(),
			run,
			options
		);
		await task( session );
		return session.stopped
			? site.run( id ).catch( () => session.run )
			: session.run;
	};

	return {
		site,
		check: async ( source ) => check( kinds(), source, await site.shop() ),
		begin: async ( source, settings, { preview = false } = {} ) =>
			site.createRun( {
				token: newToken(),
				source: source.info,
				settings,
				notices: check( kinds(), source, await site.shop() ),
				preview,
			} ),
		drive: ( id, options = {} ) =>
			during( id, options, ( session ) => drive( session, options ) ),
		verify: ( id, options = {} ) =>
			during( id, options, ( session ) => verifyRun( session, true ) ),
		summarize: ( run ) => summarize( kinds(), site, run ),
		report: ( id ) => reportCsv( kinds(), site, id ),
	};
}
