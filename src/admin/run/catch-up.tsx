/** What follows a run while the store goes on selling. */
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import {
	absentees,
	asCatchUp,
	catchUpSettings,
} from '../../engine/run/catch-up';
import {
	adminState,
	forgetAdmin,
} from '../../engine/sources/shopify/admin/connection';
import { AbsentList, MOST_ABSENT } from '../components/absent-list';
import { Action } from '../components/action';
import { ProblemNotice } from '../components/notices';
import { Section } from '../components/section';
import { downloadCsv } from '../download';
import type { SourceChoice, StepProps } from '../hooks';
import { begin } from '../runner';
import { FilesForm } from '../sources/files-form';
import { openInput } from '../sources/open';
import { useLoad, useTask } from '../use-async';

export function Absent( { request, run }: StepProps ) {
	const { value: absent, problem } = useLoad(
		async () =>
			run.source.catchesUp ? absentees( request, run, MOST_ABSENT ) : [],
		[ run.id ]
	);
	return <AbsentList absent={ absent } problem={ problem } />;
}

function WithApp( { request, run }: StepProps ) {
	const { value: state, reload } = useLoad( () => adminState( request ), [] );
	const { busy, problem, attempt } = useTask();
	const catchUp = async () =>
		begin(
			asCatchUp(
				await openInput( { admin: { since: 'last' } }, request )
			),
			catchUpSettings(),
			false
		);
	const downloadLists = async () => {
		for ( const { name, csv } of (
			await openInput( { admin: {} }, request )
		).lists ?? [] ) {
			await downloadCsv( name, csv() );
		}
	};
	if ( state?.host !== run.source.label ) {
		return (
			state && (
				<p role="status" className="lmsf-muted">
					{ __(
						'This site has no credentials for the store that you may use. If the move is done, uninstall the app in Shopify too.',
						'laterreta-migrator'
					) }
				</p>
			)
		);
	}
	return (
		<>
			<ProblemNotice problem={ problem } />
			<div className="lmsf-actions">
				<Action
					variant="primary"
					isBusy={ busy }
					onClick={ () => attempt( catchUp ) }
				>
					{ __( 'Catch up', 'laterreta-migrator' ) }
				</Action>
				{ run.notices.some(
					( { code } ) => code === 'gift_cards_owed'
				) && (
					<Action
						disabled={ busy }
						onClick={ () => attempt( downloadLists ) }
					>
						{ __(
							'Download the list of gift cards',
							'laterreta-migrator'
						) }
					</Action>
				) }
				<Action
					disabled={ busy }
					onClick={ () =>
						attempt( () => forgetAdmin( request ).then( reload ) )
					}
				>
					{ __(
						'The move is done: forget the credentials',
						'laterreta-migrator'
					) }
				</Action>
			</div>
		</>
	);
}

function WithFiles( { request }: StepProps ) {
	const [ isOpen, setOpen ] = useState( false );
	const [ choice, setChoice ] = useState< SourceChoice | null >( null );
	const { busy, problem, attempt } = useTask();
	const catchUp = async () =>
		choice &&
		begin( asCatchUp( await choice.open() ), catchUpSettings(), false );
	return (
		<div className="lmsf-stack lmsf-narrow">
			{ isOpen && (
				<FilesForm request={ request } onChange={ setChoice } />
			) }
			<ProblemNotice problem={ problem } />
			<div>
				<Action
					isBusy={ busy }
					disabled={ isOpen && ! choice }
					onClick={ () =>
						isOpen ? attempt( catchUp ) : setOpen( true )
					}
				>
					{ isOpen
						? __( 'Catch up', 'laterreta-migrator' )
						: __(
								'Catch up from a newer export',
								'laterreta-migrator'
						  ) }
				</Action>
			</div>
		</div>
	);
}

export function CatchUp( props: StepProps ) {
	const { source, state, settings } = props.run;
	const Way = { admin: WithApp, files: WithFiles }[ source.type ];
	return (
		Way &&
		state === 'verified' &&
		! settings.select.limit && (
			<Section
				title={ __( 'On the day of the switch', 'laterreta-migrator' ) }
				subtitle={ __(
					'Catching up brings what is new, and updates orders, customers, coupons, stock and prices. It deletes nothing.',
					'laterreta-migrator'
				) }
			>
				<Way { ...props } />
			</Section>
		)
	);
}
