import fc from 'fast-check';

const AWKWARD = [
	'0',
	'00',
	'1.5',
	'1-5',
	'1,5',
	'15',
	'1e1',
	'10',
	'S',
	's',
	'S+',
	'M',
	'É',
	'E',
	'ß',
	'ss',
	'a|b',
	'50%',
	'%20',
	'%3Cb%3E',
	'50%BAMBOO',
	'<5',
	'<b>x</b>',
	'A & B',
	'&amp;',
	'10"',
	"it's",
	'a\\b',
	'a  b',
	'-',
	'/',
	'红',
	'🧂',
	'🍋',
	'אדום',
	'Длина готового изделия',
	'b:0;',
	'[gallery]',
	'Type',
	'Year',
	'Title',
	'pa_size',
];

const word = fc
	.oneof(
		{ weight: 6, arbitrary: fc.constantFrom( ...AWKWARD ) },
		{ weight: 2, arbitrary: fc.string( { minLength: 1, maxLength: 12 } ) },
		{
			weight: 2,
			arbitrary: fc.string( {
				unit: 'grapheme',
				minLength: 1,
				maxLength: 6,
			} ),
		},
		{
			weight: 1,
			arbitrary: fc
				.constantFrom( ...AWKWARD )
				.map( ( text ) =>
					`${ text } `.repeat( 90 ).slice( 0, 180 ).toWellFormed()
				),
		}
	)
	.map( ( text ) => text.trim() )
	.filter( Boolean );

const sometimes = ( arbitrary ) =>
	fc.option( arbitrary, { nil: undefined, freq: 3 } );
const money = fc
	.integer( { min: 0, max: 9000 } )
	.map( ( cents ) => ( cents / 100 ).toFixed( 2 ) );

const offer = fc.record( {
	sku: sometimes( word ),
	barcode: sometimes(
		fc.constantFrom( '0012345678905', '4006381333931', 'LOCAL-1', '' )
	),
	compareAtPrice: fc.option( money ),
	cost: fc.option( money ),
	grams: fc.option( fc.constantFrom( '0', '0.2', '250', '1500' ) ),
	dimensions: sometimes(
		fc.constant( { length: '10', width: '2.5', height: null, unit: 'cm' } )
	),
	taxable: fc.boolean(),
	requiresShipping: fc.boolean(),
	tracked: fc.boolean(),
	quantity: sometimes( fc.integer( { min: -1, max: 6 } ) ),
	continueSelling: fc.boolean(),
} );

const option = fc.record( {
	name: word,
	values: fc.uniqueArray( word, { minLength: 1, maxLength: 3 } ),
} );

const product = fc.record( {
	title: word,
	vendor: sometimes( word ),
	productType: sometimes( word ),
	seoTitle: sometimes( word ),
	descriptionHtml: fc.constantFrom(
		'',
		'<p>C:\\spice &amp; 5 < 6 [gallery]</p>'
	),
	status: fc.constantFrom( 'active', 'active', 'active', 'draft' ),
	createdAt: sometimes( fc.constant( '2021-03-04T05:06:07-05:00' ) ),
	options: fc.uniqueArray( option, {
		maxLength: 3,
		selector: ( { name } ) => name,
	} ),
	offers: fc.array( offer, { minLength: 6, maxLength: 6 } ),
} );

/** Products with awkward words. Each variant has a price of its own, by which the cart shows that it is itself. */
export const randomCatalogue = ( seed, products ) =>
	fc
		.sample( product, { seed, numRuns: products } )
		.map( ( { offers, options, ...rest }, index ) => {
			const real = options.length
				? options
				: [ { name: 'Title', values: [ 'Default Title' ] } ];
			const combinations = real.reduce(
				( all, { values } ) =>
					all.flatMap( ( some ) =>
						values.map( ( value ) => [ ...some, value ] )
					),
				[ [] ] as string[][]
			);
			const variants = combinations
				.slice( -6 )
				.map( ( optionValues, position ) => ( {
					...offers[ position ],
					optionValues,
					price: `${ index + 1 }.${ position }5`,
				} ) );
			return JSON.parse(
				JSON.stringify( {
					kind: 'product',
					handle: `random-${ seed }-${ index }`,
					...rest,
					options: real,
					variants,
					...( index % 3 === 1 && {
						translations: {
							de: {
								title: rest.title,
								descriptionHtml: rest.descriptionHtml,
							},
							pt_br: {
								title: rest.seoTitle,
								handle: rest.vendor,
							},
						},
					} ),
				} )
			);
		} );
