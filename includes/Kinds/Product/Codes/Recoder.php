<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product\Codes;

use Laterreta\Migrator\Kinds\Product\AfterSaveHooks;
use Laterreta\Migrator\Kinds\Product\Edits\Baseline;
use Laterreta\Migrator\Kinds\Product\Model\Plan;
use Laterreta\Migrator\Kinds\Product\Model\Post;
use Laterreta\Migrator\Kinds\Product\Undo\PostRows;
use Laterreta\Migrator\Runs\Action;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Storage\Db;

/**
 * Writes the codes of an item that is taken up again, and nothing else. A second save would leave
 * rows of its own, and the shop would then depend on where the batches happened to end.
 *
 * @internal
 */
final class Recoder {

	public static function write( Run $run, Plan $plan ): void {
		$item    = $plan->item;
		$posts   = array( $plan->patch->post, ...$plan->patch->variations );
		$journal = $item->is( Action::Update ) ? new PostRows( $run, $item ) : null;
		foreach ( $posts as $post ) {
			$journal?->remember( $post->id );
		}
		Baseline::during_update( array( $item->object_id ), static fn() => array_map( self::post( ... ), $posts ) );
		// Only an item that was never written has no fingerprint.
		$item->step = '' === $item->fingerprint ? AfterSaveHooks::CHANGED : AfterSaveHooks::CHANGED_AGAIN;
	}

	private static function post( Post $post ): void {
		foreach ( $post->fields as $key => $code ) {
			'' === $code ? delete_post_meta( $post->id, $key ) : update_post_meta( $post->id, $key, wp_slash( $code ) );
			if ( isset( Codes::KINDS[ $key ] ) ) {
				Db::update( 'wc_product_meta_lookup', 'product_id', array( $post->id => array( Codes::KINDS[ $key ][1] => $code ) ) );
			}
		}
	}
}
