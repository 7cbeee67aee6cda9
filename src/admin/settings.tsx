import { useSelect } from '@wordpress/data';
import { Boundary } from './components/boundary';
import { Section } from './components/section';
import type { Panel } from './hooks';
import { siteRequest } from './request';
import { show } from './runner';
import { store } from './store';

export function Settings( { panels }: { panels: Panel[] } ) {
	const run = useSelect( ( select ) => select( store ).getLatestRun(), [] );

	return panels.map( ( { name, title, Component } ) => (
		<Boundary key={ name } name={ name }>
			<Section title={ title }>
				<Component request={ siteRequest } run={ run } drive={ show } />
			</Section>
		</Boundary>
	) );
}
