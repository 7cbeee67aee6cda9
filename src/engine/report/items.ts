import type { Site } from '../site/client';
import type { Item, ItemQuery } from '../site/types';

const PER_PAGE = 500;

/** Every item that passes the query, a page in memory at a time. */
export async function* allItems(
	site: Site,
	id: number,
	query: ItemQuery = {}
): AsyncGenerator< Item > {
	for ( let after = 0; ;  ) {
		const { items } = await site.items( id, {
			...query,
			after,
			perPage: PER_PAGE,
		} );
		yield* items;
		const last = items[ PER_PAGE - 1 ];
		if ( ! last ) {
			return;
		}
		after = last.id;
	}
}
