<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Undo;

use Laterreta\Migrator\Runs\Action;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Runs\BulkUndo;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\ItemState;
use Laterreta\Migrator\Runs\Ledger;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Storage\DbError;

/**
 * Undoes a batch. What the run created is deleted many to a query, once that is proven, and the rest goes one by one.
 *
 * @internal
 */
abstract class Removal implements BulkUndo {

	/** @param string $label Such as "Deleted orders". */
	public function __construct( protected readonly Run $run, protected readonly string $kind, private readonly string $label ) {}

	/** @return list<string> Those by which the shop's own deletion tells other plugins. */
	abstract protected function hooks(): array;

	/** @return list<string> Those that the shop's own deletion may write to, and this sees to as well. */
	abstract protected function tables(): array;

	/**
	 * @param list<int> $ids
	 * @return list<int> Those for which the shop would do more than `delete()` does.
	 */
	abstract protected function with_dependents( array $ids ): array;

	/**
	 * It is called inside a commit.
	 *
	 * @param list<int> $ids
	 */
	abstract protected function delete( array $ids ): void;

	/**
	 * Loads what is about to be asked of each object.
	 *
	 * @param list<int> $ids
	 */
	protected function prime( array $ids ): void {}

	/**
	 * What about an object could make the shop delete it differently.
	 *
	 * @return list<string>
	 */
	protected function traits_of( int $id ): array { // phpcs:ignore Generic.CodeAnalysis.UnusedFunctionParameter -- Subclasses need it.
		return array( 'any' );
	}

	protected function is_possible(): bool {
		return RemovalProof::is_possible( $this->run, $this->kind, $this->hooks() );
	}

	public function undo( array $items, Budget $budget, callable $is_unused, callable $undo_alone ): void {
		$made = array_filter( $items, static fn( Item $item ): bool => $item->is( Action::Create ) );
		if ( $made && $this->is_possible() ) {
			$ids = array_column( $made, 'object_id' );
			$this->prime( $ids );
			$apart    = array_flip( $this->with_dependents( $ids ) );
			$is_plain = static fn( Item $item ): bool => ! isset( $apart[ $item->object_id ] ) && $is_unused( $item );
			$this->undo_plain( array_filter( $made, $is_plain ), $budget, $undo_alone );
		}
		$rest = array_filter( $items, static fn( Item $item ): bool => $item->is( ItemState::Done ) );
		Ledger::commit_each( array_values( $rest ), $budget, $undo_alone );
	}

	/** @param array<Item> $items */
	private function undo_plain( array $items, Budget $budget, callable $undo_alone ): void {
		$proof = new RemovalProof( $this->run, $this->kind, $this->label, $this->tables() );
		foreach ( $items as $item ) {
			$traits = $this->traits_of( $item->object_id );
			if ( $proof->needs_sample( $item, $traits ) && ! $budget->spent() ) {
				$proof->learn_from( $item, $traits, static fn() => Ledger::commit_each( array( $item ), $budget, $undo_alone ) );
			}
		}

		$is_due = fn( Item $item ): bool => $item->is( ItemState::Done ) && $proof->covers( $item, $this->traits_of( $item->object_id ) );
		$due    = array_filter( $items, $is_due );
		$delete = function () use ( $due ): void {
			$this->delete( array_column( $due, 'object_id' ) );
			array_map( static fn( Item $item ) => $item->finish( ItemState::Undone ), $due );
		};
		try {
			Ledger::commit( $due, $delete );
		} catch ( DbError $error ) {
			if ( DbError::passes( $error->getMessage() ) ) {
				throw $error;
			}
			$proof->note_refusal();
		}
	}
}
