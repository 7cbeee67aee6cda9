import { BUILT_IN } from '../../../src/engine/kinds';
import { readableValues } from '../../../src/engine/report/values';
import {
	describeChange,
	describeDifference,
} from '../../../src/engine/report/words';

test( 'the report’s file and the command line word values as the screen does', () => {
	const field = 'stock_status';
	expect(
		describeDifference(
			{ field, expected: 'instock', actual: 'outofstock' },
			BUILT_IN.product
		)
	).toMatch( /should be “In stock”, is “Out of stock”$/ );
	expect(
		describeChange(
			{
				field: 'description',
				label: 'Text',
				from: '<p>Old</p>',
				to: '<p>New</p>',
			},
			BUILT_IN.product
		)
	).toBe( 'Text: from “Old” to “New”' );
} );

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
