<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Images;

use Laterreta\Migrator\AddOns\Imported;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\Run;

defined( 'ABSPATH' ) || exit;

/**
 * A product's pictures. They are set as meta, since a full save of each variation costs more than its download.
 *
 * @internal
 */
final class ProductOwner extends Owner {

	public static function kind(): string {
		return 'product';
	}

	public static function label(): string {
		return __( 'Product galleries', 'laterreta-migrator-pro' );
	}

	public static function amend( Run $run, array $items, callable $change ): void {
		$ids = array_column( $items, 'object_id' );
		Imported::amend_products( $run, $ids, $change );
		Imported::announce( $run, $ids );
	}

	public static function variations( array $items ): array {
		$ids = Imported::variation_ids( array_filter( array_map( static fn( Item $item ): array => array_values( $item->record['variants'] ), array_column( $items, null, 'object_id' ) ) ) );
		update_meta_cache( 'post', array_merge( ...$ids ) );
		return $ids;
	}

	public static function kept( Run $run, array $ids ): array {
		return array_keys( Imported::kept_by_undo( $run, $ids ) );
	}

	public static function prime( array $ids ): void {
		_prime_post_caches( $ids, false );
	}

	public function exists(): bool {
		return 'product' === get_post_type( $this->id ) && 'trash' !== get_post_status( $this->id );
	}

	public function urls(): array {
		return array(
			'edit' => admin_url( "post.php?post=$this->id&action=edit" ),
			'view' => (string) get_permalink( $this->id ),
		);
	}

	public function post_id(): int {
		return $this->id;
	}

	public function room(): int {
		return PHP_INT_MAX;
	}

	protected function get_own( string $place ): string {
		return match ( $place ) {
			'gallery' => implode( ',', array_filter( array( get_post_meta( $this->id, '_thumbnail_id', true ), get_post_meta( $this->id, '_product_image_gallery', true ) ) ) ),
			'description' => (string) get_post_field( 'post_content', $this->id, 'raw' ),
			default => (string) get_post_meta( $this->id, Marker::META, true ),
		};
	}

	protected function set_own( string $place, string $value ): void {
		global $wpdb;
		if ( 'gallery' === $place ) {
			list( $featured, $rest ) = explode( ',', $value, 2 ) + array( '', '' );
			self::put( 'post', $this->id, '_thumbnail_id', $featured );
			self::put( 'post', $this->id, '_product_image_gallery', $rest );
		} elseif ( 'description' === $place ) {
			// phpcs:ignore WordPress.DB.DirectDatabaseQuery -- wp_update_post() would filter the text again, by who is logged in.
			$wpdb->update( $wpdb->posts, array( 'post_content' => $value ), array( 'ID' => $this->id ) );
			clean_post_cache( $this->id );
		} else {
			self::put( 'post', $this->id, Marker::META, $value );
		}
	}
}
