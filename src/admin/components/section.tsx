import { useEffect, useRef } from '@wordpress/element';
import type { ReactNode } from 'react';
import type { Tone } from '../format';

interface Props {
	title: string;
	subtitle?: ReactNode;
	/** The main section of a view: larger, and it takes the focus that the last view lost. */
	lead?: boolean;
	tone?: Tone;
	children?: ReactNode;
}

const ICONS = {
	good: 'yes-alt',
	warning: 'info',
	bad: 'warning',
	neutral: null,
};

export function Section( {
	title,
	subtitle,
	lead,
	tone = 'neutral',
	children,
}: Props ) {
	const heading = useRef< HTMLHeadingElement >( null );

	useEffect( () => {
		const page = heading.current?.ownerDocument;
		// Not on arrival, where the keyboard starts at WordPress's skip links.
		const used =
			page?.defaultView?.navigator.userActivation?.hasBeenActive ?? true;
		if ( lead && used && page?.activeElement === page?.body ) {
			heading.current?.focus( { preventScroll: true } );
			heading.current?.scrollIntoView?.( { block: 'nearest' } );
		}
	}, [ lead, title ] );

	return (
		<section
			className={ `lmsf-section is-${ tone }${ lead ? ' is-lead' : '' }` }
		>
			<header>
				{ ICONS[ tone ] && (
					<span
						className={ `dashicons dashicons-${ ICONS[ tone ] }` }
						aria-hidden="true"
					/>
				) }
				<div>
					<h2
						ref={ heading }
						tabIndex={ -1 }
						aria-live={ lead ? 'polite' : undefined }
					>
						{ title }
					</h2>
					{ subtitle && <p className="lmsf-muted">{ subtitle }</p> }
				</div>
			</header>
			{ children }
		</section>
	);
}
