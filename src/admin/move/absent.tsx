import type { Move } from '../../engine/move';
import { absentFromSources } from '../../engine/move/absent';
import { AbsentList, MOST_ABSENT } from '../components/absent-list';
import { siteRequest } from '../request';
import { useLoad } from '../use-async';

export function Absent( { move }: { move: Move } ) {
	const { value, problem } = useLoad(
		() => absentFromSources( siteRequest, move, MOST_ABSENT ),
		[ move ]
	);
	return <AbsentList absent={ value } problem={ problem } />;
}
