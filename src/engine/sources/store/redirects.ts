/** The store's own redirects, through the Storefront API. */
import { redirectRecords, type GivenRedirect } from '../../redirects/records';
import type { SourceEvent } from '../types';
import { isRefusal, isStoreError } from './errors';
import type { Named, Page } from './nodes';
import { notices } from './notices';
import { MAX_PAGE, PageSize } from './page-size';
import { advanced } from './products';
import { redirectsQuery } from './query';
import type { Session } from './session';
import type { Translated } from './translator';

/**
 * A collection's translated handles, as redirects to its own.
 *
 * @param collection In the store's language.
 * @param translated From `Translator.read`.
 */
export const translatedHandles = (
	collection: Named,
	translated: Translated = {}
): SourceEvent[] =>
	redirectRecords(
		Object.entries( translated )
			.filter( ( [ , { handle } ] ) => handle !== collection.handle )
			.map( ( [ language, { handle } ] ) => ( {
				path: `/${ language.replace(
					'_',
					'-'
				) }/collections/${ handle }`,
				target: `/collections/${ collection.handle }`,
			} ) )
	).map( ( record ) => ( { type: 'record', record } ) );

/** All are read before any is given, as a chain's links come in any order. */
export async function* readRedirects(
	session: Session
): AsyncGenerator< SourceEvent > {
	const { host } = session.client;
	const size = new PageSize( MAX_PAGE );
	const given: GivenRedirect[] = [];
	try {
		for ( let after: string | null = null; ;  ) {
			const { urlRedirects }: { urlRedirects: Page< GivenRedirect > } =
				await session.ask( redirectsQuery, { after }, size );
			given.push( ...urlRedirects.nodes );
			const next = advanced( urlRedirects, after, host );
			if ( ! next.hasNextPage ) {
				break;
			}
			after = next.endCursor;
		}
	} catch ( error ) {
		if ( ! isRefusal( error ) && ! isStoreError( error, 'page_cap' ) ) {
			throw error;
		}
		yield { type: 'notice', notice: notices.noRedirects() };
	}
	for ( const record of redirectRecords( given, host ) ) {
		yield { type: 'record', record };
	}
}
