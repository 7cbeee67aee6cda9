<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Post;

use Laterreta\Migrator\Content\Slug;
use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Kinds\Page\Finder;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\MetaText;
use Laterreta\Migrator\Storage\Text;

/**
 * A post's blog, as its category, and its tags.
 *
 * @internal
 */
final class BlogTerms {

	/** Marks a term that an import made. It goes with its last post. */
	private const MADE_KEY = '_lmsf_made';

	/** @return list<string> Its categories' Shopify handles, or else their slugs. */
	public static function blogs_of( int $post_id ): array {
		$handle = static fn( \WP_Term $term ): string => MetaText::get( 'term', $term->term_id, Finder::HANDLE_KEY ) ?? rawurldecode( $term->slug );
		return array_map( $handle, self::terms_of( $post_id, 'category' ) );
	}

	/** @return list<string> As HTML. */
	public static function tags_of( int $post_id ): array {
		return array_column( self::terms_of( $post_id, 'post_tag' ), 'name' );
	}

	public static function category( string $handle ): ?\WP_Term {
		$query = "SELECT MIN(m.term_id) FROM {termmeta} m JOIN {term_taxonomy} tt ON tt.term_id = m.term_id
			WHERE m.meta_key = %s AND m.meta_value IN (%s) AND tt.taxonomy = 'category'";
		$id    = Db::number( $query, Finder::HANDLE_KEY, MetaText::forms( $handle ) );
		$term  = $id ? get_term( $id, 'category' ) : get_term_by( 'slug', $handle, 'category' );
		return $term instanceof \WP_Term ? $term : null;
	}

	/**
	 * @param list<string> $handles
	 * @param string       $title   Of the first, should it be new.
	 */
	public static function set_blogs( int $post_id, array $handles, string $title ): void {
		$ids = array();
		foreach ( $handles as $handle ) {
			$id = self::category( $handle )?->term_id;
			if ( null === $id ) {
				$id = self::make( '' === $title ? Text::term_name( $handle ) : $title, 'category', Slug::from_handle( $handle ) );
				update_term_meta( $id, Finder::HANDLE_KEY, wp_slash( $handle ) );
			}
			$ids[] = $id;
		}
		self::set( $post_id, $ids, 'category' );
	}

	/** @param list<string> $names As HTML. */
	public static function set_tags( int $post_id, array $names ): void {
		$id_of = static function ( string $name ): int {
			$term = get_term_by( 'name', wp_slash( $name ), 'post_tag' );
			return $term instanceof \WP_Term ? $term->term_id : self::make( $name, 'post_tag', '' );
		};
		self::set( $post_id, array_map( $id_of, $names ), 'post_tag' );
	}

	/**
	 * @param list<int> $post_ids
	 * @return array<\WP_Term> Their categories and tags.
	 */
	public static function of_posts( array $post_ids ): array {
		$terms = array();
		foreach ( $post_ids as $id ) {
			$terms += array_column( array( ...self::terms_of( $id, 'category' ), ...self::terms_of( $id, 'post_tag' ) ), null, 'term_taxonomy_id' );
		}
		return $terms;
	}

	/** @param array<\WP_Term> $terms Those that an import made go, unless a post still has them. */
	public static function drop_unused( array $terms ): void {
		foreach ( $terms as $term ) {
			$uses = Db::number( 'SELECT COUNT(*) FROM {term_relationships} WHERE term_taxonomy_id = %d', $term->term_taxonomy_id );
			if ( ! $uses && get_term_meta( $term->term_id, self::MADE_KEY, true ) ) {
				wp_delete_term( $term->term_id, 'category' === $term->taxonomy ? 'category' : 'post_tag' );
			}
		}
	}

	/**
	 * @param list<int>        $ids
	 * @param non-empty-string $taxonomy
	 */
	private static function set( int $post_id, array $ids, string $taxonomy ): void {
		$earlier = self::terms_of( $post_id, $taxonomy );
		wp_set_object_terms( $post_id, $ids, $taxonomy );
		self::drop_unused( $earlier );
	}

	private static function make( string $name, string $taxonomy, string $slug ): int {
		$made = wp_insert_term( wp_slash( $name ), $taxonomy, compact( 'slug' ) );
		if ( is_wp_error( $made ) ) {
			$same = (int) $made->get_error_data( 'term_exists' );
			return $same ? $same : Failure::raise( 'write_failed', wp_strip_all_tags( $made->get_error_message() ) );
		}
		update_term_meta( $made['term_id'], self::MADE_KEY, 1 );
		return $made['term_id'];
	}

	/** @return list<\WP_Term> */
	private static function terms_of( int $post_id, string $taxonomy ): array {
		$terms = get_the_terms( $post_id, $taxonomy );
		return is_array( $terms ) ? array_values( $terms ) : array();
	}
}
