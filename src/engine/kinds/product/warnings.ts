/** What the merchant should know of this shop before products are written. */
import { __ } from '@wordpress/i18n';
import type { Message, SourceInfo } from '../../record';
import type { ShopInfo } from '../../site/types';

const stockDisabled = (): Message => ( {
	code: 'stock_disabled',
	level: 'warning',
	text: __(
		'Stock management is off, so quantities are not enforced until you turn it on under WooCommerce > Settings > Products > Inventory.',
		'laterreta-migrator'
	),
} );

function taxWarnings( shop: ShopInfo, source: SourceInfo ): Message[] {
	const included = source.storeSettings?.taxIncluded;
	if ( included === undefined ) {
		return [ shop.pricesIncludeTax ? taxIncluded() : taxAdded() ];
	}
	return included === shop.pricesIncludeTax
		? []
		: [ taxMismatch( included ) ];
}

export function productWarnings(
	shop: ShopInfo,
	source: SourceInfo
): Message[] {
	return [
		// With taxes off, the shopper pays the same either way.
		...( shop.taxEnabled ? taxWarnings( shop, source ) : [] ),
		...( shop.stockEnabled ? [] : [ stockDisabled() ] ),
	];
}

const taxMismatch = ( included: boolean ): Message => ( {
	code: 'tax_mismatch',
	level: 'warning',
	text: included
		? __(
				'Shopify’s prices include tax and this shop adds it on top, so shoppers would pay it twice: choose to enter prices inclusive of tax under WooCommerce > Settings > Tax.',
				'laterreta-migrator'
		  )
		: __(
				'Shopify adds tax at checkout and this shop takes prices to include it, so the tax would come out of your price: choose to enter prices exclusive of tax under WooCommerce > Settings > Tax.',
				'laterreta-migrator'
		  ),
} );

const taxAdded = (): Message => ( {
	code: 'tax_added',
	level: 'warning',
	text: __(
		'This shop adds tax on top of prices, and the source does not say whether Shopify’s already include it. If they do (see Settings > Taxes and duties in Shopify), shoppers would pay it twice: choose to enter prices inclusive of tax under WooCommerce > Settings > Tax.',
		'laterreta-migrator'
	),
} );

const taxIncluded = (): Message => ( {
	code: 'tax_included',
	level: 'info',
	text: __(
		'This shop takes prices to include tax, and the source does not say whether Shopify’s do. If Shopify adds tax at checkout (see Settings > Taxes and duties there), the tax would come out of your price here: choose to enter prices exclusive of tax under WooCommerce > Settings > Tax.',
		'laterreta-migrator'
	),
} );
