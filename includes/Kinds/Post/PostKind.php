<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Post;

use Laterreta\Migrator\Content\Description;
use Laterreta\Migrator\Kinds\Page\ContentKind;
use Laterreta\Migrator\Kinds\Page\Finder;
use Laterreta\Migrator\Runs\HasHooks;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\Kinds;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Storage\Text;
use Laterreta\Migrator\Undo\Removal;

/**
 * The articles of the store's blogs, as posts.
 *
 * @internal
 */
final class PostKind extends ContentKind implements HasHooks {

	/** @var array<string, string> By handle, for the categories that are yet to be made. */
	private array $blog_titles = array();

	public static function add_hooks(): void {
		Byline::register();
	}

	public function name(): string {
		return 'post';
	}

	public function schema(): array {
		return Kinds::generated_schema( __DIR__ );
	}

	public function plural_label(): string {
		return __( 'Blog posts', 'laterreta-migrator' );
	}

	public function required_capability(): string {
		return 'publish_posts';
	}

	public function comes_after(): array {
		return array( 'page' );
	}

	public function read( int $id ): ?array {
		$fields = parent::read( $id );
		return null === $fields ? null : $fields + array(
			'blog' => implode( "\n", BlogTerms::blogs_of( $id ) ),
			'tags' => self::listed( BlogTerms::tags_of( $id ) ),
		);
	}

	protected function snapshot( \WP_Post $post ): array {
		return parent::snapshot( $post ) + array(
			'excerpt' => $post->post_excerpt,
			'blogs'   => BlogTerms::blogs_of( $post->ID ),
			'tags'    => BlogTerms::tags_of( $post->ID ),
		);
	}

	protected function wanted( Run $run, Item $item ): array {
		$record = $item->record;
		$blog   = Finder::handle( explode( '/', $record['handle'] )[0] );
		$fields = parent::wanted( $run, $item ) + compact( 'blog' );

		$this->blog_titles[ $blog ] = Text::term_name( $record['blogTitle'] ?? '' );
		if ( isset( $record['excerptHtml'] ) ) {
			$fields['post_excerpt'] = ( new Description( $record['excerptHtml'] ) )->html;
		}
		if ( isset( $record['tags'] ) ) {
			// A tag that the site has keeps its letter case.
			$spelled        = static fn( string $name ): string => get_term_by( 'name', wp_slash( $name ), 'post_tag' )->name ?? $name;
			$fields['tags'] = self::listed( array_map( $spelled, array_map( Text::term_name( ... ), $record['tags'] ) ) );
		}
		return $fields;
	}

	protected function store( Run $run, int $id, array $changed ): int {
		$id    = parent::store( $run, $id, $changed );
		$lines = static fn( string $field ): array => array_values( array_diff( explode( "\n", $changed[ $field ] ), array( '' ) ) );
		if ( isset( $changed['blog'] ) ) {
			BlogTerms::set_blogs( $id, $lines( 'blog' ), $this->blog_titles[ $changed['blog'] ] ?? '' );
		}
		if ( isset( $changed['tags'] ) ) {
			BlogTerms::set_tags( $id, $lines( 'tags' ) );
		}
		return $id;
	}

	protected function removal( Run $run ): Removal {
		return new ArticleRemoval( $run );
	}

	protected function remove( Run $run, int $id ): void {
		BlogTerms::set_blogs( $id, array(), '' );
		BlogTerms::set_tags( $id, array() );
		parent::remove( $run, $id );
	}

	/** @param array<string> $names */
	private static function listed( array $names ): string {
		$names = array_unique( array_diff( $names, array( '' ) ) );
		sort( $names, SORT_STRING );
		return implode( "\n", $names );
	}
}
