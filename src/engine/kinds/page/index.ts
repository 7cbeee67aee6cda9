import { __, _n } from '@wordpress/i18n';
import {
	countShopifyFiles,
	SHOPIFY_FILES,
	shopifyFilesLeft,
} from '../../content/shopify-files';
import type { KindDefinition } from '../../kind';
import { warning } from '../../record';
import { adminPages } from './admin';
import { pageFiles } from './files';
import { pageSchema, type PageRecord } from './record';
import { openPages, readPublicPages } from './store';
import { FIELD_LABELS, verifyPage } from './verify';

/** Pages and policies. */
export const page: KindDefinition< PageRecord > = {
	label: () => __( 'Pages', 'laterreta-migrator' ),
	countFormat: ( count ) =>
		/* translators: %s: a number. */
		_n( '%s page', '%s pages', count, 'laterreta-migrator' ),
	headline: 'mentioned',
	whereToGet: () =>
		__(
			'Give your store’s address. Its policies come with them.',
			'laterreta-migrator'
		),
	schema: pageSchema,
	admin: adminPages,
	files: pageFiles,
	storefront: openPages,
	publicJson: readPublicPages,
	verify: verifyPage,
	fieldLabel: ( field ) => FIELD_LABELS[ field ]?.(),
	tally: ( record, add ) =>
		add( SHOPIFY_FILES, countShopifyFiles( record.descriptionHtml ) ),
	// For every kind that has such a text.
	leftOut: ( { [ SHOPIFY_FILES ]: count } ) =>
		count
			? [
					{
						...warning(
							'files_at_shopify',
							shopifyFilesLeft( count )
						),
						count,
					},
			  ]
			: [],
};
