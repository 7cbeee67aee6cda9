import { __, sprintf } from '@wordpress/i18n';
import type { Kinds } from '../kind';
import type { Run } from '../site/types';
import { leadersFirst, listCounts } from './kinds';

/** What an undo of the run would do, naming every kind that it touches. */
export function describeUndo(
	kinds: Kinds,
	run: Run,
	format?: ( count: number ) => string
): string[] {
	const all = leadersFirst( kinds, run );
	const created = listCounts( all, ( counts ) => counts.created, format );
	const updated = listCounts( all, ( counts ) => counts.updated, format );
	return [
		created &&
			sprintf(
				/* translators: %s: a list such as "3 products, 1 collection". */
				__( 'To delete for good: %s.', 'laterreta-migrator' ),
				created
			),
		updated &&
			sprintf(
				/* translators: %s: a list such as "3 products, 1 collection". */
				__( 'To put back as they were: %s.', 'laterreta-migrator' ),
				updated
			),
		run.settings.storeSettings?.length
			? __(
					'The settings that it took from your store are put back too.',
					'laterreta-migrator'
			  )
			: '',
		__(
			'What has been edited or ordered since is kept, and you get a list of it.',
			'laterreta-migrator'
		),
	].filter( Boolean );
}
