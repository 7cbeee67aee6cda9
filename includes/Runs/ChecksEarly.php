<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

/**
 * A kind whose items can be checked while the run still writes others. See `EarlyCheck`.
 *
 * @internal
 */
interface ChecksEarly {

	/**
	 * Like `inspect()`, with what is only settled at a run's end taken to be right.
	 *
	 * @param list<Item> $items
	 * @return array<int, mixed> By item id.
	 */
	public function inspect_early( array $items ): array;

	/**
	 * Sums up all that an inspection rests on, at a small part of its cost.
	 *
	 * @param list<Item> $items
	 * @param bool       $is_early Whether to take for right what `inspect_early()` does.
	 * @return array<int, string> By item id. One that is left out is checked at the end.
	 */
	public function stamps( array $items, bool $is_early ): array;
}
