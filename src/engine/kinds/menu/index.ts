import { __, _n } from '@wordpress/i18n';
import type { KindDefinition } from '../../kind';
import { adminMenus } from './admin';
import { menuFiles } from './files';
import { menuSchema, type MenuRecord } from './record';
import { openMenus, readPublicMenus } from './store';
import { verifyMenu } from './verify';

export const menu: KindDefinition< MenuRecord > = {
	label: () => __( 'Menus', 'laterreta-migrator' ),
	countFormat: ( count ) =>
		/* translators: %s: a number. */
		_n( '%s menu', '%s menus', count, 'laterreta-migrator' ),
	headline: 'mentioned',
	whereToGet: () => __( 'Give your store’s address.', 'laterreta-migrator' ),
	schema: menuSchema,
	admin: adminMenus,
	files: menuFiles,
	storefront: openMenus,
	publicJson: readPublicMenus,
	verify: verifyMenu,
	fieldLabel: ( field ) =>
		( {
			items: __( 'Items', 'laterreta-migrator' ),
			blocks: __( 'Items in block themes', 'laterreta-migrator' ),
		} )[ field ],
};
