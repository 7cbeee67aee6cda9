import type { Run } from '../../engine/site/types';
import type { Activity, Place } from './types';

export const goTo = ( place: Partial< Place > ) =>
	( { type: 'GO_TO', place } ) as const;

export const receiveRuns = ( runs: Run[] ) =>
	( { type: 'RECEIVE_RUNS', runs } ) as const;

export const removeRun = ( id: number ) =>
	( { type: 'REMOVE_RUN', id } ) as const;

export const setActivity = ( id: number, activity: Partial< Activity > ) =>
	( { type: 'SET_ACTIVITY', id, activity } ) as const;

export type Action = ReturnType<
	typeof goTo | typeof receiveRuns | typeof removeRun | typeof setActivity
>;
