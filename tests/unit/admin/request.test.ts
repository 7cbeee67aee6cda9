import apiFetch from '@wordpress/api-fetch';
import { siteRequest } from '../../../src/admin/request';

apiFetch.use(
	apiFetch.createRootURLMiddleware( 'https://shop.test/?rest_route=/' )
);
apiFetch.nonceMiddleware = apiFetch.createNonceMiddleware( 'old' );
apiFetch.nonceEndpoint = 'https://shop.test/nonce';

const STALE = () =>
	Response.json(
		{ code: 'rest_cookie_invalid_nonce', message: 'Cookie check failed' },
		{ status: 403 }
	);

function answer( ...answers: Array< Response | Error > ) {
	return jest.spyOn( globalThis, 'fetch' ).mockImplementation( async () => {
		const next = answers.shift();
		if ( ! ( next instanceof Response ) ) {
			throw next;
		}
		return next;
	} );
}

const call = ( query? ) =>
	siteRequest( { method: 'GET', path: '/runs', query } );

afterEach( () => jest.restoreAllMocks() );

test( 'a search stays one value, also with plain permalinks', async () => {
	const fetch = answer( Response.json( [] ) );
	await call( { search: 'a&b=c?d +#', filter: undefined } );
	expect(
		Object.fromEntries(
			new URL( String( fetch.mock.calls[ 0 ][ 0 ] ) ).searchParams
		)
	).toEqual( {
		rest_route: '/lmsf/v1/runs',
		search: 'a&b=c?d +#',
		_locale: 'user',
	} );
} );

test.each( [
	[
		'no answer',
		() => [ new TypeError( 'Failed to fetch' ) ],
		'no_answer',
		0,
	],
	[
		'a proxy’s page',
		() => [ new Response( '<h1>Too large</h1>', { status: 413 } ) ],
		'bad_answer',
		413,
	],
	[
		'a page in place of data',
		() => [ new Response( '<html>' ) ],
		'bad_answer',
		200,
	],
	[
		'a fatal error',
		() => [
			Response.json(
				{ code: 'internal_server_error', message: '<p>Critical</p>' },
				{ status: 500 }
			),
		],
		'bad_answer',
		500,
	],
	[
		'a refusal',
		() => [
			Response.json(
				{ code: 'busy', message: 'Busy.' },
				{ status: 409 }
			),
		],
		'busy',
		409,
	],
	[
		'no new nonce',
		() => [ STALE(), new Response( '0', { status: 400 } ) ],
		'logged_out',
		401,
	],
	[
		'a new nonce that fails too',
		() => [ STALE(), new Response( 'abc123' ), STALE() ],
		'logged_out',
		401,
	],
	[
		'a site that is down while the nonce is renewed',
		() => [ STALE(), new Response( '', { status: 502 } ) ],
		'bad_answer',
		502,
	],
] )(
	'%s gives a plain error with its status',
	async ( _, answers, code, status ) => {
		answer( ...answers() );
		await expect( call() ).rejects.toMatchObject( {
			name: 'SiteError',
			code,
			status,
			message: expect.not.stringContaining( '<' ),
		} );
	}
);
