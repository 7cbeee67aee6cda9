<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product\Model;

/**
 * The rows of one product or variation, to be changed in memory. A clone is a copy.
 *
 * @internal
 * @phpstan-type Tables array<string, array<array<string, mixed>>>
 */
final class RowSet {

	/**
	 * @param array<string, mixed>             $post   Its row in `posts`.
	 * @param array<array<string, mixed>>      $meta   Its rows in `postmeta`, the oldest first. A new one has no `meta_id`.
	 * @param array<int, array<string, mixed>> $links  Its rows in `term_relationships`, by term taxonomy id.
	 * @param array<string, mixed>             $lookup Its row in `wc_product_meta_lookup`, or nothing.
	 */
	public function __construct( public array $post, public array $meta = array(), public array $links = array(), public array $lookup = array() ) {}

	/** @param Tables $tables As the journal keeps them. */
	public static function from_tables( array $tables ): self {
		$links = array_column( $tables['term_relationships'], null, 'term_taxonomy_id' );
		return new self( $tables['posts'][0] ?? array(), $tables['postmeta'], $links, $tables['wc_product_meta_lookup'][0] ?? array() );
	}

	/** @return Tables */
	public function to_tables(): array {
		return array(
			'posts'                  => array( $this->post ),
			'postmeta'               => array_values( $this->meta ),
			'term_relationships'     => array_values( $this->links ),
			'wc_product_meta_lookup' => $this->lookup ? array( $this->lookup ) : array(),
		);
	}

	public function id(): int {
		return (int) $this->post['ID'];
	}

	/** @return array<string, ?string> By key. Of a repeated key it is the first, as in WordPress. */
	public function values(): array {
		return array_column( array_reverse( $this->meta ), 'meta_value', 'meta_key' );
	}

	/** @return list<string> The meta keys whose value is not the earlier one. */
	public function changed_keys( self $earlier ): array {
		list( $now, $then ) = array( $this->values(), $earlier->values() );
		return array_map( 'strval', array_keys( array_diff_assoc( $now, $then ) + array_diff_assoc( $then, $now ) ) );
	}

	/** Like `update_post_meta()`, for a value that is ready to be stored. */
	public function set( string $key, ?string $value ): void {
		$this->set_all( $key, array_fill( 0, max( 1, count( $this->places( $key ) ) ), $value ) );
	}

	/** WooCommerce keeps no row for an empty value. */
	public function set_or_remove( string $key, string $value ): void {
		'' === $value ? $this->set_all( $key, array() ) : $this->set( $key, $value );
	}

	/** @param list<?string> $values One for each row. */
	public function set_all( string $key, array $values ): void {
		$places = $this->places( $key );
		// phpcs:disable WordPress.DB.SlowDBQuery -- Columns to write.
		foreach ( $values as $index => $value ) {
			if ( isset( $places[ $index ] ) ) {
				$this->meta[ $places[ $index ] ]['meta_value'] = $value;
			} else {
				$this->meta[] = array(
					'post_id'    => $this->post['ID'],
					'meta_key'   => $key,
					'meta_value' => $value,
				);
			}
		}
		// phpcs:enable
		if ( count( $places ) > count( $values ) ) {
			$this->meta = array_values( array_diff_key( $this->meta, array_flip( array_slice( $places, count( $values ) ) ) ) );
		}
	}

	public function link( int $term_taxonomy_id, bool $is_linked ): void {
		if ( ! $is_linked ) {
			unset( $this->links[ $term_taxonomy_id ] );
			return;
		}
		$this->links[ $term_taxonomy_id ] ??= array(
			'object_id'        => $this->post['ID'],
			'term_taxonomy_id' => $term_taxonomy_id,
			'term_order'       => 0,
		);
	}

	/** @return list<int> Where the key's rows are. */
	private function places( string $key ): array {
		return array_keys( array_column( $this->meta, 'meta_key' ), $key, true );
	}
}
