/** Asks the site how the store's settings differ from its own. */
import type { Message, SourceInfo } from '../record';
import type { StoreSetting } from '../record/store-settings';
import { SiteError, type SiteRequest } from './client';

export interface Offer {
	name: StoreSetting;
	label: string;
	/** What the shop has and what it would get, in words. Shipping has a line for each zone. */
	from: string[];
	to: string[];
	/** What to know before ticking it. */
	caution: string | null;
	/** Whether this user may change it. */
	isAllowed: boolean;
	/** The codes of the notices that no longer stand once it is ticked. */
	settles: string[];
}

export interface Offers {
	offers: Offer[];
	/** What of the store's shipping does not come across. */
	notes: string[];
}

const NONE: Offers = { offers: [], notes: [] };

export async function offersFor(
	request: SiteRequest,
	{ storeSettings }: SourceInfo
): Promise< Offers > {
	if ( ! storeSettings ) {
		return NONE;
	}
	try {
		return ( await request( {
			method: 'POST',
			path: '/store-settings/offers',
			body: { storeSettings },
		} ) ) as Offers;
	} catch ( error ) {
		// The command line may be newer than the site's plugin.
		if ( error instanceof SiteError && error.status === 404 ) {
			return NONE;
		}
		throw error;
	}
}

/** Those that a run took, as they were then. */
export const offersTaken = ( request: SiteRequest, runId: number ) =>
	request( {
		method: 'GET',
		path: `/runs/${ runId }/store-settings`,
	} ) as Promise< Offers >;

/** The messages that still stand when these are ticked. */
export function standing(
	messages: Message[],
	{ offers }: Offers,
	ticked: StoreSetting[]
): Message[] {
	const settled = offers.flatMap( ( { name, settles } ) =>
		ticked.includes( name ) ? settles : []
	);
	return messages.filter( ( { code } ) => ! settled.includes( code ) );
}
