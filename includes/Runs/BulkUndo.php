<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

/**
 * Undoes a batch, and deletes together what it can of the objects that the run created.
 *
 * @internal
 */
interface BulkUndo {

	/**
	 * @param list<Item>           $items      Those that there is no time for stay as they are.
	 * @param callable(Item): bool $is_unused  Whether an object without dependents is there, and nothing speaks for keeping it.
	 * @param callable(Item): void $undo_alone Undoes any item the shop's own way, or keeps it. It is called inside a commit.
	 */
	public function undo( array $items, Budget $budget, callable $is_unused, callable $undo_alone ): void;
}
