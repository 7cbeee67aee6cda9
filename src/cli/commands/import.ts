import { __, sprintf } from '@wordpress/i18n';
import { systemClock } from '../../engine/clock';
import { MigrationError } from '../../engine/record';
import { openSource } from '../../engine/open';
import { withRetries } from '../../engine/run';
import { offersFor, standing } from '../../engine/site/store-settings';
import type {
	Run,
	RunSettings,
	Selection,
	ShopInfo,
} from '../../engine/site/types';
import { CATCH_UP_GROUPS } from '../../engine/run/catch-up';
import { openChanges } from '../catch-up';
import {
	connect,
	watching,
	type Connection,
	type SiteOptions,
} from '../connection';
import { printOutcome } from '../outcome';
import { siteSourceInput, type SourceOptions } from '../source';
import { offerLines, tickedAmong } from '../store-settings';
import { print, tell } from '../terminal';

export interface ImportOptions
	extends SiteOptions,
		SourceOptions,
		Omit< Selection, 'collections' > {
	update?: boolean;
	since?: 'last';
	fields?: string[];
	collection?: string[];
	writer: RunSettings[ 'writer' ];
	dryRun?: boolean;
	acceptCurrency?: boolean;
	storeSettings?: string[];
}

function groupsToUpdate(
	{ update, fields, since }: ImportOptions,
	shop: ShopInfo
): string[] {
	const known = shop.fieldGroups.map( ( { name } ) => name );
	const unknown = fields?.find( ( name ) => ! known.includes( name ) );
	if ( unknown !== undefined ) {
		throw new MigrationError(
			'unknown_fields',
			sprintf(
				/* translators: 1: what was typed. 2: a list of names. */
				__(
					'“%1$s” is not a group of fields, so choose from: %2$s.',
					'laterreta-migrator'
				),
				unknown,
				known.join( ', ' )
			)
		);
	}
	const usual = since ? CATCH_UP_GROUPS : [];
	return fields ?? ( update ? known : usual );
}

function checkKinds( { kinds }: ImportOptions, shop: ShopInfo ): void {
	const known = ( shop.kinds ?? [] ).map( ( { name } ) => name );
	const unknown = kinds?.find( ( name ) => ! known.includes( name ) );
	if ( unknown !== undefined ) {
		throw new MigrationError(
			'unknown_kind',
			sprintf(
				/* translators: 1: what was typed. 2: a list of names. */
				__(
					'“%1$s” is not a kind on this site, so choose from: %2$s.',
					'laterreta-migrator'
				),
				unknown,
				known.join( ', ' )
			)
		);
	}
}

/** The keys of the collections that were named by handle or by title. */
async function collectionKeys(
	{ site }: Connection,
	run: Run,
	names: string[]
): Promise< string[] > {
	const { collections } = await site.facets( run.id );
	return names.flatMap( ( name ) => {
		const found = collections.filter( ( { key, title } ) =>
			[ key, title ].some(
				( one ) => one.toLowerCase() === name.toLowerCase()
			)
		);
		if ( ! found.length ) {
			throw new MigrationError(
				'unknown_collection',
				sprintf(
					/* translators: 1: what was typed. 2: a list of collections. */
					__(
						'The source has no collection or product type “%1$s”, so choose from: %2$s.',
						'laterreta-migrator'
					),
					name,
					collections
						.slice( 0, 50 )
						.map( ( { title } ) => title )
						.join( ', ' )
				)
			);
		}
		return found.map( ( { key } ) => key );
	} );
}

export async function importCommand(
	options: ImportOptions,
	args: string[]
): Promise< number > {
	const {
		kinds,
		skipDrafts,
		buyersOnly,
		only,
		except,
		limit,
		writer,
		collection,
		dryRun = false,
	} = options;
	if ( ! args.length && ! options.since ) {
		throw new MigrationError(
			'no_source',
			__(
				'There is nothing to import, so name export files or a store’s address.',
				'laterreta-migrator'
			)
		);
	}
	const input = await siteSourceInput( args, options );
	const connection = await connect( options );
	const { site, request } = connection;
	checkKinds( options, connection.shop );
	const settings = {
		update: groupsToUpdate( options, connection.shop ),
		select: { kinds, skipDrafts, buyersOnly, only, except, limit },
		writer,
	};
	const source = options.since
		? await openChanges( request, args.length ? input : undefined )
		: await openSource( input, { request, clock: systemClock } );

	const offers = await offersFor(
		withRetries( request, systemClock ),
		source.info
	);
	const storeSettings = tickedAmong( offers, options.storeSettings );
	offerLines( offers, storeSettings ).forEach( options.json ? tell : print );

	if ( source.info.currency && ! dryRun && ! options.acceptCurrency ) {
		const messages = await connection.check( source );
		const mismatch = standing( messages, offers, storeSettings ).find(
			( { code } ) => code === 'currency_mismatch'
		);
		if ( mismatch ) {
			const remedy = __(
				'Nothing was written; pass --store-settings currency to give the shop that currency, or --accept-currency to import the amounts as they are.',
				'laterreta-migrator'
			);
			throw new MigrationError(
				mismatch.code,
				`${ mismatch.text } ${ remedy }`
			);
		}
	}

	// Collections are known only once the source is read, so picking them starts as a preview.
	let preview = dryRun || collection !== undefined;
	const { id } = await connection.begin(
		source,
		{ ...settings, ...( storeSettings.length > 0 && { storeSettings } ) },
		{ preview }
	);
	try {
		let run = await watching( options, ( drive ) =>
			connection.drive( id, { ...drive, source } )
		);
		if ( collection && run.read === 'complete' ) {
			const collections = await collectionKeys(
				connection,
				run,
				collection
			);
			await site.configure( id, {
				select: { ...settings.select, collections },
			} );
			if ( ! dryRun ) {
				preview = false;
				await site.command( id, 'start' );
			}
			run = await watching( options, ( drive ) =>
				connection.drive( id, drive )
			);
		}
		return await printOutcome( connection, run, options );
	} finally {
		if ( preview ) {
			// The site prunes a preview that is left, so this must not hide an earlier error.
			await site.discard( id ).catch( () => {} );
		}
	}
}
