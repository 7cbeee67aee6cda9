import { useCallback, useEffect, useState } from '@wordpress/element';
import type { DependencyList } from 'react';
import { toProblem, type Problem } from './problem';

interface Loaded< T > {
	/** The last good value stays while the next one loads. */
	value?: T;
	problem?: Problem;
	loading: boolean;
}

export function useLoad< T >(
	load: () => Promise< T >,
	deps: DependencyList
): Loaded< T > & { reload: () => void } {
	const [ state, setState ] = useState< Loaded< T > >( { loading: true } );
	const [ attempt, setAttempt ] = useState( 0 );

	useEffect( () => {
		let current = true;
		setState( ( { value } ) => ( { value, loading: true } ) );
		load().then(
			( value ) => current && setState( { value, loading: false } ),
			( error: unknown ) =>
				current &&
				setState( ( { value } ) => ( {
					value,
					problem: toProblem( error ),
					loading: false,
				} ) )
		);
		return () => {
			current = false;
		};
		// eslint-disable-next-line react-hooks/exhaustive-deps -- The caller names them.
	}, [ ...deps, attempt ] );

	return { ...state, reload: () => setAttempt( attempt + 1 ) };
}

/** For what a button sets off: whether it is under way, and why it failed. */
export function useTask() {
	const [ busy, setBusy ] = useState( false );
	const [ problem, setProblem ] = useState< Problem | null >( null );

	const attempt = useCallback( async ( task: () => Promise< unknown > ) => {
		setBusy( true );
		setProblem( null );
		try {
			await task();
		} catch ( error ) {
			setProblem( toProblem( error ) );
		} finally {
			setBusy( false );
		}
	}, [] );

	return { busy, problem, attempt, setProblem };
}
