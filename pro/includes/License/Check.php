<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\License;

use WP_Error;

/**
 * Asks the server about the licence and the newest release, and remembers the answer.
 *
 * @internal
 */
final class Check {

	private const OPTION = 'lmsf_pro_license_check';
	private const FIELDS = array( 'version', 'description', 'author', 'homepage', 'requires', 'requires_php', 'requires_free', 'tested', 'date', 'sha256' );

	/** Asks twice a day, or an hour after a check that failed. */
	public static function when_due(): void {
		if ( ( Home::read( self::OPTION )['due'] ?? 0 ) <= time() ) {
			self::now( Server::BRIEF );
		}
	}

	/** Gives the reason if there was no answer. */
	public static function now( int $seconds = Server::PATIENT ): ?WP_Error {
		// First, so that other requests do not queue behind a server that hangs.
		self::set_due( time() + HOUR_IN_SECONDS );
		$license = '' === License::saved()?->key() ? null : License::saved();
		$answer  = Server::call( 'info', $license?->claim() ?? array(), $seconds );
		$license = $license?->is_current() ? $license : null;

		if ( is_wp_error( $answer ) && in_array( $answer->get_error_code(), array( 'invalid_license', 'wrong_product' ), true ) ) {
			$license?->confirm( array( 'status' => $answer->get_error_code() ) );
			$license = null;
			$answer  = Server::call( 'info', array(), $seconds );
		}
		if ( is_wp_error( $answer ) ) {
			$license?->note_silence();
			return $answer;
		}

		$license?->confirm( $answer['license'] );
		Home::write(
			self::OPTION,
			array(
				'due'       => time() + 12 * HOUR_IN_SECONDS,
				'release'   => $answer['release'] ?? null,
				'changelog' => $answer['changelog'] ?? array(),
			)
		);
		return null;
	}

	public static function set_due( int $time ): void {
		Home::write( self::OPTION, array( 'due' => $time ) + Home::read( self::OPTION ) );
	}

	/** @return array<string, string>|null The newest release that is known. */
	public static function release(): ?array {
		$release = self::texts( Home::read( self::OPTION )['release'] ?? null, self::FIELDS );
		// WordPress prints these as they are.
		foreach ( array( 'version', 'requires', 'requires_php', 'requires_free', 'tested' ) as $name ) {
			$release[ $name ] = preg_match( '/^\d[\w.+-]*$/D', $release[ $name ] ) ? $release[ $name ] : '';
		}
		return '' === $release['version'] ? null : $release;
	}

	/** @return array<array<string, string>> */
	public static function changelog(): array {
		return array_map( static fn( mixed $entry ): array => self::texts( $entry, array( 'version', 'date', 'changes' ) ), (array) ( Home::read( self::OPTION )['changelog'] ?? array() ) );
	}

	/**
	 * @param list<string> $names
	 * @return array<string, string>
	 */
	private static function texts( mixed $given, array $names ): array {
		$none = array_fill_keys( $names, '' );
		return array_intersect_key( array_filter( (array) $given, 'is_string' ), $none ) + $none;
	}
}
