import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Shop } from '../site';
import { importAndUndo } from './import-and-undo';
import { printHead } from './measure';

const HEADINGS =
	'Name,Value,Value Type,Discount Class,Minimum Purchase Requirements,Customer Selection,Times Used In Total,Applies Once Per Customer,Usage Limit Per Code,Start,End';

/** Whether many one-time codes need more memory than few. */
export async function coupons( shop: Shop ): Promise< void > {
	printHead(
		'Generated one-time codes',
		'Step',
		'Codes',
		'Seconds',
		'Queries for each',
		'PHP, MB',
		'Node, MB'
	);
	for ( const count of [ 5000, 50_000 ] ) {
		shop.reset( { free: true } ).backgroundWork( false );
		const rows = Array.from(
			{ length: count },
			( _, n ) =>
				`ONCE-${ n },-5.0,fixed_amount,order,,all,${
					n % 2
				},,1,2024-01-01 00:00:00 -0500,`
		);
		const file = join( shop.folder, 'discounts.csv' );
		writeFileSync( file, [ HEADINGS, ...rows ].join( '\n' ) );
		await importAndUndo( shop, file, count );
	}
}
