import type { ProductRecord } from './record';

/** What a list of products shows of one. */
export interface Look {
	title: string;
	/** One, or the lowest and the highest. */
	prices: number[];
	/** What is struck out. WooCommerce shows it only where all variants cost the same. */
	regularPrice: number | null;
	/** Such as "Size: S, M, L". */
	options: string[];
	pictures: number;
	isDraft: boolean;
}

const range = ( amounts: number[] ): number[] =>
	amounts.length
		? [ ...new Set( [ Math.min( ...amounts ), Math.max( ...amounts ) ] ) ]
		: [];

export function lookOf( record: ProductRecord ): Look {
	const { status = 'active', published = true, variants } = record;
	const priced = variants.filter( ( { price } ) => price !== undefined );
	const prices = range( priced.map( ( { price } ) => Number( price ) ) );
	const regular = range(
		priced.map( ( { price, compareAtPrice } ) =>
			Math.max( Number( price ), Number( compareAtPrice ?? 0 ) )
		)
	);
	const isOneSale =
		prices.length === 1 &&
		regular.length === 1 &&
		regular[ 0 ] > prices[ 0 ];
	return {
		title: record.title ?? record.handle,
		prices,
		regularPrice: isOneSale ? regular[ 0 ] : null,
		options: record.options
			.filter( ( { name } ) => name !== 'Title' || variants.length > 1 )
			.map(
				( { name, values, guessedLabels } ) =>
					`${ name }: ${ ( guessedLabels ?? values ).join( ', ' ) }`
			),
		pictures: record.images?.length ?? 0,
		isDraft: ! published || ! [ 'active', 'unlisted' ].includes( status ),
	};
}
