/** A variant in Shopify, and the offer that the shop must make of it. Each was first imported at 5 from 8, with 3 in stock. */
const counted = ( quantity: number, more = {} ) => ( {
	tracked: true,
	quantity,
	...more,
} );
const sale = { price: '5.00', compareAtPrice: '8.00' };

export const BEFORE = { ...sale, ...counted( 3 ) };

export const CASES: Record< string, [ variant: object, offer: object ] > = {
	'as-it-was': [
		BEFORE,
		{ regular: 8, sale: 5, quantity: 3, status: 'instock' },
	],
	'sale-ended': [
		{ price: '19.90', ...counted( 3 ) },
		{ regular: 19.9, sale: null, price: 19.9 },
	],
	'deeper-sale': [
		{ price: '9.50', compareAtPrice: '100', ...counted( 3 ) },
		{ regular: 100, sale: 9.5, price: 9.5 },
	],
	'compare-at-equal': [
		{ price: '7', compareAtPrice: '7.00', ...counted( 3 ) },
		{ regular: 7, sale: null },
	],
	'compare-at-lower': [
		{ price: '7', compareAtPrice: '6', ...counted( 3 ) },
		{ regular: 7, sale: null },
	],
	'compare-at-zero': [
		{ price: '7', compareAtPrice: '0.00', ...counted( 3 ) },
		{ regular: 7, sale: null },
	],
	free: [
		{ price: '0.00', ...counted( 3 ) },
		{ regular: 0, sale: null, price: 0 },
	],
	'free-in-a-sale': [
		{ price: '0', compareAtPrice: '4', ...counted( 3 ) },
		{ regular: 4, sale: 0, price: 0 },
	],
	'three-decimals': [
		{ price: '1234567.125', ...counted( 3 ) },
		{ regular: 1234567.125 },
	],
	restocked: [
		{ ...sale, ...counted( 40 ) },
		{ quantity: 40, status: 'instock' },
	],
	'sold-out': [
		{ ...sale, ...counted( 0 ) },
		{ quantity: 0, status: 'outofstock', backorders: 'no' },
	],
	oversold: [
		{ ...sale, ...counted( -2 ) },
		{ quantity: -2, status: 'outofstock' },
	],
	'on-backorder': [
		{ ...sale, ...counted( 0, { continueSelling: true } ) },
		{ quantity: 0, status: 'onbackorder', backorders: 'yes' },
	],
	'deep-in-backorder': [
		{ ...sale, ...counted( -7, { continueSelling: true } ) },
		{ quantity: -7, status: 'onbackorder' },
	],
	'no-longer-counted': [
		{ ...sale, tracked: false },
		{ quantity: null, status: 'instock' },
	],
	'quantity-unknown': [
		{ ...sale, available: false },
		{ quantity: 3, status: 'instock' },
	],
	'in-stock-but-not-for-sale': [
		{ ...sale, ...counted( 9, { available: false } ) },
		{ quantity: 3 },
	],
};
