<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Page;

use Laterreta\Migrator\Content\Description;
use Laterreta\Migrator\Content\Slug;
use Laterreta\Migrator\Plugins\AllInOneSeo;
use Laterreta\Migrator\Plugins\SeoMeta;
use Laterreta\Migrator\Runs\FieldGroups;
use Laterreta\Migrator\Runs\FieldKind;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Runs\Silence;
use Laterreta\Migrator\Storage\Dates;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\MetaText;
use Laterreta\Migrator\Storage\Posts;
use Laterreta\Migrator\Storage\Text;

/**
 * What pages and blog posts share. A body is stored as HTML, which the block editor opens as a Classic block.
 *
 * @internal
 */
abstract class ContentKind extends FieldKind {

	/** The name that Shopify showed. No user is made for it. */
	public const AUTHOR_KEY = '_lmsf_author';

	private const COLUMNS = array( 'post_title', 'post_content', 'post_excerpt', 'post_name', 'post_status', 'post_date_gmt' );

	private const META = array(
		Finder::HANDLE_KEY,
		Finder::ID_KEY,
		self::AUTHOR_KEY,
		...SeoMeta::KEYS['seoTitle'],
		...SeoMeta::KEYS['seoDescription'],
	);

	/** @var array<string, true> Those that the batch has given out. */
	private array $slugs = array();

	public function field_groups(): array {
		return array( 'content' => __( 'Pages and blog posts', 'laterreta-migrator' ) );
	}

	public function read( int $id ): ?array {
		$post = $id ? get_post( $id ) : null;
		if ( $this->name() !== $post?->post_type ) {
			return null;
		}
		$fields = array_intersect_key( get_object_vars( $post ), array_flip( self::COLUMNS ) );
		foreach ( self::META as $key ) {
			$fields[ $key ] = (string) MetaText::get( 'post', $id, $key );
		}
		return array_replace( $fields, 'future' === $post->post_status ? array( 'post_status' => 'publish' ) : array() );
	}

	public function inspect( array $items ): array {
		_prime_post_caches( array_column( $items, 'object_id' ) );
		$found = array();
		foreach ( $items as $item ) {
			$post = get_post( $item->object_id );
			if ( $this->name() === $post?->post_type && 'trash' !== $post->post_status ) {
				$found[ $item->id ] = $this->snapshot( $post );
			}
		}
		return $found;
	}

	public function post_type(): string {
		return $this->name();
	}

	public function urls( int $object_id ): array {
		return get_post( $object_id ) ? array(
			'edit' => admin_url( "post.php?post=$object_id&action=edit" ),
			'view' => (string) get_permalink( $object_id ),
		) : parent::urls( $object_id );
	}

	/** @return array<string, mixed> For verification. */
	protected function snapshot( \WP_Post $post ): array {
		$meta = AllInOneSeo::shown( $post->ID );
		$text = static fn( string $key ): string => $meta[ $key ] ?? (string) MetaText::get( 'post', $post->ID, $key );
		return array(
			'title'       => $post->post_title,
			'slug'        => $post->post_name,
			'description' => $post->post_content,
			'isPublished' => in_array( $post->post_status, array( 'publish', 'future' ), true ),
			'created'     => Dates::describe( new \DateTimeImmutable( "$post->post_date_gmt UTC" ) ),
			'author'      => $text( self::AUTHOR_KEY ),
			'seo'         => array_map( static fn( array $keys ): array => array_map( $text, $keys ), SeoMeta::KEYS ),
		);
	}

	protected function find( Run $run, array $items ): array {
		$this->slugs = array();

		$found = Finder::find( $this->name(), array_column( $items, 'record', 'id' ) );
		_prime_post_caches( array_values( $found ) );
		return $found;
	}

