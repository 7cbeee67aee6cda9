<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Licenses;

use Laterreta\LicenseServer\Refusal;
use Laterreta\LicenseServer\Releases\Product;
use Laterreta\LicenseServer\Storage\Db;

/**
 * A licence that this server issued.
 *
 * @internal
 */
final class IssuedLicense extends License {

	public readonly int $id;
	public readonly int $product_id;
	public readonly string $email;
	public readonly string $key_end;

	/** @param array<string, string|null> $row */
	private function __construct( array $row ) {
		parent::__construct( $row['expires_at'], (int) $row['max_sites'], (bool) $row['revoked'] );
		$this->id         = (int) $row['id'];
		$this->product_id = (int) $row['product_id'];
		$this->email      = (string) $row['email'];
		$this->key_end    = (string) $row['key_end'];
	}

	/** Gives the key, which cannot be had again. */
	public static function issue( Product $product, string $email, string $expires, string $sites ): string {
		$key = Key::generate();
		Db::insert( 'licenses', array( 'product_id' => $product->id ) + Key::columns( $key ) + Terms::columns( compact( 'email', 'expires', 'sites' ) ) );
		return $key;
	}

	public static function find( #[\SensitiveParameter] string $key ): ?self {
		return self::where( 'key_hash = %s', Key::hash( $key ) )[0] ?? null;
	}

	public static function get( string $id ): self {
		return self::where( 'id = %d', ctype_digit( $id ) ? $id : 0 )[0] ?? Refusal::raise( 'unknown_license', __( 'No licence has that id. Look it up in the list of licences.', 'laterreta-license-server' ), 404 );
	}

	/**
	 * @param string $text Part of an email address or a site, a key, or its last five characters.
	 * @return list<self> The newest first.
	 */
	public static function search( string $text, int $limit = PHP_INT_MAX, int $offset = 0 ): array {
		global $wpdb;
		$text = trim( $text );
		$like = '%' . $wpdb->esc_like( $text ) . '%';
		$own  = self::find( $text );
		if ( $own ) {
			return $offset ? array() : array( $own );
		}
		return self::where( 'email LIKE %s OR key_end = %s OR id IN (SELECT license_id FROM {seats} WHERE site LIKE %s) ORDER BY id DESC LIMIT %d OFFSET %d', $like, $text, $like, $limit, $offset );
	}

	/** @param array<string, string> $terms Any of `email`, `expires` and `sites`. */
	public function change( array $terms ): void {
		Db::update( 'licenses', $this->id, Terms::columns( $terms ) );
	}

	public function set_revoked( bool $revoked ): void {
		Db::update( 'licenses', $this->id, array( 'revoked' => (int) $revoked ) );
	}

	/** Gives a new key in place of a lost or leaked one. The seats stay. */
	public function replace_key(): string {
		$key = Key::generate();
		Db::update( 'licenses', $this->id, Key::columns( $key ) );
		return $key;
	}

	public function delete(): void {
		Db::delete( 'licenses', array( 'id' => $this->id ) );
		Db::delete( 'seats', array( 'license_id' => $this->id ) );
	}

	/** As `Terms` takes it. */
	public function last_day(): string {
		return null === $this->expires_at ? Terms::LIFETIME : substr( $this->expires_at, 0, 10 );
	}

	public function belongs_to( string $email ): bool {
		return 0 === strcasecmp( $this->email, $email );
	}

	public function covers( Product $product ): bool {
		return $product->id === $this->product_id;
	}

	public function sites(): array {
		return array_map( 'strval', array_column( Db::rows( 'SELECT site FROM {seats} WHERE license_id = %d ORDER BY id', $this->id ), 'site' ) );
	}

	public function add_site( string $site ): void {
		Db::insert(
			'seats',
			array(
				'license_id' => $this->id,
				'site'       => $site,
			)
		);
	}

	public function remove_site( string $site ): void {
		Db::delete(
			'seats',
			array(
				'license_id' => $this->id,
				'site'       => $site,
			)
		);
	}

	/** @return list<self> */
	private static function where( string $sql, int|string ...$values ): array {
		return array_map( static fn( array $row ): self => new self( $row ), Db::rows( "SELECT * FROM {licenses} WHERE $sql", ...$values ) );
	}
}
