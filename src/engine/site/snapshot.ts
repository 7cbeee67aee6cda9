/**
 * The shop as WooCommerce's getters give it, for verification. Names, titles
 * and descriptions are as stored, which is HTML. An unset value is ''.
 */
import type { Difference, FieldGroup, Item } from './types';

/** What a simple product and a variation have in common. */
export interface ShopOffer {
	id: number;
	status: string;
	sku: string;
	gtin: string;
	regularPrice: string;
	salePrice: string;
	/** What the cart charges. */
	price: string;
	cost: string;
	manageStock: boolean;
	quantity: number | null;
	backorders: string;
	stockStatus: string;
	weight: string;
	length: string;
	width: string;
	height: string;
	virtual: boolean;
	/** For a visitor: published, with a price, and in stock or on backorder. */
	buyable: boolean;
	/**
	 * The plugin's own meta: `_shopify_id`, `_shopify_handle`, `_shopify_variant_id`,
	 * `_lmsf_options` (on our variations), `_lmsf_sku` and `_lmsf_barcode` (a value
	 * that WooCommerce could not hold), the SEO keys and the translations.
	 */
	meta: Record< string, string >;
	/** Whether something else in the shop holds `_lmsf_sku`, or `_lmsf_barcode`. */
	skuTaken: boolean;
	gtinTaken: boolean;
}

export interface ShopVariation extends ShopOffer {
	/** Term slugs by `ShopAttribute.key`; '' is "Any". */
	attributes: Record< string, string >;
	/** The variation that WooCommerce finds for them. Asked for at most 100 per product. */
	resolvesTo?: number;
}

export interface ShopAttribute {
	key: string;
	label: string;
	global: boolean;
	forVariations: boolean;
	/** In the order shown. A name over 200 characters is cut, and `full` has it as plain text. */
	terms: Array< { name: string; slug: string; full?: string } >;
}

export interface ShopProduct extends ShopOffer {
	type: string;
	slug: string;
	title: string;
	description: string;
	createdAt: string | null;
	taxStatus: string;
	brands: string[];
	/** Those of `brands` that an add-on gave it. */
	addedBrands?: string[];
	/** `collection` is the handle of the collection that a category stands for. `added` is an add-on's doing. */
	categories: Array< {
		name: string;
		collection: string | null;
		added?: boolean;
	} >;
	attributes: ShopAttribute[];
	/** In menu order, disabled (`private`) ones too. */
	variations: ShopVariation[];
}

export interface ShopCollection {
	id: number;
	name: string;
	slug: string;
	description: string;
}

export interface Inspection {
	item: Pick< Item, 'id' | 'kind' | 'action' | 'messages' >;
	record: unknown;
	/** The groups that the run answers for. `initial` stands for slug and creation date. */
	fields: FieldGroup[];
	/** A `ShopProduct`, a `ShopCollection` or an add-on's own; null when it is gone. */
	shop: unknown;
}

export interface InspectQuery {
	/** The last item id seen, or 0. */
	after: number;
	/** Lets `parts` readers share a run; `part` counts from 0. */
	part?: number;
	parts?: number;
	/** Also the items that the run skipped as already imported. */
	skipped?: boolean;
}

export interface InspectPage {
	inspections: Inspection[];
	/** The next `after`, or null at the end. The server sizes each page. */
	next: number | null;
}

export interface Verdicts {
	results: Array< { id: number; differences: Difference[] } >;
	/** Moves a `written` run to `verified`. */
	finished?: boolean;
}
