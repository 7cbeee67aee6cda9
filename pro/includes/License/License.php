<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\License;

/**
 * This site's key, and what the server last said of it. The key is held encrypted, so that no dump or query log shows it.
 *
 * @internal
 */
final class License {

	private const OPTION = 'lmsf_pro_license';

	/** How long a licence counts as valid while the server gives no answer. */
	private const GRACE = 14 * DAY_IN_SECONDS;

	/** @param array<string, mixed> $stored */
	private function __construct( private array $stored ) {}

	public static function saved(): ?self {
		$stored = Home::read( self::OPTION );
		return isset( $stored['key'], $stored['email'], $stored['status'] ) ? new self( $stored ) : null;
	}

	/** Not saved until it is confirmed. */
	public static function create( #[\SensitiveParameter] string $key, string $email ): self {
		$nonce = random_bytes( SODIUM_CRYPTO_SECRETBOX_NONCEBYTES );
		return new self(
			array(
				'key'    => bin2hex( $nonce . sodium_crypto_secretbox( $key, $nonce, self::secret() ) ),
				'email'  => $email,
				'status' => 'not_activated',
			)
		);
	}

	public static function forget(): void {
		Home::write( self::OPTION, null );
	}

	/** Empty once the site's security keys have changed. */
	public function key(): string {
		$length = SODIUM_CRYPTO_SECRETBOX_NONCEBYTES;
		try {
			$bytes = sodium_hex2bin( (string) $this->stored['key'] );
			return (string) sodium_crypto_secretbox_open( substr( $bytes, $length ), substr( $bytes, 0, $length ), self::secret() );
		} catch ( \SodiumException ) {
			return '';
		}
	}

	/** @return array{key: string, email: string, site: string} What the server knows it by. */
	public function claim(): array {
		return array(
			'key'   => $this->key(),
			'email' => (string) $this->stored['email'],
			'site'  => Home::address(),
		);
	}

	/** `active`, or a code that `Words` explains. */
	public function status(): string {
		$expires = strtotime( (string) ( $this->stored['expires_at'] ?? '' ) );
		return match ( true ) {
			'' === $this->key() => 'unreadable',
			'active' !== $this->stored['status'] => (string) $this->stored['status'],
			$expires && $expires < time() => 'expired',
			( $this->stored['silent_since'] ?? time() ) < time() - self::GRACE => 'unconfirmed',
			default => 'active',
		};
	}

	public function is_valid(): bool {
		return 'active' === $this->status();
	}

	/** @param array<mixed> $answer The server's `license`. */
	public function confirm( array $answer ): void {
		$this->stored = array(
			'status'     => sanitize_key( $answer['status'] ),
			'expires_at' => is_string( $answer['expires_at'] ?? null ) ? $answer['expires_at'] : null,
			'sites'      => (int) ( $answer['sites'] ?? 0 ),
			'max_sites'  => (int) ( $answer['max_sites'] ?? 0 ),
		) + array_diff_key( $this->stored, array( 'silent_since' => true ) );
		Home::write( self::OPTION, $this->stored );
	}

	/** Starts the grace period, unless it is running. */
	public function note_silence(): void {
		$this->stored += array( 'silent_since' => time() );
		Home::write( self::OPTION, $this->stored );
	}

	/** Whether it is still the saved one, which another request may have changed while the server was asked. */
	public function is_current(): bool {
		wp_cache_delete( self::OPTION, 'options' );
		return ( self::saved()?->stored['key'] ?? null ) === $this->stored['key'];
	}

	/** @return array<string, mixed> For the panel, with the key masked. */
	public function describe(): array {
		$key     = $this->key();
		$expires = strtotime( (string) ( $this->stored['expires_at'] ?? '' ) );
		return array(
			// Another seller's keys can be short.
			'key'       => '••••••••' . mb_substr( $key, mb_strlen( $key ) - min( 5, intdiv( mb_strlen( $key ), 4 ) ) ),
			'email'     => $this->stored['email'],
			'status'    => $this->status(),
			'problem'   => Words::of( $this->status() ),
			// In UTC, so that it is the day that the vendor entered.
			'expires'   => $expires ? wp_date( (string) get_option( 'date_format' ), $expires, new \DateTimeZone( 'UTC' ) ) : null,
			'sites'     => $this->stored['sites'] ?? 0,
			'max_sites' => $this->stored['max_sites'] ?? 0,
		);
	}

	private static function secret(): string {
		return hash_hkdf( 'sha256', wp_salt( 'auth' ), SODIUM_CRYPTO_SECRETBOX_KEYBYTES, self::OPTION );
	}
}
