/** `POST /pro/images/sizes`, which works for a moment. */
type Ask = () => Promise< unknown >;

interface Options {
	workers?: number;
	onProgress?: ( due: number ) => void;
	signal?: AbortSignal;
}

/** How long to wait while others have the last pictures in hand. */
const PAUSE = 2000;

/** Keeps the site making sizes, in requests side by side, until no picture lacks them. */
export async function makeSizes(
	ask: Ask,
	{ workers = 2, onProgress, signal }: Options = {}
): Promise< void > {
	let due = Infinity;
	const work = async () => {
		while ( due && ! signal?.aborted ) {
			const now = ( await ask() ) as { made: number; due: number };
			// An answer may have been overtaken by the other worker's.
			due = due && now.due;
			onProgress?.( due );
			if ( due && ! now.made ) {
				await new Promise( ( resolve ) =>
					setTimeout( resolve, PAUSE )
				);
			}
		}
	};
	// A host that refuses a second request leaves the work to the first.
	await Promise.any( Array.from( { length: workers }, work ) );
}
