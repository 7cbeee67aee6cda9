<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Images;

use Laterreta\Migrator\Runs\Item;

defined( 'ABSPATH' ) || exit;

/**
 * The pictures that one product or collection should have. As an array, it is a record in the ledger.
 *
 * @internal
 * @phpstan-type Source array{url: string, alt?: string}
 */
final class Wish {

	/** @var list<Source>|null Null where the source does not carry pictures. */
	public readonly ?array $gallery;
	/** @var list<array<string, mixed>> Each with `optionValues`; `imageUrl` is absent where the source does not say. */
	public readonly array $variants;
	/** @var list<Source> */
	public readonly array $in_text;
	/** @var list<string> */
	public readonly array $files_in_text;

	/** @param array<string, mixed> $record From `record()`. */
	public function __construct( array $record ) {
		$this->gallery       = $record['gallery'] ?? null;
		$this->variants      = $record['variants'] ?? array();
		$this->in_text       = $record['pictures'] ?? array();
		$this->files_in_text = $record['files'] ?? array();
	}

	/**
	 * @param Item $owner   A finished product or collection.
	 * @param bool $replace Whether the run may change pictures that an earlier run gave it.
	 * @return array<string, mixed>
	 */
	public static function record( string $kind, Item $owner, bool $replace ): array {
		$source   = $owner->record;
		$gallery  = array_key_exists( 'image', $source ) ? array_filter( array( $source['image'] ) ) : $source['images'] ?? null;
		$variants = array_map( static fn( array $variant ): array => array_intersect_key( $variant, array_flip( array( 'id', 'optionValues', 'imageUrl' ) ) ), $source['variants'] ?? array() );
		return array(
			'kind'     => $kind,
			'id'       => (string) $owner->object_id,
			'handle'   => $source['handle'],
			'title'    => $owner->title,
			'replace'  => $replace,
			'gallery'  => null === $gallery ? null : array_values( array_filter( array_map( static fn( array $image ): array => array_diff_key( $image, array( 'extra' => 0 ) ), $gallery ), static fn( array $image ): bool => '' !== trim( $image['url'] ) ) ),
			'variants' => array_column( $variants, 'imageUrl' ) ? $variants : array(),
		) + Markup::find( implode( '', array_column( array( $source, ...array_values( $source['translations'] ?? array() ) ), 'descriptionHtml' ) ) );
	}

	/**
	 * @param bool $all False gives only those in the description.
	 * @return array<string, Source> By key.
	 */
	public function sources( bool $all = true ): array {
		$own     = array_map( static fn( string $url ): array => compact( 'url' ), array_filter( array_column( $this->variants, 'imageUrl' ) ) );
		$sources = array();
		foreach ( $all ? array( ...$this->gallery ?? array(), ...$own, ...$this->in_text ) : $this->in_text as $source ) {
			$sources[ Address::key( $source['url'] ) ] ??= $source;
		}
		return $sources;
	}
}
