<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Runs\Repair\Repairs;
use Laterreta\Migrator\Storage\Database\Database;

/**
 * A run, as it was when it was read.
 */
final class Run {

	public readonly int $id;
	/** The value of a `RunState`. */
	public readonly string $state;
	/** The value of a `ReadState`. */
	public readonly string $read;
	/** @var array<string, mixed> */
	public readonly array $source;
	/** @var array{update: list<string>, select: array<string, mixed>, writer: string, storeSettings?: list<string>} */
	public readonly array $settings;
	public readonly int $user_id;
	/**
	 * An add-on's regular work, such as a sync: it is not in the history, and its records are not kept. It creates
	 * and links nothing, and the undo of an object's creation does not take its changes for an edit.
	 */
	public readonly bool $routine;
	/** For a repair, the id of the run whose items it writes again. Otherwise 0. */
	public readonly int $repairs;

	/**
	 * @internal
	 * @param array<string, mixed> $row
	 */
	public function __construct( public readonly array $row ) {
		$this->id       = (int) $row['id'];
		$this->state    = $row['state'];
		$this->read     = $row['read_state'];
		$this->source   = $this->json( 'source' );
		$settings       = $this->json( 'settings' );
		$this->settings = array(
			'update' => $settings['update'] ?? array(),
			'select' => $settings['select'] ?? array(),
			'writer' => $settings['writer'] ?? 'auto',
		) + ( isset( $settings['storeSettings'] ) ? array( 'storeSettings' => $settings['storeSettings'] ) : array() );
		$this->user_id  = (int) $row['user_id'];
		$this->routine  = (bool) $row['routine'];
		$this->repairs  = Repairs::run_in( $row['token'] );
	}

	/**
	 * Whether it is in any of these states.
	 *
	 * @since 1.1.0
	 */
	public function is( RunState|ReadState ...$states ): bool {
		foreach ( $states as $state ) {
			if ( ( $state instanceof RunState ? $this->state : $this->read ) === $state->value ) {
				return true;
			}
		}
		return false;
	}

	/**
	 * Whether the merchant lets it change that group of fields in what was imported before.
	 *
	 * @since 1.1.0
	 */
	public function updates( string $group ): bool {
		return in_array( $group, $this->settings['update'], true );
	}

	/**
	 * Whether the merchant asked for that kind.
	 *
	 * @since 1.1.0
	 */
	public function selects( string $kind ): bool {
		$kinds = $this->settings['select']['kinds'] ?? array();
		return ! $kinds || in_array( $kind, $kinds, true );
	}

	/**
	 * @internal
	 * @return list<StoreSetting> Those that the merchant has ticked.
	 */
	public function store_settings(): array {
		return StoreSetting::named( $this->settings['storeSettings'] ?? array() );
	}

	/**
	 * Whether only a few things are picked, to see how they look. Kinds that cannot be picked from then wait.
	 *
	 * @since 1.1.0
	 */
	public function is_trial(): bool {
		$select = $this->settings['select'];
		return ! empty( $select['collections'] ) || ! empty( $select['only'] ) || ! empty( $select['limit'] );
	}

	/**
	 * Whether it is so old that only its totals are kept.
	 *
	 * @since 1.1.0
	 */
	public function is_pruned(): bool {
		return null !== $this->row['final_counts'];
	}

	/** Whether workers only work out what would happen. */
	public function is_preview(): bool {
		return $this->is( RunState::Preview );
	}

	/** Whether all that it has read is written. */
	public function is_written(): bool {
		return $this->is( RunState::Written, RunState::Verified );
	}

	/** Whether workers change the shop for it. */
	public function is_active(): bool {
		return $this->is( RunState::Running, RunState::Undoing );
	}

	/**
	 * @internal
	 * @return array<mixed>
	 */
	public function json( string $column ): array {
		return (array) json_decode( (string) $this->row[ $column ], true );
	}

	/**
	 * The run as the REST routes give it.
	 *
	 * @return array<string, mixed>
	 */
	public function to_array(): array {
		return $this->describe( LastCounts::exact( ... ) );
	}

	/**
	 * The same for a reply to one of many batches. A large run's counts may be a few seconds old.
	 *
	 * @internal
	 * @return array<string, mixed>
	 */
	public function to_progress(): array {
		return $this->describe( LastCounts::recent( ... ) );
	}

	/** @return list<mixed> Without those that a ticked setting settles. They are kept, as a preview may untick it again. */
	private function standing_notices(): array {
		$settled = array_merge( ...array_map( static fn( StoreSetting $setting ): array => $setting->settles(), $this->store_settings() ) );
		return array_values( array_filter( $this->json( 'notices' ), static fn( array $notice ): bool => ! in_array( $notice['code'], $settled, true ) ) );
	}

	/**
	 * @param callable(self): array<string, array<string, mixed>> $count
	 * @return array<string, mixed>
	 */
	private function describe( callable $count ): array {
		$time   = static fn( ?string $utc ): ?string => null === $utc ? null : str_replace( ' ', 'T', $utc ) . 'Z';
		$pruned = $this->is_pruned();
		$counts = $pruned ? Counts::kept( $this->json( 'final_counts' ) ) : $count( $this );
		$kinds  = array_filter( Kinds::describe(), static fn( array $kind ): bool => isset( $counts[ $kind['name'] ] ) );
		return array(
			'id'         => $this->id,
			'state'      => $this->state,
			'read'       => $this->read,
			'source'     => $this->source,
			'settings'   => array( 'select' => (object) $this->settings['select'] ) + $this->settings,
			'cursor'     => $this->row['read_cursor'],
			'notices'    => $this->standing_notices(),
			'tally'      => (object) $this->json( 'tally' ),
			'counts'     => $counts,
			'kinds'      => array_values( $kinds ),
			'pruned'     => $pruned,
			'oneWriter'  => Database::get()->has_one_writer(),
			'repair'     => $this->is_written() && ! $pruned ? Repairs::last( $this )?->id : null,
			'createdAt'  => $time( $this->row['created_at'] ),
			'finishedAt' => $time( $this->row['finished_at'] ),
		);
	}
}
