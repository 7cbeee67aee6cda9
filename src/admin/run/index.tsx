import { Spinner } from '@wordpress/components';
import { dispatch, useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ShopInfo } from '../../engine/site/types';
import { Action } from '../components/action';
import { ProblemNotice } from '../components/notices';
import { attend, drive } from '../runner';
import { store } from '../store';
import { Preview } from './preview';
import { Result } from './result';
import { SourceAgain } from './source-again';
import { Working } from './working';

export function RunView( { id, shop }: { id: number; shop: ShopInfo } ) {
	const run = useSelect( ( select ) => select( store ).getRun( id ), [ id ] );
	const activity = useSelect(
		( select ) => select( store ).getActivity( id ),
		[ id ]
	);
	useEffect( () => attend( id ), [ id ] );

	const problem = (
		<ProblemNotice
			problem={ activity.problem }
			onRetry={ () => drive( id ) }
		/>
	);
	if ( ! run ) {
		return activity.problem ? (
			<>
				{ problem }
				<div>
					<Action
						onClick={ () =>
							dispatch( store ).goTo( { run: null } )
						}
					>
						{ __( 'New import', 'laterreta-migrator' ) }
					</Action>
				</div>
			</>
		) : (
			<Spinner />
		);
	}

	const ended =
		[ 'verified', 'cancelled', 'undone' ].includes( run.state ) ||
		( run.state === 'written' && !! activity.problem );
	const active = run.state === 'preview' || run.state === 'running';
	let View =
		ended && activity.progress?.phase !== 'verifying' ? Result : Working;
	if ( run.state === 'preview' ) {
		View = Preview;
	}

	return (
		<>
			{ problem }
			{ active && activity.needsSource && run.read === 'open' && (
				<SourceAgain run={ run } />
			) }
			<View run={ run } activity={ activity } shop={ shop } />
		</>
	);
}
