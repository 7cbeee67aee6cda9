/** The store's flat shipping rates by zone. Every other rate is named. */
import { decimalsOf } from '../../../../record/currency';
import type { Shipping, ShippingZone } from '../../../../record/store-settings';
import { StoreError } from '../../errors';
import type { AdminSession } from '../session';
import {
	keptInMarkets,
	lacksScope,
	notShown,
	profileLeftOut,
	rateLeftOut,
	reasons,
	tooManyRates,
} from './messages';
import {
	profilesOf,
	shipsByMarket,
	zonesOf,
	type RateNode,
	type ZoneNode,
} from './query';

export const SHIPPING_SCOPE = 'shipping';

type Found = Pick< Shipping, 'zones' | 'leftOut' >;
type Price = NonNullable< RateNode[ 'rateProvider' ][ 'price' ] >;

const nothing = ( why: string ): Found => ( { zones: [], leftOut: [ why ] } );

const costOf = ( { amount, currencyCode }: Price ) =>
	Number( amount ).toFixed( decimalsOf( currencyCode ) );

/** With its price, as the steps of one rate share a name. */
const titleOf = ( { name, rateProvider: { price } }: RateNode ) =>
	price ? `${ name } ${ costOf( price ) } ${ price.currencyCode }` : name;

const activeIn = ( { methodDefinitions }: ZoneNode ) =>
	methodDefinitions.nodes.filter( ( { active } ) => active );

/** Why WooCommerce's flat rate cannot hold it, if so. */
function obstacleTo( rate: RateNode, currency: string ): string | undefined {
	const { price } = rate.rateProvider;
	const [ condition ] = rate.methodConditions;
	if ( ! price ) {
		return reasons.carrier();
	}
	if ( condition ) {
		return reasons[ condition.field ]();
	}
	return price.currencyCode === currency ? undefined : reasons.currency();
}

function addZone( found: Found, node: ZoneNode, currency: string ): void {
	const { name, countries } = node.zone;
	const zone: ShippingZone = {
		name,
		countries: countries.flatMap( ( { code, provinces } ) =>
			code.countryCode && ! code.restOfWorld
				? {
						code: code.countryCode,
						provinces: provinces.map( ( one ) => one.code ),
				  }
				: []
		),
		isRestOfWorld: countries.some( ( { code } ) => code.restOfWorld ),
		rates: [],
	};
	for ( const rate of activeIn( node ) ) {
		const obstacle = obstacleTo( rate, currency );
		const { price } = rate.rateProvider;
		if ( obstacle ) {
			found.leftOut.push(
				rateLeftOut( titleOf( rate ), name, obstacle )
			);
		} else if ( price ) {
			zone.rates.push( { name: rate.name, cost: costOf( price ) } );
		}
	}
	const { nodes, pageInfo } = node.methodDefinitions;
	if ( pageInfo.hasNextPage ) {
		found.leftOut.push( tooManyRates( name, nodes.length ) );
	}
	found.zones.push( zone );
}

const fromElsewhere = ( node: ZoneNode ) =>
	activeIn( node ).map( ( rate ) =>
		rateLeftOut( titleOf( rate ), node.zone.name, reasons.location() )
	);

async function find( session: AdminSession ): Promise< Found > {
	if ( ! session.may( SHIPPING_SCOPE ) ) {
		return nothing( lacksScope() );
	}
	const profiles = await profilesOf( session );
	if ( profiles.length && ( await shipsByMarket( session ) ) ) {
		return nothing( keptInMarkets() );
	}
	const found: Found = { zones: [], leftOut: [] };
	for ( const profile of profiles ) {
		if ( ! profile.default ) {
			if ( profile.activeMethodDefinitionsCount ) {
				found.leftOut.push( profileLeftOut( profile.name ) );
			}
			continue;
		}
		for ( const { locationGroup } of profile.profileLocationGroups ) {
			const nodes = await zonesOf(
				session,
				profile.id,
				locationGroup.id
			);
			// WooCommerce ships from one place.
			if ( found.zones.length ) {
				found.leftOut.push( ...nodes.flatMap( fromElsewhere ) );
			} else {
				nodes.forEach( ( node ) =>
					addZone( found, node, session.shop.currencyCode )
				);
			}
		}
	}
	return found;
}

/** No import needs it, so whatever Shopify answers, the rest is still read. */
export async function readShipping(
	session: AdminSession
): Promise< Shipping > {
	const found = await find( session ).catch( ( error: unknown ) => {
		if ( ! ( error instanceof StoreError ) ) {
			throw error;
		}
		return nothing( notShown() );
	} );
	const { currencyCode, taxShipping } = session.shop;
	return { currency: currencyCode, isTaxed: taxShipping, ...found };
}
