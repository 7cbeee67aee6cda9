<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Runs\Repair\Repairs;
use Laterreta\Migrator\Storage\Database\Database;
use Laterreta\Migrator\Storage\DbError;
use Laterreta\Migrator\Storage\Lock;
use Laterreta\Migrator\Storage\Schema;
use Laterreta\Migrator\Storage\Transaction;

defined( 'ABSPATH' ) || exit;

/**
 * Works on a run for a while. REST, Action Scheduler and WP-CLI all use it.
 *
 * @internal
 */
final class Worker {

	public int $handled     = 0;
	public ?string $current = null;

	private static ?Run $working_on = null;

	private readonly Claims $claims;
	private readonly Budget $budget;

	/** @var array<string, Kind> */
	private readonly array $kinds;

	private function __construct( private readonly int $run_id, float $seconds ) {
		$this->claims = new Claims();
		$this->budget = new Budget( $seconds );
		$this->kinds  = Kinds::all();
	}

	public static function work( int $run_id, float $seconds ): self {
		self::require_upgrade_to_work();
		$worker   = new self( $run_id, $seconds );
		$on_crash = $worker->claims->note_crash( ... );
		add_action( 'shutdown', $on_crash, PHP_INT_MIN );
		try {
			do {
				$more = $worker->batch();
			} while ( $more && ! $worker->budget->spent() );
			$worker->rest();
		} finally {
			self::$working_on = null;
			Transaction::cover( array() );
			remove_action( 'shutdown', $on_crash, PHP_INT_MIN );
		}
		return $worker;
	}

	/** The run whose items this process is dealing with. */
	public static function current_run(): ?Run {
		return self::$working_on;
	}

	/** Held while claiming and preparing, which keeps shop-wide decisions in ledger order. */
	public static function lock(): Lock {
		return new Lock( 'workers' );
	}

	/** A worker waits for an upgrade, but not for one that fails. */
	private static function require_upgrade_to_work(): void {
		$error = Schema::is_current() ? false : get_option( Schema::ERROR_OPTION );
		if ( is_string( $error ) ) {
			/* translators: %s: the database's error message. */
			$format = __( 'The database refused to upgrade the plugin’s tables (%s). Ask your host about that, then try again.', 'laterreta-migrator' );
			Failure::raise( 'lmsf_upgrade_failed', sprintf( $format, $error ), 409 );
		}
	}

	private function batch(): bool {
		$clean = false;
		try {
			$batch = self::lock()->during( 5, $this->claim( ... ) );
			if ( null !== $batch ) {
				$this->handle( ...$batch );
			}
			$clean = true;
			return null !== $batch;
		} catch ( DbError $error ) {
			if ( ! DbError::passes( $error->getMessage() ) ) {
				throw $error;
			}
			$clean = DbError::is_contention( $error->getMessage() );
			return true;
		} finally {
			$this->claims->release( $clean );
		}
	}

	/** @return array{Run, list<Item>}|null */
	private function claim(): ?array {
		Budget::forget();
		$run = $this->run_in_charge();
		// Until an upgrade has ended, an object that is in the shop might not be found, and be made again.
		if ( ( ! $run->is_active() && ! $run->is_preview() ) || ! Schema::is_current() ) {
			return null;
		}
		if ( ! Replanning::go_on( $run, $this->budget ) ) {
			return null;
		}
		// Two runs take turns, as neither can see what the other is about to write.
		$others = Claims::sweep();
		if ( array_diff( array_column( $others, 'run_id' ), array( $run->id ) ) || ( $others && Database::get()->has_one_writer() ) ) {
			return null;
		}
		// So do kinds, which may change the same object.
		$name = Claims::next_kind( $run, array_keys( $this->kinds ) );
		if ( null === $name || array_diff( array_column( $others, 'kind' ), array( $name ) ) ) {
			return null;
		}

		$kind  = $this->kinds[ $name ] ?? null;
		$items = $this->claims->take( $run, $name, $kind?->capacity( $run ) ?? 100 );
		if ( ! $items ) {
			return null;
		}
		self::$working_on = $run;
		Setup::foresee( $run );
		Transaction::cover( $kind?->written_tables() ?? array() );

		$hopeless = array_filter( $items, fn( Item $item ): bool => $this->give_up_if_hopeless( $run, $item ) );
		if ( $hopeless ) {
			$this->claims->keep_only( array_column( $hopeless, 'id' ) );
			return array( $run, array_values( $hopeless ) );
		}
		return array( $run, $run->is( RunState::Undoing ) ? $items : $this->prepare( $run, $items ) );
	}

