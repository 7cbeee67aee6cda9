import { __, sprintf } from '@wordpress/i18n';
import type { Message } from '../../record';

const info = ( code: string, text: string ): Message => ( {
	code,
	level: 'info',
	text,
} );
const warning = ( code: string, text: string ): Message => ( {
	code,
	level: 'warning',
	text,
} );

export const notices = {
	withToken: () =>
		info(
			'store_route',
			__(
				'A token shows only what is published to its sales channel, without drafts, archived or unlisted products, costs or dimensions: import the product export file afterwards, updating existing products, to fill them in.',
				'laterreta-migrator'
			)
		),
	tokenless: () =>
		warning(
			'store_route',
			__(
				'With no token, Shopify shows no stock quantities, drafts, archived or unlisted products, costs or dimensions: import the product export file afterwards, updating existing products, to fill them in.',
				'laterreta-migrator'
			)
		),
	publicJson: () =>
		warning(
			'store_route',
			__(
				'This store offers only its public product list, with no stock quantities, drafts, barcodes, SEO text, costs or dimensions: import the product export file afterwards, updating existing products, to fill them in.',
				'laterreta-migrator'
			)
		),
	unknownCurrency: () =>
		warning(
			'currency_unknown',
			__(
				'The public product list names no currency, and its prices may follow the country that it is read from: compare a few prices with Shopify.',
				'laterreta-migrator'
			)
		),
	marketCurrency: ( prices: string, store: string ) =>
		warning(
			'market_currency',
			sprintf(
				/* translators: 1: a currency code, 2: the store's currency code. */
				__(
					'Shopify gives these prices in %1$s, though the store’s own currency is %2$s: use the product export file for the original prices.',
					'laterreta-migrator'
				),
				prices,
				store
			)
		),
	noInventory: () =>
		warning(
			'no_quantities',
			__(
				'The token may not read stock quantities, so products are only marked in or out of stock: allow inventory in the Headless channel’s Storefront API permissions, then import again, updating stock.',
				'laterreta-migrator'
			)
		),
	noTags: () =>
		warning(
			'no_tags',
			__(
				'Shopify refused to show product tags: use a token that is allowed to read them, or the product export file.',
				'laterreta-migrator'
			)
		),
	noCollections: () =>
		warning(
			'no_collections',
			__(
				'This store does not list its collections publicly: add a Storefront API token to bring them across.',
				'laterreta-migrator'
			)
		),
	noRedirects: () =>
		warning(
			'no_redirects',
			__(
				'Shopify did not show all of the store’s own redirects: use a token that may read content, or export the URL redirects in Shopify and import that file.',
				'laterreta-migrator'
			)
		),
	badAddition: ( hook: string, reason: string ) =>
		warning(
			'bad_extra_fields',
			sprintf(
				/* translators: 1: the name of a filter, 2: an error message. */
				__(
					'What an add-on asks for through %1$s cannot be read and is left out (%2$s): tell the add-on’s author.',
					'laterreta-migrator'
				),
				hook,
				reason.slice( 0, 300 )
			)
		),
	vanished: ( title: string ) =>
		warning(
			'product_vanished',
			sprintf(
				/* translators: %s: a product's title. */
				__(
					'“%s” left the store while it was being read, so it was not imported.',
					'laterreta-migrator'
				),
				title
			)
		),
};
