/** Time is passed in, so that tests of retries and rates need not wait. */
export interface Clock {
	now: () => number;
	sleep: ( ms: number ) => Promise< void >;
}

export const systemClock: Clock = {
	now: () => Date.now(),
	sleep: ( ms ) => new Promise( ( resolve ) => setTimeout( resolve, ms ) ),
};
