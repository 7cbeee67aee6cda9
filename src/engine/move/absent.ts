import { absentees, type Absentee } from '../run/catch-up';
import type { SiteRequest } from '../site/client';
import type { Move, MovedKind } from '.';

/** Looking takes a request for every 2,000 objects, so it is done only where the counts say that some are absent. */
function mayLackSome( { name, count, runs: [ newest ] }: MovedKind ): boolean {
	return newest?.source.since?.[ name ]
		? !! newest.source.deleted?.[ name ]?.length
		: count > newest?.counts[ name ].total - newest?.counts[ name ].failed;
}

/** What is in the shop, and not in the newest source of its kind. */
export async function absentFromSources(
	request: SiteRequest,
	{ moved }: Move,
	most: number
): Promise< Absentee[] > {
	const found: Absentee[] = [];
	for ( const { name, runs } of moved.filter( mayLackSome ) ) {
		const room = most - found.length;
		found.push(
			...( await absentees( request, runs[ 0 ], room, [ name ] ) )
		);
	}
	return found;
}
