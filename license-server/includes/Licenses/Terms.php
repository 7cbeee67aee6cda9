<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Licenses;

use Laterreta\LicenseServer\Refusal;

/**
 * Checks the terms of a licence as the vendor typed them.
 *
 * @internal
 */
final class Terms {

	public const LIFETIME = 'lifetime';

	/**
	 * @param array<string, string> $terms Any of `email`, `expires` and `sites`.
	 * @return array<string, int|string|null>
	 */
	public static function columns( array $terms ): array {
		$terms = array_map( 'trim', $terms );
		return ( isset( $terms['email'] ) ? array( 'email' => self::email( $terms['email'] ) ) : array() )
			+ ( isset( $terms['expires'] ) ? array( 'expires_at' => self::expiry( $terms['expires'] ) ) : array() )
			+ ( isset( $terms['sites'] ) ? array( 'max_sites' => self::sites( $terms['sites'] ) ) : array() );
	}

	public static function in_a_year(): string {
		return gmdate( 'Y-m-d', strtotime( '+1 year' ) );
	}

	private static function email( string $email ): string {
		if ( ! is_email( $email ) || strlen( $email ) > 190 ) {
			Refusal::raise( 'bad_request', __( 'That is not an email address. Give the one that the customer bought with.', 'laterreta-license-server' ) );
		}
		return $email;
	}

	private static function expiry( string $day ): ?string {
		if ( self::LIFETIME === $day ) {
			return null;
		}
		if ( ! preg_match( '/^(2\d{3})-(\d\d)-(\d\d)$/D', $day, $parts ) || ! checkdate( (int) $parts[2], (int) $parts[3], (int) $parts[1] ) ) {
			Refusal::raise( 'bad_request', __( 'Give the licence’s last day as a date such as 2030-12-31, or choose “lifetime”.', 'laterreta-license-server' ) );
		}
		return "$day 23:59:59";
	}

	private static function sites( string $number ): int {
		if ( ! preg_match( '/^\d{1,6}$/D', $number ) ) {
			Refusal::raise( 'bad_request', __( 'Give the number of sites as a whole number, or 0 for no limit.', 'laterreta-license-server' ) );
		}
		return (int) $number;
	}
}
