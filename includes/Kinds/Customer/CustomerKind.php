<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Customer;

use Automattic\WooCommerce\Admin\API\Reports\Cache as ReportsCache;
use Laterreta\Migrator\Kinds\Customer\Write\AccountRemoval;
use Laterreta\Migrator\Kinds\Customer\Write\CrudWriter;
use Laterreta\Migrator\Kinds\Customer\Write\Dispatcher;
use Laterreta\Migrator\Runs\Action;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Runs\HasHooks;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\ItemState;
use Laterreta\Migrator\Runs\Journal;
use Laterreta\Migrator\Runs\Kind;
use Laterreta\Migrator\Runs\Kinds;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Runs\WriterProof;
use Laterreta\Migrator\Storage\Database\Database;
use Laterreta\Migrator\Storage\Identities;

/**
 * Customers, as users.
 *
 * @internal
 */
final class CustomerKind extends Kind implements HasHooks {

	public const NAME = 'customer';

	public const DAYS_KEPT = 30;

	public static function add_hooks(): void {
		Password::register();
		Privacy::register();
		Profile::register();
		Subscribers::register();
	}

	public function schema(): array {
		return Kinds::generated_schema( __DIR__ );
	}

	public function plural_label(): string {
		return __( 'Customers', 'laterreta-migrator' );
	}

	public function required_capability(): string {
		return 'create_customers';
	}

	public function field_groups(): array {
		return array(
			Fields::ADDRESSES => __( 'Customers’ addresses', 'laterreta-migrator' ),
			Fields::CONSENT   => __( 'Customers’ consent to marketing', 'laterreta-migrator' ),
			Fields::REMARKS   => __( 'Notes and tags on customers', 'laterreta-migrator' ),
		);
	}

	public function comes_after(): array {
		return array( 'product' );
	}

	public function written_tables(): array {
		return array( 'users', 'usermeta', 'wc_customer_lookup' );
	}

	public function selection_schema(): array {
		return array( 'buyersOnly' => array( 'type' => 'boolean' ) );
	}

	public function record_lifetime(): int {
		return self::DAYS_KEPT * DAY_IN_SECONDS;
	}

	public function capacity( Run $run ): int {
		$is_slow = ! WriterProof::is_wanted( $run, self::NAME );
		// Where there is one writer, shoppers wait for each batch.
		return $is_slow || Database::get()->has_one_writer() ? 100 : 500;
	}

	public function prepare( Run $run, array $items, Budget $budget ): array {
		( new Planner( $run ) )->prepare( $items );
		return $items;
	}

	public function write( Run $run, array $items, Budget $budget ): void {
		$due = array_filter( $items, static fn( Item $item ): bool => $item->is( Action::Create, Action::Update ) );
		array_map( static fn( Item $item ) => $item->finish(), array_diff_key( $items, $due ) );
		if ( $due ) {
			Accounts::silently( static fn() => ( new Dispatcher( $run ) )->write( array_values( $due ), $budget ) );
			ReportsCache::invalidate();
		}
	}

	public function undo( Run $run, array $items, Budget $budget ): void {
		$undo = static function ( Item $item ) use ( $run ): void {
			try {
				self::undo_one( $item, new Journal( $run->id ) );
			} finally {
				// If the change is rolled back, a persistent cache must not go on holding it.
				clean_user_cache( $item->object_id );
			}
		};
		Accounts::silently( static fn() => ( new AccountRemoval( $run ) )->undo( $items, $budget, self::is_unused( ... ), $undo ) );
		ReportsCache::invalidate();
	}

	public function inspect( array $items ): array {
		return Snapshot::of( $items );
	}

	/** Customers change their own addresses, and a repair must not take that for damage. */
	public function find_edits( array $items, array $differences ): array {
		$edits = parent::find_edits( $items, $differences );
		foreach ( $items as $item ) {
			$user = get_userdata( $item->object_id );
			if ( $user && ! Password::is_missing( $user ) ) {
				$edits[ $item->id ] = array_fill( 0, count( $differences[ $item->id ] ), true );
			}
		}
		return $edits;
	}

	public function forget_cached( array $items ): void {
		array_map( 'clean_user_cache', array_filter( array_column( $items, 'object_id' ) ) );
	}

	public function settle( Run $run ): void {
		if ( in_array( self::NAME, Kinds::in_run( $run->id ), true ) ) {
			wp_update_user_counts();
		}
	}

	public function urls( int $object_id ): array {
		return array(
			'edit' => admin_url( "user-edit.php?user_id=$object_id" ),
			'view' => null,
		);
	}

	/** Of an account that has no orders. */
	private static function is_unused( Item $item ): bool {
		$user = get_userdata( $item->object_id );
		return $user && ! Accounts::is_taken_up( $user ) && Accounts::fingerprint( $user->ID ) === $item->fingerprint;
	}

	private static function undo_one( Item $item, Journal $journal ): void {
		$user = get_userdata( $item->object_id );
		if ( $user && Accounts::fingerprint( $user->ID ) !== $item->fingerprint ) {
			$item->keep_as_edited();
			return;
		}
		if ( $user && $item->is( Action::Create ) && Accounts::is_in_use( $user ) ) {
			$item->keep( 'kept_in_use', __( 'The account is in use: it has a password, an order or another role.', 'laterreta-migrator' ) );
			return;
		}
		if ( $user && $item->is( Action::Create ) ) {
			Accounts::delete( $user->ID );
		} elseif ( $user ) {
			CrudWriter::change( $user->ID, $journal->read( self::NAME, $item->id )[ $user->ID ] ?? array() );
		}
		if ( ! get_user_meta( $item->object_id, Fields::ORIGIN, true ) ) {
			( new Identities( self::NAME ) )->forget( array( $item->object_id ) );
		}
		$item->finish( ItemState::Undone );
	}
}
