<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Undo;

use Laterreta\Migrator\Plugins\Origin;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\ItemState;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Runs\WriterProof;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\Transaction;

defined( 'ABSPATH' ) || exit;

/**
 * Whether a kind's objects may be deleted with SQL on this site. The first with a new trait goes through
 * the shop's own deletion, and must be seen to write to no table that the SQL leaves alone.
 *
 * @internal
 */
final class RemovalProof {

	private readonly WriterProof $proof;

	/**
	 * @param string       $label  Such as "Deleted orders".
	 * @param list<string> $tables Those that the bulk way sees to, without their prefix.
	 */
	public function __construct( Run $run, string $kind, string $label, private readonly array $tables ) {
		$this->proof = new WriterProof( $run, "{$kind}_undo", $label );
	}

	/** @param list<string> $hooks A plugin that listens to one of these keeps something of its own, and may need to see the object. */
	public static function is_possible( Run $run, string $kind, array $hooks ): bool {
		return WriterProof::is_wanted( $run, "{$kind}_undo" ) && Transaction::supported() && ! array_filter( $hooks, Origin::has_foreign_listener( ... ) );
	}

	/** @param list<string> $traits */
	public function covers( Item $item, array $traits ): bool {
		return $this->proof->covers( $item ) && $this->proof->has_proven( $traits );
	}

	/** @param list<string> $traits */
	public function needs_sample( Item $item, array $traits ): bool {
		return $this->proof->covers( $item ) && ! $this->proof->has_proven( $traits );
	}

	/**
	 * @param list<string>     $traits
	 * @param callable(): void $remove Takes the item back the shop's own way.
	 */
	public function learn_from( Item $item, array $traits, callable $remove ): void {
		$written = array();
		$note    = static function ( string $query ) use ( &$written ): string {
			if ( preg_match( '/^\s*(?:INSERT|UPDATE|REPLACE|DELETE\b.*?\bFROM)\s+(?:IGNORE\s+)?(?:INTO\s+)?`?(\w+)/is', $query, $found ) ) {
				$written[] = $found[1];
			}
			return $query;
		};
		add_filter( 'query', $note );
		try {
			$remove();
		} finally {
			remove_filter( 'query', $note );
		}
		if ( $item->is( ItemState::Undone ) && $this->needs_sample( $item, $traits ) ) {
			// Transients are options.
			$known   = array_map( Db::table( ... ), array( ...$this->tables, 'options' ) );
			$is_ours = static fn( string $table ): bool => str_starts_with( $table, Db::table( 'lmsf_' ) );
			$unknown = array_diff( $written, $known, array_filter( $written, $is_ours ) );
			$this->proof->conclude( $traits, array(), $unknown ? (string) reset( $unknown ) : null, array() );
		}
	}

	/** The usual deletion will fail the one that is at fault. */
	public function note_refusal(): void {
		$this->proof->distrust( __( 'the database refused a bulk write', 'laterreta-migrator' ) );
	}
}
