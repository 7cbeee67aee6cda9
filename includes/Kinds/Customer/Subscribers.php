<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Customer;

use Laterreta\Migrator\Rest\Access;
use Laterreta\Migrator\Rest\Route;
use Laterreta\Migrator\Storage\Db;

use Laterreta\Migrator\Storage\Text;

defined( 'ABSPATH' ) || exit;

/**
 * The route that lists the customers who consented to marketing.
 *
 * @internal
 */
final class Subscribers {

	private const PAGE = 1000;

	public static function register(): void {
		add_action( 'rest_api_init', array( self::class, 'add_route' ) );
	}

	public static function add_route(): void {
		$args = array(
			'channel' => array(
				'type'    => 'string',
				'enum'    => array( 'email', 'sms' ),
				'default' => 'email',
			),
			'after'   => array(
				'type'    => 'integer',
				'minimum' => 0,
				'default' => 0,
			),
		);
		Route::add( 'GET', '/customers/subscribers', $args, self::page( ... ) );
	}

	/** @return array{subscribers: list<array<string, string>>, next: ?int} */
	private static function page( \WP_REST_Request $request ): array {
		global $wpdb;
		Access::require_kinds( array( CustomerKind::NAME ) );
		// Meta has no index on values, so a page looks at so many users, and may list none. CONCAT keeps the query on the users' index.
		$users = Db::ids( 'SELECT ID FROM {users} WHERE ID > %d ORDER BY ID LIMIT %d', $request['after'], self::PAGE );
		$query = 'SELECT DISTINCT user_id FROM {usermeta} WHERE user_id IN (%d) AND CONCAT(meta_key) = %s';
		$ids   = Db::ids( "$query AND meta_value = 'yes'", $users, "_lmsf_accepts_{$request['channel']}" );
		// A network's sites share their users, and each lists only its own.
		$ids = Db::ids( "$query ORDER BY user_id", $ids, $wpdb->prefix . 'capabilities' );
		cache_users( $ids );
		return array(
			'subscribers' => array_map( self::describe( ... ), array_values( array_filter( array_map( 'get_userdata', $ids ) ) ) ),
			'next'        => count( $users ) < self::PAGE ? null : max( $users ),
		);
	}

	/** @return array<string, string> */
	private static function describe( \WP_User $user ): array {
		$stored = array_map( Text::plain( ... ), Fields::stored( $user->ID ) );
		return array(
			'email'     => $user->user_email,
			'firstName' => $stored['first_name'],
			'lastName'  => $stored['last_name'],
			'phone'     => $stored['_lmsf_phone'],
		);
	}
}
