import { __ } from '@wordpress/i18n';
import type { Clock } from '../clock';
import { filterSources } from '../hooks';
import { MigrationError } from '../record';
import type { SiteRequest } from '../site/client';
import { openFiles } from '../sources/files';
import { openStoreDirect, openStoreViaSite } from '../sources/store';
import type { SiteWishes, Source, SourceFile } from '../sources/types';
import { translationSettings } from '../translations/settings';
import { withRetries } from './retries';

type FileOptions = NonNullable< Parameters< typeof openFiles >[ 1 ] >;

/** Files, or a store's address. With neither, the store that the site has saved. */
export interface SourceInput extends FileOptions {
	files?: SourceFile[];
	address?: string;
	token?: string;
}

/** A store is reached through the site where there is one, so that its token stays there. */
export type SourceContext = { clock: Clock } & (
	| { request: SiteRequest }
	| { fetch: typeof fetch; origin?: string }
);

export interface SourceProvider {
	name: string;
	accepts: ( input: SourceInput ) => boolean | Promise< boolean >;
	open: ( input: SourceInput, context: SourceContext ) => Promise< Source >;
}

const wishesOf = ( context: SourceContext ): SiteWishes | undefined =>
	'request' in context
		? {
				languages: async () =>
					(
						await translationSettings(
							withRetries( context.request, context.clock )
						)
					).languages,
		  }
		: undefined;

const PROVIDERS: SourceProvider[] = [
	{
		name: 'files',
		accepts: ( { files } ) => files !== undefined,
		open: ( { files = [], encoding, decimal }, context ) =>
			openFiles( files, { encoding, decimal }, wishesOf( context ) ),
	},
	{
		name: 'store',
		accepts: ( { files } ) => files === undefined,
		open: ( { address, token }, context ) =>
			'request' in context
				? openStoreViaSite(
						context.request,
						context.clock,
						address === undefined ? undefined : { address, token },
						wishesOf( context )
				  )
				: openStoreDirect( context.fetch, context.clock, {
						address: address ?? '',
						token,
						origin: context.origin,
				  } ),
	},
];

/** Opens a source with the first provider that accepts the input, an add-on's included. */
export async function openSource(
	input: SourceInput,
	context: SourceContext
): Promise< Source > {
	for ( const provider of filterSources( [ ...PROVIDERS ] ) ) {
		if ( await provider.accepts( input ) ) {
			return provider.open( input, context );
		}
	}
	throw new MigrationError(
		'unknown_source',
		__(
			'Nothing here can read this source, so give a Shopify export or a store’s address.',
			'laterreta-migrator'
		)
	);
}
