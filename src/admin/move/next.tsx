import { Button, Spinner } from '@wordpress/components';
import { dispatch } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { Move } from '../../engine/move';
import { nextStep } from '../../engine/move/next-step';
import type { Readiness } from '../../engine/ready';
import { Action } from '../components/action';
import { Section } from '../components/section';
import { store } from '../store';

/** The kinds that the store has none of. This browser remembers them, if it may. */
function useSkipped(): [ string[], ( kind: string ) => void ] {
	const key = `lmsf-skipped:${ window.location.pathname }`;
	const [ skipped, setSkipped ] = useState( () => {
		try {
			return window.localStorage.getItem( key )?.split( ' ' ) ?? [];
		} catch {
			return [];
		}
	} );
	const skip = ( kind: string ) => {
		setSkipped( [ ...skipped, kind ] );
		try {
			window.localStorage.setItem(
				key,
				[ ...skipped, kind ].join( ' ' )
			);
		} catch {
			// It then holds for this visit.
		}
	};
	return [ skipped, skip ];
}

export function Next( {
	move,
	readiness,
}: {
	move: Move;
	readiness: Readiness | null;
} ) {
	const [ skipped, skip ] = useSkipped();
	const step = nextStep( move, readiness, skipped );
	if ( ! step ) {
		return (
			<Section
				lead
				title={ __( 'Looking at your shop…', 'laterreta-migrator' ) }
			>
				<Spinner />
			</Section>
		);
	}

	const { title, text, action, skips, isDone } = step;
	const go = () =>
		dispatch( store ).goTo( { tab: 'import', run: action?.run ?? null } );
	return (
		<Section
			lead
			tone={ isDone ? 'good' : 'neutral' }
			title={ title }
			subtitle={ text }
		>
			{ action && (
				<div className="lmsf-actions">
					{ action.href ? (
						<Button
							__next40pxDefaultSize
							variant="primary"
							href={ action.href }
						>
							{ action.label }
						</Button>
					) : (
						<Action variant="primary" onClick={ go }>
							{ action.label }
						</Action>
					) }
					{ skips && (
						<Action
							variant="tertiary"
							onClick={ () => skip( skips ) }
						>
							{ __( 'Go on without them', 'laterreta-migrator' ) }
						</Action>
					) }
				</div>
			) }
		</Section>
	);
}
