/** Shopify's or Matrixify's export of orders, and Shopify's of their transactions. */
import { __ } from '@wordpress/i18n';
import type { Message } from '../../../record';
import {
	ANYTHING,
	Census,
	type Layout,
} from '../../../sources/files/account/census';
import { Groups } from '../../../sources/files/groups';
import { fileLeftOut, Occurrences } from '../../../sources/files/messages';
import type { FilesReader, KindFiles } from '../../../sources/files/reader';
import { cell, tablesOf, where } from '../../../sources/files/table';
import type { SourceEvent } from '../../../sources/types';
import { Books } from '../books/books';
import { ORDER_TABLE, TRANSACTION_TABLE, type OrderColumns } from './format';
import { toOrder } from './from-rows';
import {
	ordersRepeated,
	refundsWithoutOrders,
	roundedIds,
	tooManyRows,
} from './messages';
import { BY_ORDER, idIn, nameIn, ordersIn } from './rows';
import { includesTax, settingsIn } from './store-settings';
import { enter } from './sums';
import { refusalOf, survey } from './survey';
import { Transactions } from './transactions';

const ORDERS_PER_CURSOR = 200;

const LAYOUT: Layout = {
	imported: ( { at } ) => Object.values( at ) as number[],
	usual: [
		// The products and the customers have these.
		[ /^(vendor|acceptsmarketing|lineitemcompareatprice)$/, ANYTHING ],
		[
			/^(row|command|number|updatedat|paymentid|paymentreferences)$/,
			ANYTHING,
		],
		[ /^risklevel$/, /^low$/i ],
		[ /^source$/, /^web$/i ],
		[
			/^(employee|location|deviceid|receiptnumber|paymenttermsname|nextpaymentdueat)$/,
		],
	],
};

async function groupRows( files: KindFiles ) {
	const all = tablesOf( files.tables, ORDER_TABLE );
	const refusals = await Promise.all( all.map( refusalOf ) );
	const tables = all.filter( ( _, index ) => ! refusals[ index ] );
	const groups = new Groups( tables, BY_ORDER );
	const census = new Census();
	const messages = refusals.flatMap( ( refusal ) =>
		refusal ? fileLeftOut( refusal.message ) : []
	);
	for ( const table of tables ) {
		const keyOf = BY_ORDER.handleReader();
		messages.push(
			...( await survey( table, files, ( row ) => {
				census.countRow( row, LAYOUT );
				groups.count( keyOf( row ) ?? '', row );
			} ) )
		);
	}
	messages.push( ...census.notices() );
	return { groups, messages, refusal: refusals.find( Boolean ) };
}

/** The second pass, now that numbers and dates can be read. */
async function sumUp(
	groups: Groups< OrderColumns >,
	transactions: Transactions
) {
	const books = new Books();
	const repeated = new Occurrences();
	const spoiltIds = new Occurrences();
	const taxedWays = new Set< boolean >();
	let total = 0;

	for await ( const { rows } of groups.read( 0 ) ) {
		const { orders, repeats } = ordersIn( rows );
		repeats.forEach( ( row ) => repeated.add( () => where( row ) ) );
		for ( const order of orders ) {
			const { head } = order;
			total++;
			enter( books, order );
			const isIncluded = includesTax( head );
			if ( isIncluded !== undefined ) {
				taxedWays.add( isIncluded );
			}
			transactions.claim( nameIn( head ), idIn( head ) );
			if ( cell( head, 'id' ) && ! idIn( head ) ) {
				spoiltIds.add( () => where( head ) );
			}
		}
	}
	const messages: Message[] = [
		...repeated.notice( ordersRepeated ),
		...spoiltIds.notice( roundedIds ),
	];
	const storeSettings = settingsIn( books.toJSON(), taxedWays );
	return { books, total, messages, storeSettings };
}

export const orderFiles: FilesReader = {
	exportedUnder: () => __( 'Orders > Export', 'laterreta-migrator' ),
	formats: [ ORDER_TABLE, TRANSACTION_TABLE ],

	async open( files ) {
		const { groups, messages, refusal } = await groupRows( files );
		const transactions = await new Transactions().read( files );
		const summed = await sumUp( groups, transactions );
		const unclaimed = transactions.unclaimed();

		// The cursor is the number of groups already given.
		async function* read( {
			cursor = '0',
		} ): AsyncGenerator< SourceEvent > {
			let given = Number( cursor );
			for await ( const { rows, overflowed } of groups.read( given ) ) {
				for ( const order of ordersIn( rows ).orders ) {
					const { head } = order;
					const refunds = transactions.claim(
						nameIn( head ),
						idIn( head )
					);
					const record = toOrder( order, refunds );
					if ( overflowed ) {
						record.notes = [ tooManyRows( BY_ORDER.mostRows ) ];
					}
					yield { type: 'record', record };
				}
				if ( ++given % ORDERS_PER_CURSOR === 0 ) {
					yield { type: 'cursor', cursor: String( given ) };
				}
			}
			for ( const record of unclaimed ) {
				yield { type: 'record', record };
			}
		}

		return {
			total: summed.total + unclaimed.length,
			messages: [
				...messages,
				...summed.messages,
				...transactions.messages,
				...( unclaimed.length
					? [ refundsWithoutOrders( unclaimed.length ) ]
					: [] ),
			],
			read,
			sums: summed.total ? summed.books.toJSON() : undefined,
			storeSettings: summed.storeSettings,
			refusal,
		};
	},
};
