import { appendFileSync, writeFileSync } from 'node:fs';
import { largeStore } from '../sample';

export const VARIANTS = 4;

/** Writes a generated catalogue as an export: four variants to a product, each with a SKU and a barcode. */
export function writeCatalogue( file: string, products: number ): string {
	const store = largeStore( { products, variants: VARIANTS } );
	writeFileSync(
		file,
		'Handle,Title,Body (HTML),Vendor,Type,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Variant SKU,Variant Barcode,Variant Grams,Variant Inventory Tracker,Variant Inventory Qty,Variant Price\n'
	);
	for ( let index = 0; index < products; index++ ) {
		const {
			handle,
			title,
			descriptionHtml,
			vendor,
			productType,
			options,
			variants,
		} = store.at( index );
		const rows = variants.map(
			( { id, optionValues, sku, grams, quantity, price }, position ) => {
				const once = ( value?: string ) => ( position ? '' : value );
				const chosen = options.flatMap( ( { name }, option ) => [
					once( name ),
					optionValues[ option ],
				] );
				return [
					handle,
					...[ title, descriptionHtml, vendor, productType ].map(
						once
					),
					...chosen,
					sku,
					id,
					grams,
					'shopify',
					quantity,
					price,
				].join( ',' );
			}
		);
		appendFileSync( file, rows.join( '\n' ) + '\n' );
	}
	return file;
}
