/** Names a file that is not a product export. */
import { __, sprintf } from '@wordpress/i18n';
import { MigrationError } from '../../record';

const descriptions = {
	customers: () => __( 'a customers export', 'laterreta-migrator' ),
	orders: () => __( 'an orders export', 'laterreta-migrator' ),
	redirects: () => __( 'a list of redirects', 'laterreta-migrator' ),
	translations: () => __( 'a translations export', 'laterreta-migrator' ),
	discounts: () => __( 'a discounts export', 'laterreta-migrator' ),
	gift_cards: () => __( 'a gift cards export', 'laterreta-migrator' ),
	collections: () => __( 'a list of collections', 'laterreta-migrator' ),
	woocommerce: () =>
		__( 'a file for WooCommerce’s own importer', 'laterreta-migrator' ),
	pdf: () => __( 'a PDF document', 'laterreta-migrator' ),
	image: () => __( 'a picture', 'laterreta-migrator' ),
	document: () => __( 'a text document', 'laterreta-migrator' ),
	markup: () => __( 'a web page or XML file', 'laterreta-migrator' ),
};
export type OtherKind = keyof typeof descriptions;

/** A sound file of another kind: beside a product export it is only left out. */
export class OtherFile extends MigrationError {}

export const otherFile = ( name: string, kind: OtherKind ) =>
	new OtherFile(
		`${ kind }_file`,
		sprintf(
			/* translators: 1: a file name, 2: what it is, such as "a customers export". */
			__(
				'%1$s is %2$s, not a product export; choose the file that Shopify makes under Products > Export.',
				'laterreta-migrator'
			),
			name,
			descriptions[ kind ]()
		)
	);

export const otherSpreadsheet = ( name: string, format: string ) =>
	new MigrationError(
		'unsupported_spreadsheet',
		sprintf(
			/* translators: 1: a file name, 2: a file extension such as .xls. */
			__(
				'%1$s is a %2$s spreadsheet, or has a password, and cannot be read; save it as “CSV UTF-8” or as a plain .xlsx.',
				'laterreta-migrator'
			),
			name,
			format
		)
	);

export const notAnExport = ( name: string ) =>
	new MigrationError(
		'not_product_export',
		sprintf(
			/* translators: %s: a file name. */
			__(
				'%s is not a Shopify product export (it has no Handle, Title and Price columns, nor a list of products); choose the file that Shopify makes under Products > Export.',
				'laterreta-migrator'
			),
			name
		)
	);
