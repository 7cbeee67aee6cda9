<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Api;

use Laterreta\LicenseServer\Refusal;
use Laterreta\LicenseServer\Storage\Db;

/**
 * Slows guessing. From the fifth wrong key, an address waits a minute, and twice as long after each further one.
 *
 * @internal
 */
final class Throttle {

	private const FREE_TRIES = 5;

	/**
	 * A right key waits too, or the refusal would tell it from a wrong one. Nor does it clear the count.
	 *
	 * @template T of object
	 * @param callable(): ?T $guess Gives null for a wrong key.
	 * @return T|null
	 */
	public static function attempt( callable $guess ): ?object {
		$name = 'lmsf_ls_tries_' . wp_hash( self::client() );
		// One at a time, so that guesses sent together are all counted.
		return Db::alone(
			$name,
			static function () use ( $name, $guess ): ?object {
				$saved                 = get_transient( $name );
				list( $wrong, $until ) = is_array( $saved ) ? $saved : array( 0, 0 );
				if ( $until > time() ) {
					/* translators: %s: a length of time, such as "2 minutes". */
					Refusal::raise( 'rate_limited', sprintf( __( 'Too many wrong keys came from this address. Try again in %s.', 'laterreta-license-server' ), human_time_diff( time(), $until ) ), 429, $until - time() );
				}
				$found = $guess();
				if ( null === $found ) {
					$wait = ++$wrong < self::FREE_TRIES ? 0 : (int) min( HOUR_IN_SECONDS, MINUTE_IN_SECONDS * 2 ** ( $wrong - self::FREE_TRIES ) );
					set_transient( $name, array( $wrong, time() + $wait ), $wait + HOUR_IN_SECONDS );
				}
				return $found;
			}
		);
	}

	private static function client(): string {
		/**
		 * Filters the IP address by which wrong keys are counted. Behind a proxy, give the visitor's.
		 *
		 * @since 1.0.0
		 * @param string $address Default `REMOTE_ADDR`, as a client can forge any header.
		 */
		$address = (string) apply_filters( 'lmsf_ls_client_address', sanitize_text_field( wp_unslash( $_SERVER['REMOTE_ADDR'] ?? '' ) ) );
		$is_v6   = filter_var( $address, FILTER_VALIDATE_IP, FILTER_FLAG_IPV6 ) && ! str_contains( $address, '.' );
		// One IPv6 customer has a whole /64.
		return $is_v6 ? bin2hex( substr( (string) inet_pton( $address ), 0, 8 ) ) : $address;
	}
}
