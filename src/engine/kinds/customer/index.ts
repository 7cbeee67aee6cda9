import { __, _n } from '@wordpress/i18n';
import type { Choice, KindDefinition } from '../../kind';
import { adminCustomers } from './admin';
import { customerFiles } from './files';
import { customerSchema, type CustomerRecord } from './record';
import { FIELD_LABELS, verifyCustomer } from './verify';

const buyersOnly = (): Choice => ( {
	label: __( 'Leave out customers who never bought', 'laterreta-migrator' ),
	isOn: ( { select } ) => !! select.buyersOnly,
	turn: ( settings, on ) => ( {
		...settings,
		select: { ...settings.select, buyersOnly: on },
	} ),
} );

export const customer: KindDefinition< CustomerRecord > = {
	label: () => __( 'Customers', 'laterreta-migrator' ),
	countFormat: ( count ) =>
		/* translators: %s: a number. */
		_n( '%s customer', '%s customers', count, 'laterreta-migrator' ),
	headline: 'leads',
	isEssential: true,
	whereToGet: () =>
		__(
			'In Shopify, choose Customers > Export > All customers. A long list comes by email.',
			'laterreta-migrator'
		),
	schema: customerSchema,
	admin: adminCustomers,
	files: customerFiles,
	verify: verifyCustomer,
	fieldLabel: ( field ) => FIELD_LABELS[ field ]?.(),
	screen: () => ( { choices: [ buyersOnly() ] } ),
};
