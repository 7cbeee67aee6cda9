/** The Admin API as a source. Each kind brings its own queries. */
import { __, sprintf } from '@wordpress/i18n';
import { info, warning, type Message } from '../../../record/message';
import { languagesNotPicked } from '../../../translations/messages';
import { languageCode } from '../../../translations/settings';
import type { SiteWishes, Source, SourceEvent, Wanted } from '../../types';
import type { Client } from '../client';
import { cursorEvent, parseCursor } from '../cursor';
import { deletedSince, deletionsUnknown } from './deleted';
import { probe, unapproved } from './gaps';
import { isUnapproved } from './personal';
import { progressSchema, type Progress } from './progress';
import type { AdminReader, Gap } from './reader';
import { AdminSession, reworded } from './session';
import { SHIPPING_SCOPE } from './shipping';
import { storeSettingsOf } from './store-settings';
import { TRANSLATION_SCOPES } from './translations';

/** Clocks differ, and Shopify's lists lag. What is read twice is found unchanged. */
export const OVERLAP_MS = 5 * 60_000;

const TRIAL_KINDS = [ 'collection', 'product' ];

export interface AdminOptions {
	readers: Record< string, AdminReader >;
	wishes?: SiteWishes;
	/** By kind: only what changed from then on. */
	since?: Record< string, string >;
	now: () => number;
}

export const adminFingerprint = ( host: string ) => `admin:${ host }`;

export const scopesOf = (
	readers: Record< string, AdminReader >
): string[] => [
	...new Set(
		Object.values( readers )
			.flatMap( ( { scopes, moreScopes = [] } ) => [
				...scopes,
				...moreScopes,
			] )
			.concat( SHIPPING_SCOPE )
			.map( ( scope ) => `read_${ scope }` )
	),
];

const willGive = ( names: string[] ) =>
	info(
		'admin_route',
		sprintf(
			/* translators: %s: a list, such as "Products, Orders". */
			__(
				'Shopify gives this app: %s. Reviews are not in its API, so import your review app’s export too.',
				'laterreta-migrator'
			),
			names.join( ', ' ) || '–'
		)
	);

const noTranslations = () =>
	warning(
		'translations_refused',
		__(
			'Translations were not read, as the app lacks read_translations or read_locales.',
			'laterreta-migrator'
		)
	);

async function settleLocales(
	session: AdminSession,
	picked: string[]
): Promise< Message[] > {
	session.languages = picked;
	if ( ! TRANSLATION_SCOPES.every( ( scope ) => session.may( scope ) ) ) {
		return picked.length ? [ noTranslations() ] : [];
	}
	const { shopLocales } = await session.ask< {
		shopLocales: Array< { locale: string; primary: boolean } >;
	} >( 'Locales', () => 'shopLocales { locale primary }' );
	const locales = shopLocales.flatMap( ( { locale, primary } ) =>
		primary || ! languageCode( locale ) ? [] : locale
	);
	const isPicked = ( locale: string ) =>
		picked.includes( languageCode( locale ) ?? '' );
	session.locales = locales.filter( isPicked );
	const others = locales.flatMap( ( locale ) =>
		isPicked( locale ) ? [] : languageCode( locale ) ?? []
	);
	return others.length ? [ languagesNotPicked( others.sort() ) ] : [];
}

class AdminRead {
	/** Why a kind cannot be read at all. */
	readonly closed = new Map< string, Gap >();

	constructor(
		private readonly session: AdminSession,
		private readonly options: AdminOptions
	) {}

	gapsOf( kind: string ): Gap[] {
		const closed = this.closed.get( kind );
		return closed
			? [ closed ]
			: this.options.readers[ kind ].gaps?.( this.session ) ?? [];
	}

	gives( kind: string ): boolean {
		return (
			! this.closed.has( kind ) &&
			! this.options.readers[ kind ].isPointless?.( this.session )
		);
	}

