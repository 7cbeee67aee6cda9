import apiFetch from '@wordpress/api-fetch';
import { __, sprintf } from '@wordpress/i18n';
import {
	SiteError,
	type SiteCall,
	type SiteRequest,
} from '../engine/site/client';

function pathOf( { path, query = {} }: SiteCall ): string {
	const search = new URLSearchParams(
		Object.entries( query )
			.filter( ( [ , value ] ) => value !== undefined && value !== null )
			.map( ( [ name, value ] ) => [ name, String( value ) ] )
	).toString();
	return `/lmsf/v1${ path }${ search && `?${ search }` }`;
}

const noAnswer = () =>
	new SiteError(
		'no_answer',
		__(
			'Your site did not answer, so check your connection and try again.',
			'laterreta-migrator'
		),
		0
	);

const loggedOut = () =>
	new SiteError(
		'logged_out',
		__(
			'You are no longer logged in to WordPress, so log in again to carry on.',
			'laterreta-migrator'
		),
		401
	);

function errorOf( body: unknown, status: number ): SiteError {
	const { code, message } = Object( body ) as Record< string, unknown >;
	if ( code === 'rest_forbidden' && status === 401 ) {
		return loggedOut();
	}
	// WordPress words a fatal error as HTML.
	if (
		typeof code === 'string' &&
		typeof message === 'string' &&
		code !== 'internal_server_error'
	) {
		return new SiteError( code, message, status );
	}
	return new SiteError(
		'bad_answer',
		sprintf(
			/* translators: %d: an HTTP status, such as 502. */
			__(
				'Your site gave an unexpected answer (HTTP %d), so try again, and ask your host if it goes on.',
				'laterreta-migrator'
			),
			status
		),
		status
	);
}

async function send( call: SiteCall ): Promise< unknown > {
	// Unparsed, as api-fetch's own errors do not carry the HTTP status.
	const response = await apiFetch( {
		path: pathOf( call ),
		method: call.method,
		data: call.body,
		parse: false,
	} ).catch( ( thrown: unknown ) => {
		if ( thrown instanceof Response ) {
			return thrown;
		}
		throw noAnswer();
	} );
	const text = await response.text().catch( () => {
		throw noAnswer();
	} );

	let body: unknown;
	try {
		body = response.status === 204 ? null : JSON.parse( text );
	} catch {
		throw errorOf( null, response.status );
	}
	if ( ! response.ok ) {
		throw errorOf( body, response.status );
	}
	return body;
}

async function renewNonce(): Promise< void > {
	const { nonceEndpoint, nonceMiddleware } = apiFetch;
	if ( ! nonceEndpoint || ! nonceMiddleware ) {
		throw loggedOut();
	}
	const response = await fetch( nonceEndpoint ).catch( () => {
		throw noAnswer();
	} );
	if ( response.status >= 500 ) {
		throw errorOf( null, response.status );
	}
	const nonce = ( await response.text() ).trim();
	if ( ! response.ok || ! /^\w{2,}$/.test( nonce ) ) {
		throw loggedOut();
	}
	nonceMiddleware.nonce = nonce;
}

const isStaleNonce = ( error: unknown ) =>
	error instanceof SiteError && error.code === 'rest_cookie_invalid_nonce';

/** Calls the plugin's routes as the logged-in user, renewing an expired nonce. */
export const siteRequest: SiteRequest = ( call ) =>
	send( call ).catch( async ( error: unknown ) => {
		if ( ! isStaleNonce( error ) ) {
			throw error;
		}
		await renewNonce();
		return send( call ).catch( ( again: unknown ) => {
			throw isStaleNonce( again ) ? loggedOut() : again;
		} );
	} );
