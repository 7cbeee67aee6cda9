<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\Schema;
use Laterreta\Migrator\Storage\Text;

/**
 * Puts records into the ledger.
 *
 * @internal
 * @phpstan-import-type Line from Message
 * @phpstan-type Batch array{
 *     records?: array<mixed>, cursor?: ?string, notices?: ?list<Line>, tally?: ?array<string, int>, sums?: ?array<string, mixed>, read?: ?string
 * }
 */
final class Stager {

	/**
	 * Stores a batch and the reader's place together. Sending it again changes nothing.
	 *
	 * @param Batch $batch
	 */
	public static function stage( int $run_id, array $batch ): Run {
		$rows = self::rows( $run_id, $batch['records'] ?? array() );
		$run  = Runs::amend( $run_id, static fn( Run $run ): array => self::add_batch( $run, $batch, $rows ) );
		Background::ensure( $run );
		return $run;
	}

	/**
	 * @param Batch                      $batch
	 * @param list<array<string, mixed>> $rows  Its records, as rows of the ledger.
	 * @return array<string, mixed> The run's new columns.
	 */
	private static function add_batch( Run $run, array $batch, array $rows ): array {
		if ( $run->is( RunState::Undoing, RunState::Undone ) || $run->is_pruned() ) {
			Failure::raise( 'lmsf_run_closed', __( 'This import takes no more records. Start a new one.', 'laterreta-migrator' ), 409 );
		}
		if ( $run->is( ReadState::Complete ) ) {
			return array();
		}
		self::insert( $run->id, $rows );

		$reopens = ReadState::Open->value === ( $batch['read'] ?? null );
		$notices = $run->json( 'notices' );
		if ( $reopens ) {
			$notices = array_filter( $notices, static fn( array $notice ): bool => 'error' !== $notice['level'] );
		}
		$columns = array(
			'read_state'  => $batch['read'] ?? null,
			'source'      => isset( $batch['sums'] ) ? array( 'sums' => $batch['sums'] ) + $run->source : null,
			'read_cursor' => $batch['cursor'] ?? null,
			'tally'       => isset( $batch['tally'] ) ? self::left_out( $batch['tally'], $run ) : null,
			'notices'     => Runs::merge_notices( $notices, $batch['notices'] ?? array() ),
		);
		$columns = array_filter( $columns, static fn( mixed $value ): bool => null !== $value );
		if ( ( $reopens || $rows ) && $run->is_written() ) {
			$columns['state']       = RunState::Running;
			$columns['finished_at'] = null;
		}
		return $columns;
	}

	/**
	 * @param array<mixed> $tally
	 * @return array<mixed>
	 */
	public static function left_out( array $tally, Run $run ): array {
		/**
		 * Filters what a run's source carries that the shop is not given. An add-on removes what it imports.
		 * What is left is filtered again when a preview is started, as settings may have changed since it was read.
		 *
		 * @since 1.0.0
		 * @param array<string, int> $tally Counts of `images`, `tags`, `metafields` and `costs`, and each metafield's share as `metafields:namespace.key`.
		 * @param Run                $run   The run.
		 */
		return (array) apply_filters( 'lmsf_left_out', $tally, $run );
	}

	/**
	 * Stages the work that each kind says follows from finished items.
	 *
	 * @param list<Item> $items
	 */
	public static function follow( Run $run, array $items ): void {
		$records = array();
		foreach ( Kinds::all() as $name => $kind ) {
			array_push( $records, ...( $run->selects( $name ) ? $kind->follow( $run, $items ) : array() ) );
		}
		self::insert( $run->id, self::rows( $run->id, $records ) );
	}

	/** @param list<array<string, mixed>> $rows */
	private static function insert( int $run_id, array $rows ): void {
		if ( ! $rows ) {
			return;
		}
		// A record that was broken the first time may be whole now.
		$query  = "SELECT id FROM {lmsf_items} WHERE run_id = %d AND state = 'failed' AND object_id = 0 AND claim = '' AND source_key IN (%s)";
		$failed = Db::ids( $query, $run_id, array_column( $rows, 'source_key' ) );
		if ( $failed ) {
			Db::run( 'DELETE FROM {lmsf_items} WHERE id IN (%d)', $failed );
		}
		Db::insert( 'lmsf_items', $rows, true );
	}

