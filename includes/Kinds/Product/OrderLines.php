<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product;

/**
 * Tells an imported order's line, which is history, from a new sale.
 *
 * @internal
 */
final class OrderLines {

	/** The item meta that every imported line has, even if it is empty: its SKU in Shopify. */
	public const SKU_KEY = '_shopify_sku';

	/** @return string A condition for the row of item meta that has this alias. */
	public static function is_new_sale( string $alias ): string {
		// Written so, it looks at this line's meta alone, whatever the database's statistics say.
		return "((SELECT 1 FROM {woocommerce_order_itemmeta} imported
			WHERE imported.order_item_id = $alias.order_item_id AND CONCAT(imported.meta_key) = '" . self::SKU_KEY . "' LIMIT 1) IS NULL)";
	}
}
