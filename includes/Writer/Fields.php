<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Writer;

/**
 * The fields that the writer knows, by their column or meta key.
 *
 * @internal
 */
final class Fields {

	/** Set when a product is created or adopted, and never by an update. */
	public const INITIAL = 'initial';

	/** Written whatever groups the merchant chose. */
	public const IDENTITY = 'identity';

	public const COLUMNS = ['post_title', 'post_content', 'post_status', 'post_name', 'post_date_gmt', 'menu_order'];

	public const SEO = [
		'seoTitle' => ['_lmsf_seo_title', '_yoast_wpseo_title', 'rank_math_title'],
		'seoDescription' => ['_lmsf_seo_description', '_yoast_wpseo_metadesc', 'rank_math_description'],
	];

	/** Where a SKU or barcode is kept when WooCommerce cannot hold it. */
	public const SPARE = ['_sku' => '_lmsf_sku', '_global_unique_id' => '_lmsf_barcode'];

	/** Each field's group, and its WooCommerce property if it has one. */
	public const ALL = [
		'type' => ['variants'],
		'post_title' => ['text', 'name'],
		'post_content' => ['text', 'description'],
		'post_status' => ['status', 'status'],
		'post_name' => [self::INITIAL, 'slug'],
		'post_date_gmt' => [self::INITIAL, 'date_created'],
		'menu_order' => ['variants', 'menu_order'],
		'_sku' => ['identifiers', 'sku'],
		'_global_unique_id' => ['identifiers', 'global_unique_id'],
		'_lmsf_sku' => ['identifiers'],
		'_lmsf_barcode' => ['identifiers'],
		'_regular_price' => ['prices', 'regular_price'],
		'_sale_price' => ['prices', 'sale_price'],
		'_price' => ['prices'],
		'_cogs_total_value' => ['prices', 'cogs_value'],
		'_manage_stock' => ['stock', 'manage_stock'],
		'_stock' => ['stock', 'stock_quantity'],
		'_backorders' => ['stock', 'backorders'],
		'_stock_status' => ['stock', 'stock_status'],
		'_weight' => ['shipping', 'weight'],
		'_length' => ['shipping', 'length'],
		'_width' => ['shipping', 'width'],
		'_height' => ['shipping', 'height'],
		'_virtual' => ['shipping', 'virtual'],
		'_tax_status' => ['shipping', 'tax_status'],
		'_lmsf_seo_title' => ['seo'],
		'_yoast_wpseo_title' => ['seo'],
		'rank_math_title' => ['seo'],
		'_lmsf_seo_description' => ['seo'],
		'_yoast_wpseo_metadesc' => ['seo'],
		'rank_math_description' => ['seo'],
		'_lmsf_options' => ['variants'],
		'_shopify_id' => [self::IDENTITY],
		'_shopify_handle' => [self::IDENTITY],
		'_shopify_variant_id' => [self::IDENTITY],
		'_lmsf_unfinished' => [self::IDENTITY],
	];

	private const NUMBERS = ['_regular_price', '_sale_price', '_price', '_cogs_total_value', '_stock', '_weight', '_length', '_width', '_height'];

	/** @return array<string, string> Labels by name. */
	public static function groups(): array {
		/**
		 * Filters the groups of fields that an update may be allowed to change.
		 *
		 * @since 1.0.0
		 * @param array<string, string> $groups Labels by name.
		 */
		return array_map('strval', (array) apply_filters('lmsf_field_groups', [
			'prices' => __('Prices', 'laterreta-migrator'),
			'stock' => __('Stock', 'laterreta-migrator'),
			'text' => __('Title and description', 'laterreta-migrator'),
			'status' => __('Published or draft', 'laterreta-migrator'),
			'variants' => __('Options and variants', 'laterreta-migrator'),
			'identifiers' => __('SKU and barcode', 'laterreta-migrator'),
			'shipping' => __('Weight, size and tax', 'laterreta-migrator'),
			'categories' => __('Categories and brand', 'laterreta-migrator'),
			'seo' => __('SEO text', 'laterreta-migrator'),
		]));
	}

	public static function group(string $key, bool $of_variation): string {
		return str_starts_with($key, 'attribute_') || ($of_variation && 'post_status' === $key) ? 'variants' : self::ALL[$key][0];
	}

	public static function same(string $key, string $a, string $b): bool {
		return $a === $b || (in_array($key, self::NUMBERS, true) && is_numeric($a) && is_numeric($b) && (float) $a === (float) $b);
	}

	/** @return array<string, string> For the preview. A field without one only repeats another. */
	public static function labels(): array {
		return [
			'type' => __('Product type', 'laterreta-migrator'),
			'post_title' => __('Title', 'laterreta-migrator'),
			'post_content' => __('Description', 'laterreta-migrator'),
			'post_status' => __('Status', 'laterreta-migrator'),
			'post_name' => __('Slug', 'laterreta-migrator'),
			'post_date_gmt' => __('Creation date', 'laterreta-migrator'),
			'menu_order' => __('Position', 'laterreta-migrator'),
			'_sku' => __('SKU', 'laterreta-migrator'),
			'_global_unique_id' => __('Barcode', 'laterreta-migrator'),
			'_lmsf_sku' => __('SKU kept aside', 'laterreta-migrator'),
			'_lmsf_barcode' => __('Barcode kept aside', 'laterreta-migrator'),
			'_regular_price' => __('Regular price', 'laterreta-migrator'),
			'_sale_price' => __('Sale price', 'laterreta-migrator'),
			'_cogs_total_value' => __('Cost', 'laterreta-migrator'),
			'_manage_stock' => __('Stock is tracked', 'laterreta-migrator'),
			'_stock' => __('Quantity', 'laterreta-migrator'),
			'_backorders' => __('Backorders', 'laterreta-migrator'),
			'_stock_status' => __('Stock status', 'laterreta-migrator'),
			'_weight' => __('Weight', 'laterreta-migrator'),
			'_length' => __('Length', 'laterreta-migrator'),
			'_width' => __('Width', 'laterreta-migrator'),
			'_height' => __('Height', 'laterreta-migrator'),
			'_virtual' => __('Virtual', 'laterreta-migrator'),
			'_tax_status' => __('Tax status', 'laterreta-migrator'),
			'_lmsf_seo_title' => __('SEO title', 'laterreta-migrator'),
			'_lmsf_seo_description' => __('SEO description', 'laterreta-migrator'),
			'_shopify_id' => __('Shopify id', 'laterreta-migrator'),
			'_shopify_handle' => __('Shopify handle', 'laterreta-migrator'),
			'_shopify_variant_id' => __('Shopify variant id', 'laterreta-migrator'),
			'product_cat' => __('Categories', 'laterreta-migrator'),
			'product_brand' => __('Brand', 'laterreta-migrator'),
			'options' => __('Options', 'laterreta-migrator'),
			'variation' => __('Variation', 'laterreta-migrator'),
		];
	}
}
