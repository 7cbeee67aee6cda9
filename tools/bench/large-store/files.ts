import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { largeStore } from '../../sample';
import { customersCsv, type Ware } from '../../sample/orders';
import { VARIANTS, writeCatalogue } from '../catalogue';
import { writeOrders } from '../orders';

export interface StoreSize {
	products: number;
	customers: number;
	orders: number;
}

/** Every variant of the catalogue, as an order names it. */
function waresOf( products: number ): Ware[] {
	const store = largeStore( { products, variants: VARIANTS } );
	return Array.from( { length: products }, ( _, index ) => {
		const { title, variants } = store.at( index );
		return variants.map( ( { optionValues, sku = '', price } ) => ( {
			name: `${ title } - ${ optionValues.join( ' / ' ) }`,
			sku,
			price: Number( price ),
		} ) );
	} ).flat();
}

/** Writes the exports of one store: its orders name its products and its customers. */
export function writeStore( folder: string, size: StoreSize ): string[] {
	const customers = join( folder, 'customers.csv' );
	writeFileSync( customers, customersCsv( size.customers ) );
	return [
		writeCatalogue( join( folder, 'products.csv' ), size.products ),
		customers,
		writeOrders( join( folder, 'orders.csv' ), size.orders, {
			wares: waresOf( size.products ),
			buyers: size.customers,
			days: 2 * 365,
		} ),
	];
}
