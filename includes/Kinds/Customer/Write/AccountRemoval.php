<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Customer\Write;

use Automattic\WooCommerce\Utilities\OrderUtil;
use Laterreta\Migrator\Kinds\Customer\CustomerKind;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\Identities;
use Laterreta\Migrator\Undo\Removal;

/**
 * Deletes accounts together, where they own nothing but their meta and their row under WooCommerce > Customers.
 *
 * @internal
 */
final class AccountRemoval extends Removal {

	/** What WordPress and WooCommerce delete or hand on with an account: each table's column for its id. */
	private const OWNED = array(
		'posts'                      => 'post_author',
		'links'                      => 'link_owner',
		'woocommerce_sessions'       => 'session_key',
		'woocommerce_api_keys'       => 'user_id',
		'woocommerce_payment_tokens' => 'user_id',
		'wc_webhooks'                => 'user_id',
	);

	public function __construct( Run $run ) {
		parent::__construct( $run, CustomerKind::NAME, __( 'Deleted customers', 'laterreta-migrator' ) );
	}

	/** On a network, an account may belong to other sites too. */
	protected function is_possible(): bool {
		return ! is_multisite() && parent::is_possible();
	}

	protected function hooks(): array {
		return array( 'delete_user', 'deleted_user', 'delete_user_meta', 'deleted_user_meta' );
	}

	protected function tables(): array {
		return array( 'users', 'usermeta', CustomerList::TABLE, 'postmeta', 'wc_orders', ...array_keys( self::OWNED ) );
	}

	protected function prime( array $ids ): void {
		cache_users( $ids );
	}

	protected function with_dependents( array $ids ): array {
		$buyers = OrderUtil::custom_orders_table_usage_is_enabled()
			? 'SELECT DISTINCT customer_id FROM {wc_orders} WHERE customer_id IN (%d)'
			: "SELECT DISTINCT meta_value FROM {postmeta} WHERE meta_key = '_customer_user' AND meta_value IN (%s)";
		$found  = Db::ids( $buyers, $ids );
		foreach ( self::OWNED as $table => $column ) {
			array_push( $found, ...Db::ids( "SELECT DISTINCT $column FROM {{$table}} WHERE $column IN (%s)", $ids ) );
		}
		return $found;
	}

	protected function delete( array $ids ): void {
		$users = array_filter( array_map( 'get_userdata', $ids ) );
		Db::run( 'DELETE FROM {' . CustomerList::TABLE . '} WHERE user_id IN (%d)', $ids );
		Db::run( 'DELETE FROM {usermeta} WHERE user_id IN (%d)', $ids );
		Db::run( 'DELETE FROM {users} WHERE ID IN (%d)', $ids );
		( new Identities( CustomerKind::NAME ) )->forget( $ids );
		array_map( 'clean_user_cache', $users );
	}
}
