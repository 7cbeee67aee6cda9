<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Licenses;

use Laterreta\LicenseServer\Refusal;

/**
 * Names a customer's site, so that a move to HTTPS or to www takes no second seat.
 *
 * @internal
 */
final class Site {

	public static function name( string $address ): string {
		$address = trim( $address );
		$parts   = (array) wp_parse_url( str_contains( $address, '://' ) ? $address : "https://$address" );
		$host    = $parts['host'] ?? '';
		$port    = in_array( $parts['port'] ?? 80, array( 80, 443 ), true ) ? '' : ':' . ( $parts['port'] ?? '' );
		$name    = strtolower( (string) preg_replace( '/^www\./i', '', $host ) . $port . untrailingslashit( $parts['path'] ?? '' ) );
		// Encoded, so that the database compares names as PHP does.
		$name = (string) preg_replace_callback( '/[\x80-\xff]/', static fn( array $found ): string => '%' . bin2hex( $found[0] ), $name );
		if ( '' === $host || ! preg_match( '#^[\w.:%~+@/\[\]-]{1,180}$#D', $name ) ) {
			Refusal::raise( 'bad_request', __( 'That is not the address of a site. Give one such as https://shop.example.', 'laterreta-license-server' ) );
		}
		return $name;
	}
}
