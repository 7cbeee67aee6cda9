<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product\BulkUpdate;

use Laterreta\Migrator\Kinds\Product\Bulk\Rows;
use Laterreta\Migrator\Kinds\Product\Fields;
use Laterreta\Migrator\Kinds\Product\Model\Plan;
use Laterreta\Migrator\Kinds\Product\Model\Post;
use Laterreta\Migrator\Kinds\Product\Model\Product;
use Laterreta\Migrator\Kinds\Product\Model\RowSet;
use Laterreta\Migrator\Plugins\Origin;
use Laterreta\Migrator\Runs\Action;
use Laterreta\Migrator\Storage\Db;

/**
 * Which updates may be written in bulk. For any other, WooCommerce does more than `Save` knows of.
 *
 * @internal
 */
final class Scope {

	/** More would not fit in memory at once. */
	public const MOST_VARIATIONS = 500;

	public const COLUMNS = array( 'post_title', 'post_content', 'post_status' );

	/** Of the fields that are properties in WooCommerce, those that a simple product and a variation have. */
	private const OF_VARIANTS = array(
		'_regular_price',
		'_sale_price',
		'_cogs_total_value',
		'_manage_stock',
		'_stock',
		'_backorders',
		'_stock_status',
		'_weight',
		'_length',
		'_width',
		'_height',
	);

	/** The same for a product of either type. */
	private const OF_PRODUCTS = array( ...self::COLUMNS, 'catalog_visibility', '_default_attributes' );

	/** These are not plain meta, though WooCommerce has no property for them. */
	private const SPECIAL = array( 'type', '_price', '_lmsf_sku', '_lmsf_barcode', '_lmsf_unfinished' );

	private const STATUSES = array( 'publish', 'draft' );

	/** Whether it changes only fields that the bulk way knows, in posts that exist. */
	public static function allows_plan( Plan $plan ): bool {
		$patch = $plan->patch;
		if ( ! $plan->item->is( Action::Update ) || '' !== $plan->item->step || $plan->whole || $patch->terms || null !== $patch->options ) {
			return false;
		}
		$is_known = static fn( Post $variation ): bool => $variation->id > 0 && self::has_only( $variation, self::OF_VARIANTS );
		return count( $plan->record['variants'] ) <= self::MOST_VARIATIONS
			&& self::has_only( $patch->post, array( ...self::OF_PRODUCTS, ...self::OF_VARIANTS ) )
			&& count( array_filter( $patch->variations, $is_known ) ) === count( $patch->variations )
			&& ( ! self::changes_columns( $patch ) || self::are_columns_plain() );
	}

	/**
	 * Whether the product is stored as WooCommerce leaves an ordinary one, so that a save would add nothing of its own.
	 *
	 * @param array<int, RowSet> $posts The product's and its variations', by id.
	 * @param array<string, int> $flags See `Flags`.
	 */
	public static function allows_rows( Product $patch, array $posts, array $flags ): bool {
		$parent = $posts[ $patch->post->id ] ?? null;
		if ( ! $parent || ! self::is_ordinary( $parent ) || ( self::changes_columns( $patch ) && ! self::is_settled( $parent ) ) ) {
			return false;
		}
		foreach ( $patch->variations as $variation ) {
			if ( ! isset( $posts[ $variation->id ] ) || ! self::is_ordinary( $posts[ $variation->id ] ) ) {
				return false;
			}
		}
		if ( isset( $parent->links[ $flags['variable'] ] ) ) {
			// One that counts its variations' stock passes its status down to them.
			return 'yes' !== $parent->values()['_manage_stock'] && self::has_only( $patch->post, self::OF_PRODUCTS );
		}
		return isset( $parent->links[ $flags['simple'] ] ) && ! $patch->variations;
	}

	/**
	 * WordPress gives a product a new slug when it saves one whose slug is not unique.
	 *
	 * @param list<Plan> $plans
	 * @return list<int> The products that this would happen to.
	 */
	public static function with_shared_slug( array $plans ): array {
		$saved = array_filter( array_column( $plans, 'patch' ), self::changes_columns( ... ) );
		$query = "SELECT own.ID FROM {posts} own JOIN {posts} other FORCE INDEX (post_name) ON other.post_name = own.post_name
			WHERE own.ID IN (%d) AND other.post_type = 'product' AND other.ID <> own.ID";
		return $saved ? Db::ids( $query, array_column( array_column( $saved, 'post' ), 'id' ) ) : array();
	}

	public static function changes_columns( Product $patch ): bool {
		return (bool) array_intersect( array_keys( $patch->post->fields ), self::COLUMNS );
	}

	/** @param list<string> $properties Plain meta is allowed too. */
	private static function has_only( Post $patch, array $properties ): bool {
		foreach ( array_diff( array_keys( $patch->fields ), $properties ) as $key ) {
			if ( isset( Fields::ALL[ $key ][1] ) || in_array( $key, self::SPECIAL, true ) || str_starts_with( $key, 'attribute_' ) ) {
				return false;
			}
		}
		return true;
	}

	private static function are_columns_plain(): bool {
		return ! post_type_supports( 'product', 'revisions' ) && ! Origin::has_foreign_listener( 'pre_post_update' );
	}

	/** A save fills in missing meta, and schedules a sale that has dates. */
	private static function is_ordinary( RowSet $post ): bool {
		$values = $post->values();
		return $post->lookup && isset( $values['_product_version'] ) && ! array_diff_key( Rows::META, $values )
			&& empty( $values['_sale_price_dates_from'] ) && empty( $values['_sale_price_dates_to'] );
	}

	/** Whether WordPress would leave its slug, its dates and its schedule alone. */
	private static function is_settled( RowSet $product ): bool {
		$post = $product->post;
		return in_array( $post['post_status'], self::STATUSES, true ) && '' !== $post['post_name'] && ! empty( $post['post_title'] )
			&& get_date_from_gmt( $post['post_date_gmt'] ) === $post['post_date'];
	}
}
