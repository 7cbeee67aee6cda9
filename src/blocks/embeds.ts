import { __ } from '@wordpress/i18n';

export type Kind = 'product' | 'collection' | 'translation' | 'lang';

/** The attributes of a shortcode, and of its block. */
export type Values = {
	handle?: string;
	id?: string;
	cache_time?: number;
	limit?: number;
	columns?: number;
	field?: string;
	lang?: string;
	fallback?: string;
	is?: string;
};

interface Embed {
	title: string;
	description: string;
	icon: string;
	/** As in `Frontend\Attributes`. */
	defaults: Values;
}

const NAMED = { handle: '', id: '', cache_time: 3600 };

export const EMBEDS: Record< Kind, Embed > = {
	product: {
		title: __( 'Imported product', 'laterreta-migrator' ),
		description: __(
			'A product from Shopify, with its price and a button to buy it.',
			'laterreta-migrator'
		),
		icon: 'cart',
		defaults: NAMED,
	},
	collection: {
		title: __( 'Imported collection', 'laterreta-migrator' ),
		description: __(
			'The products of a Shopify collection, in a grid.',
			'laterreta-migrator'
		),
		icon: 'grid-view',
		defaults: { ...NAMED, limit: 12, columns: 3 },
	},
	translation: {
		title: __( 'Product translation', 'laterreta-migrator' ),
		description: __(
			'A product’s title or description in another language.',
			'laterreta-migrator'
		),
		icon: 'translation',
		defaults: { ...NAMED, field: 'title', lang: '', fallback: 'yes' },
	},
	lang: {
		title: __( 'Content for one language', 'laterreta-migrator' ),
		description: __(
			'Shows what is inside it only on pages in that language.',
			'laterreta-migrator'
		),
		icon: 'admin-site-alt3',
		defaults: { is: '' },
	},
};

export const KINDS = Object.keys( EMBEDS ) as Kind[];

/** Whether the author has said enough for there to be something to show. */
export function isComplete( kind: Kind, { handle, id, is }: Values ): boolean {
	return kind === 'translation' || Boolean( handle || id || is?.trim() );
}