	/**
	 * @param array<mixed> $records
	 * @return list<array<string, mixed>>
	 */
	private static function rows( int $run_id, array $records ): array {
		$kinds   = Kinds::all();
		$schemas = array();
		$rows    = array();
		foreach ( $records as $record ) {
			$kind = is_array( $record ) && is_string( $record['kind'] ?? null ) ? $record['kind'] : '';
			if ( ! isset( $kinds[ $kind ] ) ) {
				$text = __( 'This site cannot take that kind of record. Update the plugin, or activate the add-on that reads it.', 'laterreta-migrator' );
				Failure::raise( 'lmsf_unknown_kind', $text );
			}
			$schemas[ $kind ] ??= $kinds[ $kind ]->schema();
			$json               = (string) wp_json_encode( $record, JSON_UNESCAPED_SLASHES );
			$problem            = self::problem( $record, $json, $schemas[ $kind ] );
			if ( null !== $problem ) {
				$record = self::stand_in( $record, $json, $problem );
				$json   = (string) wp_json_encode( $record );
			}
			$title  = trim( $record['title'] ?? '' );
			$title  = mb_substr( Text::storable( '' === $title ? $record['handle'] : $title ), 0, 255 );
			$handle = mb_substr( Text::storable( $record['handle'] ), 0, 255 );
			$facets = null === $problem ? $kinds[ $kind ]->facets_of( $record ) : null;
			$weight = null === $problem ? max( 1, $kinds[ $kind ]->weight_of( $record ) ) : 1;
			$key    = null === $problem ? $kinds[ $kind ]->key_of( $record ) : null;
			$rows[] = array(
				'run_id'     => $run_id,
				'kind'       => $kind,
				'source_key' => md5( $kind . ( $key ?? ( isset( $record['id'] ) ? '#' . $record['id'] : '/' . $record['handle'] ) ) ),
				'handle'     => $handle,
				'title'      => $title,
				'facets'     => null === $facets ? null : wp_json_encode( $facets ),
				'record'     => $json,
				'weight'     => $weight + intdiv( strlen( $json ), 2048 ),
			) + ( Schema::is_current() ? array( 'search_text' => ItemQuery::search_text( $title, $handle ) ) : array() );
		}
		return $rows;
	}

	/**
	 * @param array<mixed>         $record
	 * @param array<string, mixed> $schema
	 */
	private static function problem( array $record, string $json, array $schema ): ?string {
		$valid = rest_validate_value_from_schema( $record, $schema, 'record' );
		if ( is_wp_error( $valid ) ) {
			/* translators: %s: what is wrong with the data, such as "record[price] is not of type string." */
			return sprintf( __( 'Its data is not valid: %s', 'laterreta-migrator' ), $valid->get_error_message() );
		}
		if ( strlen( addslashes( $json ) ) > Db::largest_value() - 16 * KB_IN_BYTES ) {
			return __( 'It is larger than this database accepts at once. Ask your host to raise max_allowed_packet, then import it again.', 'laterreta-migrator' );
		}
		return null;
	}

	/**
	 * What is staged for a record that cannot be, so that it fails alone and by name.
	 *
	 * @param array<mixed> $record
	 * @return array<string, mixed>
	 */
	private static function stand_in( array $record, string $json, string $problem ): array {
		$names = array_filter( array_intersect_key( $record, array_flip( array( 'kind', 'id', 'handle', 'title' ) ) ), 'is_string' );
		return array_map( static fn( string $name ): string => mb_substr( $name, 0, 255 ), $names ) + array(
			'handle' => md5( $json ),
			'notes'  => array( Message::of( 'error', 'invalid_record', $problem ) ),
		);
	}
}