	/**
	 * What is not prepared is let go before the lock is. The next worker must go on
	 * from there, or the shop-wide decisions would depend on timing.
	 *
	 * @param list<Item> $items
	 * @return list<Item>
	 */
	private function prepare( Run $run, array $items ): array {
		if ( ! $run->selects( $items[0]->kind ) ) {
			array_map( static fn( Item $item ) => $item->set_action( Action::Exclude ), $items );
			return $items;
		}
		try {
			$prepared = $this->kinds[ $items[0]->kind ]->prepare( $run, $items, $this->budget );
		} catch ( \Throwable $error ) {
			$this->claims->release( DbError::is_contention( $error->getMessage() ) );
			throw $error;
		}
		$this->claims->keep_only( array_column( $prepared, 'id' ) );
		return $prepared;
	}

	private function give_up_if_hopeless( Run $run, Item $item ): bool {
		$reason = $this->why_hopeless( $run, $item );
		if ( null !== $reason ) {
			$item->messages = array_values( array_filter( $item->messages, static fn( array $message ): bool => 'crash' !== $message['code'] ) );
			Ledger::give_up( $item, ...$reason );
		}
		return null !== $reason;
	}

	/** @return array{string, string}|null A message's code and text. */
	private function why_hopeless( Run $run, Item $item ): ?array {
		if ( ! isset( $this->kinds[ $item->kind ] ) ) {
			return array( 'no_add_on', __( 'The add-on that handles it is not active. Activate it, then retry.', 'laterreta-migrator' ) );
		}
		if ( ! $item->record && ! $run->is( RunState::Undoing ) ) {
			return array( 'record_expired', __( 'Its data is personal, and is no longer kept here. Import its source again.', 'laterreta-migrator' ) );
		}
		if ( $item->attempts <= Claims::MOST_ATTEMPTS ) {
			return null;
		}
		$cause = array_column( $item->messages, 'text', 'code' )['crash'] ?? __( 'no reason was given', 'laterreta-migrator' );
		/* translators: %s: PHP's error message. */
		$format = __( 'PHP stopped each time it got to this one (%s). Look in the error log for the plugin or limit behind it, then retry.', 'laterreta-migrator' );
		return array( 'crashed', sprintf( $format, $cause ) );
	}

	/** @param list<Item> $items */
	private function handle( Run $run, array $items ): void {
		$waiting = $run->is( RunState::Undoing ) ? ItemState::Done : ItemState::Pending;
		$open    = array_values( array_filter( $items, static fn( Item $item ): bool => $item->is( $waiting ) ) );
		if ( $open ) {
			$this->hand_to_kind( $run, $open );
		}
		Ledger::commit( $items );

		foreach ( $items as $item ) {
			if ( $run->is_preview() || ! $item->is( $waiting ) || Item::BEGUN === $item->step ) {
				++$this->handled;
				$this->current = $item->title;
			}
			foreach ( $run->is_preview() ? array() : $item->messages_at( 'error' ) as $error ) {
				Log::about( $item, $this->kinds[ $item->kind ] ?? null, $error['code'], $error['text'] );
			}
		}
	}

	/** @param non-empty-list<Item> $items Of one kind. */
	private function hand_to_kind( Run $run, array $items ): void {
		$kind        = $this->kinds[ $items[0]->kind ];
		$is_selected = $run->selects( $items[0]->kind );
		if ( $run->is( RunState::Undoing ) ) {
			$kind->undo( $run, array_reverse( $items ), $this->budget );
		} elseif ( $run->is_preview() && $is_selected ) {
			$kind->preview( $run, $items );
			array_map( static fn( Kind $any ) => $any->foresee( $run, $items ), $this->kinds );
		} elseif ( $run->is_preview() ) {
			return;
		} elseif ( $is_selected ) {
			$kind->write( $run, $items, $this->budget );
		} else {
			array_map( static fn( Item $item ) => $item->finish(), $items );
		}
	}

	/** Ends a repair that is finished, and then the run itself. */
	private function rest(): void {
		$tried = 0;
		$run   = $this->run_in_charge();
		while ( $run->id !== $tried && $run->is_active() && ! Claims::any_waiting( $run ) ) {
			self::lock()->during( 5, fn() => Control::conclude( $run->id, $this->budget ) );
			$tried = $run->id;
			$run   = $this->run_in_charge();
		}
		if ( $this->handled > 0 && $run->is( RunState::Paused, RunState::Cancelled ) ) {
			Control::settle( $run );
		}
	}

	private function run_in_charge(): Run {
		return Repairs::in_charge( Runs::get( $this->run_id ) );
	}
}
