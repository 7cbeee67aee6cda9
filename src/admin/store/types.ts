import type { Progress } from '../../engine/run/types';
import type { Run, RunSettings } from '../../engine/site/types';
import type { Problem } from '../problem';

export const TABS = [
	'move',
	'import',
	'history',
	'settings',
	'guide',
] as const;

export interface Place {
	tab: ( typeof TABS )[ number ];
	/** The run that the import tab shows; null for a new import. */
	run: number | null;
}

/** What this browser tab is doing with a run. */
export interface Activity {
	busy: boolean;
	progress: Progress | null;
	problem: Problem | null;
	/** The read is unfinished, and the merchant must give its source again. */
	needsSource: boolean;
	/** Settings that were chosen but that the site has not confirmed yet. */
	settings: RunSettings | null;
}

export interface State {
	place: Place;
	runs: Record< number, Run >;
	activities: Record< number, Activity >;
}
