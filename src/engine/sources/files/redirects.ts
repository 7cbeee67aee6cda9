/** Shopify's export of URL redirects. */
import type { RedirectRecord } from '../../record';
import { redirectRecords, type GivenRedirect } from '../../redirects/records';
import { headingKey } from './columns';
import type { Table } from './table';

export async function readRedirects(
	tables: Table[]
): Promise< RedirectRecord[] > {
	const given: GivenRedirect[] = [];
	for ( const table of tables ) {
		const keys = table.columns.headings.map( headingKey );
		const [ from, to ] = [
			keys.indexOf( 'redirectfrom' ),
			keys.indexOf( 'redirectto' ),
		];
		for await ( const rows of table.rows() ) {
			for ( const { cells } of rows ) {
				const path = cells[ from ] ?? '';
				// Files joined end to end repeat their headings.
				if ( ! /^redirect from$/i.test( path.trim() ) ) {
					given.push( { path, target: cells[ to ] ?? '' } );
				}
			}
		}
	}
	return redirectRecords( given );
}
