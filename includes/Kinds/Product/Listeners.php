<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product;

use Laterreta\Migrator\Plugins\ForeignCallbacks;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Translations\Meta;

defined( 'ABSPATH' ) || exit;

/**
 * Other plugins' callbacks on the hooks of a save. The bulk writer calls them after its commit.
 *
 * @internal
 */
final class Listeners {

	private const BEFORE = 'woocommerce_before_product_object_save';

	private const AFTER = array(
		'transition_post_status',
		'new_to_publish',
		'new_to_draft',
		'publish_product',
		'draft_product',
		'publish_product_variation',
		'woocommerce_product_published',
		'edit_post_product',
		'edit_post',
		'save_post_product',
		'save_post_product_variation',
		'save_post',
		'wp_insert_post',
		'wp_after_insert_post',
		'woocommerce_product_set_stock',
		'woocommerce_variation_set_stock',
		'woocommerce_product_set_stock_status',
		'woocommerce_variation_set_stock_status',
		'woocommerce_product_object_updated_props',
		'woocommerce_new_product',
		'woocommerce_new_product_variation',
		'woocommerce_update_product',
		'woocommerce_after_product_object_save',
	);

	private readonly ForeignCallbacks $before;
	private readonly ForeignCallbacks $after;

	public function __construct() {
		$this->before = new ForeignCallbacks( array( self::BEFORE ) );
		$this->after  = new ForeignCallbacks( self::AFTER );
	}

	public function any(): bool {
		return $this->before->hooks() || $this->after->hooks();
	}

	/**
	 * Runs a save that they will be told of later.
	 *
	 * @return list<string> The meta keys that they put on the products before the save, which `tell()` lets them do too.
	 */
	public function muted( callable $save ): array {
		$keys = array();
		$note = static function ( \WC_Product $product ) use ( &$keys ): void {
			array_push( $keys, ...array_map( static fn( \WC_Meta_Data $meta ): string => (string) $meta->get_data()['key'], $product->get_meta_data() ) );
		};
		add_action( self::BEFORE, $note, PHP_INT_MAX );
		try {
			$this->after->muted( $save );
		} finally {
			remove_action( self::BEFORE, $note, PHP_INT_MAX );
		}
		return array_values( array_diff( array_unique( $keys ), array_keys( Fields::ALL ), array_filter( $keys, Meta::is_key( ... ) ) ) );
	}

	/** @return array<int, callable(): void> By post id: what tells them of a new product, and of each of its variations. */
	public function calls_for( Item $item ): array {
		$ids = $this->any() ? array( $item->object_id, ...PostTables::variation_ids( $item->object_id ) ) : array();
		return array_map( fn( int $id ): callable => fn() => $this->tell( $id ), array_combine( $ids, $ids ) );
	}

	/** Tells them of one new product or variation, in the order of a real save. */
	private function tell( int $id ): void {
		$post         = get_post( $id );
		$needs_object = $this->before->hooks() || preg_grep( '/^woocommerce_/', $this->after->hooks() );
		$product      = $needs_object ? wc_get_product( $id ) : null;
		if ( ! $post ) {
			return;
		}
		if ( $product && $this->before->hooks() ) {
			$this->before->call( self::BEFORE, $product, $product->get_data_store() );
			$product->get_changes() ? $product->save() : $product->save_meta_data();
		}

		$status = $post->post_status;
		$this->after->call( 'transition_post_status', $status, 'new', $post );
		$this->after->call( "new_to_$status", $post );
		$this->after->call( "{$status}_$post->post_type", $id, $post, 'new' );
		if ( 'publish' === $status ) {
			$this->after->call( 'woocommerce_product_published', $id );
		}
		foreach ( array( "save_post_$post->post_type", 'save_post', 'wp_insert_post' ) as $hook ) {
			$this->after->call( $hook, $id, $post, false );
		}
		$this->after->call( 'wp_after_insert_post', $id, $post, false, null );
		if ( ! $product ) {
			return;
		}

		$is_variation = $product->is_type( 'variation' );
		$noun         = $is_variation ? 'variation' : 'product';
		$this->after->call( "woocommerce_{$noun}_set_stock", $product );
		$this->after->call( "woocommerce_{$noun}_set_stock_status", $id, $product->get_stock_status(), $product );
		$this->after->call( 'woocommerce_product_object_updated_props', $product, array_column( Fields::ALL, 1 ) );
		$this->after->call( $is_variation ? 'woocommerce_new_product_variation' : 'woocommerce_new_product', $id, $product );
		if ( $product->is_type( 'variable' ) ) {
			$this->after->call( 'woocommerce_update_product', $id, $product );
		}
		$this->after->call( 'woocommerce_after_product_object_save', $product, $product->get_data_store() );
	}

	/**
	 * Tells them of a product whose rows were changed without a save. One that fails is logged.
	 *
	 * @param string|null $old_status If that has changed too.
	 */
	public function tell_changed( int $id, ?string $old_status = null ): void {
		$post = get_post( $id );
		if ( ! $post ) {
			return;
		}
		try {
			$this->after->call( 'transition_post_status', $post->post_status, $old_status ?? $post->post_status, $post );
			$this->after->call( 'edit_post_product', $id, $post );
			$this->after->call( 'edit_post', $id, $post );
			foreach ( array( 'save_post_product', 'save_post', 'wp_insert_post' ) as $hook ) {
				$this->after->call( $hook, $id, $post, true );
			}
			$this->after->call( 'wp_after_insert_post', $id, $post, true, $post );
			if ( in_array( 'woocommerce_update_product', $this->after->hooks(), true ) ) {
				$this->after->call( 'woocommerce_update_product', $id, wc_get_product( $id ) );
			}
		} catch ( \Throwable $error ) {
			$line = "Another plugin failed when it was told of product $id: {$error->getMessage()}";
			wc_get_logger()->warning( $line, array( 'source' => 'laterreta-migrator' ) );
		}
	}
}
