<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\Schema;

/**
 * Which of a run's items a query means. A large run's rows are too many to read, so it keeps to the indexes.
 *
 * @internal
 */
final class ItemQuery {

	/** The room in `search_text`, which is all that an index can hold on every database. */
	private const SEARCH_ROOM = 191;

	/** By filter, the figure among a kind's counts, where it has another name. */
	private const FIGURES = array(
		''           => 'total',
		'fail'       => 'failed',
		'overwrites' => 'warned',
	);

	private readonly ?string $kind;
	private readonly string $search;

	/** Empty for none, and for one that every item passes. */
	private readonly string $filter;

	/** No more items than this can pass. */
	private readonly int $most;

	/** @param array<string, mixed> $query Any of `kind`, `filter` and `search`. */
	public function __construct( private readonly Run $run, array $query ) {
		$this->kind   = $query['kind'] ?? null;
		$this->search = $query['search'] ?? '';

		$filter       = $query['filter'] ?? '';
		$counts       = LastCounts::exact( $run );
		$counts       = null === $this->kind ? $counts : array_intersect_key( $counts, array( $this->kind => true ) );
		$name         = self::FIGURES[ $filter ] ?? $filter;
		$this->most   = array_sum( array_map( static fn( array $own ): int => $own[ $name ] ?? $own['planned'][ $name ], $counts ) );
		$this->filter = 'overwrites' !== $filter && array_sum( array_column( $counts, 'total' ) ) === $this->most ? '' : $filter;
	}

	/** @return string Empty if they do not fit, and a search then reads the item's row. */
	public static function search_text( string $title, string $handle ): string {
		$text = $title === $handle ? $title : "$title\n$handle";
		return mb_strlen( $text ) > self::SEARCH_ROOM ? '' : $text;
	}

	/** @return array{list<int>, int} The ids of one page, in order, and how many items pass on all pages. */
	public function page( int $after, int $offset, int $size ): array {
		if ( 0 === $this->most ) {
			return array( array(), 0 );
		}
		if ( '' === $this->search && '' === $this->filter && $offset <= LastCounts::FEW_ITEMS ) {
			return array( array_slice( Ledger::ids_after( $this->run->id, $this->kind, $after, $offset + $size ), $offset ), $this->most );
		}

		list( $select, $args ) = $this->select();

		$ids   = Db::ids( "SELECT id FROM ($select) found WHERE id > %d ORDER BY id LIMIT %d, %d", ...$args, ...array( $after, $offset, $size ) );
		$total = match ( true ) {
			'' === $this->search && 'overwrites' !== $this->filter => $this->most,
			0 === $after + $offset && count( $ids ) < $size => count( $ids ),
			default => Db::number( "SELECT COUNT(*) FROM ($select) found", ...$args ),
		};
		return array( $ids, $total );
	}

	/** @return array{string, list<mixed>} A query for their ids, and its values. */
	private function select(): array {
		global $wpdb;
		$where = 'run_id = %d' . ( null === $this->kind ? '' : ' AND kind = %s' );
		$where = '' === $this->filter ? $where : "$where AND " . ItemSearch::FILTERS[ $this->filter ];
		$args  = array( $this->run->id, ...(array) $this->kind );
		$from  = static fn( string $index ): string => "SELECT id FROM {lmsf_items} FORCE INDEX ($index) WHERE $where";
		if ( '' === $this->search ) {
			return array( $from( 'counts' ), $args );
		}

		$like   = '%' . $wpdb->esc_like( $this->search ) . '%';
		$in_row = '(title LIKE %s OR handle LIKE %s)';
		if ( ! Schema::is_current() || ( '' !== $this->filter && $this->most <= LastCounts::FEW_ITEMS ) ) {
			return array( $from( 'counts' ) . " AND $in_row", array( ...$args, $like, $like ) );
		}
		return array(
			$from( 'search' ) . " AND search_text LIKE %s AND search_text <> '' UNION ALL " . $from( 'search' ) . " AND search_text = '' AND $in_row",
			array( ...$args, $like, ...$args, $like, $like ),
		);
	}
}
