export interface Answer {
	seconds: number;
	body: string;
}

/** Times one request until its last byte. Throws if its status is not the expected one. */
export async function timed(
	url: string,
	status: number,
	init: RequestInit = {}
): Promise< Answer > {
	const start = performance.now();
	const response = await fetch( url, { ...init, redirect: 'manual' } );
	const body = await response.text();
	const seconds = ( performance.now() - start ) / 1000;
	if ( response.status !== status ) {
		throw new Error(
			`${ url } gave ${
				response.status
			}, not ${ status }.\n${ body.slice( 0, 500 ) }`
		);
	}
	return { seconds, body };
}
