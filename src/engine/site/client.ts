import { MigrationError, type Message } from '../record';
import type { SourceInfo } from '../record/source-info';
import type {
	EarlyPage,
	InspectPage,
	Stamp,
	InspectQuery,
	Verdicts,
} from './inspection';
import type {
	Batch,
	Command,
	CommandOptions,
	Facets,
	ItemPage,
	ItemQuery,
	Run,
	RunSettings,
	ShopInfo,
	WorkResult,
} from './types';

export interface SiteCall {
	method: 'GET' | 'POST' | 'DELETE';
	/** Below the `lmsf/v1` namespace, with a leading slash. */
	path: string;
	query?: object;
	body?: object;
}

/** One call to the site. Gives the parsed JSON or throws a `SiteError`. */
export type SiteRequest = ( call: SiteCall ) => Promise< unknown >;

export class SiteError extends MigrationError {
	constructor(
		code: string,
		message: string,
		/** The HTTP status, or 0 when no answer came. */
		readonly status: number
	) {
		super( code, message );
		this.name = 'SiteError';
	}
}

export interface NewRun {
	/** Random; sending it again gives the same run, so the call can be repeated. */
	token: string;
	source: SourceInfo;
	settings: Partial< RunSettings >;
	notices: Message[];
	preview: boolean;
}

export interface Site {
	shop: () => Promise< ShopInfo >;
	/** Newest first, 20 a page. */
	runs: ( page?: number ) => Promise< Run[] >;
	run: ( id: number ) => Promise< Run >;
	createRun: ( run: NewRun ) => Promise< Run >;
	/** Only in `preview`: drops the run and its items. */
	discard: ( id: number ) => Promise< unknown >;
	/** Only in `preview`: every item becomes unplanned again. */
	configure: (
		id: number,
		settings: Partial< RunSettings >
	) => Promise< Run >;
	stage: ( id: number, batch: Batch ) => Promise< Run >;
	command: (
		id: number,
		command: Command,
		options?: CommandOptions
	) => Promise< Run >;
	/** Plans, writes or undoes, by the run's state, for about `seconds` (default 3). */
	work: ( id: number, seconds?: number ) => Promise< WorkResult >;
	items: ( id: number, query?: ItemQuery ) => Promise< ItemPage >;
	facets: ( id: number ) => Promise< Facets >;
	inspect: ( id: number, query: InspectQuery ) => Promise< InspectPage >;
	inspectEarly: (
		id: number,
		kind: string,
		after: number
	) => Promise< EarlyPage >;
	/** Marks as matched the items whose stamp is still the same. */
	confirm: ( id: number, stamps: Stamp[] ) => Promise< { matched: number } >;
	saveVerdicts: ( id: number, verdicts: Verdicts ) => Promise< Run >;
}

// Every call here is safe to repeat, so `request` may retry any of them.
export function createSite( request: SiteRequest ): Site {
	const get = < T >( path: string, query?: object ) =>
		request( { method: 'GET', path, query } ) as Promise< T >;
	const post = < T >( path: string, body: object ) =>
		request( { method: 'POST', path, body } ) as Promise< T >;

	return {
		shop: () => get( '/shop' ),
		runs: ( page = 1 ) => get( '/runs', { page } ),
		run: ( id ) => get( `/runs/${ id }` ),
		createRun: ( run ) => post( '/runs', run ),
		discard: ( id ) =>
			request( { method: 'DELETE', path: `/runs/${ id }` } ),
		configure: ( id, settings ) =>
			post( `/runs/${ id }/settings`, { settings } ),
		stage: ( id, batch ) => post( `/runs/${ id }/records`, batch ),
		command: ( id, command, options ) =>
			post( `/runs/${ id }/command`, { command, ...options } ),
		work: ( id, seconds ) => post( `/runs/${ id }/work`, { seconds } ),
		items: ( id, query ) => get( `/runs/${ id }/items`, query ),
		facets: ( id ) => get( `/runs/${ id }/facets` ),
		inspect: ( id, query ) => get( `/runs/${ id }/inspections`, query ),
		inspectEarly: ( id, kind, after ) =>
			get( `/runs/${ id }/early-inspections`, { kind, after } ),
		confirm: ( id, stamps ) => post( `/runs/${ id }/stamps`, { stamps } ),
		saveVerdicts: ( id, verdicts ) =>
			post( `/runs/${ id }/verdicts`, verdicts ),
	};
}
