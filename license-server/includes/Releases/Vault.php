<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Releases;

use Laterreta\LicenseServer\Refusal;

// phpcs:disable WordPress.WP.AlternativeFunctions -- Local files under uploads, which PHP can always write.

/**
 * The ZIPs on this server. They are encrypted, as not every web server obeys a rule that hides a folder.
 *
 * @internal
 */
final class Vault {

	/** Each secret seals one file once, so the nonce can be fixed. */
	private const NONCE = 'laterreta-license-server';

	public static function put( string $file, #[\SensitiveParameter] string $secret, string $bytes ): void {
		$sealed = sodium_crypto_secretbox( $bytes, self::NONCE, self::key( $secret ) );
		if ( ! wp_mkdir_p( self::path() ) || ! wp_is_writable( self::path() ) || strlen( $sealed ) !== file_put_contents( self::path( $file ), $sealed ) ) {
			self::delete( $file );
			/* translators: %s: a folder. */
			Refusal::raise( 'not_stored', sprintf( __( 'The ZIP could not be saved in %s. Check that the folder is writable and the disk is not full.', 'laterreta-license-server' ), self::path() ), 500 );
		}
	}

	public static function get( Release $release ): string {
		$sealed = is_readable( self::path( $release->file ) ) ? (string) file_get_contents( self::path( $release->file ) ) : '';
		$bytes  = strlen( $sealed ) > SODIUM_CRYPTO_SECRETBOX_MACBYTES ? sodium_crypto_secretbox_open( $sealed, self::NONCE, self::key( $release->secret ) ) : false;
		if ( false === $bytes ) {
			Refusal::raise( 'file_missing', __( 'The file of this release is missing or damaged. Ask the vendor to publish it again.', 'laterreta-license-server' ), 500 );
		}
		return $bytes;
	}

	public static function delete( string $file ): void {
		if ( is_file( self::path( $file ) ) ) {
			wp_delete_file( self::path( $file ) );
		}
	}

	public static function remove(): void {
		if ( is_dir( self::path() ) ) {
			array_map( self::delete( ... ), array_filter( (array) scandir( self::path() ) ) );
			rmdir( self::path() );
		}
	}

	private static function key( #[\SensitiveParameter] string $secret ): string {
		return hash_hkdf( 'sha256', $secret, SODIUM_CRYPTO_SECRETBOX_KEYBYTES, 'file' );
	}

	private static function path( string $file = '' ): string {
		return wp_upload_dir( null, false )['basedir'] . "/lmsf-ls/$file";
	}
}
