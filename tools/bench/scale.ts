import { join } from 'node:path';
import type { Shop } from '../site';
import { writeCatalogue } from './catalogue';
import { command, measure, printHead, printRow } from './measure';

/** Whether a product costs the same in a large catalogue as in a small one. */
export async function scale( shop: Shop ): Promise< void > {
	printHead(
		'Generated catalogues, four variants to a product',
		'Products',
		'Seconds',
		'ms per product',
		'Against 5,000',
		'PHP, MB',
		'Node, MB'
	);
	let first: number | undefined;
	for ( const products of [ 5000, 50000 ] ) {
		shop.reset( { free: true } ).backgroundWork( false );
		const file = writeCatalogue(
			join( shop.folder, 'generated.csv' ),
			products
		);
		const { seconds, php, node } = await measure( shop, () =>
			command( shop, [ 'import', file, '--no-verify' ] )
		);
		const each = ( seconds * 1000 ) / products;
		first ??= each;
		printRow(
			products,
			seconds,
			each.toFixed( 2 ),
			( each / first ).toFixed( 2 ),
			php,
			node
		);
	}
}
