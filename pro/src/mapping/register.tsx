import { useState } from '@wordpress/element';
import { addFilter } from '@wordpress/hooks';
import type { AdminFilters, Panel, StepProps } from '../../../src/add-ons';
import './mapping.scss';

interface Feature extends Omit< Panel, 'name' > {
	/** What unfolds the panel in a preview. */
	summary: string;
}

/**
 * Puts a feature's panel in the Settings tab, and folded into each preview.
 *
 * @param kind The kind of its items.
 */
export function register(
	kind: string,
	{ title, Component, summary }: Feature
) {
	const name = `lmsf-pro/${ kind }`;

	function Folded( props: StepProps ) {
		// It reads every record, so not before it is asked for.
		const [ opened, setOpened ] = useState( false );
		return (
			<details onToggle={ () => setOpened( true ) }>
				<summary>{ summary }</summary>
				{ opened && <Component { ...props } /> }
			</details>
		);
	}

	addFilter(
		'lmsf.settingsPanels',
		name,
		( panels: AdminFilters[ 'lmsf.settingsPanels' ] ) => [
			...panels,
			{ name, title, Component },
		]
	);
	addFilter( 'lmsf.steps', name, ( steps: AdminFilters[ 'lmsf.steps' ] ) => [
		...steps,
		{ name, title, when: 'preview', Component: Folded },
	] );
}
