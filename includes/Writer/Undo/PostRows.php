<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Writer\Undo;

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

	private const TABLES = array(
		'posts'                  => 'ID',
		'postmeta'               => 'post_id',
		'term_relationships'     => 'object_id',
		'wc_product_meta_lookup' => 'product_id',
	);

	private readonly Journal $journal;

	public function __construct( Run $run, private readonly Item $item ) {
		$this->journal = new Journal( $run->id );
	}

	public function remember( int $id ): void {
		if ( 0 === $id ) {
			return;
		}
		$rows = array();
		foreach ( self::TABLES as $table => $column ) {
			$rows[ $table ] = Db::rows( 'SELECT * FROM {' . $table . "} WHERE $column = %d", $id );
		}
		$this->journal->note( 'post', array( $id => $rows ), $this->item->id );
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
			$terms                      = Db::ids( 'SELECT term_taxonomy_id FROM {term_taxonomy} WHERE term_taxonomy_id IN (%d)', array_column( $rows['term_relationships'], 'term_taxonomy_id' ) );
			$rows['term_relationships'] = array_filter( $rows['term_relationships'], static fn( array $row ): bool => in_array( (int) $row['term_taxonomy_id'], $terms, true ) );
			foreach ( self::TABLES as $table => $column ) {
				Db::run( 'DELETE FROM {' . $table . "} WHERE $column = %d", $id );
				Db::insert( $table, array_values( $rows[ $table ] ) );
			}
		}
		$this->journal->strike( 'post', array_keys( $entries ) );
		return array_keys( $entries );
	}
}
