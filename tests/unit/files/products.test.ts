import { readFileSync } from 'node:fs';
import { csv, message, read } from './read';

// One product from rows given by heading, followed by a sound one.
async function product( ...rows ) {
	const all = [
		...rows.map( ( row, n ) => ( {
			Handle: 'cup',
			Title: n ? '' : 'Cup',
			Price: '5',
			...row,
		} ) ),
		{ Handle: 'next', Title: 'Next', Price: '1' },
	];
	const { products } = await read(
		csv( all, { columns: [ ...new Set( all.flatMap( Object.keys ) ) ] } )
	);
	expect( products[ 1 ] ).not.toHaveProperty( 'notes' );
	return products[ 0 ];
}
const size = ( value, more = {} ) => ( {
	'Option1 Name': 'Size',
	'Option1 Value': value,
	...more,
} );
const FULL = {
	'Body (HTML)': '<p>A \\"cup\\"</p>',
	Vendor: 'Kiln',
	Type: 'Cups',
	Tags: 'blue, gift,, blue',
	Published: 'TRUE',
	Status: 'Unlisted',
	'Gift Card': 'false',
	'SEO Title': 'Best cup',
	'SEO Description': 'Holds tea',
	Collection: 'Cafés, bars & more',
	'Care (daily) (product.metafields.custom.care)': 'Rinse',
	'product.metafields.reviews.count': "'1",
	SKU: "'007",
	Barcode: "'0012345678905",
	'Compare-at price': '8.00',
	'Cost per item': '2.10',
	'Weight value (grams)': '226.796',
	'Charge tax': 'false',
	'Requires shipping': 'true',
	'Inventory tracker': 'shopify',
	'Inventory quantity': '-2',
	'Continue selling when out of stock': 'CONTINUE',
	'Packed product length': '10',
	'Packed product width': '8.5',
	'Packed product height': '',
	'Packed product dimension unit': 'cm',
	'Product image URL': 'https://example.com/a,b.jpg',
	'Image alt text': 'A cup',
	'Variant image URL': '//example.com/v.jpg',
};
const DEFAULT = {
	kind: 'product',
	handle: 'cup',
	title: 'Cup',
	options: [ { name: 'Title', values: [ 'Default Title' ] } ],
};
const VARIANT = { optionValues: [ 'Default Title' ], price: '5' };

test( 'every column reaches the record', async () => {
	expect( await product( FULL ) ).toStrictEqual( {
		...DEFAULT,
		descriptionHtml: '<p>A \\"cup\\"</p>',
		vendor: 'Kiln',
		productType: 'Cups',
		tags: [ 'blue', 'gift' ],
		published: true,
		status: 'unlisted',
		giftCard: false,
		seoTitle: 'Best cup',
		seoDescription: 'Holds tea',
		collections: [
			{ handle: 'cafes-bars-more', title: 'Cafés, bars & more' },
		],
		metafields: {
			'custom.care': { value: 'Rinse', label: 'Care (daily)' },
			'reviews.count': { value: '1' },
		},
		images: [ { url: 'https://example.com/a,b.jpg', alt: 'A cup' } ],
		variants: [
			{
				...VARIANT,
				sku: '007',
				barcode: '0012345678905',
				compareAtPrice: '8.00',
				cost: '2.10',
				grams: '226.796',
				taxable: false,
				requiresShipping: true,
				tracked: true,
				quantity: -2,
				continueSelling: true,
				dimensions: {
					length: '10',
					width: '8.5',
					height: null,
					unit: 'cm',
				},
				imageUrl: 'https://example.com/v.jpg',
			},
		],
	} );
} );

test( 'an absent column is absent from the record', async () => {
	expect( await product( {} ) ).toStrictEqual( {
		...DEFAULT,
		variants: [ VARIANT ],
	} );
} );

test( 'a blank cell is empty, but a blank quantity or flag is unknown', async () => {
	expect(
		await product(
			Object.fromEntries(
				Object.keys( FULL ).map( ( key ) => [ key, '' ] )
			)
		)
	).toStrictEqual( {
		...DEFAULT,
		descriptionHtml: '',
		vendor: '',
		productType: '',
		tags: [],
		seoTitle: '',
		seoDescription: '',
		collections: [],
		images: [],
		metafields: {
			'custom.care': { value: '', label: 'Care (daily)' },
			'reviews.count': { value: '' },
		},
		variants: [
			{
				...VARIANT,
				sku: '',
				barcode: '',
				compareAtPrice: null,
				cost: null,
				grams: null,
				dimensions: null,
				tracked: false,
				imageUrl: '',
			},
		],
	} );
} );

test( 'pictures go by position, and a row with only a picture is no variant', async () => {
	const picture = ( name, position ) => ( {
		'Image Src': `https://example.com/${ name }`,
		'Image Position': position,
	} );
	const cup = await product(
		picture( 'b', 10 ),
		{ ...picture( 'a', 2 ), Price: '' },
		{ ...picture( 'b', 11 ), Price: '' }
	);
	expect( cup.images ).toEqual( [
		{ url: 'https://example.com/a' },
		{ url: 'https://example.com/b' },
	] );
	expect( cup.variants ).toHaveLength( 1 );
} );

test( 'an apostrophe goes only where it guards a number or a sign', async () => {
	expect(
		( await product( size( "'-30°" ), size( "'90s" ) ) ).options[ 0 ].values
	).toEqual( [ '-30°', "'90s" ] );
} );

test( '2,048 variants arrive, and one more fails the product', async () => {
	const rows = Array.from( { length: 2049 }, ( _, n ) => size( n ) );
	const most = await product( ...rows.slice( 1 ) );
	expect( [ most.variants.length, most.notes ] ).toEqual( [
		2048,
		undefined,
	] );
	expect( ( await product( ...rows ) ).notes ).toEqual( [
		message( 'too_many_variants', 'row 2050', { level: 'error' } ),
	] );
} );

