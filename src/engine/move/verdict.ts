/** How one kind of the move stands, in words. */
import { __, _n, sprintf } from '@wordpress/i18n';
import { isUnaccounted } from '../report/faults';
import type { Run } from '../site/types';
import type { MovedKind } from '.';

export interface Verdict {
	text: string;
	tone: 'good' | 'warning' | 'bad';
	/** The run whose page has the details. */
	run?: number;
}

function countFaults( { faults }: MovedKind ) {
	const total = ( name: 'failed' | 'mismatched' | 'edited' ) =>
		faults.reduce( ( sum, one ) => sum + one[ name ], 0 );
	return {
		failed: total( 'failed' ),
		mismatched: total( 'mismatched' ),
		edited: total( 'edited' ),
	};
}

function faultsInWords( failed: number, mismatched: number ): string {
	const parts = [
		failed &&
			sprintf(
				/* translators: %d: a number of items. */
				_n( '%d failed', '%d failed', failed, 'laterreta-migrator' ),
				failed
			),
		mismatched &&
			sprintf(
				/* translators: %d: a number of items. */
				_n(
					'%d differs',
					'%d differ',
					mismatched,
					'laterreta-migrator'
				),
				mismatched
			),
	];
	return parts.filter( Boolean ).join( ', ' );
}

/** The first run that `isAmiss` with, unless a newer one has written and checked at least as many. */
function standing(
	{ name, runs }: MovedKind,
	isAmiss: ( run: Run ) => boolean
): Run | undefined {
	let mostChecked = 0;
	for ( const run of runs ) {
		const { created, updated, matched, mismatched } = run.counts[ name ];
		if (
			isAmiss( run ) &&
			mostChecked < Math.max( 1, created + updated )
		) {
			return run;
		}
		mostChecked = Math.max( mostChecked, matched + mismatched );
	}
}

export function verdictOn( kind: MovedKind ): Verdict {
	const { failed, mismatched, edited } = countFaults( kind );
	if ( failed || mismatched ) {
		const last = kind.faults.findLast(
			( one ) => one.failed || one.mismatched
		);
		return {
			text: faultsInWords( failed, mismatched ),
			tone: 'bad',
			run: last?.run,
		};
	}
	const [ newest ] = kind.runs;
	if (
		newest &&
		( newest.read !== 'complete' ||
			isUnaccounted( newest ) ||
			newest.counts[ kind.name ].pending )
	) {
		return {
			text: __( 'Incomplete', 'laterreta-migrator' ),
			tone: 'bad',
			run: newest.id,
		};
	}
	const unchecked = standing(
		kind,
		( { state, counts, pruned } ) =>
			! pruned &&
			( state !== 'verified' || counts[ kind.name ].unchecked > 0 )
	);
	if ( unchecked || ! newest ) {
		return {
			text: __( 'Not checked', 'laterreta-migrator' ),
			tone: 'warning',
			run: unchecked?.id,
		};
	}
	return edited
		? {
				text: sprintf(
					/* translators: %d: a number of items. */
					_n(
						'%d edited since',
						'%d edited since',
						edited,
						'laterreta-migrator'
					),
					edited
				),
				tone: 'warning',
				run: kind.faults.at( -1 )?.run,
		  }
		: { text: __( 'All match', 'laterreta-migrator' ), tone: 'good' };
}

/** Each source once, with its newest run. */
export const sourcesOf = ( { runs }: MovedKind ): Run[] =>
	runs.filter(
		( run, index ) =>
			runs.findIndex(
				( { source } ) => source.label === run.source.label
			) === index
	);
