<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Storage\Lock;
use Laterreta\Migrator\Storage\Text;

/**
 * A kind whose objects are each a few named texts. It reads and stores those; planning, the journal and undo follow from that.
 *
 * @internal
 * @phpstan-type Fields array<string, string>
 */
abstract class FieldKind extends Kind {

	/** @var array<int, Fields> What the prepared items change, by item id. */
	private array $changed = array();

	/** The kind's key. */
	abstract public function name(): string;

	/** @return Fields|null All that a run may write, or null if the object is gone. */
	abstract public function read( int $id ): ?array;

	/**
	 * Sees the whole batch before `wanted()` is asked about each item.
	 *
	 * @param array<Item> $items
	 * @return array<int, int> Object ids by item id, for those that are in the shop.
	 */
	abstract protected function find( Run $run, array $items ): array;

	/**
	 * It adds to the item's messages what is lost on the way.
	 *
	 * @return Fields|null Only what the record carries. Null leaves the item out.
	 */
	abstract protected function wanted( Run $run, Item $item ): ?array;

	/**
	 * @param int    $id 0 for a new object.
	 * @param Fields $changed
	 * @return int Its id.
	 */
	abstract protected function store( Run $run, int $id, array $changed ): int;

	abstract protected function remove( Run $run, int $id ): void;

	/** @return array<string, string> Of the fields that a preview shows. */
	abstract protected function labels(): array;

	/** Why an undo must keep an object that nobody has edited, if it must. */
	protected function use_of( int $id ): ?string { // phpcs:ignore Generic.CodeAnalysis.UnusedFunctionParameter -- Subclasses need it.
		return null;
	}

	/** For a kind that comes in numbers: what deletes many as `remove()` does one. */
	protected function removal( Run $run ): ?BulkUndo { // phpcs:ignore Generic.CodeAnalysis.UnusedFunctionParameter -- Subclasses need it.
		return null;
	}

	/** Whether its objects share something, such as slugs, so that one worker writes at a time. */
	protected function is_written_in_turn(): bool {
		return true;
	}

	public function capacity( Run $run ): int {
		return 100;
	}

	public function prepare( Run $run, array $items, Budget $budget ): array {
		if ( $run->is_trial() ) {
			array_map( static fn( Item $item ) => $item->set_action( Action::Exclude ), $items );
			return $items;
		}
		$this->changed = array();

		$sound = array_filter( $items, static fn( Item $item ): bool => $item->take_reader_messages() );
		$found = $sound ? $this->find( $run, $sound ) : array();
		$left  = Ledger::fingerprints( $this->name(), array_values( $found ) );
		foreach ( $sound as $item ) {
			$item->object_id = $found[ $item->id ] ?? 0;
			Ledger::attempt( $item, fn() => $this->plan( $run, $item, $left[ $item->object_id ] ?? array() ) );
		}
		return $items;
	}

	public function write( Run $run, array $items, Budget $budget ): void {
		$due = array_filter( $items, static fn( Item $item ): bool => $item->is( Action::Create, Action::Update ) );
		array_map( static fn( Item $item ) => $item->finish(), array_diff_key( $items, $due ) );
		if ( $due ) {
			$this->in_turn( fn() => Ledger::commit_each( array_values( $due ), $budget, fn( Item $item ) => $this->write_one( $run, $item ) ) );
		}
	}

	public function undo( Run $run, array $items, Budget $budget ): void {
		$removal   = $this->removal( $run );
		$is_unused = fn( Item $item ): bool => $this->fingerprint( $item->object_id ) === $item->fingerprint && null === $this->use_of( $item->object_id );
		$alone     = fn( Item $item ) => $this->undo_one( $run, $item );
		$this->in_turn( static fn() => $removal ? $removal->undo( $items, $budget, $is_unused, $alone ) : Ledger::commit_each( $items, $budget, $alone ) );
	}

	public function find_edits( array $items, array $differences ): array {
		$left  = Ledger::fingerprints( $this->name(), array_column( $items, 'object_id' ) );
		$edits = array();
		foreach ( $items as $item ) {
			$is_edited          = $this->is_edited( $item->object_id, $left[ $item->object_id ] ?? array() );
			$edits[ $item->id ] = array_fill( 0, count( $differences[ $item->id ] ), $is_edited );
		}
		return $edits;
	}

