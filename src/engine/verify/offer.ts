/** Compares what a simple product and a variation have in common. */
import type { ShopOffer } from '../site/snapshot';
import type { Comparison } from './comparison';
import {
	isGtin,
	isSku,
	managedStatus,
	type ExpectedOffer,
	type ExpectedStock,
} from './expected';

function compareIdentifiers(
	check: Comparison,
	{ sku, barcode }: ExpectedOffer,
	shop: ShopOffer
): void {
	if (
		! sku ||
		shop.sku ||
		shop.meta._lmsf_sku !== sku ||
		( isSku( sku ) && ! shop.skuTaken )
	) {
		check.exact( 'sku', sku, shop.sku );
	}
	const kept = shop.meta._lmsf_barcode ?? '';
	if ( barcode && ! isGtin( barcode ) ) {
		check.exact( 'barcode', barcode, shop.gtin || kept );
	} else if (
		! barcode ||
		shop.gtin ||
		kept !== barcode ||
		! shop.gtinTaken
	) {
		check.exact( 'barcode', barcode, shop.gtin );
	}
}

/** Gives whether the variant should be sold out. */
function compareStock(
	check: Comparison,
	stock: ExpectedStock,
	shop: ShopOffer
): boolean {
	let status = shop.stockStatus;
	if ( stock.managed ) {
		const backorders =
			stock.backorders ?? ( ! check.created && shop.backorders !== 'no' );
		status = managedStatus( stock.quantity, backorders );
		check.flag( 'manage_stock', true, shop.manageStock );
		check.exact(
			'stock_quantity',
			String( stock.quantity ),
			String( shop.quantity ?? '' )
		);
		if ( stock.backorders !== undefined ) {
			check.exact(
				'backorders',
				backorders ? 'yes' : 'no',
				shop.backorders
			);
		}
	} else if ( check.created || stock.untracked || ! shop.manageStock ) {
		check.flag( 'manage_stock', false, shop.manageStock );
		if ( check.created || stock.inStock !== undefined ) {
			status = stock.inStock === false ? 'outofstock' : 'instock';
		}
	}
	check.exact( 'stock_status', status, shop.stockStatus );
	return status === 'outofstock';
}

/** `onSale`: the product is published and the variation enabled, or they should be. */
export function compareOffer(
	check: Comparison,
	expected: ExpectedOffer,
	shop: ShopOffer,
	onSale: boolean
): void {
	let price = shop.price;
	if ( check.covers( 'prices' ) ) {
		price = expected.price ?? price;
		check.number(
			'regular_price',
			expected.regularPrice,
			shop.regularPrice
		);
		check.number( 'sale_price', expected.salePrice, shop.salePrice );
		check.number( 'price', expected.price, shop.price );
		// WooCommerce stores a product's cost of 0 as none.
		if ( Number( expected.cost ) !== 0 || Number( shop.cost ) !== 0 ) {
			check.number( 'cost', expected.cost, shop.cost );
		}
	}
	if ( check.covers( 'identifiers' ) ) {
		compareIdentifiers( check, expected, shop );
	}
	if ( check.covers( 'shipping' ) ) {
		for ( const field of [
			'weight',
			'length',
			'width',
			'height',
		] as const ) {
			check.number( field, expected[ field ], shop[ field ] );
		}
		check.flag( 'virtual', expected.virtual, shop.virtual );
	}
	const soldOut = check.covers( 'stock' )
		? compareStock( check, expected.stock, shop )
		: shop.stockStatus === 'outofstock';
	if ( onSale && ! soldOut && price !== '' ) {
		check.flag( 'buyable', true, shop.buyable );
	}
}
