import { __ } from '@wordpress/i18n';
import type { Move } from '../../engine/move';
import { Section } from '../components/section';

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
				<dl className="lmsf-missing">
					{ missing.map( ( { name, label, whereToGet } ) => (
						<div key={ name }>
							<dt>{ label }</dt>
							<dd>{ whereToGet }</dd>
						</div>
					) ) }
				</dl>
			</Section>
		)
	);
}
