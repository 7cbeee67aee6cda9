/** The source's side of the reconciliation. It is summed from the cells, and no record has a part in it. */
import { readDate } from '../../../sources/files/dates';
import { cell } from '../../../sources/files/table';
import { Books } from '../books/books';
import { abs, sum } from '../money';
import { readMoney } from './cells';
import { TAX_SLOTS, type Field, type OrderRow } from './format';
import { dateField, wordIn, type OrderRows } from './rows';

export const amountIn = ( row: OrderRow, field: Field ) =>
	readMoney( cell( row, field ) || '0', row ) ?? 0n;

export function enter( books: Books, { head, rows }: OrderRows ): void {
	const has = ( field: Field ) => field in head.columns.at;
	const ofRows = ( field: Field, ...types: string[] ) =>
		sum(
			rows
				.filter( ( row ) =>
					types.includes( wordIn( row, 'lineType' ) )
				)
				.map( ( row ) => abs( amountIn( row, field ) ) )
		);
	const stated = ( field: Field, otherwise: () => bigint ) =>
		has( field ) ? amountIn( head, field ) : otherwise();
	const namedTaxes = () =>
		has( 'tax1Value' )
			? sum(
					TAX_SLOTS.map( ( n ) => amountIn( head, `tax${ n }Value` ) )
			  )
			: ofRows( 'lineTax', 'line_item', 'shipping_line' );
	const discounts = () =>
		ofRows( 'lineTotal', 'discount' ) ||
		ofRows( 'lineDiscount', 'line_item', '' );
	const refunds = () =>
		sum(
			rows
				.filter(
					( row ) => wordIn( row, 'transactionKind' ) === 'refund'
				)
				.filter( ( row ) =>
					/^(success)?$/.test( wordIn( row, 'transactionStatus' ) )
				)
				.map( ( row ) => abs( amountIn( row, 'transactionAmount' ) ) )
		);
	const date = readDate(
		cell( head, dateField( head ) ) ?? '',
		head.table.dates
	);

	books.add(
		{
			month: date?.slice( 0, 7 ) ?? '',
			currency:
				cell( head, 'currency' )?.toUpperCase().slice( 0, 10 ) ?? '',
			cancelled:
				!! cell( head, 'cancelledAt' ) ||
				[ 'voided', 'expired' ].includes( wordIn( head, 'financial' ) ),
		},
		{
			orders: 1n,
			sales: amountIn( head, 'total' ),
			discounts: abs( stated( 'discount', discounts ) ),
			shipping: stated( 'shipping', () =>
				ofRows( 'linePrice', 'shipping_line' )
			),
			tax: stated( 'tax', namedTaxes ),
			refunds: abs( stated( 'refunded', refunds ) ),
		}
	);
}
