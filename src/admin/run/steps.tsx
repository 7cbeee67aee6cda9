import { Books } from '../books';
import { Boundary } from '../components/boundary';
import { Section } from '../components/section';
import { filtered, type Step, type StepProps } from '../hooks';
import { MenusStep } from '../panels/menus';
import { Samples } from '../products/samples';
import { siteRequest } from '../request';
import { show } from '../runner';
import { PRO_STEP, ProCards } from '../pro-cards';
import { SettingsTaken } from '../store-settings';
import { Absent, CatchUp } from './catch-up';

export const stepsOf = ( when: Step[ 'when' ] ): Step[] =>
	filtered( 'lmsf.steps', [
		{ name: 'lmsf/books', when: 'result', Component: Books },
		{ name: 'lmsf/settings', when: 'result', Component: SettingsTaken },
		{ name: 'lmsf/menus', when: 'result', Component: MenusStep },
		{ name: 'lmsf/absent', when: 'result', Component: Absent },
		{ name: 'lmsf/catch-up', when: 'result', Component: CatchUp },
		{ name: PRO_STEP, when: 'result', Component: ProCards },
		{ name: PRO_STEP, when: 'move', Component: ProCards },
		{ name: 'lmsf/samples', when: 'preview', Component: Samples },
	] ).filter( ( step ) => step.when === when );

export function Steps( {
	steps,
	...props
}: { steps: Step[] } & Omit< StepProps, 'request' | 'drive' > ) {
	return steps.map( ( { name, title, Component } ) => {
		const content = (
			<Component { ...props } request={ siteRequest } drive={ show } />
		);
		return (
			<Boundary key={ name } name={ name }>
				{ title ? (
					<Section title={ title }>{ content }</Section>
				) : (
					content
				) }
			</Boundary>
		);
	} );
}
