import { useMemo } from '@wordpress/element';
import type { Run } from '../../engine/site/types';
import { Boundary } from '../components/boundary';
import { Section } from '../components/section';
import { filtered, type Step } from '../hooks';
import { siteRequest } from '../request';
import { show } from '../runner';
import { ProCards } from './pro-cards';

export function Steps( { when, run }: { when: Step[ 'when' ]; run: Run } ) {
	const steps = useMemo( () => filtered( 'lmsf.steps', [ { name: 'lmsf/pro', when: 'result', Component: ProCards } ] ), [] );

	return steps
		.filter( ( step ) => step.when === when )
		.map( ( { name, title, Component } ) => {
			const content = <Component request={ siteRequest } run={ run } drive={ show } />;
			return (
				<Boundary key={ name } name={ name }>
					{ title ? <Section title={ title }>{ content }</Section> : content }
				</Boundary>
			);
		} );
}
