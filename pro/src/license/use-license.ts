import { useCallback, useEffect, useState } from '@wordpress/element';
import type { PanelProps } from '../../../src/add-ons';
import type { State } from './types';

export type Action = 'load' | 'activate' | 'check' | 'deactivate';

interface Outcome {
	action: Action;
	/** Absent when it worked. */
	error?: string;
}

export function useLicense( request: PanelProps[ 'request' ] ) {
	const [ state, setState ] = useState< State >();
	const [ busy, setBusy ] = useState< Action | null >( null );
	const [ outcome, setOutcome ] = useState< Outcome >();

	const act = useCallback(
		async ( action: Action, body: object = {} ) => {
			setBusy( action );
			setOutcome( undefined );
			try {
				const answer = await request(
					action === 'load'
						? { method: 'GET', path: '/pro/license' }
						: {
								method: 'POST',
								path: `/pro/license/${ action }`,
								body,
						  }
				);
				setState( answer as State );
				setOutcome( { action } );
			} catch ( error ) {
				setOutcome( { action, error: ( error as Error ).message } );
			} finally {
				setBusy( null );
			}
		},
		[ request ]
	);

	useEffect( () => {
		act( 'load' );
	}, [ act ] );

	return { state, busy, outcome, act };
}
