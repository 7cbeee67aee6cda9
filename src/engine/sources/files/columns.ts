/** Shopify's headings, old and new, compared without case, spaces or signs. */

const HEADINGS = {
	handle: [ 'Handle', 'URL handle', 'Product handle' ],
	title: [ 'Title' ],
	description: [ 'Body (HTML)', 'Description' ],
	vendor: [ 'Vendor' ],
	type: [ 'Type', 'Custom Product Type', 'Product Type' ],
	tags: [ 'Tags' ],
	published: [ 'Published', 'Published on online store' ],
	status: [ 'Status' ],
	giftCard: [ 'Gift Card' ],
	seoTitle: [ 'SEO Title' ],
	seoDescription: [ 'SEO Description' ],
	collection: [ 'Collection' ],
	name1: [ 'Option1 Name' ],
	name2: [ 'Option2 Name' ],
	name3: [ 'Option3 Name' ],
	value1: [ 'Option1 Value' ],
	value2: [ 'Option2 Value' ],
	value3: [ 'Option3 Value' ],
	link1: [ 'Option1 Linked To' ],
	link2: [ 'Option2 Linked To' ],
	link3: [ 'Option3 Linked To' ],
	sku: [ 'Variant SKU', 'SKU' ],
	barcode: [ 'Variant Barcode', 'Barcode' ],
	barcodes: [ 'Variant Barcodes', 'Barcodes' ],
	price: [ 'Variant Price', 'Price' ],
	compareAtPrice: [ 'Variant Compare At Price', 'Compare-at price' ],
	cost: [ 'Cost per item', 'Variant Cost' ],
	taxable: [ 'Variant Taxable', 'Charge tax' ],
	tracker: [ 'Variant Inventory Tracker', 'Inventory tracker' ],
	quantity: [
		'Variant Inventory Qty',
		'Inventory quantity',
		'Variant Inventory Quantity',
	],
	policy: [
		'Variant Inventory Policy',
		'Continue selling when out of stock',
		'Inventory policy',
	],
	grams: [ 'Variant Grams', 'Weight value (grams)' ],
	weightUnit: [ 'Variant Weight Unit', 'Weight unit for display' ],
	length: [ 'Variant Packed Length', 'Packed product length' ],
	width: [ 'Variant Packed Width', 'Packed product width' ],
	height: [ 'Variant Packed Height', 'Packed product height' ],
	dimensionUnit: [
		'Variant Packed Dimension Unit',
		'Packed product dimension unit',
	],
	requiresShipping: [ 'Variant Requires Shipping', 'Requires shipping' ],
	image: [ 'Image Src', 'Product image URL' ],
	imagePosition: [ 'Image Position' ],
	imageAlt: [ 'Image Alt Text' ],
	variantImage: [ 'Variant Image', 'Variant image URL' ],
	location: [ 'Location' ],
	available: [ 'Available (not editable)', 'Available' ],
	onHand: [ 'On hand (current)', 'On hand' ],
	hsCode: [ 'HS Code' ],
	origin: [ 'COO' ],
};

export type Field = keyof typeof HEADINGS;

export const OPTIONS = [ 1, 2, 3 ] as const;

export interface Columns {
	headings: string[];
	at: Partial< Record< Field, number > >;
	/** Later columns for a field that already has one, each with the first. */
	repeats: [ number, number ][];
	metafields: { index: number; key: string; label?: string }[];
	/** Columns with a heading that is none of the above. */
	others: number[];
}

export const headingKey = ( heading: string ): string =>
	heading
		.normalize( 'NFKC' )
		.toLowerCase()
		.replace( /[^\p{L}\p{N}]/gu, '' );

export const usualHeading = ( field: Field ): string =>
	HEADINGS[ field ][ 0 ] ?? field;

const FIELDS = new Map(
	Object.entries( HEADINGS ).flatMap( ( [ field, headings ] ) =>
		headings.map( ( heading ) => [ headingKey( heading ), field as Field ] )
	)
);

const METAFIELD = /^(?:(.*)\(\s*)?product\.metafields\.([^.()]+\.[^()]+)\)?$/is;

function metafieldOf( heading: string ): { key?: string; label?: string } {
	const text = heading
		.slice( 0, 1000 )
		.replace( /（/g, '(' )
		.replace( /）/g, ')' );
	const [ , label, key ] = METAFIELD.exec( text ) ?? [];
	// A key may have capitals, but not where the whole heading was given another case.
	const cased = text.includes( 'product.metafields.' )
		? key
		: key?.toLowerCase();
	return { key: cased?.trim().replace( /\s+/g, '_' ), label: label?.trim() };
}

export function readColumns( cells: string[] ): Columns {
	const headings = cells.map( ( cell ) => cell.trim() );
	while ( headings.at( -1 ) === '' ) {
		headings.pop();
	}
	const columns: Columns = {
		headings,
		at: {},
		repeats: [],
		metafields: [],
		others: [],
	};
	headings.forEach( ( heading, index ) => {
		const { key, label } = metafieldOf( heading );
		const field = FIELDS.get( headingKey( heading ) );
		const first = field && columns.at[ field ];
		if ( key ) {
			columns.metafields.push( { index, key, label } );
		} else if ( first !== undefined ) {
			columns.repeats.push( [ index, first ] );
		} else if ( field ) {
			columns.at[ field ] = index;
		} else if ( heading ) {
			columns.others.push( index );
		}
	} );
	return columns;
}
