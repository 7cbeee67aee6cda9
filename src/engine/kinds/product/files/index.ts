/** Shopify's product and inventory exports, and saved `products.json` pages. */
import { __ } from '@wordpress/i18n';
import type { Message } from '../../../record';
import { Account, type Item } from '../../../sources/files/account';
import { Census } from '../../../sources/files/account/census';
import type {
	FilesReader,
	KindFiles,
	OpenedFiles,
} from '../../../sources/files/reader';
import { tablesOf } from '../../../sources/files/table';
import type { TextFile } from '../../../sources/files/text';
import type { Resuming } from '../../../sources/in-turn';
import type { SourceEvent } from '../../../sources/types';
import { productFromJson } from '../json/record';
import type { ProductRecord } from '../record';
import { withTranslationColumns } from '../translations';
import { jsonItem } from './account/json';
import { productItem } from './account/products';
import { inventoryAlone } from './errors';
import { INVENTORY_TABLE, PRODUCT_TABLE } from './formats';
import { jsonEntries } from './json';
import { readProduct } from './product';
import { survey, type Survey } from './survey';

const PRODUCTS_PER_CURSOR = 50;

async function* products(
	json: TextFile[],
	{ groups, jsonHandles, inventory, stock }: Survey,
	from: number
): AsyncGenerator< Item< ProductRecord > > {
	const stocked = ( record: ProductRecord ) => {
		inventory.stock( record );
		stock.guessTracking( record );
		return record;
	};
	for await ( const group of groups.read( from ) ) {
		yield productItem( stocked( readProduct( group ) ), group, inventory );
	}
	let next = Math.max( from, groups.size );
	for ( const file of json ) {
		for await ( const entry of jsonEntries( file ) ) {
			const product = productFromJson( entry );
			if ( jsonHandles.get( product.handle ) === next ) {
				next++;
				const item = jsonItem( stocked( product ), entry, file.name );
				product.notes?.forEach(
					( note ) => ( note.text = `${ file.name }: ${ note.text }` )
				);
				yield item;
			}
		}
	}
}

const asEvent = ( notice: Message ): SourceEvent => ( {
	type: 'notice',
	notice,
} );

async function open( {
	tables,
	json,
	decimal,
	wishes,
}: KindFiles ): Promise< OpenedFiles > {
	const inputs = {
		products: tablesOf( tables, PRODUCT_TABLE ),
		inventory: tablesOf( tables, INVENTORY_TABLE ),
		json,
	};
	if ( ! inputs.products.length && ! json.length ) {
		throw inventoryAlone( inputs.inventory[ 0 ].name );
	}
	const census = new Census();
	const found = await survey( inputs, census, decimal );
	const total = found.groups.size + found.jsonHandles.size;

	// The cursor is the number of products already given, then the account so far.
	async function* read( {
		oldCursor = '',
		cursor = oldCursor,
	}: Resuming ): AsyncGenerator< SourceEvent > {
		const [ , from, saved = '' ] = /^(\d+)(?::(.*))?$/.exec( cursor ) ?? [];
		const account = new Account(
			census.expected,
			from ? saved : undefined
		);
		let given = Number( from ?? 0 );
		for await ( const item of products( json, found, given ) ) {
			yield* account.enter( item ).map( asEvent );
			yield { type: 'record', record: item.record };
			if ( ++given % PRODUCTS_PER_CURSOR === 0 || given === total ) {
				yield {
					type: 'cursor',
					cursor: `${ given }:${ account.save() }`,
				};
			}
		}
		yield* account.close().map( asEvent );
	}

	const weightUnit = found.weightUnits.shared();
	return {
		total,
		storeSettings: weightUnit && { weightUnit },
		messages: [ ...found.notices, ...census.notices() ],
		read: ( from ) =>
			wishes
				? withTranslationColumns( read( from ), wishes.languages )
				: read( from ),
	};
}

export const productFiles: FilesReader = {
	exportedUnder: () => __( 'Products > Export', 'laterreta-migrator' ),
	formats: [ PRODUCT_TABLE, INVENTORY_TABLE ],
	// The first entry shows whether these are products.
	async checkJson( file ) {
		const entries = jsonEntries( file );
		await entries.next();
		await entries.return( undefined );
	},
	open,
};
