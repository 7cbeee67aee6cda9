import { __, _n } from '@wordpress/i18n';
import type { KindDefinition } from '../../kind';
import { adminRedirects } from './admin';
import { redirectFiles } from './files';
import { redirectSchema, type RedirectRecord } from './record';
import { readRedirects } from './storefront';

/** It has no verifier here, as the site judges it. */
export const redirect: KindDefinition< RedirectRecord > = {
	label: () => __( 'Redirects', 'laterreta-migrator' ),
	countFormat: ( count ) =>
		/* translators: %s: a number. */
		_n( '%s redirect', '%s redirects', count, 'laterreta-migrator' ),
	headline: 'mentioned',
	whereToGet: () =>
		__(
			'In Shopify, choose Content > Menus > URL redirects > Export. Only those that you made need it.',
			'laterreta-migrator'
		),
	schema: redirectSchema,
	admin: adminRedirects,
	files: redirectFiles,
	storefront: async ( session ) => ( {
		read: () => readRedirects( session ),
	} ),
	fieldLabel: ( field ) =>
		field === 'target' ? __( 'Leads to', 'laterreta-migrator' ) : undefined,
};
