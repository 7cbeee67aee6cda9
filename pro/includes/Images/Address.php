<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Images;

defined( 'ABSPATH' ) || exit;

/**
 * What a picture's address says about it.
 *
 * @internal
 */
final class Address {

	/** The address in full, or null for what is not on the web, such as a pasted picture. */
	public static function absolute( string $address ): ?string {
		$address = (string) preg_replace( array( '~^//~', '~#.*~s' ), array( 'https://', '' ), trim( $address ) );
		return preg_match( '~^https?://[^/?]~i', $address )
			? (string) preg_replace_callback( '/[^\x21-\x7e]/', static fn( array $found ): string => rawurlencode( $found[0] ), $address )
			: null;
	}

	/** Tells pictures apart: the same for every spelling of an address, and for every `?v=`. */
	public static function key( string $address ): string {
		$parts = (array) wp_parse_url( self::absolute( $address ) ?? $address );
		$query = preg_grep( '/^(v=.*|\d*)$/', explode( '&', $parts['query'] ?? '' ), PREG_GREP_INVERT );
		return md5( strtolower( $parts['host'] ?? '' ) . ':' . ( $parts['port'] ?? '' ) . rawurldecode( $parts['path'] ?? $address ) . '?' . implode( '&', (array) $query ) );
	}

	/** Whether it ends with the Shopify store. */
	public static function is_at_shopify( string $address ): bool {
		return (bool) preg_match( '~^(https?:)?//cdn\d*\.shopify\.com/|^((https?:)?//[^/]+)?/cdn/shop/~i', trim( $address ) );
	}

	public static function names_a_picture( string $address ): bool {
		return (bool) preg_match( '/\.(jpe?g|png|gif|webp|avif|hei[cf])$/i', self::file_name( $address ) );
	}

	public static function file_name( string $address ): string {
		return wp_check_invalid_utf8( rawurldecode( wp_basename( (string) preg_replace( '/[?#].*/s', '', $address ) ) ), true );
	}
}
