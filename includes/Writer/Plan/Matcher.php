<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Writer\Plan;

use Laterreta\Migrator\Writer\Model\Post;
use Laterreta\Migrator\Writer\Text;

/**
 * Finds the variation that each variant already is, so that its id stays.
 *
 * @internal
 */
final class Matcher {

	/**
	 * @param list<array<string, mixed>> $variants
	 * @param list<Post>                 $variations
	 * @param bool                       $adopting   Whether another importer made them, and may have garbled their options.
	 * @return array<int, Post> By the variant's position.
	 */
	public static function pair( array $variants, array $variations, bool $adopting ): array {
		$recorded = static fn( Post $post ): array => json_decode( $post->get( '_lmsf_options' ), true ) ?? $post->values;
		$exact    = static fn( array $values ): string => implode( "\n", $values );
		// An export gives a linked option's handle, `size-5`, where the store gives its label.
		$loose = static fn( array $values ): string => implode( "\n", array_map( static fn( string $value ): string => sanitize_title( Text::fold( $value ) ), $values ) );

		$by_id      = array( static fn( array $variant ): string => $variant['id'] ?? '', static fn( Post $post ): string => Links::id_in( $post->fields, Links::VARIANT_ID_KEYS ) );
		$by_sku     = array( static fn( array $variant ): string => $variant['sku'] ?? '', static fn( Post $post ): string => $post->get( '_sku' ) );
		$by_values  = static fn( callable $form ): array => array( static fn( array $variant ): string => $form( $variant['optionValues'] ), static fn( Post $post ): string => $form( $recorded( $post ) ) );
		$by_handles = array(
			static fn( array $variant ): string => $loose( $variant['optionValues'] ),
			// Between two sources of one sort, a look-alike is another value.
			static fn( Post $post ): string => $adopting || isset( $variants[0]['id'] ) !== ( '' !== $post->get( '_shopify_variant_id' ) ) ? $loose( $recorded( $post ) ) : '',
		);

		// Without transactions, a worker can die between a variation's post and its meta.
		$by_place = array(
			static fn( array $variant, int $position ): string => (string) ( $position + 1 ),
			static fn( Post $post ): string => $adopting && '' === $post->get( '_lmsf_options' ) && count( array_filter( $post->attributes() ) ) < count( $variants[0]['optionValues'] ) ? $post->get( 'menu_order' ) : '',
		);

		$pairs = array();
		foreach ( array( $by_id, ...( $adopting ? array( $by_sku ) : array() ), $by_values( $exact ), $by_handles, $by_place ) as list( $of_variant, $of_post ) ) {
			$open = array();
			foreach ( $variations as $index => $post ) {
				$open[ '#' . $of_post( $post ) ] ??= $index;
			}
			unset( $open['#'] );
			foreach ( $open ? array_diff_key( $variants, $pairs ) : array() as $position => $variant ) {
				$key = '#' . $of_variant( $variant, $position );
				if ( isset( $open[ $key ] ) ) {
					$pairs[ $position ] = $variations[ $open[ $key ] ];
					unset( $variations[ $open[ $key ] ], $open[ $key ] );
				}
			}
		}
		return $pairs;
	}
}
