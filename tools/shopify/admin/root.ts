/** The fields of the Admin API's `QueryRoot`. */
import { all, createdAfter, idOf, stableId } from '../catalogue';
import { served, type Content } from '../content';
import { gid } from '../nodes';
import type { Store } from '../settings';
import { collectionNode, imageNode, productNode } from './goods';
import type { AdminNode } from './settings';
import { profileNodes } from './shipping';

const WINDOW_MS = 60 * 86_400_000;

function contentNode(
	store: Store,
	type: string,
	record: Content[ 'pages' ][ number ]
): AdminNode {
	const createdAt = record.createdAt ?? createdAfter( 0 );
	const isPublished = record.published !== false;
	const seo: Record< string, string | undefined > = {
		title_tag: record.seoTitle,
		description_tag: record.seoDescription,
	};
	return {
		...record,
		id: gid( type, idOf( record, type === 'Page' ? 'page' : 'post' ) ),
		body: served( store, record.descriptionHtml ),
		...{
			createdAt,
			isPublished,
			publishedAt: isPublished ? createdAt : null,
		},
		metafield: ( { key }: { key: string } ) =>
			seo[ key ] ? { value: seo[ key ] } : null,
	};
}

function articleNode(
	store: Store,
	post: Content[ 'posts' ][ number ]
): AdminNode {
	const [ blog, handle ] = post.handle.split( '/' );
	return {
		...contentNode( store, 'Article', post ),
		handle,
		blog: { handle: blog, title: post.blogTitle ?? blog },
		summary: post.excerptHtml,
		tags: post.tags ?? [],
		author: post.author ? { name: post.author } : null,
		image: post.image && imageNode( store, post.image ),
	};
}

type Item = Content[ 'menus' ][ number ][ 'items' ][ number ];

const itemNode = ( item: Item ): object => ( {
	...item,
	url: item.resource ? `/policies/${ item.resource.handle }` : item.url,
	items: ( item.items ?? [] ).map( itemNode ),
} );

function shopNode( store: Store ): object {
	return {
		myshopifyDomain: store.address,
		primaryDomain: { host: store.aliases[ 0 ] ?? store.address },
		currencyCode: store.currency,
		ianaTimezone: store.admin.timeZone,
		weightUnit: store.admin.weightUnit,
		taxesIncluded: store.admin.taxesIncluded,
		taxShipping: store.admin.taxShipping,
		features: { marketDrivenShipping: store.admin.shipsByMarket },
		createdAt: createdAfter( 0 ),
		shopPolicies: store.content.policies.map( ( policy ) => ( {
			...policy,
			type: policy.handle.toUpperCase().replaceAll( '-', '_' ),
		} ) ),
	};
}

export function adminRoot( store: Store ): object {
	const { admin, catalogue, content } = store;
	const records = () => catalogue.everything ?? all( catalogue );
	const products = () =>
		records().map( ( product ) => productNode( store, product ) );
	const orders = () =>
		admin.orders.filter(
			( { createdAt = '' } ) =>
				admin.scopes.includes( 'read_all_orders' ) ||
				Date.parse( createdAt ) > admin.now() - WINDOW_MS
		);
	const profiles = () => profileNodes( admin.shipping, store.currency );
	const byType: Record< string, () => AdminNode[] > = {
		Product: products,
		Order: orders,
		Refund: () =>
			orders().flatMap( ( { refunds } ) => refunds as AdminNode[] ),
		DiscountNode: () => admin.discounts,
		Metaobject: () => admin.metaobjects,
	};
	const find = ( id: string ) => {
		const type = id.split( '/' )[ 3 ];
		const found = byType[ type ]?.().find( ( node ) => node.id === id );
		return found && { __typename: type, ...found };
	};
	return {
		shop: () => shopNode( store ),
		currentAppInstallation: {
			accessScopes: admin.scopes.map( ( handle ) => ( { handle } ) ),
		},
		shopLocales: () =>
			[
				...new Set( [
					store.language,
					...records().flatMap( ( { translations } ) =>
						Object.keys( translations ?? {} )
					),
				] ),
			].map( ( code ) => ( {
				locale: code
					.replace( '_', '-' )
					.replace( /^\w+/, ( language ) => language.toLowerCase() ),
				primary: code === store.language,
			} ) ),
		node: ( { id }: { id: string } ) => find( id ),
		nodes: ( { ids }: { ids: string[] } ) => ids.map( find ),
		...{
			products,
			orders,
			customers: admin.customers,
			discountNodes: admin.discounts,
			giftCards: admin.giftCards,
			events: admin.events,
		},
		deliveryProfiles: profiles,
		deliveryProfile: ( { id }: { id: string } ) =>
			profiles().find( ( profile ) => profile.id === id ),
		collections: () =>
			catalogue.collections.map( ( collection ) =>
				collectionNode( store, collection )
			),
		pages: () =>
			content.pages.map( ( page ) => contentNode( store, 'Page', page ) ),
		articles: () =>
			content.posts.map( ( post ) => articleNode( store, post ) ),
		menus: () =>
			content.menus.map( ( menu ) => ( {
				...menu,
				id: gid( 'Menu', stableId( menu.handle ) ),
				items: menu.items.map( itemNode ),
			} ) ),
		urlRedirects: () =>
			store.redirects.map( ( redirect, index ) => ( {
				...redirect,
				id: gid( 'UrlRedirect', String( index + 1 ) ),
			} ) ),
	};
}
