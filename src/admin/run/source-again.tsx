import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { Run } from '../../engine/site/types';
import { Action } from '../components/action';
import { Boundary } from '../components/boundary';
import { ProblemNotice } from '../components/notices';
import { Section } from '../components/section';
import type { SourceChoice } from '../hooks';
import { siteRequest } from '../request';
import { readOn } from '../runner';
import { optionFor } from '../sources';
import { useTask } from '../use-async';

export function SourceAgain( { run }: { run: Run } ) {
	const [ choice, setChoice ] = useState< SourceChoice | null >( null );
	const { busy, problem, attempt, setProblem } = useTask();
	const option = optionFor( run );

	return (
		<Section
			tone="warning"
			title={
				run.source.type === 'files'
					? __( 'Choose the same files again', 'laterreta-migrator' )
					: __( 'Connect again', 'laterreta-migrator' )
			}
			subtitle={ sprintf(
				/* translators: %s: file names or a store's address. */
				__(
					'Reading %s was interrupted. It carries on from where it stopped, and nothing is imported twice.',
					'laterreta-migrator'
				),
				run.source.label
			) }
		>
			{ option ? (
				<div className="lmsf-stack lmsf-narrow">
					<Boundary name={ option.name }>
						<option.Component
							request={ siteRequest }
							onChange={ ( next ) => {
								setProblem( null );
								setChoice( next );
							} }
						/>
					</Boundary>
					<ProblemNotice problem={ problem } />
					<div>
						<Action
							variant="primary"
							isBusy={ busy }
							disabled={ ! choice }
							onClick={ () =>
								attempt( async () =>
									readOn( run, await choice?.open() )
								)
							}
						>
							{ __( 'Carry on', 'laterreta-migrator' ) }
						</Action>
					</div>
				</div>
			) : (
				<p>
					{ __(
						'The add-on that reads this source is not active, so activate it and reload the page.',
						'laterreta-migrator'
					) }
				</p>
			) }
		</Section>
	);
}
