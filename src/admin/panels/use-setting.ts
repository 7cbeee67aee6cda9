import { useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { useLoad, useTask } from '../use-async';

/**
 * Settings that are saved as they change. A change shows at once, and is taken back if the site refuses it.
 *
 * @param call Gives the settings, after any change.
 */
export function useSetting< T extends object >(
	call: ( change?: Partial< T > ) => Promise< T >
) {
	const loaded = useLoad( () => call(), [] );
	const { problem, attempt } = useTask();
	const [ saved, setSaved ] = useState< T >();
	const [ waiting, setWaiting ] = useState< Array< Partial< T > > >( [] );
	// One at a time, so that quick changes reach the site in order.
	const queue = useRef( Promise.resolve() );

	function change( next: Partial< T > ) {
		setWaiting( ( all ) => [ ...all, next ] );
		queue.current = queue.current.then( async () => {
			await attempt( async () => setSaved( await call( next ) ) );
			setWaiting( ( all ) => all.slice( 1 ) );
		} );
	}

	const known = saved ?? loaded.value;
	return {
		value: known && ( Object.assign( {}, known, ...waiting ) as T ),
		change,
		status:
			saved && ! problem && ! waiting.length
				? __( 'Saved.', 'laterreta-migrator' )
				: '',
		notice: loaded.problem
			? { problem: loaded.problem, onRetry: loaded.reload }
			: { problem },
	};
}
