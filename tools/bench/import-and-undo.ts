import type { Shop } from '../site';
import { command, measure, printRow } from './measure';

/** Prints a row for importing a file of so many records, and one for undoing that. */
export async function importAndUndo(
	shop: Shop,
	file: string,
	count: number
): Promise< void > {
	const step = async ( name: string, args: string[] ) => {
		const { seconds, queries, php, node } = await measure( shop, () =>
			command( shop, args )
		);
		printRow( name, count, seconds, queries / count, php, node );
	};
	await step( 'Importing', [ 'import', file, '--no-verify' ] );
	await step( 'Undoing', [ 'undo', '--yes', '--run', '1' ] );

	const left = shop.sql(
		"SELECT id FROM wp_lmsf_items WHERE state <> 'undone'"
	).length;
	if ( left ) {
		throw new Error( `${ left } records were not undone.` );
	}
}
