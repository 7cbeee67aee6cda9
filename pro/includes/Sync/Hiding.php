<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Sync;

use Laterreta\Migrator\Runs\Budget;

/**
 * The last phase, and the only one that unpublishes: what seemed gone or sold out is looked up a second time.
 * A sync that fails on the way never gets here.
 *
 * @internal
 */
final class Hiding {

	private const SECONDS = 5;

	public static function batch( Job $job, Budget $budget ): void {
		$ids = array_slice( $job->doubtful, 0, Reader::MOST_PRODUCTS );
		if ( ! $ids ) {
			$job->phase = 'done';
			return;
		}
		$products = Catalogue::among( $job, $ids );
		$reader   = new Reader( $job );
		$found    = $products ? $reader->read( $products, $budget ) : array();

		$status = new Visibility( $job, ( new Saving( $job ) )->run() );
		$time   = new Budget( self::SECONDS );
		$done   = array_diff( $ids, array_keys( $products ) );
		foreach ( $found as $id => $record ) {
			if ( $reader->faultless && ! is_string( $record ) ) {
				$status->hide( $products[ $id ], $record );
			} else {
				$job->report->notice( 'unconfirmed', __( 'Some products seem gone or sold out, but Shopify’s answer about them had errors, so they stay published until the next sync.', 'laterreta-migrator-pro' ) );
			}
			$done[] = $id;
			if ( $time->spent() ) {
				break;
			}
		}
		$job->doubtful = array_values( array_diff( $job->doubtful, $done ) );
	}
}