	async *all(
		progress: Progress,
		{ kinds = [], isTrial }: Wanted
	): AsyncGenerator< SourceEvent > {
		const { readers, wishes } = this.options;
		for ( const notice of await settleLocales(
			this.session,
			( await wishes?.languages() ) ?? []
		) ) {
			yield { type: 'notice', notice };
		}
		const isWanted = ( kind: string ) =>
			( ! kinds.length || kinds.includes( kind ) ) &&
			( ! isTrial || TRIAL_KINDS.includes( kind ) );
		for ( const kind of Object.keys( readers ).filter( isWanted ) ) {
			if ( ! progress.passed.includes( kind ) ) {
				yield* this.one( kind, progress );
			}
		}
		// They come last, as no cursor passes an error.
		for ( const gap of progress.gaps ) {
			yield { type: 'notice', notice: { ...gap, level: 'error' } };
		}
	}

	private async *one(
		kind: string,
		progress: Progress
	): AsyncGenerator< SourceEvent > {
		const reader = this.options.readers[ kind ];
		const from = this.options.since?.[ kind ];
		const to = new Date(
			Date.parse( progress.began ) + OVERLAP_MS / 2
		).toISOString();
		const reading = {
			cursor: progress.at,
			period: from && reader.listsChanges ? { from, to } : undefined,
		};
		const noteGaps = () => {
			const isNew = ( { text }: Gap ) =>
				! progress.gaps.some( ( gap ) => gap.text === text );
			progress.gaps.push(
				...( reader.isOptional
					? []
					: this.gapsOf( kind ).filter( isNew ) )
			);
		};
		try {
			for await ( const event of this.gives( kind )
				? reader.read( this.session, reading )
				: [] ) {
				if ( event.type === 'cursor' ) {
					noteGaps();
					yield {
						...event,
						...cursorEvent( { ...progress, at: event.cursor } ),
					};
				} else {
					yield event;
				}
			}
		} catch ( error ) {
			if ( ! isUnapproved( error ) ) {
				throw error;
			}
			this.closed.set( kind, unapproved( reader ) );
		}
		noteGaps();
		progress.at = undefined;
		progress.passed.push( kind );
		progress.read.push( ...( this.gives( kind ) ? [ kind ] : [] ) );
		yield cursorEvent( progress );
	}
}

async function open(
	client: Client,
	options: AdminOptions
): Promise< Source > {
	const { readers, since, now } = options;
	const session = await AdminSession.open( client );
	const { host, shop } = session;
	const reading = new AdminRead( session, options );
	const kinds = Object.keys( readers );
	for ( const kind of kinds ) {
		const gap = await probe( session, readers[ kind ] );
		if ( gap ) {
			reading.closed.set( kind, gap );
		}
	}
	const given = kinds
		.filter( ( kind ) => reading.gives( kind ) )
		.map( ( kind ) => readers[ kind ] );
	const [ earliest ] = Object.values( since ?? {} ).sort();
	const deleted = earliest ? await deletedSince( session, earliest ) : {};
	return {
		info: {
			type: 'admin',
			label: host,
			fingerprint: adminFingerprint( host ),
			currency: shop.currencyCode,
			storeSettings: await storeSettingsOf( session, {
				withShipping: ! since,
			} ),
			domain:
				shop.primaryDomain.host === host
					? undefined
					: shop.primaryDomain.host,
			...( earliest && {
				since,
				deleted,
			} ),
		},
		notices: [
			willGive( given.map( ( { words } ) => words().what ) ),
			...( deleted ? [] : [ deletionsUnknown() ] ),
			...kinds.flatMap( ( kind ) =>
				reading
					.gapsOf( kind )
					.map( ( { code, text } ) =>
						( readers[ kind ].isOptional ? info : warning )(
							code,
							text
						)
					)
			),
		],
		lists: given.flatMap( ( { lists } ) => lists?.( session ) ?? [] ),
		async *read( cursor, wanted = {} ) {
			const progress = cursor
				? parseCursor( progressSchema, cursor, host )
				: {
						began: new Date( now() ).toISOString(),
						passed: [],
						read: [],
						gaps: [],
				  };
			try {
				yield* reading.all( progress, wanted );
			} catch ( error ) {
				throw reworded( error, host );
			}
		},
	};
}

/** Probes the store, so that its notices say what it will and will not give. */
export const openAdmin = (
	client: Client,
	options: AdminOptions
): Promise< Source > =>
	open( client, options ).catch( ( error ) => {
		throw reworded( error, client.host );
	} );
