/** One page for the whole move. It is what a returning merchant sees. */
import { Spinner } from '@wordpress/components';
import { useMemo, useState } from '@wordpress/element';
import { allKinds } from '../../engine/kinds';
import { readMove } from '../../engine/move';
import type { Readiness } from '../../engine/ready';
import type { ShopInfo } from '../../engine/site/types';
import { ProblemNotice } from '../components/notices';
import { Ready } from '../ready';
import { siteRequest } from '../request';
import { Steps, stepsOf } from '../run/steps';
import { useLoad } from '../use-async';
import { Absent } from './absent';
import { Arrived } from './arrived';
import { Missing } from './missing';
import { Next } from './next';

export function MoveView( { shop }: { shop: ShopInfo } ) {
	const steps = useMemo( () => stepsOf( 'move' ), [] );
	const [ readiness, setReadiness ] = useState< Readiness | null >( null );
	const {
		value: move,
		problem,
		reload,
	} = useLoad( () => readMove( allKinds(), siteRequest, shop ), [] );
	if ( ! move ) {
		return problem ? (
			<ProblemNotice problem={ problem } onRetry={ reload } />
		) : (
			<Spinner />
		);
	}

	return (
		<>
			<Next move={ move } readiness={ readiness } />
			<Arrived move={ move } shop={ shop } />
			{ move.catalogue && (
				<Steps
					steps={ steps }
					run={ move.catalogue }
					shop={ shop }
					losses={ move.losses }
				/>
			) }
			<Missing move={ move } />
			<Absent move={ move } />
			<Ready onChange={ setReadiness } />
		</>
	);
}
