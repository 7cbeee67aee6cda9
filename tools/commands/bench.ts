import { compare } from '../bench/compare';
import { coupons } from '../bench/coupons';
import { customers } from '../bench/customers';
import { images } from '../bench/images';
import { largeStore } from '../bench/large-store';
import { command } from '../bench/measure';
import { manyOrders, orders } from '../bench/orders';
import { scale } from '../bench/scale';
import { build } from '../build';
import { inRoot } from '../paths';
import { setUpShop } from '../setup';
import { Shop } from '../site';

const PARTS: Record<
	string,
	( shop: Shop, argument?: string ) => Promise< void >
> = {
	compare,
	scale,
	images,
	customers,
	orders,
	'many-orders': manyOrders,
	coupons,
	'large-store': largeStore,
};

/** `npm run -s bench -- [PART [ARGUMENT]]`; every part by default. `compare` takes a file, and `large-store` a percentage. */
export async function main( [ part, argument ]: string[] ): Promise< number > {
	const chosen = Object.entries( PARTS ).filter(
		( [ name ] ) => ! part || name === part
	);
	if ( ! chosen.length ) {
		process.stderr.write(
			`There is no benchmark "${ part }". Choose from: ${ Object.keys(
				PARTS
			).join( ', ' ) }.\n`
		);
		return 2;
	}
	const problem = await setUpShop();
	if ( problem ) {
		throw new Error( problem );
	}
	build();
	const shop = new Shop( 'bench', { live: true } );
	try {
		// Fills the opcode cache, as on a site that has had a visitor.
		await command( shop.reset(), [
			'import',
			inRoot( 'tests/fixtures/two-products.csv' ),
		] );
		for ( const [ , run ] of chosen ) {
			await run( shop, argument );
		}
	} finally {
		shop.destroy();
	}
	return 0;
}
