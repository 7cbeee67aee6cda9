<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Storage\Db;

/**
 * Spares counting a large run at each request, as that reads all of its items.
 *
 * @internal
 */
final class LastCounts {

	/** A run with more items than this is large. */
	public const FEW_ITEMS = 5000;

	/** Where a resting run's notebook has them. Any change to the run takes them out. */
	public const NOTE = 'counts';

	private const RECENT_SECONDS = 5;

	/** @return array<string, array<string, mixed>> As they are now. */
	public static function exact( Run $run ): array {
		$noted = self::noted( $run );
		if ( null !== $noted ) {
			return $noted;
		}
		if ( ! Db::ids( 'SELECT id FROM {lmsf_items} FORCE INDEX (queue) WHERE run_id = %d LIMIT %d, 1', $run->id, self::FEW_ITEMS ) ) {
			return Counts::of( $run );
		}
		$counts = self::is_resting( $run ) ? self::note( $run->id ) : null;
		return self::keep_as_recent( $run, $counts ?? Counts::of( $run ) );
	}

	/** @return array<string, array<string, mixed>> Perhaps a few seconds old, for a reply that only shows progress. */
	public static function recent( Run $run ): array {
		$counts = get_transient( "lmsf_counts_$run->id" );
		return is_array( $counts ) ? $counts : self::exact( $run );
	}

	/** @return array<string, array<string, mixed>>|null */
	public static function noted( Run $run ): ?array {
		return $run->json( 'notebook' )[ self::NOTE ] ?? null;
	}

	/**
	 * It counts while it holds the run, so that no change can come in between.
	 *
	 * @return array<string, array<string, mixed>>|null Null if the run has moved on.
	 */
	private static function note( int $run_id ): ?array {
		$columns = static fn( Run $run ): array => self::is_resting( $run )
			? array( 'notebook' => array( self::NOTE => Counts::of( $run ) ) + $run->json( 'notebook' ) )
			: array();
		return self::noted( Runs::amend( $run_id, $columns ) );
	}

	/** Workers change items without changing the run, and may be ending a batch after it was paused. */
	private static function is_resting( Run $run ): bool {
		return ! $run->is_active() && Worker::lock()->is_free() && ! Claims::any_held() && ! Claims::any_waiting( $run );
	}

	/**
	 * @param array<string, array<string, mixed>> $counts
	 * @return array<string, array<string, mixed>>
	 */
	private static function keep_as_recent( Run $run, array $counts ): array {
		set_transient( "lmsf_counts_$run->id", $counts, self::RECENT_SECONDS );
		return $counts;
	}
}
