<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Post;

use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Undo\PostRemoval;

/**
 * Deletes blog posts together, and the categories and tags that came with them.
 *
 * @internal
 */
final class ArticleRemoval extends PostRemoval {

	public function __construct( Run $run ) {
		parent::__construct( $run, 'post', __( 'Deleted blog posts', 'laterreta-migrator' ) );
	}

	protected function tables(): array {
		return array( ...parent::tables(), 'terms', 'termmeta' );
	}

	protected function with_dependents( array $ids ): array {
		return array( ...parent::with_dependents( $ids ), ...array_filter( $ids, 'is_sticky' ) );
	}

	protected function delete( array $ids ): void {
		$terms = BlogTerms::of_posts( $ids );
		parent::delete( $ids );
		BlogTerms::drop_unused( $terms );
		delete_get_calendar_cache();
		// The Calendar block notes whether any post is left.
		if ( function_exists( 'block_core_calendar_update_has_published_posts' ) && ! is_multisite() ) {
			block_core_calendar_update_has_published_posts();
		}
	}
}
