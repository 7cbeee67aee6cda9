import { dispatch } from '@wordpress/data';
import type { ComponentProps } from 'react';
import { hrefOf } from '../place';
import { store } from '../store';
import type { Place } from '../store/types';

export function PlaceLink( {
	place,
	children,
	...props
}: { place: Place } & ComponentProps< 'a' > ) {
	return (
		<a
			{ ...props }
			href={ hrefOf( place, window.location.href ) }
			onClick={ ( event ) => {
				if ( ! event.ctrlKey && ! event.metaKey && ! event.shiftKey ) {
					event.preventDefault();
					dispatch( store ).goTo( place );
				}
			} }
		>
			{ children }
		</a>
	);
}
