/** The whole move: what all runs together have brought, and what they have not. */
import { filterList } from '../hooks';
import type { Kinds, Loss } from '../kind';
import { nameKind, type NamedKind } from '../report/kinds';
import { leftOutOf } from '../report/summary';
import { createSite, type Site, type SiteRequest } from '../site/client';
import type { Counts, Run, ShopInfo } from '../site/types';

/** What no later run has put right. */
export interface Faults {
	run: number;
	failed: number;
	mismatched: number;
	edited: number;
}

/** What the site's route gives for a kind. */
interface Facts {
	inShop: { total: number; drafts: number } | null;
	faults: Faults[];
}

export interface MovedKind extends NamedKind {
	count: number;
	/** Of those, the ones that shoppers do not see. */
	drafts: number;
	/** Those that its runs have put in the media library. */
	pictures: number;
	faults: Faults[];
	/** The runs that had any of it, the newest first. */
	runs: Run[];
}

export interface MissingKind extends NamedKind {
	whereToGet: string;
	isEssential: boolean;
}

export interface Move {
	/** Those that have changed the shop and were not undone, the newest first. */
	runs: Run[];
	moved: MovedKind[];
	missing: MissingKind[];
	/** The last run that read all products, and what it left out of them. */
	catalogue: Run | null;
	losses: Loss[];
}

const RUNS_PER_PAGE = 20;

export const stands = ( { state }: Run ): boolean =>
	! [ 'preview', 'undoing', 'undone' ].includes( state );

async function standingRuns( site: Site ): Promise< Run[] > {
	const runs: Run[] = [];
	for ( let page = 0; runs.length === page * RUNS_PER_PAGE;  ) {
		runs.push( ...( await site.runs( ++page ) ) );
	}
	return runs.filter( stands );
}

const arrived = ( { created, updated, skipped }: Counts ) =>
	created + updated + skipped;

/** What the runs made adds up. One that also met what the shop had before may have seen more. */
function countIn( runs: Run[], kind: string ): number {
	const all = runs.map( ( { counts } ) => counts[ kind ] );
	const created = all.reduce( ( sum, counts ) => sum + counts.created, 0 );
	return Math.max( created, ...all.map( arrived ) );
}

const picturesIn = ( runs: Run[], kind: string ): number =>
	runs.reduce(
		( sum, { counts } ) => sum + ( counts[ kind ].pictures ?? 0 ),
		0
	);

function filterLosses( losses: Loss[], runs: Run[], catalogue: Run ): Loss[] {
	/**
	 * Filters what the whole move has left out. An add-on removes what a later run of its own has brought.
	 *
	 * @since 1.1.0
	 *
	 * @param {Loss[]} losses Those of the last run that read all products.
	 * @param {Run[]}  later  The runs since then that stand.
	 */
	return filterList(
		'lmsf.move.losses',
		losses,
		runs.filter( ( { id } ) => id > catalogue.id )
	);
}

export async function readMove(
	kinds: Kinds,
	request: SiteRequest,
	shop: ShopInfo
): Promise< Move > {
	const [ runs, overview ] = await Promise.all( [
		standingRuns( createSite( request ) ),
		request( { method: 'GET', path: '/overview' } ) as Promise< {
			kinds: Record< string, Facts >;
		} >,
	] );

	const moved: MovedKind[] = [];
	const missing: MissingKind[] = [];
	for ( const [ name, facts ] of Object.entries( overview.kinds ) ) {
		const named = nameKind( kinds, name, shop.kinds );
		const own = runs.filter(
			( { counts } ) => counts[ name ]?.total > counts[ name ]?.excluded
		);
		const count = facts.inShop?.total ?? countIn( own, name );
		const whereToGet = kinds[ name ]?.whereToGet?.();
		if ( count || facts.faults.length ) {
			const drafts = facts.inShop?.drafts ?? 0;
			moved.push( {
				...named,
				count,
				drafts,
				pictures: picturesIn( own, name ),
				faults: facts.faults,
				runs: own,
			} );
		} else if ( whereToGet ) {
			const isEssential = !! kinds[ name ].isEssential;
			missing.push( { ...named, whereToGet, isEssential } );
		}
	}

	const catalogue =
		runs.find(
			( { counts, source } ) =>
				arrived( counts.product ) && ! source.since?.product
		) ?? null;
	const losses = catalogue
		? filterLosses( leftOutOf( kinds, catalogue, shop ), runs, catalogue )
		: [];
	return { runs, moved, missing, catalogue, losses };
}
