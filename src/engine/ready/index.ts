/** "Ready to open?": the site gives facts, and this folder judges and words them. */
import type { SiteRequest } from '../site/client';
import { judgeOldAddresses, readOldAddresses } from './addresses';
import { judgeCart } from './cart';
import { readOrders, readPosts, readSetup, tryCart } from './facts';
import { judgeOrders } from './orders';
import { judgePages } from './pages';
import { judgePosts } from './posts';
import { judgeSettings } from './settings';
import type { Readiness } from './types';
import { trialAddress } from './zones';

export type { Finding, Link, Readiness } from './types';

/** Reads the shop as it is now. It changes nothing. */
export async function readReadiness(
	request: SiteRequest
): Promise< Readiness > {
	const setup = await readSetup( request );
	const address = trialAddress( setup.shipping );
	const [ cart, orders, posts, oldAddresses ] = await Promise.all( [
		tryCart( request, address ),
		readOrders( request ),
		readPosts( request ),
		readOldAddresses( request, setup.storeHost ),
	] );

	const ofCart = judgeCart( setup, cart );
	const ofAddresses = judgeOldAddresses( setup, oldAddresses );
	const all = [
		...ofCart.findings,
		...judgeSettings( setup ),
		...judgeOrders( setup, orders ),
		...judgePages( setup ),
		...judgePosts( setup, posts ),
		...ofAddresses.findings,
	];
	const blockers = all.filter( ( { level } ) => level === 'blocker' );
	const warnings = all.filter( ( { level } ) => level === 'warning' );

	return {
		findings: [ ...blockers, ...warnings ],
		isReady: blockers.length === 0,
		keepShopify: all.some( ( { needsShopify } ) => needsShopify ),
		notes: [ ...ofCart.notes, ...ofAddresses.notes ],
	};
}
