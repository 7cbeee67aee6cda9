/** The run's result in a sentence for each kind that leads, and one more for each thing that is amiss. */
import { __, _n, sprintf } from '@wordpress/i18n';
import type { Kinds } from '../kind';
import type { Counts, Run } from '../site/types';
import { hasGaps } from '../sources/shopify/admin/gaps';
import { hasFaults, isUnaccounted, sum } from './faults';
import { leadersFirst, listCounts, type KindInRun } from './kinds';

const written = ( { created, updated }: Counts ) => created + updated;

const planned = ( { label, counts: { planned: plan } }: KindInRun ) =>
	sprintf(
		/* translators: 1: a kind, such as "Products". 2, 3, 4, 5: numbers. */
		__(
			'%1$s to create: %2$d, to update: %3$d, to leave alone: %4$d, that cannot be imported: %5$d.',
			'laterreta-migrator'
		),
		label,
		plan.create,
		plan.update,
		plan.skip + plan.unchanged + plan.exclude,
		plan.fail
	);

const undone = ( { label, counts }: KindInRun ) =>
	sprintf(
		/* translators: 1: a kind, such as "Products". 2, 3: numbers. */
		__( '%1$s undone: %2$d, kept: %3$d.', 'laterreta-migrator' ),
		label,
		counts.undone,
		counts.kept
	);

function unfinished( leaders: KindInRun[] ): string {
	const soFar = listCounts( leaders, written );
	return soFar
		? sprintf(
				/* translators: %s: a list such as "3 products, 2 orders". */
				__(
					'The run is not finished. Written so far: %s.',
					'laterreta-migrator'
				),
				soFar
		  )
		: __(
				'The run is not finished, and nothing is written so far.',
				'laterreta-migrator'
		  );
}

function ended(
	{ counts, counted }: KindInRun,
	isVerified: boolean
): string[] {
	const { matched, mismatched, unchecked = 0, failed, skipped } = counts;
	const judged = matched + mismatched + unchecked;
	if ( isVerified && judged ) {
		const all = judged + failed;
		/* translators: 1: the number that match. 2: such as "997 products". */
		const format = _n(
			'%1$d of %2$s matches.',
			'%1$d of %2$s match.',
			all,
			'laterreta-migrator'
		);
		return [ sprintf( format, matched, counted( all ) ) ];
	}
	const count = written( counts ) || skipped;
	const format = written( counts )
		? /* translators: %s: such as "997 products". */
		  _n(
				'%s is written, not verified.',
				'%s are written, not verified.',
				count,
				'laterreta-migrator'
		  )
		: /* translators: %s: such as "997 products". */
		  _n(
				'%s was already there and was left alone.',
				'%s were already there and were left alone.',
				count,
				'laterreta-migrator'
		  );
	return count ? [ sprintf( format, counted( count ) ) ] : [];
}

function outcome( { state }: Run, leaders: KindInRun[] ): string[] {
	if ( state === 'preview' ) {
		return leaders.map( planned );
	}
	if ( state === 'undoing' || state === 'undone' ) {
		return leaders.map( undone );
	}
	if ( state === 'written' || state === 'verified' ) {
		return leaders.flatMap( ( kind ) =>
			ended( kind, state === 'verified' )
		);
	}
	return [ unfinished( leaders ) ];
}

function mention(
	{ state }: Run,
	{ label, counted, counts }: KindInRun
): string[] {
	const count =
		state === 'preview'
			? counts.planned.create + counts.planned.update
			: written( counts );
	if ( ! count ) {
		return [];
	}
	if ( state === 'preview' ) {
		return [
			sprintf(
				/* translators: 1: a kind, such as "Redirects". 2: a number. */
				__( '%1$s to import: %2$d.', 'laterreta-migrator' ),
				label,
				count
			),
		];
	}
	/* translators: %s: such as "12 redirects". */
	const format = _n(
		'%s was imported.',
		'%s were imported.',
		count,
		'laterreta-migrator'
	);
	return [ sprintf( format, counted( count ) ) ];
}

function faults( { counts, counted, leads }: KindInRun ): string[] {
	const { failed, unchecked } = counts;
	// Those of a kind that leads are in its own sentence.
	const differing = leads ? 0 : counts.mismatched;
	const sentences = [
		failed &&
			sprintf(
				/* translators: %s: such as "3 pages". */
				_n( '%s failed.', '%s failed.', failed, 'laterreta-migrator' ),
				counted( failed )
			),
		differing &&
			sprintf(
				/* translators: %s: such as "3 pages". */
				_n(
					'%s differs.',
					'%s differ.',
					differing,
					'laterreta-migrator'
				),
				counted( differing )
			),
		unchecked &&
			sprintf(
				/* translators: %s: such as "3 pages". */
				_n(
					'%s could not be checked; see that the add-on that wrote it is active.',
					'%s could not be checked; see that the add-on that wrote them is active.',
					unchecked,
					'laterreta-migrator'
				),
				counted( unchecked )
			),
	];
	return sentences.filter( ( sentence ) => typeof sentence === 'string' );
}

function newPictures( run: Run ): string[] {
	const count = sum( run, ( { pictures = 0 } ) => pictures );
	/* translators: %d: a number. */
	const format = _n(
		'%d picture was put in the media library.',
		'%d pictures were put in the media library.',
		count,
		'laterreta-migrator'
	);
	return count ? [ sprintf( format, count ) ] : [];
}

export function headline( kinds: Kinds, run: Run ): string {
	const all = leadersFirst( kinds, run );
	const sentences = outcome(
		run,
		all.filter( ( { leads } ) => leads )
	);
	if ( ! sentences.length ) {
		sentences.push(
			run.source.catchesUp &&
				run.read === 'complete' &&
				! hasFaults( run )
				? __(
						'There was nothing to catch up on.',
						'laterreta-migrator'
				  )
				: __( 'Nothing was imported.', 'laterreta-migrator' )
		);
	}
	if ( run.state === 'undoing' || run.state === 'undone' ) {
		return sentences.join( ' ' );
	}
	const mentioned = all.filter(
		( { name, leads } ) =>
			! leads && kinds[ name ]?.headline === 'mentioned'
	);
	sentences.push(
		...mentioned.flatMap( ( kind ) => mention( run, kind ) ),
		...newPictures( run ),
		...all.flatMap( faults )
	);
	if ( isUnaccounted( run ) ) {
		sentences.push(
			__(
				'Part of the source is not accounted for.',
				'laterreta-migrator'
			)
		);
	}
	if ( run.read !== 'complete' ) {
		sentences.push(
			hasGaps( run )
				? __(
						'Shopify kept part of the store back.',
						'laterreta-migrator'
				  )
				: __(
						'The source was not read to its end.',
						'laterreta-migrator'
				  )
		);
	}
	return sentences.join( ' ' );
}
