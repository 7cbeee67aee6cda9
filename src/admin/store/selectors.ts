import type { Run } from '../../engine/site/types';
import { IDLE } from './reducer';
import type { Activity, Place, State } from './types';

export const getPlace = ( state: State ): Place => state.place;

export const getRun = ( state: State, id: number ): Run | null =>
	state.runs[ id ] ?? null;

/** Integer keys are kept in rising order. */
export const getLatestRun = ( state: State ): Run | null =>
	Object.values( state.runs ).at( -1 ) ?? null;

export const getActivity = ( state: State, id: number ): Activity =>
	state.activities[ id ] ?? IDLE;

/** Whether closing the tab would interrupt a read. */
export const isReading = ( state: State ): boolean =>
	Object.values( state.runs ).some( ( { id, read } ) => {
		const { busy, needsSource } = getActivity( state, id );
		return read === 'open' && busy && ! needsSource;
	} );
