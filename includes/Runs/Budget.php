<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

/**
 * How long a worker may go on, so that it stops before its host stops it.
 */
final class Budget {

	private readonly float $deadline;
	private readonly int $memory;

	/** @param float $seconds At most; the host's limits may allow less. */
	public function __construct( float $seconds ) {
		$limit          = (int) ini_get( 'max_execution_time' );
		$this->deadline = microtime( true ) + ( $limit > 0 ? min( $seconds, $limit / 3 ) : $seconds );
		$memory         = wp_convert_hr_to_bytes( (string) ini_get( 'memory_limit' ) );
		$used           = memory_get_usage();
		$this->memory   = $memory > 0 ? $used + intdiv( $memory - $used, 2 ) : PHP_INT_MAX;
	}

	public function spent(): bool {
		return microtime( true ) >= $this->deadline || memory_get_usage() > $this->memory;
	}

	/** Frees what WordPress has cached in this process, which other workers may also have outdated. */
	public static function forget(): void {
		if ( wp_cache_supports( 'flush_runtime' ) ) {
			wp_cache_flush_runtime();
		}
	}
}
