<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Frontend;

/**
 * One cached result of a shortcode. The version is inside the transient, so a new result replaces the old row.
 *
 * @internal
 */
final class Cache {

	private readonly string $name;
	private readonly int $seconds;
	private readonly string $version;

	/** @param array<mixed> $key All else that the result depends on. */
	public function __construct( array $key, Attributes $attributes ) {
		$this->name    = 'lmsf_embed_' . md5( (string) wp_json_encode( array( $key, $attributes->values ) ) );
		$this->seconds = $attributes->number( 'cache_time' );
		// Taken before the work, so that a change during the work ends its result.
		$this->version = $this->seconds ? LMSF_VERSION . CacheVersion::current() : '';
	}

	public function read(): mixed {
		$entry = $this->seconds ? get_transient( $this->name ) : false;
		return is_array( $entry ) && $entry['version'] === $this->version && time() < $entry['until'] ? $entry['value'] : null;
	}

	/**
	 * @template T
	 * @param T   $value
	 * @param int $until A time at which it ends, if that is sooner.
	 * @return T
	 */
	public function write( mixed $value, int $until = PHP_INT_MAX ): mixed {
		if ( $this->seconds && null !== $value ) {
			set_transient( $this->name, array( 'version' => $this->version ) + compact( 'value', 'until' ), $this->seconds );
		}
		return $value;
	}
}
