<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Coupon;

use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Undo\PostRemoval;

/**
 * Deletes coupons together.
 *
 * @internal
 */
final class CouponRemoval extends PostRemoval {

	public function __construct( Run $run ) {
		parent::__construct( $run, 'shop_coupon', __( 'Deleted coupons', 'laterreta-migrator' ) );
	}

	protected function prime( array $ids ): void {
		parent::prime( $ids );
		// WooCommerce's class reads the meta again, by itself.
		$meta = array();
		foreach ( Db::rows( 'SELECT post_id, meta_id, meta_key, meta_value FROM {postmeta} WHERE post_id IN (%d) ORDER BY meta_id', $ids ) as $row ) {
			$meta[ (int) $row['post_id'] ][] = (object) $row;
		}
		\WC_Coupon::prime_raw_meta_data_cache( $meta, 'coupons' );
	}

	protected function delete( array $ids ): void {
		parent::delete( $ids );
		\WC_Cache_Helper::invalidate_cache_group( 'coupons' );
	}
}
