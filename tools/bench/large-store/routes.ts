/** The calls that the screen makes, timed on a shop that holds the store. */
import type { SiteCall } from '../../../src/engine/site/client';
import type { ItemPage, Run } from '../../../src/engine/site/types';
import type { Shop } from '../../site';
import { median } from '../measure';
import { timed } from './timing';

const KINDS = [ 'product', 'customer', 'order' ];

const FILTERS = [
	...[ 'create', 'update', 'skip', 'unchanged', 'exclude', 'fail' ],
	...[ 'warned', 'mismatched', 'edited', 'unchecked', 'overwrites', 'kept' ],
];

/** Those that take no argument, and belong to no run. */
const PLAIN = [
	...[ '/shop', '/runs', '/redirects', '/menus', '/translations' ],
	...[ '/shopify/connection', '/shopify/admin' ],
	...[ '/overview', '/opening/setup' ],
];

/** How often a call that changes nothing is made. The median counts. */
const TRIES = 3;

const PER_PAGE = 20;

/** Makes calls, and keeps the longest time under each name. */
class Stopwatch {
	readonly seconds = new Map< string, number >();

	constructor( private readonly shop: Shop ) {}

	async get< T >( name: string, path: string, query = {} ): Promise< T > {
		const answers = [];
		while ( answers.length < TRIES ) {
			answers.push( await this.send( { method: 'GET', path, query } ) );
		}
		this.note( name, median( answers.map( ( { seconds } ) => seconds ) ) );
		return JSON.parse( answers[ 0 ].body );
	}

	async once< T >( name: string, call: SiteCall ): Promise< T > {
		const { seconds, body } = await this.send( call );
		this.note( name, seconds );
		return JSON.parse( body );
	}

	post = < T >( name: string, path: string, body: object ): Promise< T > =>
		this.once( name, { method: 'POST', path, body } );

	private note( name: string, seconds: number ): void {
		const longest = Math.max( seconds, this.seconds.get( name ) ?? 0 );
		this.seconds.set( name, longest );
	}

	private send( { method, path, query, body }: SiteCall ) {
		const { url, user, appPassword } = this.shop;
		const search = new URLSearchParams( { ...query } );
		return timed( `${ url }/wp-json/lmsf/v1${ path }?${ search }`, 200, {
			method,
			headers: {
				Authorization: `Basic ${ btoa(
					`${ user }:${ appPassword }`
				) }`,
				'Content-Type': 'application/json',
			},
			body: body && JSON.stringify( body ),
		} );
	}
}

async function timeItems( watch: Stopwatch, run: string ): Promise< void > {
	const items = ( name: string, query: object ) =>
		watch.get< ItemPage >( `Items: ${ name }`, `${ run }/items`, query );

	for ( const kind of KINDS ) {
		const { total } = await items( 'the first page', { kind } );
		const page = Math.ceil( total / PER_PAGE );
		const last = await items( 'the last page', { kind, page } );
		for ( const search of [ last.items[ 0 ].title, 'nowhere', '1' ] ) {
			await items( 'a search', { kind, search } );
		}
		for ( const filter of FILTERS ) {
			await items( 'a filter', { kind, filter } );
		}
	}
	for ( const filter of FILTERS ) {
		await items( 'a filter over all kinds', { filter } );
	}
	await items( '500 for the report', { perPage: 500, after: 1 } );
}

/** Follows a route from its first page to its last. */
async function timePages(
	watch: Stopwatch,
	name: string,
	path: string,
	query = {}
): Promise< void > {
	for ( let after: number | null = 0; after !== null;  ) {
		const page: { next: number | null } = await watch.once( name, {
			method: 'GET',
			path,
			query: { ...query, after },
		} );
		after = page.next;
	}
}

async function timeReading( watch: Stopwatch, run: string ): Promise< void > {
	for ( const path of PLAIN ) {
		await watch.get( `GET ${ path }`, path );
	}
	await watch.get( 'Opening: a cart', '/opening/cart', { country: 'US' } );
	await timePages( watch, 'Opening: orders', '/opening/orders' );
	await timePages( watch, 'Opening: posts', '/opening/posts' );
	await watch.get( 'Samples', `${ run }/samples`, { kind: 'product' } );
	await watch.get( 'A run', run );
	await timeItems( watch, run );
	await watch.get( 'Facets', `${ run }/facets` );
	await watch.get( 'Inspections', `${ run }/inspections` );
	for ( const kind of KINDS ) {
		await timePages( watch, 'Absent', `${ run }/absent`, { kind } );
	}
	await timePages( watch, 'The books', `${ run }/books` );
	await timePages( watch, 'Subscribers', '/customers/subscribers' );
	for ( const kind of [ 'product', 'collection', 'content', 'redirect' ] ) {
		await timePages( watch, 'Old addresses', '/redirects/list', { kind } );
	}
}

/** A preview of the whole store. Its items are copies of the run's, as reading the files again would take minutes. */
async function previewLike(
	shop: Shop,
	watch: Stopwatch,
	{ id, source }: Run
): Promise< string > {
	const preview = await watch.post< Run >( 'Beginning a run', '/runs', {
		token: crypto.randomUUID(),
		source,
		preview: true,
	} );
	const copied =
		'kind, source_key, handle, title, facets, record, weight, object_id';
	shop.sql(
		`INSERT INTO wp_lmsf_items (run_id, action, ${ copied })
		SELECT ${ preview.id }, 'skip', ${ copied } FROM wp_lmsf_items WHERE run_id = ${ id }`
	);
	const path = `/runs/${ preview.id }`;
	await watch.post( 'Staging', `${ path }/records`, { read: 'complete' } );
	return path;
}

async function timeSteering(
	shop: Shop,
	watch: Stopwatch,
	run: Run
): Promise< void > {
	const own = `/runs/${ run.id }`;
	const command = ( path: string, name: string ) =>
		watch.post( `The command ${ name }`, `${ path }/command`, {
			command: name,
		} );
	await watch.post( 'Verdicts', `${ own }/verdicts`, { finished: true } );

	await watch.once( 'Discarding a preview', {
		method: 'DELETE',
		path: await previewLike( shop, watch, run ),
	} );

	const preview = await previewLike( shop, watch, run );
	await watch.post( 'A preview’s settings', `${ preview }/settings`, {
		settings: { select: { skipDrafts: true } },
	} );
	await command( preview, 'start' );
	await watch.post( 'Work: one batch', `${ preview }/work`, { seconds: 0 } );
	await command( preview, 'pause' );
	await command( preview, 'cancel' );

	for ( const name of [ 'repair', 'retry', 'undo' ] ) {
		await command( own, name );
	}
}

/** Gives the seconds that each call took. It ends by asking for an undo, so the shop is of no use afterwards. */
export async function timeRoutes(
	shop: Shop
): Promise< Map< string, number > > {
	const watch = new Stopwatch( shop );
	const [ run ] = await watch.get< Run[] >( 'GET /runs', '/runs' );
	await timeReading( watch, `/runs/${ run.id }` );
	await timeSteering( shop, watch, run );
	return watch.seconds;
}
