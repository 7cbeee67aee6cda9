import { __, sprintf } from '@wordpress/i18n';
import type { Clock } from '../clock';
import { SiteError, type SiteRequest } from '../site/client';

export interface RetryOptions {
	/** How often a call is tried in all. Default 9, which takes about 45 seconds. */
	attempts?: number;
	/** The longest wait between two tries, in milliseconds. */
	longestWait?: number;
	/** Ends a wait, and the call with it. */
	signal?: AbortSignal;
	/** Told why a call waits, and null when it has gone through after all. */
	onWait?: ( reason: string | null ) => void;
}

/** An error with a status below 400 is an answer that was not JSON, or no answer. */
export function isTransient( error: unknown ): error is SiteError {
	return (
		error instanceof SiteError &&
		( error.status < 400 ||
			error.status >= 500 ||
			[ 408, 429 ].includes( error.status ) )
	);
}

function cause( { status }: SiteError ): string {
	if ( status === 0 ) {
		return __( 'The site did not answer', 'laterreta-migrator' );
	}
	if ( status < 400 ) {
		return __(
			'The site answered with a page instead of data',
			'laterreta-migrator'
		);
	}
	return sprintf(
		/* translators: %d: an HTTP status, such as 502. */
		__( 'The site answered with error %d', 'laterreta-migrator' ),
		status
	);
}

function sleep(
	clock: Clock,
	ms: number,
	signal?: AbortSignal
): Promise< void > {
	return new Promise( ( resolve ) => {
		const end = () => {
			signal?.removeEventListener( 'abort', end );
			resolve();
		};
		signal?.addEventListener( 'abort', end );
		clock.sleep( ms ).then( end, end );
	} );
}

/** Repeats a call that got no answer, a 5xx, a 429 or something other than JSON. */
export function withRetries(
	request: SiteRequest,
	clock: Clock,
	options: RetryOptions = {}
): SiteRequest {
	const { attempts = 9, longestWait = 15_000, signal, onWait } = options;

	return async ( call ) => {
		for ( let attempt = 1; ; attempt++ ) {
			signal?.throwIfAborted();
			try {
				const answer = await request( call );
				if ( attempt > 1 ) {
					onWait?.( null );
				}
				return answer;
			} catch ( error ) {
				if ( ! isTransient( error ) ) {
					throw error;
				}
				if ( attempt >= attempts ) {
					throw new SiteError(
						error.code,
						sprintf(
							/* translators: 1: what went wrong, such as "The site did not answer". 2: a number of tries. 3: the last error. */
							__(
								'%1$s after %2$d tries, so check that it is up and look at its error log, then try again (%3$s)',
								'laterreta-migrator'
							),
							cause( error ),
							attempts,
							error.message
								.replace( /<[^>]*>/g, ' ' )
								.trim()
								.slice( 0, 300 )
						),
						error.status
					);
				}
				onWait?.(
					sprintf(
						/* translators: %s: what went wrong, such as "The site did not answer". */
						__( '%s; trying again.', 'laterreta-migrator' ),
						cause( error )
					)
				);
				signal?.throwIfAborted();
				await sleep(
					clock,
					Math.min( longestWait, 125 * 2 ** attempt ),
					signal
				);
			}
		}
	};
}
