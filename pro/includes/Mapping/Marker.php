<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Mapping;

/**
 * A product's note of what each feature gave it, so that only that is ever taken back.
 *
 * @internal
 * @phpstan-type Part array{terms: list<int>, values: array<int|string, string>, replaced: array<int|string, string>, source: array<mixed>}
 */
final class Marker {

	public const KEY = '_lmsf_mapped';

	/**
	 * @param array<string, Part> $parts By kind. `replaced` holds what a value took the place of.
	 * @param list<int>           $had   Given terms that the product has for another reason too.
	 */
	public function __construct( public array $parts = array(), public array $had = array() ) {}

	public static function of( int $product_id ): self {
		$json   = get_post_meta( $product_id, self::KEY, true );
		$stored = is_string( $json ) ? json_decode( $json, true ) : null;
		return new self( $stored['parts'] ?? array(), $stored['had'] ?? array() );
	}

	/** @return list<int> What any feature gave. */
	public function terms(): array {
		return array_values( array_unique( array_merge( ...array_column( $this->parts, 'terms' ) ) ) );
	}

	/** Changes with the kind's part. */
	public function fingerprint( string $kind ): string {
		return md5( (string) wp_json_encode( $this->parts[ $kind ] ?? null ) );
	}

	/** Empty when nothing was given. */
	public function to_json(): string {
		ksort( $this->parts );
		sort( $this->had );
		return $this->parts ? (string) wp_json_encode( get_object_vars( $this ), JSON_UNESCAPED_SLASHES ) : '';
	}
}
