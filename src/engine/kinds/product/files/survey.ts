/** The first pass: counts the products and finds what would stop a read, before a run exists. */
import type { Message } from '../../../record';
import { sizeOf, type Census } from '../../../sources/files/account/census';
import { watchDecimals } from '../../../sources/files/decimal-mark';
import { missingColumn } from '../../../sources/files/errors';
import { Groups } from '../../../sources/files/groups';
import { garbledText, Occurrences } from '../../../sources/files/messages';
import type { DecimalMark } from '../../../sources/files/numbers';
import { cell, where } from '../../../sources/files/table';
import type { TextFile } from '../../../sources/files/text';
import { watchInventory } from './account/inventory';
import { PRODUCT_LAYOUT } from './account/product-columns';
import { COLLECTION_LISTS } from './collections';
import {
	usualHeading,
	type Field,
	type ProductColumns,
	type ProductRow,
	type ProductTable,
} from './columns';
import { BY_PRODUCT, handleReader } from './handles';
import { watchIds } from './ids';
import { Inventory } from './inventory';
import { collectionNamesGuessed, marketPrices, rowsLeftOut } from './messages';
import { Stock } from './stock';
import { surveyJson } from './survey-json';
import { isVariant, optionValues, readStock } from './variant';
import { WeightUnits } from './weight-unit';

interface ProductInputs {
	products: ProductTable[];
	inventory: ProductTable[];
	json: TextFile[];
}

export interface Survey {
	groups: Groups< ProductColumns >;
	inventory: Inventory;
	stock: Stock;
	weightUnits: WeightUnits;
	census: Census;
	/** The position of each JSON product that no table and no earlier page has. */
	jsonHandles: Map< string, number >;
	notices: Message[];
}

const DECIMALS: Field[] = [
	'price',
	'compareAtPrice',
	'cost',
	'grams',
	'weight',
	'length',
	'width',
	'height',
];

const MARKET_PRICE = /^price\s*\/\s*\S/i;
/** UTF-8 that was read as windows-1252 and saved again. */
const GARBLED =
	/Ã[\xa1-\xbfŸ–œ„‰]|â€[™œ“”¢¦˜]|(?:[ÐÑ×][\x80-\xbf‘’“”•–—˜™š›œžŸ€‚ƒ„…†‡ˆ‰Š‹ŒŽ]){2}/;

// What a row's content gives the merchant to know.
function watchContent() {
	const [ garbled, markets ] = [ new Occurrences(), new Occurrences() ];
	const marketColumns = new Set< string >();
	let listsCollections = false;
	return {
		see( row: ProductRow ) {
			const { cells, columns } = row;
			if ( cells.some( ( text ) => text && GARBLED.test( text ) ) ) {
				garbled.add( () => where( row ) );
			}
			const priced = columns.others
				.filter( ( index ) => cells[ index ]?.trim() )
				.map( ( index ) => columns.headings[ index ] ?? '' )
				.filter( ( heading ) => MARKET_PRICE.test( heading ) );
			if ( priced.length ) {
				markets.add( () => where( row ) );
				priced.forEach( ( heading ) => marketColumns.add( heading ) );
			}
			listsCollections ||= COLLECTION_LISTS.some( ( field ) =>
				cell( row, field )
			);
		},
		notices: (): Message[] => [
			...garbled.notice( garbledText ),
			...markets.notice( ( count, first ) =>
				marketPrices( count, first, [ ...marketColumns ] )
			),
			...( listsCollections ? [ collectionNamesGuessed() ] : [] ),
		],
	};
}

function requireColumns( { name, columns }: ProductTable ): void {
	const missing = ( [ 'handle', 'title', 'price' ] as const ).find(
		( field ) => ! ( field in columns.at )
	);
	if ( missing ) {
		throw missingColumn( name, usualHeading( missing ) );
	}
}

async function surveyTables(
	tables: ProductTable[],
	{ groups, inventory, stock, weightUnits, census }: Survey,
	decimal?: DecimalMark
): Promise< Message[] > {
	const stray = new Occurrences();
	const content = watchContent();
	const ids = watchIds( census );
	for ( const table of tables ) {
		requireColumns( table );
		const decimals = watchDecimals( table, DECIMALS, decimal );
		const handleOf = handleReader();
		ids.begin( table );
		for await ( const rows of table.rows() ) {
			census.expect( sizeOf( rows ) );
			for ( const row of rows ) {
				const here = () => where( row );
				const handle = handleOf( row );
				if ( ! handle ) {
					stray.add( here );
					census.release( sizeOf( [ row ] ) );
					continue;
				}
				groups.count( handle, row );
				census.countRow( row, PRODUCT_LAYOUT );
				decimals.see( row );
				content.see( row );
				weightUnits.see( row );
				ids.see( row, handle );
				if (
					isVariant( row ) &&
					inventory.quantity( handle, optionValues( row ) ) ===
						undefined
				) {
					stock.see( readStock( row ), here, table );
				}
			}
		}
		decimals.settle();
		ids.end( table );
	}
	return [ ...stray.notice( rowsLeftOut ), ...content.notices() ];
}

export async function survey(
	inputs: ProductInputs,
	census: Census,
	decimal?: DecimalMark
): Promise< Survey > {
	const found: Survey = {
		groups: new Groups( inputs.products, BY_PRODUCT ),
		inventory: new Inventory(),
		stock: new Stock(),
		weightUnits: new WeightUnits(),
		census,
		jsonHandles: new Map(),
		notices: [],
	};
	const counts = watchInventory( census );
	for ( const table of inputs.inventory ) {
		table.decimal = decimal ?? table.decimal;
		await found.inventory.add( table, counts.see );
	}
	const notices = [
		...( await surveyTables( inputs.products, found, decimal ) ),
		...( await surveyJson( inputs.json, found ) ),
	];
	found.notices = [
		...found.stock.notices(),
		...notices,
		...found.inventory.notices(),
		...counts.close( found.inventory.taken ),
	];
	return found;
}
