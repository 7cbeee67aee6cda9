/** The first pass: counts the products and finds what would stop a read, before a run exists. */
import type { Message } from '../../record';
import { detach } from './bytes';
import { usualHeading } from './columns';
import { watchDecimals } from './decimal-mark';
import { Groups, handleReader } from './groups';
import type { Inputs } from './inputs';
import { Inventory } from './inventory';
import { jsonProducts } from './json';
import {
	garbledText,
	jsonLimits,
	marketPrices,
	Occurrences,
	productsRepeated,
	quantitiesMissing,
	rowsLeftOut,
} from './notices';
import type { DecimalMark } from './numbers';
import { missingColumn } from './refusals';
import { cell, where } from './table';
import { isVariant, optionValues } from './variant';

export interface Survey {
	groups: Groups;
	inventory: Inventory;
	/** The position of each JSON product that no table and no earlier page has. */
	jsonHandles: Map< string, number >;
	notices: Message[];
}

const MARKET_PRICE = /^price\s*\/\s*\S/i;
/** UTF-8 that was read as windows-1252 and saved again. */
const GARBLED =
	/Ã[\xa1-\xbfŸ–œ„‰]|â€[™œ“”¢¦˜]|(?:[ÐÑ×][\x80-\xbf‘’“”•–—˜™š›œžŸ€‚ƒ„…†‡ˆ‰Š‹ŒŽ]){2}/;

async function surveyTables(
	inputs: Inputs,
	{ groups, inventory }: Survey,
	decimal?: DecimalMark
): Promise< Message[] > {
	const [ stray, uncounted, markets, garbled ] = [
		new Occurrences(),
		new Occurrences(),
		new Occurrences(),
		new Occurrences(),
	];
	for ( const table of inputs.products ) {
		const { at, others, headings } = table.columns;
		const missing = ( [ 'handle', 'title', 'price' ] as const ).find(
			( field ) => ! ( field in at )
		);
		if ( missing ) {
			throw missingColumn( table.name, usualHeading( missing ) );
		}
		const marketColumns = others.filter( ( index ) =>
			MARKET_PRICE.test( headings[ index ] ?? '' )
		);
		const decimals = watchDecimals( table, decimal );
		const handleOf = handleReader();
		for await ( const rows of table.rows() ) {
			for ( const row of rows ) {
				const here = () => where( row );
				const handle = handleOf( row );
				if ( ! handle ) {
					stray.add( here );
					continue;
				}
				groups.count( handle, row );
				decimals.see( row );
				if (
					row.cells.some( ( text ) => text && GARBLED.test( text ) )
				) {
					garbled.add( here );
				}
				if ( ! isVariant( row ) ) {
					continue;
				}
				const counted =
					inventory.quantity( handle, optionValues( row ) ) !==
					undefined;
				if (
					! counted &&
					cell( row, 'tracker' ) !== '' &&
					! cell( row, 'quantity' )
				) {
					uncounted.add( here );
				}
				if (
					marketColumns.some(
						( index ) => row.cells[ index ]?.trim()
					)
				) {
					markets.add( here );
				}
			}
		}
		decimals.settle();
	}
	return [
		...uncounted.notice( quantitiesMissing ),
		...stray.notice( rowsLeftOut ),
		...garbled.notice( garbledText ),
		...markets.notice( marketPrices ),
	];
}

async function surveyJson(
	inputs: Inputs,
	{ groups, inventory, jsonHandles }: Survey
): Promise< Message[] > {
	const repeated = new Occurrences();
	for ( const file of inputs.json ) {
		for await ( const { handle, variants } of jsonProducts( file ) ) {
			if ( groups.has( handle ) || jsonHandles.has( handle ) ) {
				repeated.add( () => handle );
				continue;
			}
			jsonHandles.set( detach( handle ), groups.size + jsonHandles.size );
			variants.forEach( ( variant ) =>
				inventory.quantity( handle, variant.optionValues )
			);
		}
	}
	return [
		...( jsonHandles.size ? [ jsonLimits() ] : [] ),
		...repeated.notice( productsRepeated ),
	];
}

export async function survey(
	inputs: Inputs,
	decimal?: DecimalMark
): Promise< Survey > {
	const found: Survey = {
		groups: new Groups( inputs.products ),
		inventory: new Inventory(),
		jsonHandles: new Map(),
		notices: [],
	};
	for ( const table of inputs.inventory ) {
		table.decimal = decimal ?? table.decimal;
		await found.inventory.add( table );
	}
	found.notices = [
		...( await surveyTables( inputs, found, decimal ) ),
		...( await surveyJson( inputs, found ) ),
		...found.inventory.notices(),
	];
	return found;
}
