import { __, _n } from '@wordpress/i18n';
import type { KindDefinition } from '../../kind';
import { adminOrders } from './admin';
import { orderFiles } from './files';
import { orderSchema, type OrderRecord } from './record';
import { FIELD_LABELS, verifyOrder } from './verify';
import { orderWarnings } from './warnings';

export const order: KindDefinition< OrderRecord > = {
	label: () => __( 'Orders', 'laterreta-migrator' ),
	countFormat: ( count ) =>
		/* translators: %s: a number. */
		_n( '%s order', '%s orders', count, 'laterreta-migrator' ),
	headline: 'leads',
	isEssential: true,
	whereToGet: () =>
		__(
			'In Shopify, choose Orders > Export > All orders > Export orders, and then Export transaction histories, which has the dates of refunds. A long list comes by email.',
			'laterreta-migrator'
		),
	schema: orderSchema,
	admin: adminOrders,
	files: orderFiles,
	warnings: orderWarnings,
	verify: verifyOrder,
	fieldLabel: ( field ) => FIELD_LABELS[ field ]?.(),
};
