<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Images;

use Laterreta\Migrator\Runs\Item;

defined( 'ABSPATH' ) || exit;

/**
 * Compares what the shop shows with a record's pictures, by the address that each attachment came from.
 *
 * @internal
 */
final class Check {

	/** @var list<array<string, string>> */
	private array $differences = array();

	/** @var array<mixed> By key: what the report already names as not downloaded. */
	private readonly array $excused;

	private function __construct( Item $item ) {
		$this->excused = array_column( $item->messages, 'code', 'picture' );
	}

	/**
	 * @param array<int, int> $variations Ids, by the variant's position.
	 * @return list<array<string, string>>
	 */
	public static function differences( Item $item, Owner $owner, array $variations ): array {
		$check = new self( $item );
		$wish  = new Wish( $item->record );
		if ( $item->groups && null !== $wish->gallery ) {
			$urls = array( ...array_column( $wish->gallery, 'url' ), ...( $variations ? array() : array_column( $wish->variants, 'imageUrl' ) ) );
			$now  = $owner->gallery();
			if ( $owner->room() > count( array_filter( $now, Library::is_merchants( ... ) ) ) ) {
				$check->compare( 'images', $urls, $now );
			}
			$check->alt_texts( $wish, $owner );
		}
		foreach ( $item->groups ? $variations : array() as $position => $id ) {
			$now = (int) $owner->get( "variation:$id" );
			if ( isset( $wish->variants[ $position ]['imageUrl'] ) && ! Library::is_merchants( $now ) ) {
				$check->compare( 'variation_image', array( $wish->variants[ $position ]['imageUrl'] ), array_filter( array( $now ) ) );
			}
		}
		$check->description( $wish, $owner );
		return $check->differences;
	}

	/**
	 * @param list<string> $urls
	 * @param array<int>   $ids
	 */
	private function compare( string $field, array $urls, array $ids ): void {
		$urls     = array_filter( $urls );
		$expected = array_diff_key( array_combine( array_map( Address::key( ... ), $urls ), $urls ), $this->excused );
		if ( $urls && ! $expected ) {
			return;
		}
		$actual = array();
		foreach ( array_filter( $ids, static fn( int $id ): bool => ! Library::is_merchants( $id ) && Library::has_file( $id ) ) as $id ) {
			$actual[ Address::key( Library::source( $id ) ) ] = Library::source( $id );
		}
		if ( array_keys( $expected ) !== array_keys( array_diff_key( $actual, $this->excused ) ) ) {
			$this->differ( $field, $expected, $actual );
		}
	}

	private function alt_texts( Wish $wish, Owner $owner ): void {
		$sources = $wish->sources();
		foreach ( Library::recognise( $owner->gallery() ) as $key => $id ) {
			$expected = Library::alt_text( $sources[ $key ]['alt'] ?? '' );
			$actual   = $owner->get( "alt:$id" );
			// A shared picture has one text.
			if ( '' !== $expected && $expected !== $actual && ( '' === $actual || ( $owner->post_id() && wp_get_post_parent_id( $id ) === $owner->post_id() ) ) ) {
				$this->note( 'image_alt', $expected, $actual );
			}
		}
	}

	private function description( Wish $wish, Owner $owner ): void {
		$html    = $owner->get( 'description' );
		$sources = array_diff_key( $wish->sources( false ), $this->excused );
		$remote  = array_flip( array_map( Address::key( ... ), array_column( Markup::find( $html )['pictures'], 'url' ) ) );
		$lost    = array_filter( $owner->marker()->in_text, static fn( int $id ): bool => ! Library::has_file( $id ) );
		$wrong   = array_intersect_key( $sources, $remote + $lost );
		if ( $wrong ) {
			$this->differ( 'description_images', array_column( $wrong, 'url' ), array() );
		}
	}

	/**
	 * @param array<string> $expected
	 * @param array<string> $actual
	 */
	private function differ( string $field, array $expected, array $actual ): void {
		$names = static fn( array $urls ): string => implode( ', ', array_map( Address::file_name( ... ), $urls ) );
		$this->note( $field, $names( $expected ), $names( $actual ) );
	}

	private function note( string $field, string $expected, string $actual ): void {
		$label = match ( $field ) {
			'images' => __( 'Images', 'laterreta-migrator-pro' ),
			'variation_image' => __( 'A variation’s image', 'laterreta-migrator-pro' ),
			'image_alt' => __( 'Alt text', 'laterreta-migrator-pro' ),
			default => __( 'Images in the description', 'laterreta-migrator-pro' ),
		};

		$this->differences[] = compact( 'field', 'label', 'expected', 'actual' );
	}
}
