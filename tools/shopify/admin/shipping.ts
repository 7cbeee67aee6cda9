/** Shipping profiles, from a short form to that of Shopify's schema. */
import { gid } from '../nodes';

export interface Rate {
	name: string;
	/** A carrier's has none. */
	price?: string;
	/** Where it is not the store's. */
	currency?: string;
	condition?: 'TOTAL_PRICE' | 'TOTAL_WEIGHT';
	active?: boolean;
}

export interface Zone {
	name: string;
	/** Provinces by country. With none, it is the rest of the world. */
	countries?: Record< string, string[] >;
	rates: Rate[];
}

/** The first of a store's is its general one. */
export interface Profile {
	name: string;
	/** The zones of each group of locations. */
	groups: Zone[][];
}

const rateNode = ( rate: Rate, currency: string ) => ( {
	name: rate.name,
	active: rate.active ?? true,
	methodConditions: rate.condition ? [ { field: rate.condition } ] : [],
	rateProvider: rate.price
		? {
				__typename: 'DeliveryRateDefinition',
				price: {
					amount: rate.price,
					currencyCode: rate.currency ?? currency,
				},
		  }
		: { __typename: 'DeliveryParticipant' },
} );

const countryNodes = ( { countries }: Zone ) =>
	countries
		? Object.entries( countries ).map( ( [ countryCode, codes ] ) => ( {
				code: { countryCode, restOfWorld: false },
				provinces: codes.map( ( code ) => ( { code } ) ),
		  } ) )
		: [ { code: { countryCode: null, restOfWorld: true }, provinces: [] } ];

const zoneNode = ( zone: Zone, currency: string ) => ( {
	zone: { name: zone.name, countries: countryNodes( zone ) },
	methodDefinitions: zone.rates.map( ( rate ) => rateNode( rate, currency ) ),
} );

export const profileNodes = ( profiles: Profile[], currency: string ) =>
	profiles.map( ( { name, groups }, index ) => {
		const groupNodes = groups.map( ( zones, at ) => ( {
			locationGroup: {
				id: gid( 'DeliveryLocationGroup', `${ index + 1 }0${ at }` ),
			},
			locationGroupZones: zones.map( ( zone ) =>
				zoneNode( zone, currency )
			),
		} ) );
		return {
			id: gid( 'DeliveryProfile', String( index + 1 ) ),
			name,
			default: index === 0,
			activeMethodDefinitionsCount: groups
				.flat()
				.flatMap( ( { rates } ) => rates )
				.filter( ( { active = true } ) => active ).length,
			profileLocationGroups: ( args: { locationGroupId?: string } ) =>
				groupNodes.filter(
					( { locationGroup: { id } } ) =>
						id === ( args.locationGroupId ?? id )
				),
		};
	} );
