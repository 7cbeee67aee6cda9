<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Redirect;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Runs\Action;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Runs\HasHooks;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\ItemState;
use Laterreta\Migrator\Runs\Journal;
use Laterreta\Migrator\Runs\Kind;
use Laterreta\Migrator\Runs\Kinds;
use Laterreta\Migrator\Runs\Ledger;
use Laterreta\Migrator\Runs\Run;

/**
 * The store's own redirects. Each may close a loop with any other, so they are written as they are prepared.
 *
 * @internal
 */
final class RedirectKind extends Kind implements HasHooks {

	private const GROUP = 'redirects';

	public static function add_hooks(): void {
		Responder::register();
		Handles::register();
		Settings::register();
		LinkedText::register();
	}

	public function schema(): array {
		return Kinds::generated_schema( __DIR__ );
	}

	public function plural_label(): string {
		return __( 'Redirects', 'laterreta-migrator' );
	}

	public function field_groups(): array {
		return array( self::GROUP => __( 'The store’s redirects', 'laterreta-migrator' ) );
	}

	public function comes_after(): array {
		return array( 'collection', 'product', 'page', 'post' );
	}

	public function written_tables(): array {
		return array( 'lmsf_redirects' );
	}

	public function capacity( Run $run ): int {
		return 200;
	}

	public function prepare( Run $run, array $items, Budget $budget ): array {
		Ledger::commit(
			$items,
			static function () use ( $run, $items ): void {
				foreach ( $items as $item ) {
					Ledger::attempt( $item, static fn() => self::handle( $run, $item ) );
				}
			}
		);
		return $items;
	}

	public function write( Run $run, array $items, Budget $budget ): void {
		array_map( static fn( Item $item ) => $item->finish(), $items );
	}

	public function undo( Run $run, array $items, Budget $budget ): void {
		Ledger::commit( $items, static fn() => self::take_back( $items, new Journal( $run->id ) ) );
	}

	public function inspect( array $items ): array {
		$found = array();
		foreach ( $items as $item ) {
			$expected           = Address::encode( $item->record['target'] );
			$actual             = Stored::answering( new Address( $item->record['handle'] ) )['target'] ?? '';
			$difference         = array( 'field' => 'target' ) + compact( 'expected', 'actual' );
			$found[ $item->id ] = array( 'differences' => $expected === $actual ? array() : array( $difference ) );
		}
		return $found;
	}

	public function finish_run( Run $run, Budget $budget ): bool {
		return Relinker::after( $run, $budget );
	}

	public function finish_undo( Run $run, Budget $budget ): bool {
		return Relinker::after( $run, $budget );
	}

	/** Nothing of a redirect is cached. */
	public function forget_cached( array $items ): void {}

	public function urls( int $object_id ): array {
		$row = Stored::get( $object_id );
		return array(
			'edit' => null,
			'view' => $row ? home_url( $row['source'] ) : null,
		);
	}

	private static function handle( Run $run, Item $item ): void {
		// Most would lead to products that a trial leaves out.
		if ( $run->is_trial() ) {
			$item->set_action( Action::Exclude );
			$item->messages = array();
			return;
		}
		if ( ! $item->take_reader_messages() ) {
			return;
		}
		$source = new Address( $item->record['handle'] );
		$target = $item->record['target'] ?? '';
		if ( ! preg_match( '#^(?:/|https?://[^/?\#\s])#i', $target ) ) {
			$text = __( 'It does not lead to a path or a web address. Mend it in Shopify or in the file.', 'laterreta-migrator' );
			Failure::raise( 'bad_redirect_target', $text );
		}
		$row             = Stored::find( $source );
		$repair          = Item::REPAIR === $item->step;
		$item->object_id = $row['id'] ?? 0;
		if ( $row && ! $repair && ! $run->updates( self::GROUP ) ) {
			$item->set_action( Action::Skip );
		} elseif ( $row && Address::encode( $target ) === $row['target'] ) {
			$item->set_action( $repair && ! $item->is( Action::None ) ? Action::from( $item->action ) : Action::Unchanged );
		} elseif ( Resolver::would_loop( $source, $target ) ) {
			$text = __( 'It would lead back to itself through a redirect that was imported before. Change or undo that one, then retry.', 'laterreta-migrator' );
			Failure::raise( 'redirect_loop', $text );
		} else {
			$item->set_action( ! $row || ( $repair && $item->is( Action::Create ) ) ? Action::Create : Action::Update );
			self::store( $run, $item, $row['target'] ?? null );
		}
	}

	private static function store( Run $run, Item $item, ?string $earlier ): void {
		$target = $item->record['target'];
		if ( null !== $earlier && $item->is( Action::Update ) ) {
			$item->set_changes(
				array(
					array(
						'field' => 'target',
						'label' => __( 'Leads to', 'laterreta-migrator' ),
						'from'  => $earlier,
						'to'    => Address::encode( $target ),
					),
				)
			);
		}
		if ( $run->is_preview() ) {
			return;
		}
		if ( null === $earlier ) {
			$item->object_id = Stored::add( $item->record['handle'], $target );
		} else {
			( new Journal( $run->id ) )->note( 'redirect', array( $item->object_id => array( 'target' => $earlier ) ), $item->id );
			Stored::retarget( $item->object_id, $target );
		}
		$item->finish();
	}

	/** @param list<Item> $items */
	private static function take_back( array $items, Journal $journal ): void {
		$targets = Stored::targets( array_column( $items, 'object_id' ) );
		$made    = array();
		foreach ( $items as $item ) {
			$id = $item->object_id;
			if ( isset( $targets[ $id ] ) && Address::encode( $item->record['target'] ) !== $targets[ $id ] ) {
				$item->keep_as_edited();
				continue;
			}
			$earlier = $item->is( Action::Update ) ? $journal->read( 'redirect', $item->id )[ $id ]['target'] ?? null : null;
			if ( null === $earlier ) {
				$made[] = $id;
			} else {
				Stored::retarget( $id, $earlier );
				$targets[ $id ] = $earlier;
			}
			$item->finish( ItemState::Undone );
		}
		Stored::remove( $made );
	}
}
