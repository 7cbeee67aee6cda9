import { useCallback, useEffect, useRef, useState } from '@wordpress/element';
import type { PanelProps, SiteCall } from '../../../src/add-ons';
import type { Settings, SyncState } from './types';

const PATH = '/pro/sync';
const PAUSE_MS = 1000;

const commandCall = ( command: 'start' | 'work' | 'stop' ): SiteCall => ( {
	method: 'POST',
	path: `${ PATH }/command`,
	body: { command },
} );

/** The sync's state on the site. While a sync is under way, this page helps it along. */
export function useSync( request: PanelProps[ 'request' ] ) {
	const [ state, setState ] = useState< SyncState >();
	const [ problem, setProblem ] = useState< string >();
	const [ waiting, setWaiting ] = useState( 0 );
	const queue = useRef( Promise.resolve() );

	// One call at a time, so that no late answer brings back an older state.
	const send = useCallback(
		( call: SiteCall ) => {
			queue.current = queue.current
				.then( () => request( call ) )
				.then(
					( next ) => {
						setState( next as SyncState );
						setProblem( undefined );
					},
					( error: Error ) => setProblem( error.message )
				);
			return queue.current;
		},
		[ request ]
	);

	const act = useCallback(
		async ( call: SiteCall ) => {
			setWaiting( ( count ) => count + 1 );
			await send( call );
			setWaiting( ( count ) => count - 1 );
		},
		[ send ]
	);

	const reload = useCallback(
		() => act( { method: 'GET', path: PATH } ),
		[ act ]
	);
	useEffect( () => void reload(), [ reload ] );

	useEffect( () => {
		if ( ! state?.current || problem || waiting ) {
			return;
		}
		const timer = setTimeout(
			() => send( commandCall( 'work' ) ),
			PAUSE_MS
		);
		return () => clearTimeout( timer );
	}, [ state, problem, waiting, send ] );

	return {
		state,
		problem,
		busy: waiting > 0,
		reload,
		save: ( body: Settings ) => act( { method: 'POST', path: PATH, body } ),
		start: () => act( commandCall( 'start' ) ),
		stop: () => act( commandCall( 'stop' ) ),
	};
}
