import type { Clock } from '../clock';
import type { SiteRequest } from '../site/client';

/** Sends one call at a time, in the order in which they were made. */
export function inTurn( request: SiteRequest ): SiteRequest {
	let last: Promise< unknown > = Promise.resolve();
	return ( call ) => {
		const answer = last.then( () => request( call ) );
		last = answer.catch( () => {} );
		return answer;
	};
}

const GAP_MS = 15;

/**
 * Keeps calls from starting in the same instant. One process of PHP's own server may then take both,
 * and a worker would wait for the other's whole turn.
 */
export function spaced( request: SiteRequest, clock: Clock ): SiteRequest {
	let gap: Promise< unknown > = Promise.resolve();
	return ( call ) => {
		const earlier = gap;
		const answer = earlier.then( () => request( call ) );
		gap = earlier.then( () =>
			Promise.race( [ answer.catch( () => {} ), clock.sleep( GAP_MS ) ] )
		);
		return answer;
	};
}
