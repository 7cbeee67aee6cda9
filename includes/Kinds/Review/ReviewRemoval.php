<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Review;

use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Undo\Removal;

/**
 * Deletes reviews and the shop's replies together, and counts each product's ratings once.
 *
 * @internal
 */
final class ReviewRemoval extends Removal {

	/** Counting loads each product with all its variations. */
	private const PRODUCTS_AT_ONCE = 10;

	public function __construct( Run $run ) {
		parent::__construct( $run, 'review', __( 'Deleted reviews', 'laterreta-migrator' ) );
	}

	protected function hooks(): array {
		return array( 'delete_comment', 'deleted_comment', 'delete_comment_meta', 'deleted_comment_meta', 'wp_set_comment_status' );
	}

	protected function tables(): array {
		$of_products = array( 'posts', 'postmeta', 'wc_product_meta_lookup', 'terms', 'termmeta', 'term_taxonomy', 'term_relationships' );
		return array( 'comments', 'commentmeta', ...$of_products );
	}

	protected function prime( array $ids ): void {
		_prime_comment_caches( array( ...$ids, ...self::replies_to( $ids ) ), false );
		update_meta_cache( 'comment', $ids );
	}

	/** WordPress moves an answer to the shop's reply up a level. */
	protected function with_dependents( array $ids ): array {
		$query = 'SELECT reply.comment_parent FROM {comments} reply JOIN {comments} answer ON answer.comment_parent = reply.comment_ID
			WHERE reply.comment_parent IN (%d)';
		return Db::ids( $query, $ids );
	}

	protected function delete( array $ids ): void {
		$by_product = array();
		foreach ( array( ...self::replies_to( $ids ), ...$ids ) as $id ) {
			$comment = get_comment( $id );
			if ( $comment ) {
				$by_product[ (int) $comment->comment_post_ID ][] = $comment;
			}
		}
		foreach ( array_chunk( $by_product, self::PRODUCTS_AT_ONCE, true ) as $some ) {
			Ratings::around( $this->run, array_keys( $some ), static fn() => self::delete_rows( array_merge( ...$some ) ) );
		}
	}

	/** @param list<\WP_Comment> $comments */
	private static function delete_rows( array $comments ): void {
		$ids = array_map( 'intval', array_column( $comments, 'comment_ID' ) );
		Db::run( 'DELETE FROM {commentmeta} WHERE comment_id IN (%d)', $ids );
		Db::run( 'DELETE FROM {comments} WHERE comment_ID IN (%d)', $ids );
		clean_comment_cache( $ids );
		wp_cache_delete_multiple( $ids, 'comment_meta' );
		// WooCommerce keeps its count of waiting reviews by this.
		foreach ( $comments as $comment ) {
			wp_transition_comment_status( 'delete', $comment->comment_approved, $comment );
		}
	}

	/**
	 * @param list<int> $ids
	 * @return list<int>
	 */
	private static function replies_to( array $ids ): array {
		return Db::ids( 'SELECT comment_ID FROM {comments} WHERE comment_parent IN (%d) AND comment_agent = %s', $ids, Reviews::AGENT );
	}
}
