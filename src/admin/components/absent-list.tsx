import { __ } from '@wordpress/i18n';
import type { Absentee } from '../../engine/run/catch-up';
import type { Problem } from '../problem';
import { ProblemNotice } from './notices';
import { Section } from './section';

export const MOST_ABSENT = 100;

export function AbsentList( {
	absent = [],
	problem,
}: {
	absent?: Absentee[];
	problem?: Problem;
} ) {
	return absent.length ? (
		<Section
			title={ __( 'No longer in the source', 'laterreta-migrator' ) }
			subtitle={ __(
				'These were imported before, and stay in the shop until you delete them. At most 100 are listed.',
				'laterreta-migrator'
			) }
		>
			<ul className="lmsf-messages">
				{ absent.map( ( { title, editUrl }, index ) => (
					<li key={ index }>
						<a href={ editUrl ?? undefined }>{ title }</a>
					</li>
				) ) }
			</ul>
		</Section>
	) : (
		<ProblemNotice problem={ problem ?? null } />
	);
}
