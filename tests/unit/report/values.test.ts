import { BUILT_IN } from '../../../src/engine/kinds';
import { readableValues } from '../../../src/engine/report/values';

test.each( [
	[
		'stock_status',
		[ 'instock', 'outofstock' ],
		[ 'In stock', 'Out of stock' ],
	],
	[ 'status', [ 'draft', 'publish' ], [ 'Draft', 'Published' ] ],
	[ 'description', [ '<p>Salt &amp; lime</p>', '' ], [ 'Salt & lime', '' ] ],
	[
		'description',
		[ '<b>Salt</b>', '<i>Salt</i>' ],
		[ '<b>Salt</b>', '<i>Salt</i>' ],
	],
	[ 'name', [ 'instock', '<b>' ], [ 'instock', '<b>' ] ],
	[ 'stock_status', [ 'constructor', 'held' ], [ 'constructor', 'held' ] ],
] )( '%s %j reads %j', ( field, values: any, readable ) => {
	expect( readableValues( field, values, BUILT_IN.product ) ).toEqual(
		readable
	);
} );
