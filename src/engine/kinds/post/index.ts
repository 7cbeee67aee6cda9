import { __, _n } from '@wordpress/i18n';
import { countShopifyFiles, SHOPIFY_FILES } from '../../content/shopify-files';
import type { KindDefinition } from '../../kind';
import { FIELD_LABELS } from '../page/verify';
import { adminPosts } from './admin';
import { postFiles } from './files';
import { postSchema, type PostRecord } from './record';
import { openPosts, readPublicPosts } from './store';
import { verifyPost } from './verify';

export const post: KindDefinition< PostRecord > = {
	label: () => __( 'Blog posts', 'laterreta-migrator' ),
	countFormat: ( count ) =>
		/* translators: %s: a number. */
		_n( '%s blog post', '%s blog posts', count, 'laterreta-migrator' ),
	headline: 'mentioned',
	whereToGet: () => __( 'Give your store’s address.', 'laterreta-migrator' ),
	schema: postSchema,
	admin: adminPosts,
	files: postFiles,
	storefront: openPosts,
	publicJson: readPublicPosts,
	verify: verifyPost,
	fieldLabel: ( field ) => FIELD_LABELS[ field ]?.(),
	tally( record, add ) {
		add( 'images', record.image ? 1 : 0 );
		add( SHOPIFY_FILES, countShopifyFiles( record.descriptionHtml ) );
	},
};
