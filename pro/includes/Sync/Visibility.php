<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Sync;

use Laterreta\Migrator\AddOns\Imported;
use Laterreta\Migrator\Runs\Run;

defined( 'ABSPATH' ) || exit;

/**
 * Makes products drafts and brings them back, and tells its own drafts from the merchant's.
 *
 * @internal
 */
final class Visibility {

	/** `drafted` while the draft is sync's; `overruled` once anyone has changed that, until Shopify sells it again. */
	public const MARK = '_lmsf_sync_status';

	private readonly bool $draft_sold_out;

	public function __construct( private readonly Job $job, private readonly Run $run ) {
		$this->draft_sold_out = Settings::get()['draftSoldOut'];
	}

	public static function note_undrafted( mixed $post ): void {
		if ( $post instanceof \WP_Post && 'product' === $post->post_type && 'drafted' === get_post_meta( $post->ID, self::MARK, true ) ) {
			update_post_meta( $post->ID, self::MARK, 'overruled' );
		}
	}

	/**
	 * Brings back sync's own draft, or lines the product up for `hide()`.
	 *
	 * @param array<string, mixed>|null $record Null if Shopify no longer has it.
	 */
	public function judge( Product $product, ?array $record ): void {
		$mark = get_post_meta( $product->id, self::MARK, true );
		if ( $this->is_off_sale( $record ) ) {
			if ( ! $mark && 'publish' === get_post_status( $product->id ) ) {
				$this->job->doubtful[] = $product->id;
			}
			return;
		}
		if ( 'drafted' === $mark && 'draft' === self::status_now( $product ) ) {
			if ( ! $this->set_status( $product, 'publish' ) ) {
				return;
			}
			$this->job->report->add( 'restored', $product->id, $product->title );
		}
		if ( $mark ) {
			delete_post_meta( $product->id, self::MARK );
		}
	}

	/** @param array<string, mixed>|null $record From the second look-up. */
	public function hide( Product $product, ?array $record ): void {
		if ( ! $this->is_off_sale( $record ) || 'publish' !== self::status_now( $product ) ) {
			return;
		}
		// The mark comes first: a draft without one would never come back.
		update_post_meta( $product->id, self::MARK, 'drafted' );
		if ( $this->set_status( $product, 'draft' ) ) {
			$this->job->report->add( 'drafted', $product->id, $product->title, null === $record ? __( 'Shopify no longer has it.', 'laterreta-migrator-pro' ) : __( 'It is sold out.', 'laterreta-migrator-pro' ) );
		} else {
			delete_post_meta( $product->id, self::MARK );
		}
	}

	/** @param array<string, mixed>|null $record */
	private function is_off_sale( ?array $record ): bool {
		return null === $record || ( $this->draft_sold_out && Record::is_sold_out( $record ) );
	}

	/** The merchant may have changed it while Shopify was being asked. */
	private static function status_now( Product $product ): string {
		wp_cache_delete( $product->id, 'posts' );
		return (string) get_post_status( $product->id );
	}

	private function set_status( Product $product, string $status ): bool {
		$problem = __( 'WordPress gave no reason', 'laterreta-migrator-pro' );
		Imported::amend_products(
			$this->run,
			array( $product->id ),
			static function () use ( $product, $status, &$problem ): void {
				try {
					$object = wc_get_product( $product->id );
					if ( $object ) {
						$object->set_status( $status );
						$object->save();
					}
				} catch ( \Throwable $error ) {
					$problem = $error->getMessage();
				}
			}
		);
		if ( self::status_now( $product ) === $status ) {
			return true;
		}
		/* translators: %s: an error message from WordPress or another plugin. */
		$this->job->report->add( 'failed', $product->id, $product->title, sprintf( __( 'Its status could not be changed (%s). The next sync tries again.', 'laterreta-migrator-pro' ), $problem ) );
		return false;
	}
}
