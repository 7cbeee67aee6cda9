/** A store's public JSON lists as a source, for a store whose Storefront API is closed. */
import { isCurrency } from '../../../record/currency';
import { currencySettings } from '../../../record/store-settings';
import { readInTurn, type ReadKind, type Resuming } from '../../in-turn';
import type { Source, SourceEvent } from '../../types';
import type { Client } from '../client';
import { isRefusal, isStoreError } from '../errors';
import { storeMessages } from '../messages';
import type { Listing } from './pages';

export type PublicJsonReader = (
	listing: Listing,
	from: Resuming
) => AsyncIterable< SourceEvent >;

// Shopify documents neither `meta.json` nor the `country` of a list, so the read goes on without.
function unknownIfNotShown( error: unknown ): undefined {
	if (
		isRefusal( error ) ||
		isStoreError(
			error,
			'store_not_found',
			'store_not_json',
			'store_moved'
		)
	) {
		return undefined;
	}
	throw error;
}

export async function openPublicJson(
	client: Client,
	readers: Record< string, PublicJsonReader >
): Promise< Source > {
	const { country, currency } =
		( await client.home().catch( unknownIfNotShown ) ) ?? {};
	const reads: Record< string, ReadKind > = {};
	for ( const [ kind, read ] of Object.entries( readers ) ) {
		reads[ kind ] = ( from ) => read( { client, country }, from );
	}
	return {
		info: {
			type: 'products-json',
			label: client.host,
			fingerprint: `products-json:${ client.host }`,
			// It is the store's own, which does not prove that the list's prices are in it.
			...( isCurrency( currency ) && {
				storeSettings: currencySettings( currency ),
			} ),
		},
		notices: [
			storeMessages.publicJson( country ),
			storeMessages.unknownCurrency(),
		],
		read: ( cursor ) => readInTurn( reads, cursor ),
	};
}
