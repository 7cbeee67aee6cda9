import type { Clock } from '../../clock';
import { isAboutOneProduct, StoreError, type StoreErrorCode } from './errors';
import { isCountry } from './market';
import type { PageSize } from './page-size';
import { isObject, readReply } from './reply';
import type { Connection, StoreCall, Transport } from './transport';

const MAX_BACKOFF_MS = 30_000;
const MAX_RETRY_AFTER_MS = 120_000;
const PASSING: StoreErrorCode[] = [
	'store_throttled',
	'store_blocked',
	'store_unavailable',
	'store_unreachable',
	'store_not_json',
];

/** Each call is built anew for each attempt, as its `size` may have shrunk. */
export interface Client extends Connection {
	graphql: < T >(
		build: () => { query: string; variables?: object },
		size?: PageSize
	) => Promise< T >;
	/** A page of a public JSON list. */
	list: (
		build: () => StoreCall,
		key: 'products' | 'collections' | 'pages',
		size?: PageSize
	) => Promise< unknown[] >;
	/** One of the store's public policies. */
	policy: ( handle: string ) => Promise< unknown >;
	/** What the store's public `meta.json` names as its own. */
	home: () => Promise< { country: string; currency?: unknown } >;
}

function askedWait( header: string | undefined, now: number ): number {
	const ms = Number( header ) * 1000 || Date.parse( header ?? '' ) - now;
	return Math.min( ms || 0, MAX_RETRY_AFTER_MS );
}

/**
 * Gives whole answers only: it waits out passing faults, asks for less when an
 * answer is too much, and throws a `StoreError` for the rest.
 *
 * @param transport  Makes each attempt.
 * @param clock      For the waits.
 * @param connection Who is being asked.
 * @param attempts   How often a passing fault is met before giving up.
 */
export function createClient(
	transport: Transport,
	clock: Clock,
	connection: Connection,
	attempts = 8
): Client {
	async function askWhole(
		build: () => StoreCall,
		key: string,
		isWhole: ( value: unknown ) => boolean,
		size?: PageSize,
		tries = attempts
	): Promise< Record< string, unknown > > {
		for ( let failures = 0; ;  ) {
			const reply = await transport( build() );
			const outcome = readReply( reply, connection.hasToken );
			const { json, errors } = outcome;
			if ( ! outcome.problem && isWhole( json[ key ] ) ) {
				size?.recover();
				return json;
			}

			const problem = outcome.problem ?? 'store_not_json';
			const { cost, maxCost } = errors[ 0 ]?.extensions ?? {};
			const share = cost && maxCost ? maxCost / cost : 0.5;
			// In the Admin API a page a little smaller may cost just as much.
			const most =
				errors[ 0 ]?.extensions?.code === 'MAX_COST_EXCEEDED' ? 0.6 : 1;
			if (
				problem === 'store_too_large' &&
				size?.limit( Math.min( share, most ) )
			) {
				continue;
			}
			const error = new StoreError(
				problem,
				connection.host,
				errors,
				reply.status
			);
			// One product is not worth minutes of waiting.
			const patience = isAboutOneProduct( error ) ? 3 : tries;
			if ( ! PASSING.includes( problem ) || ++failures >= patience ) {
				throw reply.siteError ?? error;
			}
			if ( reply.failure === 'timeout' || reply.status === 504 ) {
				size?.ease();
			}
			const backoff = Math.min( 500 * 2 ** failures, MAX_BACKOFF_MS );
			await clock.sleep(
				Math.max( backoff, askedWait( reply.retryAfter, clock.now() ) )
			);
		}
	}

	const ask = async (
		build: () => StoreCall,
		key: string,
		isWhole: ( value: unknown ) => boolean,
		size?: PageSize
	) => ( await askWhole( build, key, isWhole, size ) )[ key ];

	return {
		...connection,
		graphql: < T >( build: () => { query: string }, size?: PageSize ) =>
			ask(
				() => ( { resource: 'graphql', ...build() } ),
				'data',
				isObject,
				size
			) as Promise< T >,
		list: ( build, key, size ) =>
			ask( build, key, Array.isArray, size ) as Promise< unknown[] >,
		policy: ( handle ) =>
			ask( () => ( { resource: 'policy', handle } ), 'policy', isObject ),
		home: () =>
			askWhole(
				() => ( { resource: 'meta' } ),
				'country',
				isCountry,
				undefined,
				3
			) as ReturnType< Client[ 'home' ] >,
	};
}
