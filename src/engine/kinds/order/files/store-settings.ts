/** What an export of orders shows of the store's settings. Orders that disagree show nothing. */
import { isCurrency } from '../../../record/currency';
import { agreed, type StoreSettings } from '../../../record/store-settings';
import { cell } from '../../../sources/files/table';
import { readFlag } from '../../../sources/files/values';
import { AMOUNTS, type Entry } from '../books/books';
import { decimalsFor, toMoney } from '../money';
import type { OrderRow } from './format';
import { amountIn } from './sums';

/** Undefined for an order with no tax, or one whose total fits neither way. */
export function includesTax( head: OrderRow ): boolean | undefined {
	const tax = amountIn( head, 'tax' );
	if ( ! tax ) {
		return undefined;
	}
	const stated = readFlag( cell( head, 'taxIncluded' ) ?? '' );
	if ( stated !== undefined ) {
		return stated;
	}
	const rest =
		amountIn( head, 'total' ) -
		amountIn( head, 'subtotal' ) -
		amountIn( head, 'shipping' ) -
		amountIn( head, 'duties' );
	return rest === 0n || rest === tax ? rest === 0n : undefined;
}

/**
 * @param sums      Of all the orders.
 * @param taxedWays What `includesTax` gave for those that tell.
 */
export function settingsIn(
	sums: Entry[],
	taxedWays: Set< boolean >
): StoreSettings {
	const currency = agreed( sums.map( ( entry ) => entry.currency ) );
	const taxIncluded = agreed( taxedWays );
	const amounts = sums.flatMap( ( entry ) =>
		AMOUNTS.map( ( name ) => toMoney( entry[ name ] ) )
	);
	return {
		...( isCurrency( currency ) && {
			currency,
			decimals: decimalsFor( amounts, currency ),
		} ),
		...( taxIncluded !== undefined && { taxIncluded } ),
	};
}
