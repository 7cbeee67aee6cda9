<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Storage\Db;

/**
 * Pages of a run's items, for the preview and the report.
 *
 * @internal
 */
final class ItemSearch {

	private const SHOWN = 'id, kind, handle, title, state, action, object_id, messages, changes, change_count, differences';

	// phpcs:disable WordPressVIPMinimum.Performance.WPQueryParams -- `exclude` is an action of ours, not a query's argument.
	public const FILTERS = array(
		'create'     => "action = 'create' AND state <> 'failed'",
		'update'     => "action = 'update' AND state <> 'failed'",
		'skip'       => "action = 'skip' AND state <> 'failed'",
		'unchanged'  => "action = 'unchanged' AND state <> 'failed'",
		'exclude'    => "action = 'exclude' AND state <> 'failed'",
		'fail'       => "state = 'failed'",
		'warned'     => 'warned > 0',
		'mismatched' => "verdict IN ('mismatched', 'edited')",
		'edited'     => "verdict = 'edited'",
		'unchecked'  => "verdict = 'unchecked'",
		'overwrites' => "warned > 0 AND INSTR(messages, '\"code\":\"overwrites_') > 0",
		'kept'       => "state = 'kept'",
	);

	/**
	 * @param array<string, mixed> $query Any of `kind`, `filter`, `search`, `after`, `page` and `perPage`.
	 * @return array{items: list<array<string, mixed>>, total: int}
	 */
	public static function find( int $run_id, array $query ): array {
		$run  = Runs::find( 'WHERE id = %d', $run_id )[0] ?? null;
		$size = $query['perPage'] ?? 20;
		$page = $run ? ( new ItemQuery( $run, $query ) )->page( $query['after'] ?? 0, ( ( $query['page'] ?? 1 ) - 1 ) * $size, $size ) : null;

		list( $ids, $total ) = $page ?? array( array(), 0 );

		$rows  = Db::rows( 'SELECT ' . self::SHOWN . ' FROM {lmsf_items} WHERE id IN (%d) ORDER BY id', $ids );
		$kinds = Kinds::all();
		foreach ( array_intersect_key( $kinds, array_column( $rows, null, 'kind' ) ) as $name => $kind ) {
			$own = array_filter( $rows, static fn( array $row ): bool => $name === $row['kind'] && $row['object_id'] > 0 );
			$kind->warm_cache( array_map( 'intval', array_column( $own, 'object_id' ) ) );
		}
		return array(
			'items' => array_map( static fn( array $row ): array => self::describe( $row, $kinds[ $row['kind'] ] ?? null ), $rows ),
			'total' => $total,
		);
	}

	/**
	 * @param array<string, mixed> $row
	 * @return array<string, mixed>
	 */
	private static function describe( array $row, ?Kind $kind ): array {
		$object_id = $row['object_id'] > 0 ? (int) $row['object_id'] : null;
		$urls      = $object_id && $kind ? $kind->urls( $object_id ) : array();
		$action    = 'failed' === $row['state'] ? 'fail' : $row['action'];
		return array(
			'id'          => (int) $row['id'],
			'kind'        => $row['kind'],
			'handle'      => $row['handle'],
			'title'       => $row['title'],
			'state'       => $row['state'],
			'action'      => '' === $action ? null : $action,
			'objectId'    => $object_id,
			'messages'    => json_decode( $row['messages'] ?? '[]', true ),
			'changes'     => json_decode( $row['changes'] ?? '[]', true ),
			'changeCount' => (int) $row['change_count'],
			'differences' => json_decode( $row['differences'] ?? 'null', true ),
			'editUrl'     => $urls['edit'] ?? null,
			'viewUrl'     => $urls['view'] ?? null,
		);
	}
}
