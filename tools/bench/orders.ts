import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ordersCsv, sampleOrders, type SampleOrder } from '../sample/orders';
import type { Shop } from '../site';
import { keepOrdersCode } from '../site/orders';
import { command, measure, printHead, printRow, type Measure } from './measure';
import { literal, recordsIn } from './records';

const COMPARED = 5000;

/** The baseline's orders for each PHP process, which would else run out of memory. */
const AT_ONCE = 250;

const WARES = Array.from( { length: 200 }, ( _, n ) => ( {
	name: `Ware ${ n }`,
	sku: `WARE-${ n }`,
	price: 4.95 + n,
} ) );

export function writeOrders(
	file: string,
	count: number,
	shape: Parameters< typeof sampleOrders >[ 1 ]
): string {
	const all: SampleOrder[] = [ ...sampleOrders( count, shape ) ];
	writeFileSync( file, '' );
	for ( let start = 0; start < count; start += 5000 ) {
		const text = ordersCsv( all.slice( start, start + 5000 ) ) + '\r\n';
		appendFileSync(
			file,
			start ? text.slice( text.indexOf( '\n' ) + 1 ) : text
		);
	}
	return file;
}

const ordersOfWares = ( shop: Shop, count: number ): string =>
	writeOrders( join( shop.folder, 'orders.csv' ), count, {
		wares: WARES,
		buyers: count / 2,
	} );

/** A shop that has the products, and keeps orders as a new one does. */
async function stock( shop: Shop ): Promise< void > {
	shop.reset( { free: true } ).backgroundWork( false );
	shop.eval( keepOrdersCode( 'tables' ) );
	const file = join( shop.folder, 'wares.csv' );
	const rows = WARES.map( ( { name, sku, price } ) =>
		[ sku.toLowerCase(), name, sku, price.toFixed( 2 ) ].join()
	);
	writeFileSync(
		file,
		[ 'Handle,Title,Variant SKU,Variant Price', ...rows ].join( '\n' )
	);
	await command( shop, [ 'import', file ] );
}

/** Both ways must end with every order in Analytics. */
function salesInAnalytics( shop: Shop, count: number ): string {
	const [ row ] = shop.sql(
		'SELECT SUM(parent_id = 0) orders, ROUND(SUM(total_sales), 2) sales FROM wp_wc_order_stats'
	);
	if ( Number( row?.orders ) !== count ) {
		throw new Error(
			`Analytics has ${ row?.orders } of ${ count } orders.`
		);
	}
	return String( row?.sales );
}

async function ours( shop: Shop, file: string ): Promise< Measure > {
	await stock( shop );
	return measure( shop, () =>
		command( shop, [ 'import', file, '--no-verify' ] )
	);
}

async function plainCrud( shop: Shop, file: string ): Promise< Measure > {
	await stock( shop );
	const records = await recordsIn( file );
	const batch = join( shop.folder, 'records.json' );
	return measure( shop, async () => {
		while ( records.length ) {
			writeFileSync(
				batch,
				JSON.stringify( records.splice( 0, AT_ONCE ) )
			);
			await shop.jsonAsync(
				`( require ${ literal(
					join( __dirname, 'plain-orders.php' )
				) } )( json_decode( file_get_contents( ${ literal(
					batch
				) } ), true ) );`
			);
		}
	} );
}

/** Ours beside plain CRUD, both until Analytics is right. */
export async function orders( shop: Shop ): Promise< void > {
	const file = ordersOfWares( shop, COMPARED );
	const rows: Array< [ string, Measure, string ] > = [];
	const add = ( way: string, result: Measure ) =>
		rows.push( [ way, result, salesInAnalytics( shop, COMPARED ) ] );

	add( 'Ours', await ours( shop, file ) );
	add(
		'Ours: verifying and reconciling it',
		await measure( shop, () => command( shop, [ 'verify' ] ) )
	);
	const baseline = await plainCrud( shop, file );
	add( 'Plain CRUD, then Analytics’ import', baseline );

	printHead(
		`${ COMPARED } generated orders`,
		'Way',
		'Seconds',
		'Times faster',
		'Queries for each',
		'Sales in Analytics'
	);
	for ( const [ way, { seconds, queries }, sales ] of rows ) {
		printRow(
			way,
			seconds,
			way.startsWith( 'Ours:' ) ? '' : baseline.seconds / seconds,
			queries / COMPARED,
			sales
		);
	}
}

/** Whether an order costs the same in a large store as in a small one. */
export async function manyOrders( shop: Shop ): Promise< void > {
	printHead(
		'Generated orders',
		'Orders',
		'Seconds',
		'ms for each',
		'Against 10,000',
		'PHP, MB',
		'Node, MB'
	);
	let first: number | undefined;
	for ( const count of [ 10_000, 100_000 ] ) {
		const { seconds, php, node } = await ours(
			shop,
			ordersOfWares( shop, count )
		);
		salesInAnalytics( shop, count );
		const each = ( seconds * 1000 ) / count;
		first ??= each;
		printRow(
			count,
			seconds,
			each.toFixed( 2 ),
			( each / first ).toFixed( 2 ),
			php,
			node
		);
	}
}
