<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Customer;

use Laterreta\Migrator\Runs\Silence;
use Laterreta\Migrator\Storage\Db;

defined( 'ABSPATH' ) || exit;

/**
 * Finds and deletes users, and tells whether they have changed.
 *
 * @internal
 */
final class Accounts {

	public static function silently( callable $work ): void {
		// It counts all users for each that comes or goes. They are counted once, when the run comes to rest.
		$uncounted = static fn() => Silence::without( 'deleted_user', 'wp_maybe_update_user_counts', $work );
		Silence::during( static fn() => Silence::without( 'user_register', 'wp_maybe_update_user_counts', $uncounted ) );
	}

	/**
	 * It asks the database, as a cache may remember a user who was rolled back.
	 *
	 * @param list<string> $emails
	 * @return array<string, int> By email in lower case.
	 */
	public static function with_emails( array $emails ): array {
		global $wpdb;
		$found = array();
		foreach ( Db::rows( "SELECT ID, user_email FROM $wpdb->users WHERE user_email IN (%s) ORDER BY ID DESC", $emails ) as $row ) {
			$found[ strtolower( $row['user_email'] ) ] = (int) $row['ID'];
		}
		return $found;
	}

	/**
	 * @param list<int> $ids
	 * @return list<int>
	 */
	public static function existing( array $ids ): array {
		global $wpdb;
		return Db::ids( "SELECT ID FROM $wpdb->users WHERE ID IN (%d)", $ids );
	}

	/** Whether WordPress would store the email as it is. */
	public static function can_hold( string $email ): bool {
		return is_email( $email ) && strlen( $email ) <= 100 && sanitize_email( $email ) === $email && ! str_contains( $email, '&' );
	}

	public static function delete( int $id ): void {
		require_once ABSPATH . 'wp-admin/includes/user.php';
		// On a network that only takes the user off this site.
		wp_delete_user( $id );
		if ( is_multisite() && ! get_blogs_of_user( $id ) ) {
			require_once ABSPATH . 'wp-admin/includes/ms.php';
			wpmu_delete_user( $id );
		}
	}

	/** Whether an account that an import made has a password or another role. */
	public static function is_taken_up( \WP_User $user ): bool {
		return ! Password::is_missing( $user ) || array( 'customer' ) !== array_values( $user->roles );
	}

	/** Whether its owner or the merchant has begun to use an account that an import made. */
	public static function is_in_use( \WP_User $user ): bool {
		$query = array(
			'customer_id' => $user->ID,
			'limit'       => -1,
			'return'      => 'ids',
		);
		if ( self::is_taken_up( $user ) ) {
			return true;
		}
		// An imported order is no use of it, and becomes a guest's again.
		$orders = (array) wc_get_orders( $query );
		return $orders && count( $orders ) > Db::number( "SELECT COUNT(*) FROM {lmsf_identities} WHERE kind = 'order' AND object_id IN (%d)", $orders );
	}

	public static function fingerprint( int $id ): string {
		$user = get_userdata( $id );
		return self::fingerprint_of( $user ? $user->user_email : '', Fields::stored( $id ) );
	}

	/** @param array<string, string> $fields */
	public static function fingerprint_of( string $email, array $fields ): string {
		$filled = array_diff( $fields, array( '' ) );
		ksort( $filled );
		return md5( (string) wp_json_encode( array( $email, $filled ) ) );
	}
}
