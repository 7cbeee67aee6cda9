<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Images;

defined( 'ABSPATH' ) || exit;

/**
 * Smaller copies of one decoded picture. Each is made once, and from a larger copy where that is as good as the picture.
 * A cut says which part of the picture goes where in a copy, as `image_resize_dimensions()` gives it.
 *
 * @internal
 * @phpstan-type Cut array{int, int, int, int, int, int, int, int}
 */
final class Copies {

	/** A copy is made from one at least this many times as large. Less would blur it. */
	private const LEAST_STEP = 2;

	/** Nor from one with a shorter long side: each step blurs a little, and this one would save little time. */
	private const LEAST_SIDE = 1000;

	/** What GD takes for a pixel, with some to spare. */
	private const PIXEL_BYTES = 5;

	/** @var array<string, \GdImage> By cut. */
	private array $made = array();

	/** @param list<Cut> $cuts All that will be asked for. */
	public function __construct( public readonly \GdImage $picture, private readonly array $cuts ) {}

	/** Whether PHP has the memory to hold them all at once. */
	public function fit(): bool {
		$limit  = wp_convert_hr_to_bytes( (string) ini_get( 'memory_limit' ) );
		$pixels = array_sum( array_map( static fn( array $cut ): int => $cut[4] * $cut[5], $this->cuts ) );
		return $limit <= 0 || memory_get_usage( true ) + $pixels * self::PIXEL_BYTES + 8 * MB_IN_BYTES < $limit;
	}

	/** @param Cut $cut */
	public function get( array $cut ): ?\GdImage {
		$key = implode( ' ', $cut );
		if ( isset( $this->made[ $key ] ) ) {
			return $this->made[ $key ];
		}
		list( $to_x, $to_y, $x, $y, $to_width, $to_height, $width, $height ) = $cut;

		$larger = $this->best_source( $cut );
		$source = ( $larger ? $this->get( $larger ) : null ) ?? $this->picture;
		$across = fn( int $pixels ): int => (int) round( $pixels * imagesx( $source ) / imagesx( $this->picture ) );
		$down   = fn( int $pixels ): int => (int) round( $pixels * imagesy( $source ) / imagesy( $this->picture ) );
		$copy   = wp_imagecreatetruecolor( $to_width, $to_height );
		if ( ! $copy instanceof \GdImage ) {
			return null;
		}
		$left = $across( $x );
		$top  = $down( $y );
		imagecopyresampled( $copy, $source, $to_x, $to_y, $left, $top, $to_width, $to_height, $across( $x + $width ) - $left, $down( $y + $height ) - $top );
		$this->made[ $key ] = $copy;
		return $copy;
	}

	/**
	 * @param Cut $cut
	 * @return Cut|null The smallest copy of the whole picture that has enough detail for it.
	 */
	private function best_source( array $cut ): ?array {
		$whole = array( imagesx( $this->picture ), imagesy( $this->picture ) );
		$best  = null;
		foreach ( $this->cuts as $other ) {
			$is_whole   = array( 0, 0, 0, 0 ) === array_slice( $other, 0, 4 ) && array_slice( $other, 6 ) === $whole;
			$has_detail = $other[4] * $cut[6] >= self::LEAST_STEP * $cut[4] * $whole[0] && $other[5] * $cut[7] >= self::LEAST_STEP * $cut[5] * $whole[1];
			if ( $is_whole && $has_detail && max( $other[4], $other[5] ) >= self::LEAST_SIDE && $other[4] < ( $best[4] ?? $whole[0] ) ) {
				$best = $other;
			}
		}
		return $best;
	}
}