	public function forget_cached( array $items ): void {
		array_map( 'clean_post_cache', array_filter( array_column( $items, 'object_id' ) ) );
		wp_cache_set_posts_last_changed();
		wp_cache_set_terms_last_changed();
	}

	/** Runs a change to an object that an undo must not take for the merchant's edit. */
	public function amend( Run $run, int $id, callable $change ): void {
		$before = $this->fingerprint( $id );
		$change();
		Ledger::carry_fingerprint( $run, $this->name(), $id, $before, $this->fingerprint( $id ) );
	}

	public function fingerprint( int $id ): string {
		return md5( (string) wp_json_encode( $this->read( $id ) ) );
	}

	/** @param list<string> $left Each state in which a run has left it. */
	protected function is_edited( int $id, array $left ): bool {
		return $left && ! in_array( $this->fingerprint( $id ), $left, true );
	}

	/** @param list<string> $left Each state in which a run has left its object. */
	private function plan( Run $run, Item $item, array $left ): void {
		$group     = (string) array_key_first( $this->field_groups() );
		$is_repair = Item::REPAIR === $item->step;
		if ( ! $is_repair || ! $item->object_id ) {
			$item->groups = $item->object_id ? array( $group ) : array( FieldGroups::INITIAL, $group );
		}
		$wanted = $this->wanted( $run, $item );
		if ( null === $wanted ) {
			$item->object_id = 0;
			$item->set_action( Action::Exclude );
			return;
		}
		$now     = $item->object_id ? (array) $this->read( $item->object_id ) : array();
		$changed = array_diff_assoc( $wanted, $now );

		$this->changed[ $item->id ] = $is_repair ? $wanted : $changed;
		if ( ! $item->object_id ) {
			$item->set_action( Action::Create );
		} elseif ( ! $is_repair && ! $run->updates( $group ) ) {
			$item->set_action( Action::Skip );
		} else {
			$item->set_action( $changed || $is_repair ? Action::Update : Action::Unchanged );
			$item->set_changes( $this->changes( $now, $changed ) );
		}
		if ( $item->changes && ! $is_repair && $this->is_edited( $item->object_id, $left ) ) {
			$item->messages[] = Message::overwrites_edits( array_column( $item->changes, 'label' ) );
		}
	}

	/**
	 * @param Fields $now
	 * @param Fields $changed
	 * @return list<array{field: string, label: string, from: string, to: string}>
	 */
	private function changes( array $now, array $changed ): array {
		$changes = array();
		foreach ( array_intersect_key( $this->labels(), $changed ) as $field => $label ) {
			$changes[] = compact( 'field', 'label' ) + array(
				'from' => Text::plain( mb_substr( $now[ $field ] ?? '', 0, 600 ) ),
				'to'   => Text::plain( mb_substr( $changed[ $field ], 0, 600 ) ),
			);
		}
		return $changes;
	}

	private function in_turn( callable $work ): void {
		$silently = static fn() => Silence::during( $work );
		$this->is_written_in_turn() ? ( new Lock( $this->name() ) )->during( 10, $silently ) : $silently();
	}

	private function write_one( Run $run, Item $item ): void {
		$changed = $this->changed[ $item->id ];
		if ( $item->object_id ) {
			$earlier = array_intersect_key( (array) $this->read( $item->object_id ), $changed );
			( new Journal( $run->id ) )->note( $this->name(), array( $item->object_id => $earlier ), $item->id );
		}
		$item->object_id   = $this->store( $run, $item->object_id, $changed );
		$item->fingerprint = $this->fingerprint( $item->object_id );
		$item->finish();
	}

	private function undo_one( Run $run, Item $item ): void {
		$id = $item->object_id;
		if ( null === $this->read( $id ) ) {
			$item->finish( ItemState::Undone );
			return;
		}
		$use = $item->is( Action::Create ) ? $this->use_of( $id ) : null;
		if ( $this->fingerprint( $id ) !== $item->fingerprint ) {
			$item->keep_as_edited();
		} elseif ( null !== $use ) {
			$item->keep( 'kept_in_use', $use );
		} else {
			$earlier = ( new Journal( $run->id ) )->read( $this->name(), $item->id )[ $id ] ?? array();
			$item->is( Action::Create ) ? $this->remove( $run, $id ) : $this->store( $run, $id, $earlier );
			$item->finish( ItemState::Undone );
		}
	}
}
