/** Where the shop delivers, by WooCommerce's rule: the first zone that holds an address is its zone. */
import type { Address, Place, Shipping, Zone } from './facts';

const holds = ( { places }: Zone, { country, state }: Place ): boolean =>
	! places.length ||
	places.some(
		( one ) =>
			one.country === country && ( ! one.state || one.state === state )
	);

/** A zone that is limited to postcodes counts if it delivers, and is passed over if it does not. */
function deliveringZone( zones: Zone[], place: Place ): Zone | undefined {
	const zone = zones.find(
		( one ) => holds( one, place ) && ( one.delivers || ! one.postcode )
	);
	return zone?.delivers ? zone : undefined;
}

/** A place with no state is covered if any part of its country is. */
export function isCovered( { zones }: Shipping, place: Place ): boolean {
	const parts = zones
		.flatMap( ( { places } ) => places )
		.filter(
			( { country } ) => ! place.state && country === place.country
		);
	return [ place, ...parts ].some( ( one ) => deliveringZone( zones, one ) );
}

/** The shop's own address, unless it delivers only elsewhere. */
export function trialAddress( {
	address,
	countries,
	zones,
}: Shipping ): Address {
	const candidates: Array< Place & Partial< Address > > = [
		address,
		...zones.flatMap( ( { places } ) => places ),
		...Object.keys( countries ).map( ( country ) => ( {
			country,
			state: '',
		} ) ),
	];
	for ( const { country, state, postcode = '' } of candidates ) {
		const zone = deliveringZone( zones, { country, state } );
		if ( zone && country in countries ) {
			return { country, state, postcode: zone.postcode || postcode };
		}
	}
	return address;
}
