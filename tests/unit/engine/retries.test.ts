import { withRetries } from '../../../src/engine/run';
import { SiteError } from '../../../src/engine/site/client';

const call = { method: 'GET', path: '/shop' } as const;

function failing( statuses, options = {} ) {
	const waits: number[] = [];
	const reasons: unknown[] = [];
	const request = jest.fn( async () => {
		if ( statuses.length ) {
			throw new SiteError( 'code', 'Message.', statuses.shift() );
		}
		return 'answer';
	} );
	const clock = {
		now: () => 0,
		sleep: async ( ms ) => void waits.push( ms ),
	};
	const send = withRetries( request, clock, {
		onWait: ( reason ) => reasons.push( reason ),
		...options,
	} );
	return { send: () => send( call ), request, waits, reasons };
}

test( 'waits longer each time, and says why', async () => {
	const { send, waits, reasons } = failing( [ 0, 502, 429, 200 ] );
	expect( await send() ).toBe( 'answer' );
	expect( waits ).toEqual( [ 250, 500, 1000, 2000 ] );
	expect( reasons ).toEqual( [
		'The site did not answer; trying again.',
		'The site answered with error 502; trying again.',
		'The site answered with error 429; trying again.',
		'The site answered with a page instead of data; trying again.',
		null,
	] );
} );

test.each( [ 400, 401, 403, 404, 409, 413 ] )(
	'does not repeat after a %d',
	async ( status ) => {
		const { send, request } = failing( [ status ] );
		await expect( send() ).rejects.toMatchObject( {
			status,
			message: 'Message.',
		} );
		expect( request ).toHaveBeenCalledTimes( 1 );
	}
);

test( 'gives up in the end with the cause', async () => {
	const { send, waits } = failing( Array( 50 ).fill( 503 ) );
	await expect( send() ).rejects.toThrow( /error 503 after 9 tries/ );
	expect( Math.max( ...waits ) ).toBe( 15_000 );
} );

test( 'a signal ends a wait', async () => {
	const controller = new AbortController();
	const clock = {
		now: () => 0,
		sleep: () => new Promise< void >( () => controller.abort() ),
	};
	const request = jest
		.fn()
		.mockRejectedValue( new SiteError( 'code', '', 500 ) );
	await expect(
		withRetries( request, clock, { signal: controller.signal } )( call )
	).rejects.toMatchObject( { name: 'AbortError' } );
	expect( request ).toHaveBeenCalledTimes( 1 );
} );
