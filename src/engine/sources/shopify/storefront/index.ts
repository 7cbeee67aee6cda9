/** The Storefront API as a source. Each kind brings its own queries. */
import type { Message } from '../../../record';
import { currencySettings } from '../../../record/store-settings';
import { readInTurn, type ReadKind, type Resuming } from '../../in-turn';
import type { SiteWishes, Source, SourceEvent } from '../../types';
import { storeMessages } from '../messages';
import type { Session } from './session';
import { Translator } from './translator';

export interface OpenedList {
	/** What the merchant should know first, besides what was added to the session. */
	messages?: Message[];
	read: (
		from: Resuming,
		translator: Translator
	) => AsyncIterable< SourceEvent >;
}

/** Finds out what the store will give of one kind. */
export type StorefrontReader = ( session: Session ) => Promise< OpenedList >;

export async function openStorefront(
	session: Session,
	readers: Record< string, StorefrontReader >,
	wishes?: SiteWishes
): Promise< Source > {
	const { host, hasToken } = session.client;
	await session.settleMarket();
	const lists = new Map< string, OpenedList >();
	for ( const [ kind, open ] of Object.entries( readers ) ) {
		lists.set( kind, await open( session ) );
	}
	const { country } = session.market;

	return {
		info: {
			type: 'storefront',
			label: host,
			fingerprint: `storefront:${ host }`,
			currency: session.currency,
			storeSettings: currencySettings( session.currency ),
			domain: session.domain === host ? undefined : session.domain,
		},
		notices: [
			hasToken
				? storeMessages.withToken( country )
				: storeMessages.tokenless( country ),
			...session.takeNotices(),
			...[ ...lists.values() ].flatMap(
				( { messages = [] } ) => messages
			),
			...( session.hasCollections
				? []
				: [ storeMessages.noChannelCollections() ] ),
		],
		async *read( cursor ) {
			session.languages = ( await wishes?.languages() ) ?? [];
			const translator = new Translator( session );
			await translator.prepare( session.languages );
			const reads: Record< string, ReadKind > = {};
			for ( const [ kind, { read } ] of lists ) {
				reads[ kind ] = ( from ) => read( from, translator );
			}
			yield* readInTurn( reads, cursor );
		},
	};
}
