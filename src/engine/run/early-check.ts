import { partsOf } from '../kind';
import { sum } from '../report/faults';
import { createSite } from '../site/client';
import type { Stamp } from '../site/inspection';
import type { Run } from '../site/types';
import { createJudge } from '../verify/judge';
import type { Session } from './session';

/** Fewer items are not worth a request of their own. */
const FEWEST_ITEMS = 100;

/** Whether the run has no verdicts, which the end of the check would take for new ones. */
export const canCheckEarly = ( run: Run ): boolean =>
	run.state === 'running' &&
	! run.oneWriter &&
	! sum(
		run,
		( { matched, mismatched, edited, unchecked } ) =>
			matched + mismatched + edited + unchecked
	);

function writtenIn( run: Run, kind: string ): number {
	const counts = run.counts[ kind ];
	return counts
		? counts.created + counts.updated + counts.planned.unchanged
		: 0;
}

/**
 * Checks written items while the workers go on. Any doubt is left to the check at the end:
 * an item that differs, and all that remain after a request has failed.
 *
 * @param session   The drive.
 * @param isWriting Whether any worker is still at it.
 * @return The stamps of the items that matched, a list for each page.
 */
export async function checkEarly(
	session: Session,
	isWriting: () => boolean
): Promise< Stamp[][] > {
	const site = createSite( session.request );
	const places = Object.keys( partsOf( session.kinds, 'checksEarly' ) ).map(
		( kind ) => ( { kind, after: 0, passed: 0 } )
	);
	const pages: Stamp[][] = [];
	let judge: ReturnType< typeof createJudge > | undefined;

	/** Gives whether there was anything to check. */
	const checkPage = async (): Promise< boolean > => {
		const place = places.find(
			( { kind, passed } ) =>
				writtenIn( session.run, kind ) - passed >= FEWEST_ITEMS
		);
		if ( ! place ) {
			return false;
		}
		judge ??= createJudge( session.kinds, await site.shop() );
		const { inspections, passed, next } = await site.inspectEarly(
			session.run.id,
			place.kind,
			place.after
		);
		place.after = next;
		place.passed += passed;
		pages.push(
			inspections
				.filter( ( one ) => judge?.( one )?.length === 0 )
				.map( ( { item, stamp } ) => ( { id: item.id, stamp } ) )
		);
		return passed > 0;
	};

	try {
		while ( isWriting() && ! session.stopped ) {
			const seen = session.changes;
			if ( ! ( await checkPage() ) ) {
				await session.idle( seen );
			}
		}
	} catch {
		// The check at the end repeats its requests, and says what is wrong.
	}
	return pages.filter( ( page ) => page.length );
}
