import { __, sprintf } from '@wordpress/i18n';
import type { Message } from '../record';
import type { ShopInfo } from '../site/types';
import type { Source } from '../sources/types';

/** What the merchant should know of this source and this shop before anything is written. */
export function check( { info, notices }: Source, shop: ShopInfo ): Message[] {
	const messages: Message[] = [];
	if (
		info.currency &&
		info.currency.toUpperCase() !== shop.currency.toUpperCase()
	) {
		messages.push( {
			code: 'currency_mismatch',
			level: 'warning',
			text: sprintf(
				/* translators: 1: Shopify's currency, such as EUR. 2: WooCommerce's currency. */
				__(
					'Shopify’s prices are in %1$s and this shop sells in %2$s, and prices are not converted, so check the currency under WooCommerce > Settings.',
					'laterreta-migrator'
				),
				info.currency,
				shop.currency
			),
		} );
	}
	if ( ! shop.stockEnabled ) {
		messages.push( {
			code: 'stock_disabled',
			level: 'warning',
			text: __(
				'Stock management is off, so quantities are not enforced until you turn it on under WooCommerce > Settings > Products > Inventory.',
				'laterreta-migrator'
			),
		} );
	}
	return [ ...messages, ...notices ];
}
