import { Button } from '@wordpress/components';
import { dispatch } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { allKinds } from '../../engine/kinds';
import { describeUndo } from '../../engine/report/undo';
import { hasGaps } from '../../engine/sources/shopify/admin/gaps';
import { Action } from '../components/action';
import { Confirm } from '../components/confirm';
import { ProblemNotice } from '../components/notices';
import { downloadCsv } from '../download';
import { formatNumber, sumOf } from '../format';
import { screensOf } from '../kinds';
import { command, importRest, readOn, verify } from '../runner';
import { migrator } from '../services';
import { store } from '../store';
import { useTask } from '../use-async';
import type { Overwriting } from './edits';
import type { ViewProps } from './types';

const downloadReport = ( id: number ) =>
	downloadCsv( `shopify-import-${ id }.csv`, migrator.report( id ) );

export function ResultActions( {
	run,
	shop,
	ticked,
}: ViewProps & Pick< Overwriting, 'ticked' > ) {
	const [ asking, setAsking ] = useState( false );
	const { busy, problem, attempt } = useTask();
	const { id, state, repair } = run;
	const live = state !== 'undone' && ! run.pruned;
	const stopped = state === 'cancelled';

	// The first that applies is what the merchant most likely wants next.
	const remedies: Array<
		[ applies: unknown, label: string, act: () => unknown ]
	> = [
		[
			stopped,
			__( 'Resume', 'laterreta-migrator' ),
			() => command( id, 'start' ),
		],
		[
			! stopped && run.read === 'partial' && ! hasGaps( run ),
			__( 'Read the rest', 'laterreta-migrator' ),
			() => readOn( run ),
		],
		[
			! stopped &&
				( ticked.length ||
					sumOf( run, 'mismatched' ) > sumOf( run, 'edited' ) ),
			__( 'Repair the differences', 'laterreta-migrator' ),
			() =>
				command(
					id,
					'repair',
					ticked === 'all' ? {} : { overwrite: ticked }
				),
		],
		[
			! stopped && run.settings.select.limit && sumOf( run, 'excluded' ),
			__( 'Import the rest', 'laterreta-migrator' ),
			() => attempt( () => importRest( run ) ),
		],
		[
			! stopped && sumOf( run, 'failed' ) + sumOf( run, 'incomplete' ),
			__( 'Retry the failed', 'laterreta-migrator' ),
			() => command( id, 'retry' ),
		],
	];
	const offered = remedies.filter( ( [ applies ] ) => live && applies );
	const links = screensOf( run ).flatMap( ( { link } ) => link ?? [] );

	return (
		<>
			<ProblemNotice problem={ problem } />
			<div className="lmsf-actions lmsf-footer">
				{ offered.map( ( [ , label, act ], index ) => (
					<Action
						key={ label }
						variant={ index ? 'secondary' : 'primary' }
						disabled={ busy }
						onClick={ act }
					>
						{ label }
					</Action>
				) ) }
				{ state !== 'undone' &&
					links.map( ( { label, href }, index ) => (
						<Button
							__next40pxDefaultSize
							key={ label }
							variant={
								offered.length || index
									? 'secondary'
									: 'primary'
							}
							href={ href( shop ) }
						>
							{ label }
						</Button>
					) ) }
				{ state !== 'undone' && (
					<Action
						onClick={ () =>
							dispatch( store ).goTo( { tab: 'move' } )
						}
					>
						{ __( 'What comes next', 'laterreta-migrator' ) }
					</Action>
				) }
				<Action
					onClick={ () => dispatch( store ).goTo( { run: null } ) }
				>
					{ __( 'New import', 'laterreta-migrator' ) }
				</Action>
				<div className="lmsf-actions lmsf-aside">
					{ ! run.pruned && (
						<Action
							variant="tertiary"
							isBusy={ busy }
							onClick={ () =>
								attempt( () => downloadReport( id ) )
							}
						>
							{ __( 'Download report', 'laterreta-migrator' ) }
						</Action>
					) }
					{ live && ! stopped && (
						<Action
							variant="tertiary"
							onClick={ () => verify( id ) }
						>
							{ __( 'Check again', 'laterreta-migrator' ) }
						</Action>
					) }
					{ !! repair && (
						<Action
							variant="tertiary"
							onClick={ () =>
								command( id, 'undo-repair', { repair } )
							}
						>
							{ __( 'Undo repair', 'laterreta-migrator' ) }
						</Action>
					) }
					{ live &&
						sumOf( run, 'created' ) + sumOf( run, 'updated' ) >
							0 && (
							<Action
								variant="tertiary"
								isDestructive
								onClick={ () => setAsking( true ) }
							>
								{ __( 'Undo import', 'laterreta-migrator' ) }
							</Action>
						) }
				</div>
			</div>
			{ asking && (
				<Confirm
					isDestructive
					title={ __( 'Undo this import?', 'laterreta-migrator' ) }
					yes={ __( 'Undo import', 'laterreta-migrator' ) }
					no={ __( 'Keep it', 'laterreta-migrator' ) }
					onClose={ () => setAsking( false ) }
					onConfirm={ () => command( id, 'undo' ) }
				>
					{ describeUndo( allKinds(), run, formatNumber ).map(
						( sentence ) => (
							<p key={ sentence }>{ sentence }</p>
						)
					) }
				</Confirm>
			) }
		</>
	);
}
