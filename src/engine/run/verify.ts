import { __ } from '@wordpress/i18n';
import { MigrationError } from '../record';
import { sum } from '../report/faults';
import { kindsInRun } from '../report/kinds';
import type {
	Inspection,
	InspectPage,
	Stamp,
	Verdicts,
} from '../site/inspection';
import { createJudge } from '../verify/judge';
import { Session } from './session';

/** Up to so many items, a second reader would cost more requests than it saves time. */
const FEW_ITEMS = 50;

const VERDICTS_AT_ONCE = 500;

/** A stamp costs the site far less than an inspection, so one request takes those of several pages. */
const PAGES_AT_ONCE = 3;

/** Gives the function that counts items as verified, and tells the session of the first leading kind that has more to come. */
function createCounter(
	session: Session,
	withSkipped: boolean,
	isContinued: boolean
) {
	const leaders = kindsInRun( session.kinds, session.run )
		.filter( ( { leads } ) => leads )
		.map( ( { name, label, counts } ) => ( {
			kind: name,
			label,
			done: isContinued ? counts.matched : 0,
			total:
				counts.created +
				counts.updated +
				( withSkipped ? counts.skipped : counts.planned.unchanged ),
		} ) );
	return ( inspections: Inspection[] ) => {
		for ( const leader of leaders ) {
			leader.done += inspections.filter(
				( { item } ) => item.kind === leader.kind
			).length;
		}
		const current =
			leaders.find( ( { done, total } ) => done < total ) ??
			leaders.at( -1 );
		session.verifying(
			current ?? { kind: null, label: null, done: 0, total: 0 }
		);
	};
}

/** Has the site store the verdicts of the items that matched early, unless they have changed since. */
async function confirm( session: Session, pages: Stamp[][] ): Promise< void > {
	const { site, run } = session;
	const waiting = [ ...pages ];
	const send = async () => {
		while ( waiting.length ) {
			await site.confirm(
				run.id,
				waiting.splice( 0, PAGES_AT_ONCE ).flat()
			);
		}
	};
	await session.together( [ send, send ] );
	await session.together( [
		async () => session.update( await site.run( run.id ) ),
	] );
}

/**
 * Reads the run's items back from the shop and stores a verdict for each.
 *
 * @param session The drive.
 * @param skipped Whether the items that the run skipped are read too.
 * @param stamps  What `checkEarly()` gave.
 */
export async function verifyRun(
	session: Session,
	skipped: boolean,
	stamps: Stamp[][] = []
): Promise< void > {
	const { site, kinds } = session;
	const { id, state, pruned } = session.run;
	if ( pruned || [ 'preview', 'undoing', 'undone' ].includes( state ) ) {
		throw new MigrationError(
			'not_verifiable',
			__(
				'This run is a preview, was undone or is too old to have its records, so import the source again and verify that run.',
				'laterreta-migrator'
			)
		);
	}
	const open = stamps.length > 0;
	if ( open ) {
		await confirm( session, stamps );
	}
	const count = createCounter( session, skipped, open );
	const parts =
		sum( session.run, ( { total } ) => total ) > FEW_ITEMS ? 2 : 1;
	let judging: Promise< ReturnType< typeof createJudge > > | undefined;

	const verifyPart = async ( part: number ) => {
		const fetchPage = ( after: number ) =>
			site.inspect( id, {
				after,
				part,
				parts,
				skipped,
				...( open && { open } ),
			} );
		const [ judge, first ] = await Promise.all( [
			( judging ??= site
				.shop()
				.then( ( shop ) => createJudge( kinds, shop ) ) ),
			fetchPage( 0 ),
		] );

		const results: Verdicts[ 'results' ] = [];
		const unchecked: number[] = [];
		const save = async ( { inspections, next }: InspectPage ) => {
			for ( const inspection of inspections ) {
				const differences = judge( inspection );
				if ( differences ) {
					results.push( { id: inspection.item.id, differences } );
				} else {
					unchecked.push( inspection.item.id );
				}
			}
			const finished = parts === 1 && next === null;
			const held = results.length + unchecked.length;
			// The site has work to do for each difference, so only matches wait for more.
			const isDue =
				next === null ||
				held >= VERDICTS_AT_ONCE ||
				results.some( ( { differences } ) => differences.length );
			if ( finished || ( held && isDue ) ) {
				session.run = await site.saveVerdicts( id, {
					results: results.splice( 0 ),
					unchecked: unchecked.splice( 0 ),
					finished,
				} );
			}
			count( inspections );
		};

		// The site gathers the next page while this one is compared.
		for ( let page: InspectPage | null = first; page;  ) {
			const next: Promise< InspectPage > | null =
				page.next === null ? null : fetchPage( page.next );
			[ page ] = await Promise.all( [ next, save( page ) ] );
		}
	};

	count( [] );
	await session.together(
		Array.from( { length: parts }, ( _, part ) => () => verifyPart( part ) )
	);
	const finish = () =>
		site.saveVerdicts( id, { results: [], finished: true } );
	await session.together( [
		async () =>
			session.update( parts === 1 ? session.run : await finish() ),
	] );
}
