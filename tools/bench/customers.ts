import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { customersCsv } from '../sample/orders';
import type { Shop } from '../site';
import { importAndUndo } from './import-and-undo';
import { printHead } from './measure';

const COUNT = 10_000;

export async function customers( shop: Shop ): Promise< void > {
	shop.reset( { free: true } ).backgroundWork( false );
	const file = join( shop.folder, 'customers.csv' );
	writeFileSync( file, customersCsv( COUNT ) );

	printHead(
		'Generated customers, each with an address',
		'Step',
		'Customers',
		'Seconds',
		'Queries for each',
		'PHP, MB',
		'Node, MB'
	);
	await importAndUndo( shop, file, COUNT );
}
