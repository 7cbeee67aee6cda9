import type { Action } from './actions';
import type { Activity, State } from './types';

export const IDLE: Activity = {
	busy: false,
	progress: null,
	problem: null,
	needsSource: false,
	settings: null,
};

const INITIAL: State = {
	place: { tab: 'import', run: null },
	runs: {},
	activities: {},
};

export function reducer( state: State = INITIAL, action: Action ): State {
	switch ( action.type ) {
		case 'GO_TO':
			return { ...state, place: { ...state.place, ...action.place } };
		case 'RECEIVE_RUNS':
			return {
				...state,
				runs: {
					...state.runs,
					...Object.fromEntries(
						action.runs.map( ( run ) => [ run.id, run ] )
					),
				},
			};
		case 'REMOVE_RUN': {
			const runs = { ...state.runs };
			delete runs[ action.id ];
			const place =
				state.place.run === action.id
					? { ...state.place, run: null }
					: state.place;
			return { ...state, runs, place };
		}
		case 'SET_ACTIVITY': {
			const activity = {
				...( state.activities[ action.id ] ?? IDLE ),
				...action.activity,
			};
			return {
				...state,
				activities: { ...state.activities, [ action.id ]: activity },
			};
		}
		default:
			return state;
	}
}
