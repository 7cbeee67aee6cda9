/** Bringing a shop up to date with a store that has gone on selling. */
import type { Site, SiteRequest } from '../site/client';
import type { Run, RunSettings } from '../site/types';
import { adminFingerprint, OVERLAP_MS } from '../sources/shopify/admin';
import { progressSchema } from '../sources/shopify/admin/progress';
import type { Source } from '../sources/types';

/** What selling changes, by kind. Variants are not among it, as updating those takes the ones that are gone off sale. */
const GROUPS: Record< string, string[] | undefined > = {
	product: [ 'prices', 'stock' ],
	customer: [ 'addresses', 'consent', 'remarks' ],
	order: [ 'orders' ],
	coupon: [ 'coupons' ],
};

export const CATCH_UP_GROUPS = Object.values( GROUPS ).flatMap(
	( groups ) => groups ?? []
);

export const catchUpSettings = (): RunSettings => ( {
	update: CATCH_UP_GROUPS,
	select: {},
	writer: 'auto',
} );

export const asCatchUp = ( source: Source ): Source => ( {
	...source,
	info: { ...source.info, catchesUp: true },
} );

/** Whether the shop had all of a kind as the store did, once the run had ended. */
function isLevel( { counts, settings }: Run, kind: string ): boolean {
	const {
		failed = 0,
		skipped = 0,
		pending = 0,
		total = 0,
	} = counts[ kind ] ?? {};
	const { limit, only, except, collections, skipDrafts, buyersOnly } =
		settings.select;
	const isPicked =
		kind === 'customer'
			? buyersOnly
			: limit ||
			  skipDrafts ||
			  [ only, except, collections ].some( ( list ) => list?.length );
	const isUpdated = ( GROUPS[ kind ] ?? [] ).every( ( group ) =>
		settings.update.includes( group )
	);
	// A run that skipped what was there has not brought it up to date.
	return (
		! failed &&
		! pending &&
		! ( total && isPicked ) &&
		( isUpdated || ( ! skipped && ! counts[ kind ]?.updated ) )
	);
}

/** By kind, the time from which its changes are not yet in the shop. A kind without one must be read whole. */
export async function lastRead(
	site: Site,
	host: string
): Promise< Record< string, string > > {
	const since: Record< string, string > = {};
	for ( const run of ( await site.runs() ).reverse() ) {
		const isWritten = run.state === 'written' || run.state === 'verified';
		const progress =
			isWritten &&
			run.source.fingerprint === adminFingerprint( host ) &&
			progressSchema.safeParse( JSON.parse( run.cursor ?? 'null' ) ).data;
		if ( progress ) {
			// The reader's clock and the site's may differ.
			const began = Math.min(
				Date.parse( progress.began ),
				Date.parse( run.createdAt )
			);
			for ( const kind of progress.read.filter( ( name ) =>
				isLevel( run, name )
			) ) {
				// A read of changes rests on the one before it, which may have been undone.
				const from = run.source.since?.[ kind ];
				if ( ! from || from <= ( since[ kind ] ?? '' ) ) {
					since[ kind ] = new Date(
						began - OVERLAP_MS
					).toISOString();
				}
			}
		}
	}
	return since;
}

export interface Absentee {
	kind: string;
	title: string;
	editUrl: string | null;
}

/** What is in the shop, and no longer in a run's source. */
export async function absentees(
	request: SiteRequest,
	run: Run,
	most: number,
	kinds: Iterable< string > = new Set( [
		...Object.keys( run.counts ),
		...Object.keys( run.source.deleted ?? {} ),
	] )
): Promise< Absentee[] > {
	const found: Absentee[] = [];
	for ( const kind of kinds ) {
		for (
			let after: number | null = 0;
			after !== null && found.length < most;

		) {
			const page = ( await request( {
				method: 'GET',
				path: `/runs/${ run.id }/absent`,
				query: { kind, after },
			} ) ) as {
				items: Absentee[];
				next: number | null;
			};
			found.push( ...page.items );
			after = page.next;
		}
	}
	return found.slice( 0, most );
}
