import { Spinner } from '@wordpress/components';
import { useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { leftByUndo } from '../../engine/report/losses';
import type { Summary } from '../../engine/report/types';
import type { Run } from '../../engine/site/types';
import { Notices, ProblemNotice } from '../components/notices';
import { Section } from '../components/section';
import { formatDate, runLabel, sumOf, type Tone } from '../format';
import { PRO_STEP, proRemedyFor } from '../pro-cards';
import { migrator } from '../services';
import { useLoad } from '../use-async';
import { EditsNote, type Overwriting } from './edits';
import { Figures } from './figures';
import { Items } from './items';
import { ResultActions } from './result-actions';
import { Steps, stepsOf } from './steps';
import type { ViewProps } from './types';

function toneOf( run: Run ): Tone {
	if ( run.state === 'undone' || run.state === 'cancelled' ) {
		return sumOf( run, 'kept' ) ? 'warning' : 'neutral';
	}
	return run.state === 'verified' ? runLabel( run ).tone : 'bad';
}

function Losses( { losses }: Pick< Summary, 'losses' > ) {
	return (
		<Section
			title={ __( 'What did not come across', 'laterreta-migrator' ) }
		>
			<ul className="lmsf-messages">
				{ losses.map( ( { code, level, text } ) => (
					<li key={ code + text } className={ `is-${ level }` }>
						{ text }
					</li>
				) ) }
			</ul>
		</Section>
	);
}

export function Result( props: ViewProps ) {
	const { run, shop } = props;
	const steps = useMemo( () => stepsOf( 'result' ), [] );
	const [ ticked, setTicked ] = useState< Overwriting[ 'ticked' ] >( [] );
	const overwriting = { ticked, onChange: setTicked };
	const {
		value: summary,
		problem,
		reload,
	} = useLoad( () => migrator.summarize( run ), [ JSON.stringify( run ) ] );

	if ( ! summary ) {
		return problem ? (
			<ProblemNotice problem={ problem } onRetry={ reload } />
		) : (
			<Spinner />
		);
	}
	const undone = run.state === 'undone';
	const repairable = run.state === 'verified' && ! run.pruned;
	const errors = run.notices.filter( ( { level } ) => level === 'error' );
	const hasCards = steps.some( ( { name } ) => name === PRO_STEP );
	// Each is said once: as an error, on a card, or in the list.
	const losses = summary.losses.filter(
		( { code, text } ) =>
			! errors.some( ( error ) => error.text === text ) &&
			! ( hasCards && proRemedyFor( code ) )
	);

	return (
		<>
			<ProblemNotice problem={ problem } onRetry={ reload } />
			<Section
				lead
				tone={ toneOf( run ) }
				title={ summary.headline }
				subtitle={
					<>
						<bdi>{ run.source.label }</bdi> ·{ ' ' }
						{ formatDate( run.createdAt ) }
					</>
				}
			>
				<Notices
					messages={ undone ? leftByUndo( run.notices ) : errors }
				/>
				<Figures run={ run } />
				{ run.pruned && (
					<p className="lmsf-muted">
						{ __(
							'This import is old, so only its totals are kept and it can no longer be undone.',
							'laterreta-migrator'
						) }
					</p>
				) }
				{ repairable && <EditsNote run={ run } { ...overwriting } /> }
				<ResultActions { ...props } ticked={ ticked } />
			</Section>
			{ ! undone && losses.length > 0 && <Losses losses={ losses } /> }
			{ ! undone && (
				<Steps
					steps={ steps }
					run={ run }
					shop={ shop }
					losses={ summary.losses }
				/>
			) }
			{ ! run.pruned && (
				<Items
					run={ run }
					settled
					overwriting={ repairable ? overwriting : undefined }
				/>
			) }
		</>
	);
}
