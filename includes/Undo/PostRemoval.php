<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Undo;

use Laterreta\Migrator\Storage\Db;

/**
 * Deletes posts of the type that is the kind's name, as `wp_delete_post()` does.
 *
 * @internal
 */
class PostRemoval extends Removal {

	/** @return list<string> What `wp_delete_post()` fires for posts of these types. */
	public static function hooks_for( string ...$types ): array {
		$hooks = array( 'pre_delete_post', 'before_delete_post', 'delete_post', 'deleted_post', 'after_delete_post' );
		foreach ( $types as $type ) {
			array_push( $hooks, "delete_post_$type", "deleted_post_$type" );
		}
		return array( ...$hooks, 'delete_post_meta', 'deleted_post_meta', 'delete_term_relationships', 'deleted_term_relationships' );
	}

	/**
	 * @param list<int> $ids
	 * @return list<int> Those that have comments or a menu item.
	 */
	public static function referred_to( array $ids ): array {
		return array(
			...Db::ids( 'SELECT comment_post_ID FROM {comments} WHERE comment_post_ID IN (%d)', $ids ),
			...Db::ids( "SELECT meta_value FROM {postmeta} WHERE meta_key = '_menu_item_object_id' AND meta_value IN (%s)", $ids ),
		);
	}

	protected function hooks(): array {
		return self::hooks_for( $this->kind );
	}

	protected function tables(): array {
		return array( 'posts', 'postmeta', 'term_relationships', 'term_taxonomy' );
	}

	protected function prime( array $ids ): void {
		_prime_post_caches( $ids );
	}

	protected function with_dependents( array $ids ): array {
		// Revisions and child pages. The attachments of a child page would go to its parent.
		$parents  = "SELECT post_parent FROM {posts} FORCE INDEX (post_parent) WHERE post_parent IN (%d) AND post_type <> 'attachment'";
		$children = array_filter( $ids, static fn( int $id ): bool => (bool) wp_get_post_parent_id( $id ) );
		return array( ...Db::ids( $parents, $ids ), ...$children, ...self::referred_to( $ids ) );
	}

	protected function delete( array $ids ): void {
		$attached = Db::ids( 'SELECT ID FROM {posts} FORCE INDEX (post_parent) WHERE post_parent IN (%d)', $ids );
		$posts    = array_filter( array_map( 'get_post', array( ...$ids, ...$attached ) ) );
		$this->unlink_terms( $ids );
		Db::run( 'UPDATE {posts} SET post_parent = 0 WHERE ID IN (%d)', $attached );
		Db::run( 'DELETE FROM {postmeta} WHERE post_id IN (%d)', $ids );
		Db::run( 'DELETE FROM {posts} WHERE ID IN (%d)', $ids );
		array_map( 'clean_post_cache', $posts );
	}

	/**
	 * Users and terms can have terms too, and their ids may be a post's.
	 *
	 * @param list<int> $ids
	 */
	private function unlink_terms( array $ids ): void {
		$query = 'SELECT DISTINCT tt.term_taxonomy_id FROM {term_relationships} r JOIN {term_taxonomy} tt ON tt.term_taxonomy_id = r.term_taxonomy_id
			WHERE r.object_id IN (%d) AND tt.taxonomy = %s';
		foreach ( get_object_taxonomies( $this->kind ) as $taxonomy ) {
			$terms = Db::ids( $query, $ids, $taxonomy );
			if ( $terms ) {
				Db::run( 'DELETE FROM {term_relationships} WHERE object_id IN (%d) AND term_taxonomy_id IN (%d)', $ids, $terms );
				wp_update_term_count( $terms, $taxonomy );
			}
		}
	}
}
