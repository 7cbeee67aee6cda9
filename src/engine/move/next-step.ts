/** The one thing that the merchant should do next. */
import { __, sprintf } from '@wordpress/i18n';
import type { Readiness } from '../ready';
import type { Run } from '../site/types';
import { verdictOn } from './verdict';
import type { Move } from '.';

export interface NextStep {
	title: string;
	text: string;
	/** With neither `run` nor `href`, it leads to a new import. */
	action?: { label: string; run?: number; href?: string };
	/** The kind that the store may simply not have. */
	skips?: string;
	isDone?: boolean;
}

const isUnfinished = ( { state }: Run ) =>
	[ 'running', 'paused', 'written' ].includes( state );

function aboutRuns( { runs, moved, catalogue }: Move ): NextStep | undefined {
	const show = ( run?: number ) => ( {
		label: __( 'Open that import', 'laterreta-migrator' ),
		run,
	} );
	const unfinished = runs.find(
		( run ) => isUnfinished( run ) && ! run.pruned
	);
	if ( unfinished ) {
		return {
			title: __( 'Finish your import', 'laterreta-migrator' ),
			text: __(
				'An import has not ended, or has not been checked yet.',
				'laterreta-migrator'
			),
			action: show( unfinished.id ),
		};
	}
	for ( const kind of moved ) {
		const { tone, text, run } = verdictOn( kind );
		if ( tone === 'bad' ) {
			return {
				title: __(
					'Put right what did not arrive',
					'laterreta-migrator'
				),
				text: sprintf(
					/* translators: 1: a kind, such as "Products". 2: such as "2 failed". */
					__(
						'%1$s: %2$s. The import’s page says why, and what to do.',
						'laterreta-migrator'
					),
					kind.label,
					text
				),
				action: show( run ),
			};
		}
	}
	if (
		catalogue?.settings.select.limit &&
		catalogue.counts.product.excluded
	) {
		return {
			title: __( 'Import the rest', 'laterreta-migrator' ),
			text: __(
				'You have tried a few products. The rest will join them, and none is doubled.',
				'laterreta-migrator'
			),
			action: show( catalogue.id ),
		};
	}
}

function aboutOpening( { findings, keepShopify }: Readiness ): NextStep {
	const blockers = findings.filter( ( { level } ) => level === 'blocker' );
	const first =
		// Visitors are let in last.
		blockers.find( ( { code } ) => code !== 'coming_soon' ) ??
		blockers[ 0 ] ??
		findings.find( ( { needsShopify } ) => needsShopify );
	if ( first ) {
		return {
			title: blockers.length
				? __( 'Get the shop ready to open', 'laterreta-migrator' )
				: __(
						'End what still depends on Shopify',
						'laterreta-migrator'
				  ),
			text: first.text,
			action: first.fix,
		};
	}
	return {
		title: __( 'Switch your domain', 'laterreta-migrator' ),
		text: keepShopify
			? __(
					'Catch up with Shopify a last time, then point your domain to this site. Keep the Shopify store for now.',
					'laterreta-migrator'
			  )
			: __(
					'Catch up with Shopify a last time, then point your domain to this site. Keep this plugin active, as it answers your old addresses.',
					'laterreta-migrator'
			  ),
		isDone: true,
	};
}

/**
 * @param move      What has arrived.
 * @param readiness Null while it is being read.
 * @param skipped   The kinds that the merchant says the store has none of.
 * @return Null while it depends on the readiness.
 */
export function nextStep(
	move: Move,
	readiness: Readiness | null,
	skipped: string[]
): NextStep | null {
	const aboutARun = aboutRuns( move );
	if ( aboutARun ) {
		return aboutARun;
	}
	const kind = move.missing.find(
		( { name, isEssential } ) => isEssential && ! skipped.includes( name )
	);
	if ( kind ) {
		return {
			title: sprintf(
				/* translators: %s: a kind, such as "Orders". */
				__( 'Next to import: %s', 'laterreta-migrator' ),
				kind.label
			),
			text: kind.whereToGet,
			action: { label: __( 'Start an import', 'laterreta-migrator' ) },
			skips: kind.name,
		};
	}
	return readiness && aboutOpening( readiness );
}
