/** What the Storefront API gives for the fields in `query.ts`. */
export interface Page< T > {
	nodes: T[];
	pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

interface Money {
	amount: string;
	currencyCode: string;
}

interface Seo {
	title: string | null;
	description: string | null;
}

export interface ImageNode {
	url: string;
	altText: string | null;
}

export interface VariantNode {
	id: string;
	sku: string | null;
	barcode: string | null;
	price: Money;
	compareAtPrice: Pick< Money, 'amount' > | null;
	selectedOptions: Array< { name: string; value: string } >;
	image: { url: string } | null;
	weight: number | null;
	weightUnit: 'GRAMS' | 'KILOGRAMS' | 'OUNCES' | 'POUNDS';
	taxable: boolean;
	requiresShipping: boolean;
	availableForSale: boolean;
	currentlyNotInStock: boolean;
	quantityAvailable?: number | null;
}

export interface Named {
	id: string;
	handle: string;
	title: string;
}

export interface ProductStub extends Named {
	createdAt: string;
}

export interface ProductNode extends ProductStub {
	descriptionHtml: string;
	vendor: string;
	productType: string;
	tags?: string[];
	isGiftCard: boolean;
	requiresSellingPlan: boolean;
	seo: Seo;
	featuredImage: { url: string } | null;
	options: Array< { name: string; optionValues: Array< { name: string } > } >;
	variants: Page< VariantNode >;
	images: Page< ImageNode >;
	collections: Page< Named >;
}

export interface CollectionNode extends Named {
	descriptionHtml: string;
	seo: Seo;
	image: ImageNode | null;
}