test.each( [
	[ 'missing_title', 2, [ { Title: '' } ] ],
	[
		'missing_price',
		3,
		[
			size( 'S', { Description: 'two\nlines' } ),
			size( 'M', { Price: '' } ),
		],
	],
	[ 'missing_price', 2, [ { Price: '' } ] ],
	[ 'unreadable_price', 2, [ { Price: 'ask us' } ] ],
	[ 'unreadable_price', 2, [ { Price: '-5' } ] ],
	[ 'repeated_variant', 3, [ size( 'S' ), size( 'S', { Price: '6' } ) ] ],
	[ 'missing_option_name', 2, [ { 'Option1 Value': 'S' } ] ],
	[ 'missing_option_value', 3, [ size( 'S' ), size( '' ) ] ],
	[
		'repeated_option',
		2,
		[ size( 'S', { 'Option2 Name': 'Size', 'Option2 Value': 'M' } ) ],
	],
	[
		'shifted_cells',
		2,
		[ { 'Cost per item': 'TRUE', 'Inventory quantity': 'deny' } ],
	],
	[ 'bad_handle', 2, [ { Handle: 'x'.repeat( 256 ) } ] ],
	[ 'bad_handle', 2, [ { Handle: '1.10544E+11' } ] ],
	[
		'product_too_large',
		2,
		Array.from( { length: 11000 }, ( _, n ) => size( n ) ),
	],
] )(
	'%s fails the product alone and names row %d',
	async ( code, row, rows ) => {
		expect( ( await product( ...rows ) ).notes ).toEqual( [
			message( code, `export.csv, row ${ row }:`, { level: 'error' } ),
		] );
	}
);

test.each( [
	[ 'ruined_barcode', '3.65E+11', { Barcode: '3.65E+11' }, {} ],
	[ 'ruined_barcode', '3,65275E+11', { Barcode: '3,65275E+11' }, {} ],
	[ 'ruined_sku', '1.23457E+12', { SKU: '1.23457E+12' }, {} ],
	[
		'further_barcodes',
		'036000291452, 96385074',
		{ 'Variant Barcodes': "'ean:4006381333931; upc:036000291452;96385074" },
		{ barcode: '4006381333931' },
	],
	[ 'unreadable_cell', '2.5', { 'Inventory quantity': '2.5' }, {} ],
	[ 'missing_unit', '10', { 'Variant Packed Length': '10' }, {} ],
	[
		'ruined_text',
		'03-Apr',
		size( '03-Apr' ),
		{ optionValues: [ '03-Apr' ] },
	],
	[ 'missing_handle', '“cup”', { Handle: '' }, {} ],
] )( '%s is a warning that quotes %s', async ( code, text, row, variant ) => {
	const cup = await product( row );
	expect( cup.notes ).toEqual( [
		message( code, text, { level: 'warning' } ),
	] );
	expect( cup.variants ).toStrictEqual( [ { ...VARIANT, ...variant } ] );
} );

test( 'an unreadable status keeps the product off sale', async () => {
	expect( await product( { Status: 'hidden' } ) ).toMatchObject( {
		status: 'draft',
		notes: [ message( 'unreadable_status', 'hidden' ) ],
	} );
} );

test( 'a row given twice is read once', async () => {
	expect( await product( size( 'S' ), size( 'S' ) ) ).toMatchObject( {
		variants: [ { price: '5' } ],
		notes: [ message( 'repeated_row', 'row 2', { level: 'warning' } ) ],
	} );
} );

test( 'a linked option keeps its handles, with a note', async () => {
	expect(
		await product(
			size( 'size-5', {
				'Option1 Linked To': 'product.metafields.shopify.size',
			} )
		)
	).toMatchObject( {
		options: [ { values: [ 'size-5' ] } ],
		notes: [ message( 'linked_option', 'Size' ) ],
	} );
} );

test.each( [
	[ 'shifted_cells', 'cup,Cup, large,5,true,active\n' ],
	[ 'shifted_cells', 'cup,Cup,true,active\n' ],
	[ 'stray_quote', 'cup,"The "big" cup",5,true,active\n' ],
	[ 'cut_row', 'cup,Cup,1' ],
] )( '%s: %j fails alone', async ( code, row ) => {
	const { products } = await read(
		`Handle,Title,Price,Published,Status\nmug,Mug,4,true,active\n${ row }`
	);
	expect( products.map( ( { notes } ) => notes ) ).toEqual( [
		undefined,
		[ message( code, 'row 3', { level: 'error' } ) ],
	] );
} );

test( 'the hard products are read as typed', async () => {
	const { products } = await read(
		readFileSync( 'tests/fixtures/hard-products.csv' )
	);
	const by = Object.fromEntries(
		products.map( ( each ) => [ each.handle, each ] )
	);
	expect( products ).toHaveLength( 33 );
	expect( products.flatMap( ( { notes } ) => notes ?? [] ) ).toEqual( [] );
	expect( by[ 'look-alike-numbers' ].options[ 0 ].values ).toEqual( [
		'1.5',
		'1-5',
		'1,5',
		'15',
	] );
	expect( by[ 'zero-value' ].options[ 0 ].values ).toEqual( [
		'0',
		'00',
		'1',
	] );
	expect( by[ 'many-variants' ].variants ).toHaveLength( 120 );
	expect( by[ 'odd-sku' ].variants[ 0 ].sku ).toBe( 'AB\\12"x' );
	expect( by[ 'apostrophe-sku' ].variants[ 0 ] ).toMatchObject( {
		sku: '000451',
		barcode: '0012345678905',
	} );
} );
