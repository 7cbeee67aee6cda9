import { __, _n } from '@wordpress/i18n';
import type { KindDefinition } from '../../kind';
import { adminProducts } from './admin';
import { productFieldLabel } from './field-labels';
import { productFiles } from './files';
import { tallyLosses, tallyProduct } from './left-out';
import { readPublicProducts } from './public-json';
import { BLANK_PRODUCT, productSchema, type ProductRecord } from './record';
import { productScreen } from './screen';
import { openProducts } from './storefront';
import { productValueLabel } from './value-labels';
import { verifyProduct } from './verify/product';
import { productWarnings } from './warnings';

export const product: KindDefinition< ProductRecord > = {
	label: () => __( 'Products', 'laterreta-migrator' ),
	countFormat: ( count ) =>
		/* translators: %s: a number. */
		_n( '%s product', '%s products', count, 'laterreta-migrator' ),
	headline: 'leads',
	isEssential: true,
	whereToGet: () =>
		__(
			'In Shopify, choose Products > Export > All products, or give your store’s address.',
			'laterreta-migrator'
		),
	schema: productSchema,
	blank: BLANK_PRODUCT,
	withoutSite: true,
	admin: adminProducts,
	files: productFiles,
	storefront: openProducts,
	publicJson: readPublicProducts,
	warnings: productWarnings,
	verify: verifyProduct,
	checksEarly: true,
	fieldLabel: productFieldLabel,
	valueLabel: productValueLabel,
	tally: tallyProduct,
	leftOut: ( tally, shop ) => tallyLosses( tally, shop.costEnabled ),
	screen: productScreen,
};
