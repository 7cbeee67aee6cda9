import { __ } from '@wordpress/i18n';
import type { Move } from '../../engine/move';
import { PlaceLink } from '../components/place-link';
import { Section } from '../components/section';
import { WhereToGet } from '../components/where-to-get';

export function Missing( { move: { missing } }: { move: Move } ) {
	return (
		missing.length > 0 && (
			<Section
				title={ __( 'Not imported yet', 'laterreta-migrator' ) }
				subtitle={ __(
					'If your store has these, here is where to get them.',
					'laterreta-migrator'
				) }
			>
				<WhereToGet kinds={ missing } />
				<div>
					<PlaceLink place={ { tab: 'import', run: null } }>
						{ __( 'Import these', 'laterreta-migrator' ) }
					</PlaceLink>
				</div>
			</Section>
		)
	);
}
