/** Asks for the store's shipping profiles, and for their zones and rates. */
import { isRefusal, StoreError } from '../../errors';
import { PageSize } from '../../page-size';
import { advanced, type Page } from '../../storefront/nodes';
import { pageOf } from '../lists';
import type { AdminSession } from '../session';

export interface ProfileNode {
	id: string;
	name: string;
	/** The general one. The others are each for some products. */
	default: boolean;
	activeMethodDefinitionsCount: number;
	/** Locations that ship at the same rates. */
	profileLocationGroups: Array< { locationGroup: { id: string } } >;
}

export interface RateNode {
	name: string;
	active: boolean;
	methodConditions: Array< { field: 'TOTAL_PRICE' | 'TOTAL_WEIGHT' } >;
	/** A carrier's has no price. */
	rateProvider: { price?: { amount: string; currencyCode: string } };
}

export interface ZoneNode {
	zone: {
		name: string;
		countries: Array< {
			code: { countryCode: string | null; restOfWorld: boolean };
			provinces: Array< { code: string } >;
		} >;
	};
	methodDefinitions: Page< RateNode >;
}

const PAGING = 'first: $first, after: $after';

const PROFILES = `deliveryProfiles(${ PAGING }) ${ pageOf(
	'id name default activeMethodDefinitionsCount profileLocationGroups { locationGroup { id } }'
) }`;

const RATE = `name active methodConditions { field }
	rateProvider { __typename ... on DeliveryRateDefinition { price { amount currencyCode } } }`;

const ZONE = `zone { name countries { code { countryCode restOfWorld } provinces { code } } }
	methodDefinitions(first: $nested) ${ pageOf( RATE ) }`;

const ZONES = `deliveryProfile(id: $id) { profileLocationGroups(locationGroupId: $group) {
	locationGroupZones(${ PAGING }) ${ pageOf( ZONE ) } } }`;

async function allOf< T >(
	{ host }: AdminSession,
	askPage: ( after: string | null ) => Promise< Page< T > | undefined >
): Promise< T[] > {
	const nodes: T[] = [];
	for ( let after: string | null = null; ;  ) {
		const page: Page< T > | undefined = await askPage( after );
		if ( ! page ) {
			throw new StoreError( 'query_refused', host );
		}
		nodes.push( ...page.nodes );
		const { hasNextPage, endCursor } = advanced( page, after, host );
		if ( ! hasNextPage ) {
			return nodes;
		}
		after = endCursor;
	}
}

export function profilesOf( session: AdminSession ): Promise< ProfileNode[] > {
	const size = new PageSize( 25 );
	return allOf( session, async ( after ) => {
		const { deliveryProfiles } = await session.ask< {
			deliveryProfiles?: Page< ProfileNode >;
		} >( 'DeliveryProfiles', () => PROFILES, { after }, size );
		return deliveryProfiles;
	} );
}

/**
 * @param session The store.
 * @param id      Of a profile.
 * @param group   The id of one of its groups of locations.
 */
export function zonesOf(
	session: AdminSession,
	id: string,
	group: string
): Promise< ZoneNode[] > {
	const size = new PageSize( 4, 50 );
	return allOf( session, async ( after ) => {
		const { deliveryProfile } = await session.ask< {
			deliveryProfile: {
				profileLocationGroups: Array< {
					locationGroupZones: Page< ZoneNode >;
				} >;
			} | null;
		} >( 'DeliveryZones', () => ZONES, { id, group, after }, size );
		return deliveryProfile?.profileLocationGroups[ 0 ]?.locationGroupZones;
	} );
}

/** Whether its markets hold its rates, so that its profiles may be out of date. Versions before 2026-07 have no such thing. */
export async function shipsByMarket(
	session: AdminSession
): Promise< boolean > {
	try {
		const { shop } = await session.ask< {
			shop: { features: { marketDrivenShipping: boolean } };
		} >(
			'ShipsByMarket',
			() => 'shop { features { marketDrivenShipping } }'
		);
		return shop.features.marketDrivenShipping;
	} catch ( error ) {
		if ( ! isRefusal( error ) ) {
			throw error;
		}
		return false;
	}
}
