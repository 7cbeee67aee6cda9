/** A store's shipping, with one rate of each sort, for the stand-in. */
import type { Profile } from '../../tools/shopify/admin/shipping';

const CANADA = 'AB BC MB NB NL NT NS NU ON PE QC SK YT'.split( ' ' );

export const SHIPPING: Profile[] = [
	{
		name: 'General profile',
		groups: [
			[
				{
					name: 'Home & near',
					countries: { DE: [], AT: [] },
					rates: [
						{ name: 'Standard', price: '4.9' },
						{ name: 'Express <24h', price: '12.0' },
						{
							name: 'Free',
							price: '0.0',
							condition: 'TOTAL_PRICE',
						},
						{ name: 'Old', price: '1.0', active: false },
					],
				},
				{
					name: 'America',
					countries: { CA: CANADA, US: [ 'NY', 'PR', 'XX' ] },
					rates: [
						{ name: 'Air', price: '20.0' },
						{ name: 'Sea', price: '9.0', currency: 'CAD' },
					],
				},
				{
					name: 'Switzerland',
					countries: { CH: [] },
					rates: [
						{ name: 'Courier' },
						{
							name: 'Post',
							price: '8.0',
							condition: 'TOTAL_WEIGHT',
						},
					],
				},
				{
					name: 'France',
					countries: { FR: [] },
					rates: [ { name: 'Colis', price: '7.5' } ],
				},
				{ name: 'World', rates: [ { name: 'Far', price: '30.0' } ] },
			],
			[
				{
					name: 'From the depot',
					countries: { DE: [] },
					rates: [ { name: 'Van', price: '3.0' } ],
				},
			],
		],
	},
	{
		name: 'Furniture',
		groups: [
			[ { name: 'All', rates: [ { name: 'Lorry', price: '90.0' } ] } ],
		],
	},
];

/** A store that differs from a new shop in all but its decimals. */
export const GERMAN_STORE = {
	currency: 'EUR',
	admin: {
		timeZone: 'Europe/Berlin',
		weightUnit: 'KILOGRAMS',
		taxesIncluded: true,
		shipping: SHIPPING,
	},
} as const;
