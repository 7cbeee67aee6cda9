import { useEffect, useState } from '@wordpress/element';
import type { PanelProps } from '../../../src/add-ons';

export const messageOf = ( error: unknown ) =>
	error instanceof Error ? error.message : String( error );

/** Unsaved edits outlast a visit to another tab, which takes the panel down. By route. */
const drafts = new Map< string, unknown >();

/** A feature's settings, as the merchant edits them. `path` gives them under `settings`, and takes them. */
export function useSettings< Reply extends { settings: object } >(
	request: PanelProps[ 'request' ],
	path: string
) {
	type Settings = Reply[ 'settings' ];
	const [ reply, setReply ] = useState< Reply >();
	const [ draft, setDraft ] = useState(
		drafts.get( path ) as Settings | undefined
	);
	const [ state, setState ] = useState< 'saving' | 'saved' >();
	const [ problem, setProblem ] = useState( '' );

	useEffect( () => {
		request( { method: 'GET', path } ).then(
			( value ) => setReply( value as Reply ),
			( error ) => setProblem( messageOf( error ) )
		);
	}, [ request, path ] );

	useEffect( () => {
		const warn = ( event: Event ) => draft && event.preventDefault();
		window.addEventListener( 'beforeunload', warn );
		return () => window.removeEventListener( 'beforeunload', warn );
	}, [ draft ] );

	function edit( next?: Settings ) {
		drafts.set( path, next );
		setDraft( next );
	}

	async function save() {
		setState( 'saving' );
		setProblem( '' );
		try {
			setReply(
				( await request( {
					method: 'POST',
					path,
					body: draft,
				} ) ) as Reply
			);
			// What was typed in the meantime is still to be saved.
			if ( drafts.get( path ) === draft ) {
				edit( undefined );
			}
			setState( 'saved' );
		} catch ( error ) {
			setState( undefined );
			setProblem( messageOf( error ) );
		}
	}

	const settings: Settings | undefined = draft ?? reply?.settings;
	return { reply, settings, edit, save, state, problem, dirty: !! draft };
}
