/** What the routes under `/opening` give. */
import type { SiteRequest } from '../site/client';
import type { Link } from './types';

/** WooCommerce's codes. The state is empty where it is not known. */
export interface Place {
	country: string;
	state: string;
}

export interface Address extends Place {
	postcode: string;
}

export interface Zone {
	/** None for a zone that is everywhere. An empty state is the whole country. */
	places: Place[];
	/** One of the postcodes that it is limited to, or empty. */
	postcode: string;
	/** Whether it has a method other than local pickup. */
	delivers: boolean;
}

export interface Shipping {
	isOn: boolean;
	/** The shop's own. */
	address: Address;
	/** The names of those that the shop ships to, by code. */
	countries: Record< string, string >;
	/** In the order in which WooCommerce tries them. */
	zones: Zone[];
}

export interface Policy {
	isPublished: boolean;
	/** Where to edit the page that is chosen for it, if there is one. */
	editUrl: string | null;
}

export interface Setup {
	/** With a closing slash. */
	adminUrl: string;
	isComingSoon: boolean;
	discouragesSearch: boolean;
	hasPlainPermalinks: boolean;
	redirectsAreOn: boolean;
	hasCheckoutPage: boolean;
	tax: { isOn: boolean; hasRates: boolean };
	shipping: Shipping;
	policies: Record< 'privacy' | 'terms' | 'refund', Policy >;
	menu: { isShown: boolean; isImported: boolean; isBlockTheme: boolean };
	/** An active SEO plugin that does not read imported text. */
	otherSeoPlugin: string | null;
	/** The connected store's. */
	storeHost: string | null;
}

export interface Cart {
	/** Null when nothing is for sale. */
	product: ( Link & { isPhysical: boolean } ) | null;
	/** Why the cart would not take it. */
	refusal: string | null;
	/** The name of the country that it was to go to. */
	country: string;
	/** False also where the shop has no shipping method at all. */
	asksForShipping: boolean;
	rates: Array< { label: string; cost: string } >;
	total: string;
	/** The titles of the methods that checkout would offer. */
	payments: string[];
}

/** Past orders to one place. Those that were not shipped have no country. */
export interface OrderGroup extends Place {
	orders: number;
	taxed: number;
}

export interface Group {
	count: number;
	examples: Link[];
}

const FAULTS = [ 'noPicture', 'noFile', 'atShopify', 'seoUnprinted' ] as const;

export type Posts = Record< ( typeof FAULTS )[ number ], Group > & {
	/** Whether the source had a picture for one of the products that lack one. */
	hasPicturesLeft: boolean;
};

export const MOST_EXAMPLES = 5;

const get = < T >( request: SiteRequest, name: string, query?: object ) =>
	request( {
		method: 'GET',
		path: `/opening/${ name }`,
		query,
	} ) as Promise< T >;

async function allPages< T >(
	request: SiteRequest,
	name: string
): Promise< T[] > {
	type Page = T & { next: number | null };
	const pages: Page[] = [];
	let after: number | null = 0;
	while ( after !== null ) {
		const page: Page = await get< Page >( request, name, { after } );
		pages.push( page );
		after = page.next;
	}
	return pages;
}

export const readSetup = ( request: SiteRequest ) =>
	get< Setup >( request, 'setup' );

export const tryCart = ( request: SiteRequest, address: Address ) =>
	get< Cart >( request, 'cart', address );

/** A place may come more than once. */
export async function readOrders(
	request: SiteRequest
): Promise< OrderGroup[] > {
	const pages = await allPages< { groups: OrderGroup[] } >(
		request,
		'orders'
	);
	return pages.flatMap( ( { groups } ) => groups );
}

export async function readPosts( request: SiteRequest ): Promise< Posts > {
	const [ posts, ...more ] = await allPages< Posts >( request, 'posts' );
	for ( const page of more ) {
		posts.hasPicturesLeft ||= page.hasPicturesLeft;
		for ( const fault of FAULTS ) {
			posts[ fault ].count += page[ fault ].count;
			posts[ fault ].examples.push( ...page[ fault ].examples );
			posts[ fault ].examples.splice( MOST_EXAMPLES );
		}
	}
	return posts;
}
