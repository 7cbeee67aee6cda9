import type { ProductRecord } from '../../record';
import { withTranslationColumns } from '../../translations/metafields';
import type { SiteWishes, Source, SourceEvent, SourceFile } from '../types';
import { openInputs, type Inputs } from './inputs';
import { jsonProducts } from './json';
import { readProduct } from './product';
import { readRedirects } from './redirects';
import { noFiles, noProducts } from './refusals';
import { survey, type Survey } from './survey';
import { checkEncoding } from './text';

export interface FileOptions {
	/** Such as `windows-1251`, for files that are neither UTF-8 nor UTF-16. */
	encoding?: string;
	/** Settles numbers such as `1.250`. */
	decimal?: '.' | ',';
}

const PRODUCTS_PER_CURSOR = 50;

async function* products(
	inputs: Inputs,
	{ groups, jsonHandles }: Survey,
	from: number
): AsyncGenerator< ProductRecord > {
	for await ( const group of groups.read( from ) ) {
		yield readProduct( group );
	}
	let next = Math.max( from, groups.size );
	for ( const file of inputs.json ) {
		for await ( const product of jsonProducts( file ) ) {
			if ( jsonHandles.get( product.handle ) === next ) {
				next++;
				product.notes?.forEach(
					( note ) => ( note.text = `${ file.name }: ${ note.text }` )
				);
				yield product;
			}
		}
	}
}

/**
 * Opens Shopify's product and inventory exports and saved `products.json`
 * pages. Reads them through once, so that bad input throws before a run exists.
 *
 * @internal
 * @param files   In any order.
 * @param options Answers to `ambiguous_encoding` and `ambiguous_decimal`.
 * @param wishes  Without them, only products are read.
 */
export async function openFiles(
	files: SourceFile[],
	options: FileOptions = {},
	wishes?: SiteWishes
): Promise< Source > {
	if ( ! files.length ) {
		throw noFiles();
	}
	const encoding = options.encoding || undefined;
	if ( encoding ) {
		checkEncoding( encoding );
	}
	const inputs = await openInputs( files, encoding, wishes !== undefined );
	const redirects = await readRedirects( inputs.redirects ?? [] );
	const found = await survey( inputs, options.decimal || undefined );
	const label = files.map( ( { name } ) => name ).join( ', ' );
	const total = found.groups.size + found.jsonHandles.size;
	if ( ! total && ! redirects.length ) {
		throw noProducts( label );
	}

	// The cursor is the number of products already given.
	async function* read( cursor?: string ): AsyncGenerator< SourceEvent > {
		let given = cursor && /^\d+$/.test( cursor ) ? Number( cursor ) : 0;
		for await ( const record of products( inputs, found, given ) ) {
			found.inventory.stock( record );
			yield { type: 'record', record };
			if ( ++given % PRODUCTS_PER_CURSOR === 0 || given === total ) {
				yield { type: 'cursor', cursor: String( given ) };
			}
		}
		for ( const record of redirects ) {
			yield { type: 'record', record };
		}
	}

	const source: Source = {
		info: {
			type: 'files',
			label,
			fingerprint: inputs.fingerprint,
			total,
			...( redirects.length > 0 && { redirects: redirects.length } ),
		},
		notices: [ ...inputs.notices, ...found.notices ],
		read,
	};
	return wishes ? withTranslationColumns( source, wishes.languages ) : source;
}
