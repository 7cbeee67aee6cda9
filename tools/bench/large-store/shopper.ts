import { setTimeout as sleep } from 'node:timers/promises';
import type { Shop } from '../../site';
import { timed } from './timing';

/** The shop has this product before the import, so every page can be asked for throughout. */
export const OWN_PRODUCT = 'house-mug';

const PAGES = [
	{ name: 'The shop page', path: '/shop/', status: 200 },
	{ name: 'A product', path: `/product/${ OWN_PRODUCT }/`, status: 200 },
	{ name: 'A 404', path: '/products/never-sold', status: 404 },
];

/** From one page's start to the next, in milliseconds. */
const PACE = 2000;

/** How many times each page is asked for in a visit to the idle shop. */
const ROUNDS = 7;

/** Each page's times in seconds, by its name. */
export type Visit = Record< string, number[] >;

async function browse(
	shop: Shop,
	isOver: ( round: number ) => boolean,
	pace: number
): Promise< Visit > {
	const visit: Visit = {};
	for ( let round = 0; ! isOver( round ); round++ ) {
		for ( const { name, path, status } of PAGES ) {
			const { seconds } = await timed( shop.url + path, status );
			( visit[ name ] ??= [] ).push( seconds );
			await sleep( Math.max( 0, pace - seconds * 1000 ) );
		}
	}
	return visit;
}

export const browseIdle = ( shop: Shop ): Promise< Visit > =>
	browse( shop, ( round ) => round === ROUNDS, 0 );

/** Asks for one page after another, at a steady pace, until the work ends. */
export async function browseDuring< T >(
	shop: Shop,
	work: Promise< T >
): Promise< [ T, Visit ] > {
	let isOver = false;
	const ended = work.finally( () => ( isOver = true ) );
	const visit = browse( shop, () => isOver, PACE );
	// A page that fails must not leave the work running.
	await Promise.allSettled( [ ended, visit ] );
	return Promise.all( [ ended, visit ] );
}
