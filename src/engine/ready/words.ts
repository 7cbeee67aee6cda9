/** What the screen and the command line both say of the whole check. */
import { __, _n, sprintf } from '@wordpress/i18n';
import type { Finding, Readiness } from './types';

export function verdictOf( { findings }: Readiness ): string {
	const blockers = findings.filter( ( { level } ) => level === 'blocker' );
	if ( blockers.length ) {
		return sprintf(
			/* translators: %d: a number of findings. */
			_n(
				'Not yet: %d thing must be mended first.',
				'Not yet: %d things must be mended first.',
				blockers.length,
				'laterreta-migrator'
			),
			blockers.length
		);
	}
	if ( findings.length ) {
		return sprintf(
			/* translators: %d: a number of findings. */
			_n(
				'The shop can open, but %d thing is worth a look.',
				'The shop can open, but %d things are worth a look.',
				findings.length,
				'laterreta-migrator'
			),
			findings.length
		);
	}
	return __( 'The shop is ready to open.', 'laterreta-migrator' );
}

export const keepShopifyText = (): string =>
	__(
		'Do not close Shopify yet: what is marked “Needs Shopify” would break or be lost.',
		'laterreta-migrator'
	);

export const needsShopifyLabel = (): string =>
	__( 'Needs Shopify', 'laterreta-migrator' );

export const levelLabel = ( { level }: Finding ): string =>
	level === 'blocker'
		? __( 'Blocks opening', 'laterreta-migrator' )
		: __( 'Worth a look', 'laterreta-migrator' );
