import { filterList } from '../hooks';
import type { Kinds } from '../kind';
import type { Site } from '../site/client';
import type { ItemQuery, Run, ShopInfo } from '../site/types';
import { hasEdits, hasFaults, sum } from './faults';
import { headline } from './headline';
import { allItems } from './items';
import { Losses } from './losses';
import type { Summary } from './types';

function isOk( run: Run ): boolean {
	if ( run.state === 'undone' ) {
		return true;
	}
	return (
		[ 'preview', 'written', 'verified' ].includes( run.state ) &&
		! hasFaults( run ) &&
		! hasEdits( run )
	);
}

async function itemLosses(
	site: Site,
	run: Run
): Promise< Summary[ 'losses' ] > {
	const losses = new Losses();
	const seen = new Set< number >();
	const filters: Array< [ ItemQuery[ 'filter' ], number ] > = [
		[
			'fail',
			sum( run, ( { failed, planned } ) => failed + planned.fail ),
		],
		[ 'warned', sum( run, ( { warned } ) => warned ) ],
	];
	losses.add( run.notices );
	for ( const [ filter ] of filters.filter(
		( [ , count ] ) => count && ! run.pruned
	) ) {
		for await ( const { id, action, title, handle, messages } of allItems(
			site,
			run.id,
			{ filter }
		) ) {
			if ( action !== 'exclude' && ! seen.has( id ) ) {
				seen.add( id );
				losses.add( messages, title || handle );
			}
		}
	}
	return losses.list();
}

const tallied = ( kinds: Kinds, run: Run, shop: ShopInfo ) =>
	Object.values( kinds ).flatMap(
		( kind ) => kind.leftOut?.( run.tally, shop ) ?? []
	);

/** What the source carried and the shop was not given. These only count, and name no item. */
export const leftOutOf = (
	kinds: Kinds,
	run: Run,
	shop: ShopInfo
): Summary[ 'losses' ] =>
	filterLosses( tallied( kinds, run, shop ), run, shop );

export async function summarize(
	kinds: Kinds,
	site: Site,
	run: Run
): Promise< Summary > {
	const [ shop, losses ] = await Promise.all( [
		site.shop(),
		itemLosses( site, run ),
	] );
	const leftOut = tallied( kinds, run, shop );
	return {
		ok: isOk( run ),
		headline: headline( kinds, run ),
		losses: filterLosses( [ ...losses, ...leftOut ], run, shop ),
	};
}

function filterLosses(
	losses: Summary[ 'losses' ],
	run: Run,
	shop: ShopInfo
): Summary[ 'losses' ] {
	/**
	 * Filters the summary of what did not come across. An add-on that imports more removes
	 * `images_left_out`, `tags_left_out`, `metafields_left_out` or `costs_left_out`.
	 *
	 * @since 1.0.0
	 *
	 * @param {Summary['losses']} losses One for each message code.
	 * @param {Run}               run    The run.
	 * @param {ShopInfo}          shop   The shop's units and settings.
	 */
	return filterList( 'lmsf.report.losses', losses, run, shop );
}
