import apiFetch from '@wordpress/api-fetch';
import { useEffect, useState } from '@wordpress/element';

export interface Choice {
	handle: string;
	/** Shopify's. Empty for what came from an export file. */
	id: string;
	title: string;
}

interface Found {
	choices: Choice[];
	state: 'loading' | 'loaded' | 'failed';
}

const TYPING_PAUSE_MS = 250;

/** The last choices stay while the next ones load. */
export function useChoices( kind: 'product' | 'collection', search: string ) {
	const [ found, setFound ] = useState< Found >( {
		choices: [],
		state: 'loading',
	} );

	useEffect( () => {
		let current = true;
		setFound( ( { choices } ) => ( { choices, state: 'loading' } ) );
		const timer = setTimeout( () => {
			const query = new URLSearchParams( {
				kind,
				search: search.slice( 0, 255 ),
			} );
			apiFetch< Choice[] >( { path: `/lmsf/v1/embeds?${ query }` } ).then(
				( choices ) =>
					current && setFound( { choices, state: 'loaded' } ),
				() => current && setFound( { choices: [], state: 'failed' } )
			);
		}, TYPING_PAUSE_MS );
		return () => {
			current = false;
			clearTimeout( timer );
		};
	}, [ kind, search ] );

	return found;
}
