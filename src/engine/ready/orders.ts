/** What past orders needed, and the shop cannot do today. */
import { __, _n, sprintf } from '@wordpress/i18n';
import type { OrderGroup, Setup } from './facts';
import { linkTo, present, warning } from './finding';
import type { Finding } from './types';
import { isCovered } from './zones';

const MOST_COUNTRIES = 10;

/** The busiest first. A country that the merchant has chosen not to ship to is left out. */
function uncovered(
	{ shipping }: Setup,
	groups: OrderGroup[]
): Array< [ string, number ] > {
	const counts = new Map< string, number >();
	for ( const group of groups ) {
		const name = shipping.countries[ group.country ];
		if ( name && ! isCovered( shipping, group ) ) {
			counts.set( name, ( counts.get( name ) ?? 0 ) + group.orders );
		}
	}
	return [ ...counts ].sort(
		( a, b ) => b[ 1 ] - a[ 1 ] || a[ 0 ].localeCompare( b[ 0 ] )
	);
}

function zoneFinding( setup: Setup, groups: OrderGroup[] ): Finding | false {
	const countries = uncovered( setup, groups );
	const named = countries
		.slice( 0, MOST_COUNTRIES )
		.map( ( [ name, orders ] ) => `${ name } (${ orders })` );
	if ( countries.length > MOST_COUNTRIES ) {
		named.push( '…' );
	}
	return (
		countries.length > 0 &&
		warning(
			'countries_not_covered',
			sprintf(
				/* translators: 1: a number of countries. 2: their names, each with its number of orders. */
				_n(
					'Past orders went to places in %1$d country that no shipping zone delivers to: %2$s. Add a zone, or take it off the countries that you ship to.',
					'Past orders went to places in %1$d countries that no shipping zone delivers to: %2$s. Add zones, or take them off the countries that you ship to.',
					countries.length,
					'laterreta-migrator'
				),
				countries.length,
				named.join( ', ' )
			),
			linkTo(
				setup,
				'shipping',
				__( 'Add a shipping zone', 'laterreta-migrator' )
			)
		)
	);
}

function taxFinding( setup: Setup, groups: OrderGroup[] ): Finding | false {
	const taxed = groups.reduce( ( sum, group ) => sum + group.taxed, 0 );
	if ( taxed && ! setup.tax.isOn ) {
		return warning(
			'tax_off',
			sprintf(
				/* translators: %d: a number of orders. */
				_n(
					'%d past order paid tax, but tax is switched off, so new orders would pay none.',
					'%d past orders paid tax, but tax is switched off, so new orders would pay none.',
					taxed,
					'laterreta-migrator'
				),
				taxed
			),
			linkTo(
				setup,
				'general',
				__( 'Switch tax on', 'laterreta-migrator' )
			)
		);
	}
	return (
		taxed > 0 &&
		! setup.tax.hasRates &&
		warning(
			'no_tax_rates',
			__(
				'Past orders paid tax, but the shop has no tax rates, so new orders would pay none.',
				'laterreta-migrator'
			),
			linkTo(
				setup,
				'taxRates',
				__( 'Add tax rates', 'laterreta-migrator' )
			)
		)
	);
}

export const judgeOrders = ( setup: Setup, groups: OrderGroup[] ): Finding[] =>
	present( [ zoneFinding( setup, groups ), taxFinding( setup, groups ) ] );
