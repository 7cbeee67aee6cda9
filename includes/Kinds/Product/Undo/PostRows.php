<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product\Undo;

use Laterreta\Migrator\Kinds\Product\Model\RowSet;
use Laterreta\Migrator\Kinds\Product\PostTables;
use Laterreta\Migrator\Kinds\Product\RowSets;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\Journal;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Storage\Db;

/**
 * The rows of the posts that an update touches, kept so that an undo puts back exactly those.
 *
 * @internal
 */
final class PostRows {

	private readonly Journal $journal;

	public function __construct( private readonly Run $run, private readonly Item $item ) {
		$this->journal = new Journal( $run->id );
	}

	/** @param array<int, array<int, RowSet>> $by_item By item id and post id. */
	public static function remember_all( Run $run, array $by_item ): void {
		$to_tables = static fn( array $posts ): array => array_map( static fn( RowSet $post ): array => $post->to_tables(), $posts );
		( new Journal( $run->id ) )->note_for_items( 'post', array_map( $to_tables, $by_item ) );
	}

	/**
	 * @param list<int> $item_ids
	 * @return array<int, array<int, ?RowSet>> By item id and post id; null for a post that the run made.
	 */
	public static function earlier( int $run_id, array $item_ids ): array {
		$to_set  = static fn( ?array $tables ): ?RowSet => null === $tables ? null : RowSet::from_tables( $tables );
		$by_item = ( new Journal( $run_id ) )->read_for_items( 'post', $item_ids );
		return array_map( static fn( array $posts ): array => array_map( $to_set, $posts ), $by_item );
	}

	public function remember( int ...$ids ): void {
		foreach ( array_chunk( array_filter( $ids ), 200 ) as $chunk ) {
			self::remember_all( $this->run, array( $this->item->id => RowSets::read( $chunk ) ) );
		}
	}

	public function made( int $id ): void {
		$this->journal->note( 'post', array( $id => null ), $this->item->id );
	}

	/** @return list<int> The next few posts, which are now as they were. Empty when all are. */
	public function restore_some(): array {
		$entries = $this->journal->read( 'post', $this->item->id, 20 );
		foreach ( $entries as $id => $rows ) {
			if ( null === $rows ) {
				wp_delete_post( $id, true );
				continue;
			}
			$rows['term_relationships'] = PostTables::own_links( $rows['term_relationships'] );
			// Orders may have been imported or undone since, and their sales stand.
			$sales = Db::column( "SELECT meta_value FROM {postmeta} WHERE post_id = %d AND meta_key = 'total_sales'", $id );
			foreach ( array_keys( PostTables::COLUMNS ) as $table ) {
				PostTables::delete( $table, $id );
				Db::insert( $table, array_values( $rows[ $table ] ) );
			}
			if ( $sales && ( array_column( $rows['postmeta'], 'meta_value', 'meta_key' )['total_sales'] ?? null ) !== $sales[0] ) {
				Db::run( "UPDATE {postmeta} SET meta_value = %s WHERE post_id = %d AND meta_key = 'total_sales'", $sales[0], $id );
				Db::run( 'UPDATE {wc_product_meta_lookup} SET total_sales = %d WHERE product_id = %d', $sales[0], $id );
			}
		}
		$this->journal->strike( 'post', array_keys( $entries ) );
		return array_keys( $entries );
	}
}
