import type { Shop } from '../site';
import { keepOrdersCode } from '../site/orders';
import { writeStore, type StoreSize } from './large-store/files';
import { timeRoutes } from './large-store/routes';
import {
	browseDuring,
	browseIdle,
	OWN_PRODUCT,
	type Visit,
} from './large-store/shopper';
import { command, measure, median, printHead, printRow } from './measure';

const WHOLE: StoreSize = {
	products: 20_000,
	customers: 50_000,
	orders: 200_000,
};

function sizeAt( percent: string ): StoreSize {
	const share = Number( percent ) / 100;
	if ( ! ( share > 0 && share <= 1 ) ) {
		throw new Error(
			`"${ percent }" is no share of the large store. Give a percentage, such as 5.`
		);
	}
	return {
		products: Math.ceil( WHOLE.products * share ),
		customers: Math.ceil( WHOLE.customers * share ),
		orders: Math.ceil( WHOLE.orders * share ),
	};
}

/** A new shop with one product of its own. */
function openShop( shop: Shop ): void {
	shop.reset( { free: true } ).backgroundWork( false );
	shop.eval( keepOrdersCode( 'tables' ) );
	shop.eval(
		`$product = new WC_Product_Simple();
		$product->set_props( array( 'name' => '${ OWN_PRODUCT }', 'regular_price' => '9' ) );
		$product->save();`
	);
}

/** Throws unless the shop has all of the store, with each order's account and each line's product. */
function requireWhole( shop: Shop, size: StoreSize ): void {
	const [ found ] = shop.sql(
		`SELECT
		(SELECT COUNT(*) - 1 FROM wp_posts WHERE post_type = 'product') products,
		(SELECT COUNT(*) - 1 FROM wp_users) customers,
		(SELECT COUNT(*) FROM wp_wc_orders WHERE type = 'shop_order' AND customer_id > 0) orders,
		(SELECT COUNT(*) FROM wp_wc_order_product_lookup WHERE variation_id = 0) unlinked`
	);
	const wanted = Object.entries( { ...size, unlinked: 0 } );
	if ( wanted.some( ( [ name, n ] ) => Number( found[ name ] ) !== n ) ) {
		throw new Error(
			`The shop lacks part of the store: ${ JSON.stringify( found ) }.`
		);
	}
}

function printVisits( before: Visit, during: Visit, after: Visit ): void {
	printHead(
		'A shopper’s pages, median ms',
		'Page',
		'Before',
		'During',
		'After',
		'During against before',
		'Slowest during'
	);
	for ( const page of Object.keys( before ) ) {
		const [ idle, busy, full ] = [ before, during, after ].map(
			( visit ) => median( visit[ page ] ) * 1000
		);
		const slowest = Math.max( ...during[ page ] ) * 1000;
		printRow( page, idle, busy, full, busy / idle, slowest );
	}
}

function printRoutes( times: Map< string, number > ): void {
	const rows = [ ...times ].sort( ( [ , a ], [ , b ] ) => b - a );
	printHead(
		`The screen’s routes. The slowest: ${ rows[ 0 ][ 0 ] }`,
		'Route',
		'ms'
	);
	rows.forEach( ( [ name, seconds ] ) => printRow( name, seconds * 1000 ) );
}

/** A whole store in one command, on a shop that is being browsed. `percent` makes it smaller. */
export async function largeStore(
	shop: Shop,
	percent = '100'
): Promise< void > {
	const size = sizeAt( percent );
	openShop( shop );
	const files = writeStore( shop.folder, size );

	const before = await browseIdle( shop );
	let outcome: Record< string, unknown > = {};
	const [ { seconds, php, node }, during ] = await browseDuring(
		shop,
		measure( shop, async () => {
			outcome = await command( shop, [ 'import', ...files ] );
		} )
	);
	const isReconciled = outcome.reconciled === true;
	printHead(
		'A generated store: imported, checked and reconciled',
		'Products',
		'Customers',
		'Orders',
		'Seconds',
		'PHP, MB',
		'Node, MB',
		'Reconciled'
	);
	printRow(
		...Object.values( size ).map( String ),
		seconds,
		php,
		node,
		isReconciled ? 'yes' : 'no'
	);
	if ( ! isReconciled ) {
		throw new Error( 'The store did not reconcile.' );
	}
	requireWhole( shop, size );

	printVisits( before, during, await browseIdle( shop ) );
	printRoutes( await timeRoutes( shop ) );
}
