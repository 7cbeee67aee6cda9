import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export interface Call {
	/** The last part of the route, such as `work` or `records`. */
	route: string;
	body: string;
}

/** A status, a page instead of JSON, a connection dropped before the site hears of it, or the site's answer lost. */
export type Fault = number | 'html' | 'drop' | 'lose';

/** A bad host in front of a loopback site, which it serves from the folder `/shop`. */
export async function startProxy(
	target: string,
	decide: ( call: Call ) => Fault | void | Promise< Fault | void >
) {
	const calls: Array< Call & { fault?: Fault } > = [];
	const server = createServer( async ( request, response ) => {
		try {
			const url = new URL(
				request.url!.replace( /^\/shop\//, '/' ),
				target
			);
			const call = {
				route: url.searchParams
					.get( 'rest_route' )!
					.split( '/' )
					.pop()!,
				body: await text( request ),
			};
			const fault = request.url!.startsWith( '/shop/' )
				? ( await decide( call ) ) || undefined
				: 404;
			calls.push( { ...call, fault } );
			if ( fault === 'html' || typeof fault === 'number' ) {
				response
					.writeHead( fault === 'html' ? 200 : fault, {
						'content-type': 'text/html',
					} )
					.end( '<h1>Sorry</h1>' );
				return;
			}
			if ( fault !== 'drop' ) {
				const answer = await fetch( url, {
					method: request.method,
					headers: {
						authorization: request.headers.authorization!,
						'content-type': 'application/json',
					},
					body: call.body || undefined,
				} );
				const body = await answer.text();
				if ( fault !== 'lose' ) {
					response.writeHead( answer.status ).end( body );
					return;
				}
			}
			response.destroy();
		} catch {
			response.destroy();
		}
	} );
	await once( server.listen( 0, '127.0.0.1' ), 'listening' );
	return {
		url: `http://127.0.0.1:${
			( server.address() as AddressInfo ).port
		}/shop`,
		calls,
		close() {
			server.close().closeAllConnections();
		},
	};
}
