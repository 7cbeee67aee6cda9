<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Redirect;

use Laterreta\Migrator\Kinds\Collection\CategoryText;
use Laterreta\Migrator\Kinds\Page\PageKind;
use Laterreta\Migrator\Kinds\Post\PostKind;
use Laterreta\Migrator\Kinds\Product\Amendment;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Runs\Steps;
use Laterreta\Migrator\Storage\Db;

/**
 * When a run or its undo ends, points the links in all imported texts at the pages that the shop then has.
 *
 * @internal
 */
final class Relinker {

	private const AT_ONCE = 100;

	private readonly OldLinks $links;

	private function __construct( private readonly Run $run ) {
		$this->links = new OldLinks();
	}

	/** @return bool Whether it is complete. */
	public static function after( Run $run, Budget $budget ): bool {
		if ( ! Steps::has_any( $run, 'collection', 'product', 'page', 'post', 'redirect' ) ) {
			return true;
		}
		$relinker = new self( $run );
		$steps    = array(
			'posts' => $relinker->some_posts( ... ),
			'terms' => $relinker->some_terms( ... ),
		);
		return Steps::take( $run, 'redirect:links', $steps, $budget );
	}

	private function some_posts( int $after ): ?int {
		$query = "SELECT p.ID, p.post_type, p.post_content FROM {posts} p WHERE p.ID > %d AND p.post_type IN ('product', 'page', 'post')
			AND p.post_content LIKE '%href=%' AND EXISTS (SELECT 1 FROM {postmeta} m WHERE m.post_id = p.ID AND m.meta_key = '_shopify_handle')
			ORDER BY p.ID LIMIT %d";
		$posts = Db::rows( $query, $after, self::AT_ONCE );
		// Few have any, and the rest of their meta is much.
		$linked = Db::ids( 'SELECT post_id FROM {postmeta} WHERE meta_key = %s AND post_id IN (%d)', LinkedText::META, array_column( $posts, 'ID' ) );
		update_meta_cache( 'post', $linked );
		foreach ( $posts as $post ) {
			$id     = (int) $post['ID'];
			$text   = new LinkedText( 'post', $id, in_array( $id, $linked, true ) );
			$html   = $text->renewed( $post['post_content'], $this->links );
			$change = static function () use ( $id, $html, $text ): void {
				Db::run( 'UPDATE {posts} SET post_content = %s WHERE ID = %d', $html, $id );
				$text->save();
				clean_post_cache( $id );
			};
			if ( $html !== $post['post_content'] ) {
				match ( $post['post_type'] ) {
					'product' => Amendment::make( $this->run, array( $id ), $change ),
					'page'    => ( new PageKind() )->amend( $this->run, $id, $change ),
					default   => ( new PostKind() )->amend( $this->run, $id, $change ),
				};
			}
		}
		return count( $posts ) < self::AT_ONCE ? null : (int) end( $posts )['ID'];
	}

	private function some_terms( int $after ): ?int {
		$query = "SELECT DISTINCT tt.term_id, tt.description FROM {term_taxonomy} tt JOIN {termmeta} m ON m.term_id = tt.term_id
			WHERE tt.term_id > %d AND tt.taxonomy = 'product_cat' AND m.meta_key = '_shopify_handle' AND tt.description LIKE '%href=%'
			ORDER BY tt.term_id LIMIT %d";
		$terms = Db::rows( $query, $after, self::AT_ONCE );
		foreach ( $terms as $term ) {
			$id     = (int) $term['term_id'];
			$text   = new LinkedText( 'term', $id );
			$html   = $text->renewed( $term['description'], $this->links );
			$change = static function () use ( $id, $html, $text ): void {
				Db::run( "UPDATE {term_taxonomy} SET description = %s WHERE term_id = %d AND taxonomy = 'product_cat'", $html, $id );
				$text->save();
			};
			if ( $html !== $term['description'] ) {
				CategoryText::amend( $this->run, $id, $change );
			}
		}
		return count( $terms ) < self::AT_ONCE ? null : (int) end( $terms )['term_id'];
	}
}
