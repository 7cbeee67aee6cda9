/** Names the store's settings that are on offer, and ticks those that `--store-settings` asks for. */
import { __, sprintf } from '@wordpress/i18n';
import type { StoreSetting } from '../engine/record/store-settings';
import type { Offer, Offers } from '../engine/site/store-settings';

/** `all` passes over what the user may not change. One that is named is left for the site to refuse. */
export const tickedAmong = (
	{ offers }: Offers,
	asked: string[] = []
): StoreSetting[] =>
	offers
		.filter(
			( { name, isAllowed } ) =>
				asked.includes( name ) ||
				( isAllowed && asked.includes( 'all' ) )
		)
		.map( ( { name } ) => name );

function linesOf( offer: Offer, isTicked: boolean ): string[] {
	const details = [
		sprintf(
			/* translators: %s: the value of a setting. */
			__( 'In this shop: %s', 'laterreta-migrator' ),
			offer.from.join( ', ' )
		),
		...offer.to.map( ( value ) =>
			/* translators: %s: the value of a setting. */
			sprintf( __( 'In Shopify: %s', 'laterreta-migrator' ), value )
		),
		...( offer.caution ? [ offer.caution ] : [] ),
	];
	return [
		`  [${ isTicked ? 'x' : ' ' }] ${ offer.label } (${ offer.name })`,
		...details.map( ( line ) => `      ${ line }` ),
	];
}

export function offerLines(
	{ offers, notes }: Offers,
	ticked: StoreSetting[]
): string[] {
	if ( ! offers.length ) {
		return notes;
	}
	const heading = __(
		'These settings of the store differ. Only those named in --store-settings are applied, or every one with “all”:',
		'laterreta-migrator'
	);
	return [
		heading,
		...offers.flatMap( ( offer ) =>
			linesOf( offer, ticked.includes( offer.name ) )
		),
		...notes.map( ( note ) => `  ${ note }` ),
	];
}
