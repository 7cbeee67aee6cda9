<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

/**
 * One kind of record: how it is checked, written, read back and undone.
 *
 * A worker hands over items in ledger order, kind after kind, and stores them afterwards. One
 * that is still pending then is taken up again. Only the abstract methods are required.
 *
 * @phpstan-import-type Difference from Item
 */
abstract class Kind {

	/**
	 * The JSON schema of a record, which always has `kind` and `handle`.
	 *
	 * @return array<string, mixed>
	 */
	abstract public function schema(): array;

	/**
	 * Sets each item's `action`. It runs for one worker at a time, so whatever is
	 * shared by the whole shop is settled here. In a preview it changes nothing.
	 *
	 * @param list<Item> $items
	 * @return list<Item> Those that it got to; the rest are released.
	 */
	abstract public function prepare( Run $run, array $items, Budget $budget ): array;

	/**
	 * Writes prepared items through `Ledger::commit()`, and finishes them. Other workers do so at the same time.
	 *
	 * @param list<Item> $items
	 */
	abstract public function write( Run $run, array $items, Budget $budget ): void;

	/**
	 * Takes back created and updated items: each ends as `undone` or is kept.
	 *
	 * @param list<Item> $items
	 */
	abstract public function undo( Run $run, array $items, Budget $budget ): void;

	/**
	 * The shop's side of finished items, for verification. A kind with no verifier in JavaScript judges
	 * itself: each value is then `differences`, a list of `field`, `label`, `expected` and `actual`.
	 *
	 * @param list<Item> $items
	 * @return array<int, mixed> By item id; what is gone is left out.
	 */
	abstract public function inspect( array $items ): array;

	// phpcs:disable Generic.CodeAnalysis.UnusedFunctionParameter -- The defaults ignore what subclasses need.

	/**
	 * Its name as a heading, such as "Products". Without one, the kind's key is shown.
	 *
	 * @since 1.1.0
	 */
	public function plural_label(): ?string {
		return null;
	}

	/**
	 * How a sentence counts it, with `%s` for the number, such as "%s images".
	 * It is needed only by a kind that has no definition in JavaScript.
	 *
	 * @since 1.1.0
	 */
	public function count_format( int $count ): ?string {
		return null;
	}

	/**
	 * What a user needs to import it, to see its items and to undo them, besides `manage_woocommerce`.
	 *
	 * @since 1.1.0
	 */
	public function required_capability(): string {
		return 'manage_woocommerce';
	}

	/**
	 * The groups of its fields that an update may be allowed to change.
	 *
	 * @since 1.1.0
	 * @return array<string, string> Labels by name. Kinds may share a group.
	 */
	public function field_groups(): array {
		return array();
	}

	/**
	 * The kinds that are written before it, and undone after it.
	 *
	 * @since 1.1.0
	 * @return list<string>
	 */
	public function comes_after(): array {
		return array();
	}

	/**
	 * The tables that it writes to, without their prefix. A failed write to one takes the whole commit back.
	 * If one of them cannot roll back, the kind is written without transactions.
	 *
	 * @since 1.1.0
	 * @return list<string>
	 */
	public function written_tables(): array {
		return array( 'posts', 'postmeta', 'terms', 'termmeta', 'term_taxonomy', 'term_relationships' );
	}

	/**
	 * How much work a valid record is. The ledger adds 1 for each 2 KB of it.
	 *
	 * @since 1.1.0
	 * @param array<string, mixed> $record
	 */
	public function weight_of( array $record ): int {
		return 1;
	}

	/**
	 * What tells a valid record from the others of its kind in one run. A second one with the same key is not staged.
	 *
	 * @since 1.1.0
	 * @param array<string, mixed> $record
	 * @return string|null Null for its id, or else its handle.
	 */
	public function key_of( array $record ): ?string {
		return null;
	}

	/**
	 * The keys that it understands in a run's `select` setting.
	 *
	 * @since 1.1.0
	 * @return array<string, array<string, mixed>> A JSON schema for each.
	 */
	public function selection_schema(): array {
		return array();
	}

	/**
	 * What a valid record can be selected by. It is stored beside the record, and should be small.
	 *
	 * @since 1.1.0
	 * @param array<string, mixed> $record
	 * @return array<string, mixed>|null
	 */
	public function facets_of( array $record ): ?array {
		return null;
	}

