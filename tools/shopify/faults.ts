import { webPage, type StoreRequest } from './routes';
import type { Answer } from './settings';
import { refusal } from './storefront';

const NAMED = {
	throttled: refusal( 200, 'THROTTLED', 'Throttled' ),
	internal: refusal(
		200,
		'INTERNAL_SERVER_ERROR',
		'Internal error. Looks like something went wrong on our end.'
	),
	inactive: refusal( 200, 'SHOP_INACTIVE', 'This shop is unavailable' ),
	html: webPage( 200, 'One moment, please' ),
};

/** `drop` closes the connection, `cut` closes it halfway through the answer, and `hang` never answers. */
export type Fault = keyof typeof NAMED | 'drop' | 'cut' | 'hang' | Answer;

export interface Trigger {
	/** A pattern is tried on the query, or else on the path. Default: all but pictures. */
	when?: RegExp | ( ( request: StoreRequest ) => boolean );
	/** Matching requests to let through first. */
	skip?: number;
	/** Default 1. */
	times?: number;
}

function matches( when: Trigger[ 'when' ], request: StoreRequest ): boolean {
	const { pathname, search } = request.url;
	if ( when instanceof RegExp ) {
		return when.test( request.query || pathname + search );
	}
	return when ? when( request ) : ! pathname.startsWith( '/cdn/' );
}

export class Faults {
	private waiting: Array<
		Trigger & { fault: Fault; skip: number; times: number }
	> = [];

	add( fault: Fault, trigger?: Trigger ): void {
		this.waiting.push( { fault, skip: 0, times: 1, ...trigger } );
	}

	clear(): void {
		this.waiting = [];
	}

	take(
		request: StoreRequest
	): Exclude< Fault, keyof typeof NAMED > | undefined {
		for ( const entry of this.waiting ) {
			if (
				entry.times > 0 &&
				matches( entry.when, request ) &&
				entry.skip-- <= 0
			) {
				entry.times--;
				const { fault } = entry;
				return typeof fault === 'object' ||
					fault === 'drop' ||
					fault === 'cut' ||
					fault === 'hang'
					? fault
					: NAMED[ fault ];
			}
		}
		return undefined;
	}
}
