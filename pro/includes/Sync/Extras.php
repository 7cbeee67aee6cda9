<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Sync;

use Laterreta\Migrator\AddOns\Imported;
use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Runs\Run;

defined( 'ABSPATH' ) || exit;

/**
 * Add-ons' own GraphQL fields for one batch. They have a query to themselves, so they cannot clash with sync's or spoil it.
 *
 * @internal
 */
final class Extras {

	/** @var array<string, array<string, mixed>> By Shopify's id. */
	private array $values = array();

	/** @param array<int, array<string, mixed>> $records By product id. */
	public function __construct( private readonly Job $job, private readonly array $records ) {
		/**
		 * Filters the GraphQL fields that a sync reads on each `Product`, besides its own.
		 *
		 * What they return is in the `extra` that `lmsf_sync_product_extra` gets.
		 *
		 * @since 1.0.0
		 * @param string $fields Default empty. Add to it, with a space before.
		 */
		$fields = apply_filters( 'lmsf_sync_extra_product_fields', '' );
		if ( $records && is_string( $fields ) && '' !== trim( $fields ) ) {
			$this->read( array_column( $records, 'id' ), $fields );
		}
	}

	public function announce( Run $run, int $post_id ): void {
		if ( ! has_action( 'lmsf_sync_product_extra' ) ) {
			return;
		}
		$product = $this->records[ $post_id ];
		if ( isset( $this->values[ $product['id'] ] ) ) {
			$product['extra'] = $this->values[ $product['id'] ];
		}
		Imported::amend_products( $run, array( $post_id ), fn() => $this->fire( $post_id, $product ) );
	}

	/** @param array<string, mixed> $product */
	private function fire( int $post_id, array $product ): void {
		try {
			/**
			 * Fires for each product that a sync found in Shopify, changed or not, once its prices and stock are committed.
			 * After a crash it may fire twice.
			 *
			 * @since 1.0.0
			 * @param int                  $post_id The product.
			 * @param array<string, mixed> $product Its record of ids, options, prices and stock, with what extra GraphQL fields returned under `extra`.
			 */
			do_action( 'lmsf_sync_product_extra', $post_id, $product );
			// A listener that saved a variation has left its parent to be saved at shutdown.
			\WC_Post_Data::do_deferred_product_sync();
		} catch ( \Throwable $error ) {
			/* translators: 1: a product's title. 2: an error message. */
			$this->job->report->notice( 'extra_listener_failed', sprintf( __( 'Another plugin failed when it was told of “%1$s” (%2$s): pass that on to its author.', 'laterreta-migrator-pro' ), $product['title'], $error->getMessage() ) );
		}
	}

	/** @param list<string> $ids */
	private function read( array $ids, string $fields ): void {
		if ( ! $this->job->extras ) {
			return;
		}
		try {
			$reply = Query::ask( $this->job, 'SyncExtras', '$ids: [ID!]!', "nodes(ids: \$ids) { ... on Product { $fields\n} }", array( 'ids' => array_map( Record::gid( ... ), $ids ) ) );
		} catch ( Failure $failure ) {
			if ( 'store_too_large' === $failure->reason && count( $ids ) > 1 ) {
				foreach ( array_chunk( $ids, intdiv( count( $ids ) + 1, 2 ) ) as $half ) {
					$this->read( $half, $fields );
				}
			} elseif ( in_array( $failure->reason, array( 'store_too_large', 'store_refused', 'not_a_query' ), true ) ) {
				// Only Shopify's own words: the connection is not at fault.
				$this->give_up( preg_match( '/\((.*)\)/s', $failure->getMessage(), $said ) ? $said[1] : $failure->getMessage() );
			} else {
				throw $failure;
			}
			return;
		}
		if ( $reply['errors'] ) {
			$this->give_up( reset( $reply['errors'] ) );
			return;
		}
		foreach ( $ids as $index => $id ) {
			if ( is_array( $reply['data']['nodes'][ $index ] ?? null ) ) {
				$this->values[ $id ] = $reply['data']['nodes'][ $index ];
			}
		}
	}

	private function give_up( string $reason ): void {
		$this->job->extras = false;
		/* translators: %s: an error message from Shopify. */
		$this->job->report->notice( 'bad_addition', sprintf( __( 'The fields that a plugin adds through lmsf_sync_extra_product_fields were refused (%s), so the sync went on without them: pass that on to its author.', 'laterreta-migrator-pro' ), $reason ) );
	}
}
