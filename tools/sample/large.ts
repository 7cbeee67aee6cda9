import {
	createdAfter,
	type Catalogue,
	type StoreProduct,
} from '../shopify/catalogue';
import { COLOURS } from './goods';
import { picturePath } from './pictures';

const FIRST_ID = 7_000_000_000_000;
const HUES = Object.values( COLOURS );

export interface LargeStore {
	products: number;
	/** For each product. Default 1, which makes simple products. */
	variants?: number;
	images?: number;
	/** In the store; each product is in one. */
	collections?: number;
	/** How many products share each creation time. Default 3. */
	perSecond?: number;
}

const times = < T >( length: number, make: ( index: number ) => T ) =>
	Array.from( { length }, ( _, index ) => make( index ) );

/** A store of any size, whose products are made as they are asked for. */
export function largeStore( {
	products,
	variants = 1,
	images = 0,
	collections = 0,
	perSecond = 3,
}: LargeStore ): Catalogue {
	const shelves = times( collections, ( index ) => ( {
		handle: `shelf-${ index + 1 }`,
		title: `Shelf ${ index + 1 }`,
	} ) );
	const combinations = times( variants, ( index ) =>
		variants === 1
			? [ 'Default Title' ]
			: [
					`Shade ${ Math.floor( index / 8 ) + 1 }`,
					String( 36 + ( index % 8 ) ),
			  ]
	);
	const options = ( variants === 1 ? [ 'Title' ] : [ 'Shade', 'Size' ] ).map(
		( name, position ) => ( {
			name,
			values: [
				...new Set(
					combinations.map( ( values ) => values[ position ] )
				),
			],
		} )
	);

	const at = ( index: number ): StoreProduct => ( {
		kind: 'product',
		id: String( FIRST_ID + index ),
		handle: `item-${ index + 1 }`,
		title: `Item ${ index + 1 }`,
		descriptionHtml: `<p>Number ${ index + 1 } of a long series.</p>`,
		vendor: `Maker ${ ( index % 20 ) + 1 }`,
		productType: `Kind ${ ( index % 12 ) + 1 }`,
		tags: [ `batch ${ index % 7 }` ],
		status: 'active',
		published: true,
		createdAt: createdAfter( Math.floor( index / perSecond ) ),
		options,
		variants: combinations.map( ( optionValues, position ) => ( {
			id: String( FIRST_ID * 6 + index * variants + position ),
			optionValues,
			sku: `ITEM-${ index + 1 }-${ position + 1 }`,
			price: `${ 10 + ( ( index + position ) % 90 ) }.50`,
			grams: '250',
			tracked: true,
			quantity: 1 + ( ( index + position ) % 40 ),
		} ) ),
		collections: collections ? [ shelves[ index % collections ] ] : [],
		images: times( images, ( position ) => ( {
			url: picturePath(
				`item-${ index + 1 }-${ position + 1 }`,
				'mug',
				HUES[ ( index + position ) % HUES.length ]
			),
		} ) ),
	} );

	return {
		collections: shelves.map( ( shelf ) => ( {
			kind: 'collection',
			...shelf,
		} ) ),
		count: products,
		at,
		find( key ) {
			const index = key.startsWith( 'item-' )
				? Number( key.slice( 5 ) ) - 1
				: Number( key ) - FIRST_ID;
			return index >= 0 && index < products ? at( index ) : undefined;
		},
	};
}
