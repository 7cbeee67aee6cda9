/** Works out what a store lets us ask, and keeps to it. */
import { applyFilters, hasFilter } from '@wordpress/hooks';
import { parse, print } from 'graphql/language';
import { MigrationError, type Message } from '../../record';
import { translationsRefused } from '../../translations/notices';
import type { Client } from './client';
import {
	isAboutOneProduct,
	isRefusal,
	StoreError,
	type GraphqlError,
} from './errors';
import {
	imageAddition,
	PREFIXES,
	productAddition,
	type ExtraFields,
} from './extras';
import type { Page, ProductNode } from './nodes';
import { notices } from './notices';
import { PageSize } from './page-size';
import {
	NESTED_LISTS,
	productsQuery,
	TRANSLATION_ALIAS,
	type Plan,
} from './query';

export interface ShopFacts {
	currencyCode: string;
	countryCode: string;
}

const HOOKS = {
	productExtra: 'lmsf_graphql_product_extra_fields',
	imageExtra: 'lmsf_graphql_image_fields',
};

/**
 * Filters the text of each query for whole products. Fields that it adds to a
 * product or its images arrive under `extra`.
 *
 * @since 1.0.0
 * @param {string} query A GraphQL document.
 */
const filterQuery = ( query: string ) =>
	print( parse( String( applyFilters( 'lmsf.query', query ) ) ) );

/** Whether a filtered query still gives what a record is made from. */
const isWhole = ( node: ProductNode ) =>
	node.id &&
	node.seo &&
	node.options &&
	NESTED_LISTS.every( ( list ) => node[ list ]?.pageInfo );

export class Session {
	plan: Plan;
	currency: string;
	private pending: Message[] = [];

	constructor(
		readonly client: Client,
		private readonly shop: ShopFacts
	) {
		this.currency = shop.currencyCode;
		this.plan = {
			country: /^[A-Z]{2}$/.test( shop.countryCode )
				? shop.countryCode
				: undefined,
			inventory: client.hasToken,
			tags: true,
		};
	}

	addNotice( notice: Message ): void {
		this.pending.push( notice );
	}

	/** The notices since it was last asked. */
	takeNotices(): Message[] {
		return this.pending.splice( 0 );
	}

	/**
	 * Runs a query, again without any optional field that Shopify refuses.
	 *
	 * @param build     Gives the query for a plan.
	 * @param variables Besides the page sizes.
	 * @param size      Shrinks if the answer is too much.
	 */
	async ask< T >(
		build: ( plan: Plan ) => string,
		variables: object,
		size: PageSize
	): Promise< T > {
		for (;;) {
			try {
				return await this.client.graphql< T >(
					() => ( {
						query: build( this.plan ),
						variables: {
							...variables,
							first: size.first,
							nested: size.nested,
						},
					} ),
					size
				);
			} catch ( error ) {
				if (
					! (
						error instanceof StoreError &&
						this.narrow( error.errors )
					)
				) {
					throw error;
				}
			}
		}
	}

	/**
	 * Tries one product, so that the merchant hears of any gap before the import.
	 *
	 * @param extras What add-ons ask for.
	 */
	async prepare( extras: ExtraFields ): Promise< void > {
		await this.settleCurrency();
		if ( extras.product.trim() ) {
			await this.admit( HOOKS.productExtra, () => ( {
				productExtra: productAddition( extras.product ),
			} ) );
		}
		if ( extras.image.trim() ) {
			await this.admit( HOOKS.imageExtra, () => ( {
				imageExtra: imageAddition( extras.image ),
			} ) );
		}
		if ( hasFilter( 'lmsf.query' ) ) {
			await this.admit( 'lmsf.query', () => ( { filter: filterQuery } ) );
		}
	}

	private async trial(): Promise< ProductNode | undefined > {
		try {
			const { products } = await this.ask< {
				products?: Page< ProductNode >;
			} >( productsQuery, {}, new PageSize( 1 ) );
			if ( ! products?.pageInfo || ! products.nodes?.every( isWhole ) ) {
				throw new StoreError( 'query_refused', this.client.host );
			}
			return products.nodes[ 0 ];
		} catch ( error ) {
			// That product fails alone, later.
			if ( isAboutOneProduct( error ) ) {
				return undefined;
			}
			throw error;
		}
	}

	private async settleCurrency(): Promise< void > {
		const priced = async () =>
			( await this.trial() )?.variants.nodes[ 0 ]?.price.currencyCode ??
			this.currency;

		const atHome = await priced();
		if ( atHome === this.currency ) {
			return;
		}
		const { country } = this.plan;
		this.plan.country = undefined;
		if ( ( await priced() ) !== this.currency ) {
			this.plan.country = country;
			this.currency = atHome;
			this.pending.push(
				notices.marketCurrency( atHome, this.shop.currencyCode )
			);
		}
	}

	private async admit(
		hook: string,
		addition: () => Partial< Plan >
	): Promise< void > {
		const before = this.plan;
		try {
			this.plan = { ...before, ...addition() };
			await this.trial();
		} catch ( error ) {
			let reason =
				error instanceof Error ? error.message : String( error );
			if ( isRefusal( error ) ) {
				reason = error.errors[ 0 ]?.message || reason;
			} else if ( error instanceof MigrationError ) {
				throw error;
			}
			this.plan = before;
			this.pending.push( notices.badAddition( hook, reason ) );
		}
	}

	private narrow( errors: GraphqlError[] ): boolean {
		const { plan, pending } = this;
		const count = pending.length;
		for ( const { path = [], message, extensions } of errors ) {
			const part = ( [ 'productExtra', 'imageExtra' ] as const ).find(
				( name ) =>
					path.some( ( step ) =>
						String( step ).startsWith( PREFIXES[ name ] )
					)
			);
			const denied =
				! part && extensions?.code === 'ACCESS_DENIED' && path.at( -1 );
			if ( part && plan[ part ] ) {
				delete plan[ part ];
				pending.push( notices.badAddition( HOOKS[ part ], message ) );
			} else if ( denied === 'quantityAvailable' && plan.inventory ) {
				plan.inventory = false;
				pending.push( notices.noInventory() );
			} else if ( denied === 'tags' && plan.tags ) {
				plan.tags = false;
				pending.push( notices.noTags() );
			} else if (
				String( denied ).startsWith( TRANSLATION_ALIAS ) &&
				plan.languages
			) {
				delete plan.languages;
				pending.push( translationsRefused( message ) );
			}
		}
		return pending.length > count;
	}
}
