<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Storage\Database\Database;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\Transaction;

/**
 * Finds and stores runs.
 *
 * @internal
 * @phpstan-import-type Line from Message
 */
final class Runs {

	public static function get( int $id ): Run {
		$run = self::find( 'WHERE id = %d', $id )[0] ?? null;
		return $run ?? Failure::raise( 'lmsf_no_run', __( 'That import does not exist. Pick one from the history.', 'laterreta-migrator' ), 404 );
	}

	/** @return list<Run> Newest first. A hidden run's token has a colon. */
	public static function page( int $page = 1 ): array {
		return self::find( 'WHERE routine = 0 AND token NOT LIKE %s ORDER BY id DESC LIMIT %d, 20', '%:%', ( $page - 1 ) * 20 );
	}

	/**
	 * @param string               $token    The same token gives the same run.
	 * @param array<string, mixed> $source
	 * @param array<string, mixed> $settings
	 * @param list<Line>           $notices
	 */
	public static function create( string $token, array $source, array $settings, array $notices, bool $preview, bool $routine = false ): Run {
		$refusal = Database::get()->refusal();
		if ( null !== $refusal ) {
			Failure::raise( 'lmsf_database_unfit', $refusal, 409 );
		}
		$row = array(
			'token'      => $token,
			'state'      => ( $preview ? RunState::Preview : RunState::Running )->value,
			'source'     => wp_json_encode( $source ),
			'settings'   => wp_json_encode( $settings ),
			'notices'    => wp_json_encode( $notices ),
			'routine'    => $routine,
			'user_id'    => get_current_user_id(),
			'created_at' => gmdate( 'Y-m-d H:i:s' ),
		);
		Db::insert( 'lmsf_runs', array( $row + self::survey() ), true );
		return self::find( 'WHERE token = %s', $token )[0];
	}

	/**
	 * Takes stock of the shop as a run begins.
	 *
	 * @return array<string, int> Columns for the run.
	 */
	public static function survey(): array {
		foreach ( Kinds::all() as $kind ) {
			$kind->survey();
		}
		return array(
			'last_post_id'       => Db::number( 'SELECT MAX(ID) FROM {posts}' ),
			'last_order_item_id' => Db::number( 'SELECT MAX(order_item_id) FROM {woocommerce_order_items}' ),
		);
	}

	/**
	 * Changes a run from its latest state, one writer at a time.
	 *
	 * @param callable(Run): array<string, mixed> $change Gives the new columns; arrays are stored as JSON, and enums by value.
	 */
	public static function amend( int $id, callable $change ): Run {
		return Transaction::run(
			static function () use ( $id, $change ): Run {
				$run     = self::find( 'WHERE id = %d FOR UPDATE', $id )[0] ?? self::get( $id );
				$cleared = self::without_counts( $run );
				$columns = array_map( self::storable( ... ), $change( new Run( $cleared + $run->row ) ) ) + $cleared;
				if ( $columns ) {
					Db::update( 'lmsf_runs', 'id', array( $id => $columns ) );
				}
				return new Run( $columns + $run->row );
			}
		);
	}

	/**
	 * The notebook holds what a run's workers have learnt and share.
	 *
	 * @param callable(array<mixed>): array<string, mixed> $change Gives the entries to set.
	 * @return array<mixed> The notebook afterwards.
	 */
	public static function write_in_notebook( int $id, callable $change ): array {
		$columns = static fn( Run $run ): array => array( 'notebook' => $change( $run->json( 'notebook' ) ) + $run->json( 'notebook' ) );
		return self::amend( $id, $columns )->json( 'notebook' );
	}

	/**
	 * @param array<Line> $notices
	 * @param array<Line> $more
	 * @return list<Line> Both, without repeats.
	 */
	public static function merge_notices( array $notices, array $more ): array {
		$merged = array();
		foreach ( array_merge( $notices, $more ) as $notice ) {
			$key = $notice['code'] . $notice['text'];
			// What was a warning before the read may be an error by its end.
			$merged[ $key ] = 'error' === $notice['level'] ? $notice : $merged[ $key ] ?? $notice;
		}
		return array_values( $merged );
	}

	/** @return list<Run> Without those that are discarded. */
	public static function find( string $clauses, mixed ...$args ): array {
		$rows = Db::rows( 'SELECT * FROM {lmsf_runs} ' . $clauses, ...$args );
		$rows = array_filter( $rows, static fn( array $row ): bool => ! str_starts_with( $row['token'], Discarded::TOKEN ) );
		return array_map( static fn( array $row ): Run => new Run( $row ), array_values( $rows ) );
	}

	/** @return array<string, mixed> The columns that take out the counts that were noted, if any were. */
	private static function without_counts( Run $run ): array {
		$rest = array_diff_key( $run->json( 'notebook' ), array( LastCounts::NOTE => true ) );
		return null === LastCounts::noted( $run ) ? array() : array( 'notebook' => wp_json_encode( $rest ) );
	}

	private static function storable( mixed $value ): mixed {
		if ( $value instanceof \BackedEnum ) {
			return $value->value;
		}
		return is_array( $value ) ? wp_json_encode( $value ) : $value;
	}
}
