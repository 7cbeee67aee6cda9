import { __ } from '@wordpress/i18n';

type Labels = Partial< Record< string, string > >;

const yesOrNo = (): Labels => ( {
	yes: __( 'Yes', 'laterreta-migrator' ),
	no: __( 'No', 'laterreta-migrator' ),
	notify: __( 'Yes, with a notice', 'laterreta-migrator' ),
} );

const BY_FIELD = new Map< string, () => Labels >( [
	[ 'manage_stock', yesOrNo ],
	[ 'backorders', yesOrNo ],
	[ 'virtual', yesOrNo ],
	[
		'stock_status',
		() => ( {
			instock: __( 'In stock', 'laterreta-migrator' ),
			outofstock: __( 'Out of stock', 'laterreta-migrator' ),
			onbackorder: __( 'On backorder', 'laterreta-migrator' ),
		} ),
	],
	[
		'catalog_visibility',
		() => ( {
			visible: __( 'Shop and search', 'laterreta-migrator' ),
			catalog: __( 'Shop only', 'laterreta-migrator' ),
			search: __( 'Search only', 'laterreta-migrator' ),
			hidden: __( 'Hidden', 'laterreta-migrator' ),
		} ),
	],
	[
		'tax_status',
		() => ( {
			taxable: __( 'Taxed', 'laterreta-migrator' ),
			shipping: __( 'Only its shipping is taxed', 'laterreta-migrator' ),
			none: __( 'Not taxed', 'laterreta-migrator' ),
		} ),
	],
] );

export const productValueLabel = ( field: string, value: string ) =>
	BY_FIELD.get( field )?.()[ value ];
