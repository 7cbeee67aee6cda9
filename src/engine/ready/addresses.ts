/** Whether the store's addresses will still answer once its domain points to the shop. */
import { __, _n, sprintf } from '@wordpress/i18n';
import type { SiteRequest } from '../site/client';
import { MOST_EXAMPLES, type Setup } from './facts';
import { linkTo, warning } from './finding';
import { sitemaps } from './sitemap';
import type { Finding, Judgement } from './types';

const BATCH = 1000;

/** An address that leads nowhere is the slowest to look up, and a trial of ten products leaves thousands. */
const MOST_MISSING = 100;

export interface OldAddresses {
	missing: string[];
	/** Whether every sitemap that was asked for came. */
	wasRead: boolean;
}

export async function readOldAddresses(
	request: SiteRequest,
	storeHost: string | null
): Promise< OldAddresses > {
	const found: OldAddresses = { missing: [], wasRead: storeHost !== null };
	for await ( const paths of storeHost ? sitemaps( request ) : [] ) {
		found.wasRead &&= paths !== null;
		const waiting = paths ?? [];
		while ( waiting.length ) {
			const { checked, missing } = ( await request( {
				method: 'POST',
				path: '/opening/addresses',
				body: { paths: waiting.slice( 0, BATCH ) },
			} ) ) as { checked: number; missing: string[] };
			waiting.splice( 0, checked );
			if ( found.missing.push( ...missing ) >= MOST_MISSING ) {
				return found;
			}
		}
	}
	return found;
}

function describe( count: number ): string {
	if ( count >= MOST_MISSING ) {
		return sprintf(
			/* translators: %d: a number of addresses, 100. */
			__(
				'At least %d addresses in your store’s sitemap lead to no page here. Import or publish what they show, or import redirects for them.',
				'laterreta-migrator'
			),
			MOST_MISSING
		);
	}
	return sprintf(
		/* translators: %d: a number of addresses. */
		_n(
			'%d address in your store’s sitemap leads to no page here. Import or publish what it shows, or import a redirect for it.',
			'%d addresses in your store’s sitemap lead to no page here. Import or publish what they show, or import redirects for them.',
			count,
			'laterreta-migrator'
		),
		count
	);
}

const missingFinding = ( setup: Setup, missing: string[] ): Finding =>
	warning(
		'old_addresses',
		describe( missing.length ),
		linkTo(
			setup,
			'import',
			__( 'Import what is missing', 'laterreta-migrator' )
		),
		{
			needsShopify: true,
			examples: missing.slice( 0, MOST_EXAMPLES ).map( ( path ) => ( {
				label: path,
				href: `https://${ setup.storeHost }${ path }`,
			} ) ),
		}
	);

function whyUnread( { storeHost }: Setup ): string {
	if ( ! storeHost ) {
		return __(
			'Old addresses were not checked, as no store is connected. An import from your store’s address connects it.',
			'laterreta-migrator'
		);
	}
	return sprintf(
		/* translators: %s: the store's address. */
		__(
			'Not all old addresses were checked, as the sitemap of %s could not be read. The store may be busy, closed, or behind a password.',
			'laterreta-migrator'
		),
		storeHost
	);
}

export const judgeOldAddresses = (
	setup: Setup,
	{ missing, wasRead }: OldAddresses
): Judgement => ( {
	findings: missing.length ? [ missingFinding( setup, missing ) ] : [],
	notes: wasRead ? [] : [ whyUnread( setup ) ],
} );
