<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Licenses;

/**
 * The server's own keys. At 125 random bits they need no slow hash.
 *
 * @internal
 */
final class Key {

	/** Without I, L, O and U, which are misread. */
	private const LETTERS = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

	public static function generate(): string {
		$letters = array_map( static fn( string $byte ): string => self::LETTERS[ ord( $byte ) % 32 ], str_split( random_bytes( 25 ) ) );
		return implode( '-', str_split( implode( '', $letters ), 5 ) );
	}

	/** Letter case, hyphens and spaces do not count. */
	public static function hash( #[\SensitiveParameter] string $key ): string {
		return hash( 'sha256', strtr( (string) preg_replace( '/[^0-9A-Z]/', '', strtoupper( $key ) ), 'ILO', '110' ) );
	}

	/** @return array{key_hash: string, key_end: string} All that is stored of it. */
	public static function columns( #[\SensitiveParameter] string $key ): array {
		return array(
			'key_hash' => self::hash( $key ),
			'key_end'  => substr( $key, -5 ),
		);
	}
}