	/**
	 * What a preview offers to select from.
	 *
	 * @since 1.1.0
	 * @param iterable<array<string, mixed>> $facets Those of each of the run's records of this kind.
	 * @return array<string, mixed> Its part of the answer to `GET /runs/ID/facets`.
	 */
	public function sum_up_facets( iterable $facets ): array {
		return array();
	}

	/**
	 * Where its objects are posts: their type, so that the screen can count those that are in the shop, and the drafts among them.
	 *
	 * @since 1.1.0
	 */
	public function post_type(): ?string {
		return null;
	}

	/**
	 * How many pictures a run has put in the media library for its items. One item may have several, or share one.
	 *
	 * @since 1.1.0
	 */
	public function count_pictures( Run $run ): int {
		return 0;
	}

	/**
	 * The shop's settings that its verifier or its warnings need.
	 *
	 * @since 1.1.0
	 * @return array<string, mixed> Its part of the answer to `GET /shop`.
	 */
	public function shop_facts(): array {
		return array();
	}

	/**
	 * For personal data: the seconds that its records stay in the ledger after their run has ended.
	 * Then only an item's handle and object id are left, so `undo()` must not need the record.
	 *
	 * @since 1.1.0
	 * @return int|null Null keeps them.
	 */
	public function record_lifetime(): ?int {
		return null;
	}

	/**
	 * Completes prepared items in a preview, with what need not hold up other workers.
	 *
	 * @param list<Item> $items
	 */
	public function preview( Run $run, array $items ): void {}

	/**
	 * Sees a preview's planned items of any kind, so that it can say what they would mean for its own objects.
	 *
	 * @since 1.1.0
	 * @param non-empty-list<Item> $items Of one kind.
	 */
	public function foresee( Run $run, array $items ): void {}

	/**
	 * The records of this kind that finished items of any kind call for, such as their pictures.
	 * They are staged in the same transaction. Items that were skipped as already imported come too.
	 *
	 * @param list<Item> $items Each has its `object_id`.
	 * @return list<array<string, mixed>>
	 */
	public function follow( Run $run, array $items ): array {
		return array();
	}

	/**
	 * Tells which differences are someone's edits. A repair leaves an item that has only edits, unless it is asked for.
	 * By default an item is edited as a whole once it differs in a field that was verified as right.
	 *
	 * @param list<Item>                   $items
	 * @param array<int, list<Difference>> $differences By item id.
	 * @return array<int, list<bool>> By item id, an answer for each difference.
	 */
	public function find_edits( array $items, array $differences ): array {
		$edits = array();
		foreach ( $items as $item ) {
			$found              = $differences[ $item->id ];
			$is_edited          = (bool) array_filter( $found, $item->was_right_in( ... ) );
			$edits[ $item->id ] = array_fill( 0, count( $found ), $is_edited );
		}
		return $edits;
	}

	/**
	 * Whether anyone may have saved the item's object after that time. If so, an undo keeps it even after a repair.
	 *
	 * @param string $utc As `Y-m-d H:i:s`.
	 */
	public function was_saved_since( Item $item, string $utc ): bool {
		return true;
	}

	/**
	 * Drops what a persistent object cache may hold of items whose worker died before its commit.
	 * Only the kind knows what that is, so by default the whole cache goes.
	 *
	 * @param list<Item> $items
	 */
	public function forget_cached( array $items ): void {
		wp_cache_flush();
	}

	/** Looks at the shop as a run begins. */
	public function survey(): void {}

	/** Does what is too costly for every batch, when a run comes to rest. */
	public function settle( Run $run ): void {}

	/**
	 * Does what no single item stands for, such as linking its objects to those of other kinds, and says whether that is complete.
	 * It is called when all of a run is written, whichever kinds the run has.
	 *
	 * @since 1.1.0
	 */
	public function finish_run( Run $run, Budget $budget ): bool {
		return true;
	}

	/** Takes back what no single item stands for, and says whether that is complete. */
	public function finish_undo( Run $run, Budget $budget ): bool {
		return true;
	}

	/** The total weight of one batch. See `weight_of()`. */
	public function capacity( Run $run ): int {
		return 50;
	}

	/**
	 * Loads objects together, before `urls()` is asked about each.
	 *
	 * @since 1.1.0
	 * @param list<int> $object_ids
	 */
	public function warm_cache( array $object_ids ): void {}

	/** @return array{edit: ?string, view: ?string} */
	public function urls( int $object_id ): array {
		return array(
			'edit' => null,
			'view' => null,
		);
	}
}