	/** @return array<string, string> */
	protected function wanted( Run $run, Item $item ): array {
		$record = $item->record;
		$text   = static fn( string $property ): ?string => isset( $record[ $property ] ) ? Text::html( $record[ $property ] ) : null;
		$fields = array(
			Finder::HANDLE_KEY => Finder::handle( $record['handle'] ),
			Finder::ID_KEY     => $record['id'] ?? null,
			self::AUTHOR_KEY   => $text( 'author' ),
			'post_title'       => $text( 'title' ),
			'post_status'      => isset( $record['published'] ) ? ( $record['published'] ? 'publish' : 'draft' ) : null,
		);
		if ( isset( $record['descriptionHtml'] ) ) {
			$body                   = new Description( $record['descriptionHtml'] );
			$fields['post_content'] = $body->stored( $record, $item->object_id );
			array_push( $item->messages, ...$body->messages() );
		}
		foreach ( SeoMeta::KEYS as $property => $keys ) {
			$fields += array_fill_keys( $keys, $text( $property ) );
		}
		if ( $item->may_change( FieldGroups::INITIAL ) ) {
			$fields['post_name']     = $this->slug( $item );
			$fields['post_date_gmt'] = isset( $record['createdAt'] ) ? Dates::utc( Dates::time( $record['createdAt'] ) ) : null;
		}
		return array_filter( $fields, 'is_string' );
	}

	protected function store( Run $run, int $id, array $changed ): int {
		$is_new = array(
			'post_author'   => $run->user_id,
			'post_status'   => 'draft',
			'post_date_gmt' => Dates::utc( time() ),
		);
		$post   = array_intersect_key( $changed, array_flip( self::COLUMNS ) ) + ( $id ? array() : $is_new );
		if ( isset( $post['post_date_gmt'] ) ) {
			$post['post_date'] = get_date_from_gmt( (string) $post['post_date_gmt'] );
		}
		$meta = array_intersect_key( $changed, array_flip( self::META ) );
		foreach ( $id ? array_keys( $meta, '', true ) : array() as $key ) {
			delete_post_meta( $id, $key );
		}
		$post += array(
			'ID'         => $id,
			'post_type'  => $this->name(),
			// With the post, as SEO plugins index it when it is saved.
			'meta_input' => array_diff( $meta, array( '' ) ),
		);
		// Otherwise every site that an old post links to would be pinged.
		$id = Silence::without( 'publish_post', '_publish_post_hook', static fn(): int => Posts::save( $post ) );
		if ( array_intersect_key( $changed, array_flip( AllInOneSeo::KEYS ) ) ) {
			AllInOneSeo::follow_meta( $id );
		}
		return $id;
	}

	protected function remove( Run $run, int $id ): void {
		wp_delete_post( $id, true );
	}

	protected function use_of( int $id ): ?string {
		if ( in_array( $id, array( (int) get_option( 'page_on_front' ), (int) get_option( 'page_for_posts' ) ), true ) ) {
			return __( 'It is the site’s home page or its page for posts.', 'laterreta-migrator' );
		}
		return get_comments_number( $id ) ? __( 'Someone has commented on it since.', 'laterreta-migrator' ) : null;
	}

	protected function labels(): array {
		return array(
			'post_title'            => __( 'Title', 'laterreta-migrator' ),
			'post_content'          => __( 'Text', 'laterreta-migrator' ),
			'post_excerpt'          => __( 'Excerpt', 'laterreta-migrator' ),
			'post_status'           => __( 'Status', 'laterreta-migrator' ),
			self::AUTHOR_KEY        => __( 'Author', 'laterreta-migrator' ),
			'_lmsf_seo_title'       => __( 'SEO title', 'laterreta-migrator' ),
			'_lmsf_seo_description' => __( 'SEO description', 'laterreta-migrator' ),
			'tags'                  => __( 'Tags', 'laterreta-migrator' ),
			'blog'                  => __( 'Category', 'laterreta-migrator' ),
		);
	}

	/** A page and a post with one slug would share an address, which WordPress does not check. Nor does it check a draft's. */
	private function slug( Item $item ): string {
		$handle   = (string) preg_replace( '#^.*/#s', '', $item->record['handle'] );
		$query    = "SELECT COUNT(*) FROM {posts} WHERE post_name = %s AND post_type IN ('page', 'post') AND post_parent = 0 AND ID <> %d";
		$is_taken = fn( string $slug ): bool => isset( $this->slugs[ $slug ] )
			|| Db::number( $query, $slug, $item->object_id ) > 0
			|| wp_unique_post_slug( $slug, $item->object_id, 'publish', $this->name(), 0 ) !== $slug;

		$slug                 = Slug::free( Slug::from_handle( $handle ), 200, $is_taken );
		$this->slugs[ $slug ] = true;
		array_push( $item->messages, ...Slug::messages( $handle, $slug ) );
		return $slug;
	}
}
