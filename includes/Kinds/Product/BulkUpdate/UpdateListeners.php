<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product\BulkUpdate;

use Laterreta\Migrator\Kinds\Product\Edits\Baseline;
use Laterreta\Migrator\Kinds\Product\Fields;
use Laterreta\Migrator\Kinds\Product\Model\RowSet;
use Laterreta\Migrator\Kinds\Product\RowSets;
use Laterreta\Migrator\Kinds\Product\Undo\PostRows;
use Laterreta\Migrator\Plugins\ForeignCallbacks;
use Laterreta\Migrator\Runs\Item;

/**
 * Tells other plugins of a bulk update after its commit, with the hooks that WooCommerce's save would have fired.
 *
 * @internal
 */
final class UpdateListeners {

	private const META_HOOKS = array( 'added_post_meta', 'updated_post_meta', 'updated_postmeta', 'deleted_post_meta' );

	private const POST_HOOKS = array(
		'transition_post_status',
		'draft_to_publish',
		'publish_to_draft',
		'publish_to_publish',
		'draft_to_draft',
		'publish_product',
		'draft_product',
		'woocommerce_product_published',
		'edit_post_product',
		'edit_post',
		'post_updated',
		'save_post_product',
		'save_post',
		'wp_insert_post',
		'wp_after_insert_post',
	);

	private const PRODUCT_HOOKS = array(
		'woocommerce_updated_product_price',
		'woocommerce_product_set_visibility',
		'woocommerce_product_set_stock',
		'woocommerce_variation_set_stock',
		'woocommerce_product_set_stock_status',
		'woocommerce_variation_set_stock_status',
		'woocommerce_product_object_updated_props',
		'woocommerce_delete_product_transients',
		'woocommerce_update_product',
		'woocommerce_update_product_variation',
		'woocommerce_after_product_object_save',
	);

	private readonly ForeignCallbacks $callbacks;

	public function __construct() {
		$this->callbacks = new ForeignCallbacks( array( ...self::META_HOOKS, ...self::POST_HOOKS, ...self::PRODUCT_HOOKS ) );
	}

	public function any(): bool {
		return (bool) $this->callbacks->hooks();
	}

	/** Runs a save that they are not to hear of. */
	public function muted( callable $save ): void {
		$this->callbacks->muted( $save );
	}

	/**
	 * What has changed is read from the journal, which outlasts a crash.
	 *
	 * @return array<int, callable(): void> By post id, the product last.
	 */
	public function calls_for( Item $item ): array {
		$before = $this->any() ? array_filter( PostRows::earlier( $item->run_id, array( $item->id ) )[ $item->id ] ?? array() ) : array();
		$after  = RowSets::read( array_keys( $before ) );
		$calls  = array();
		foreach ( array_intersect_key( $before, $after ) as $id => $earlier ) {
			$calls[ $id ] = fn() => $this->tell( $earlier, $after[ $id ] );
		}
		return array_diff_key( $calls, array( $item->object_id => true ) ) + $calls;
	}

	private function tell( RowSet $before, RowSet $after ): void {
		$keys = array_values( array_diff( $after->changed_keys( $before ), array( Baseline::KEY ) ) );
		if ( 'product' === $after->post['post_type'] ) {
			$this->tell_of_post( $before, $after );
		} elseif ( ! $keys ) {
			// It only follows its product's title.
			return;
		}
		$this->tell_of_meta( $keys, $before, $after );
		$product = array_intersect( self::PRODUCT_HOOKS, $this->callbacks->hooks() ) ? wc_get_product( $after->id() ) : null;
		if ( $product ) {
			$this->tell_of_product( $product, $keys, array_keys( $before->links ) !== array_keys( $after->links ) );
		}
	}

	private function tell_of_post( RowSet $before, RowSet $after ): void {
		$id   = $after->id();
		$post = get_post( $id );
		$old  = new \WP_Post( (object) sanitize_post( $before->post, 'raw' ) );
		if ( ! $post || ! array_intersect( Scope::COLUMNS, array_keys( array_diff_assoc( $before->post, $after->post ) ) ) ) {
			return;
		}
		$this->callbacks->call( 'transition_post_status', $post->post_status, $old->post_status, $post );
		$this->callbacks->call( "{$old->post_status}_to_$post->post_status", $post );
		$this->callbacks->call( "{$post->post_status}_product", $id, $post, $old->post_status );
		if ( 'publish' === $post->post_status && 'publish' !== $old->post_status ) {
			$this->callbacks->call( 'woocommerce_product_published', $id );
		}
		$this->callbacks->call( 'edit_post_product', $id, $post );
		$this->callbacks->call( 'edit_post', $id, $post );
		$this->callbacks->call( 'post_updated', $id, $post, $old );
		foreach ( array( 'save_post_product', 'save_post', 'wp_insert_post' ) as $hook ) {
			$this->callbacks->call( $hook, $id, $post, true );
		}
		$this->callbacks->call( 'wp_after_insert_post', $id, $post, true, $old );
	}

	/** @param list<string> $keys Those that have changed. */
	private function tell_of_meta( array $keys, RowSet $before, RowSet $after ): void {
		$old = array_column( array_reverse( $before->meta ), null, 'meta_key' );
		$new = array_column( array_reverse( $after->meta ), null, 'meta_key' );
		foreach ( $keys as $key ) {
			if ( ! isset( $new[ $key ] ) ) {
				$this->callbacks->call( 'deleted_post_meta', array( $old[ $key ]['meta_id'] ), $after->id(), $key, '' );
				continue;
			}
			$where = array( (int) $new[ $key ]['meta_id'], $after->id(), $key );
			$value = get_post_meta( $after->id(), $key, true );
			$this->callbacks->call( isset( $old[ $key ] ) ? 'updated_post_meta' : 'added_post_meta', ...$where, ...array( $value ) );
			if ( isset( $old[ $key ] ) ) {
				$this->callbacks->call( 'updated_postmeta', ...$where, ...array( $new[ $key ]['meta_value'] ) );
			}
		}
	}

	/** @param list<string> $keys The meta that has changed. */
	private function tell_of_product( \WC_Product $product, array $keys, bool $has_other_flags ): void {
		$id           = $product->get_id();
		$is_variation = $product->is_type( 'variation' );
		$noun         = $is_variation ? 'variation' : 'product';
		if ( $product->is_type( 'variable' ) ) {
			$this->callbacks->call( 'woocommerce_updated_product_price', $id );
		}
		if ( ! $is_variation && ( $has_other_flags || in_array( '_stock_status', $keys, true ) ) ) {
			$this->callbacks->call( 'woocommerce_product_set_visibility', $id, $product->get_catalog_visibility() );
		}
		if ( in_array( '_stock', $keys, true ) ) {
			$this->callbacks->call( "woocommerce_{$noun}_set_stock", $product );
		}
		if ( in_array( '_stock_status', $keys, true ) ) {
			$this->callbacks->call( "woocommerce_{$noun}_set_stock_status", $id, $product->get_stock_status(), $product );
		}
		$properties = array_column( array_intersect_key( Fields::ALL, array_flip( $keys ) ), 1 );
		$this->callbacks->call( 'woocommerce_product_object_updated_props', $product, $properties );
		$this->callbacks->call( 'woocommerce_delete_product_transients', $id );
		$this->callbacks->call( $is_variation ? 'woocommerce_update_product_variation' : 'woocommerce_update_product', $id, $product );
		$this->callbacks->call( 'woocommerce_after_product_object_save', $product, $product->get_data_store() );
	}
}
