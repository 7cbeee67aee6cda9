<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Releases;

use Laterreta\LicenseServer\Refusal;
use Laterreta\LicenseServer\Storage\Db;

/**
 * A published version of a product.
 *
 * @internal
 */
final class Release {

	/**
	 * @param array<string, string> $headers What the ZIP's main file says, by the names in `Package::HEADERS`.
	 * @param string                $file    The random name of its file.
	 * @param string                $secret  Opens that file, and signs links to it.
	 * @param string                $bucket  The S3 bucket that holds a copy, if any.
	 */
	private function __construct(
		public readonly int $id,
		public readonly string $version,
		public readonly array $headers,
		public readonly string $changelog,
		public readonly string $sha256,
		public readonly string $date,
		public readonly string $file,
		public readonly string $secret,
		public readonly string $bucket
	) {}

	/** @return list<self> The highest version first. */
	public static function of( Product $product ): array {
		$releases = array_map( self::from_row( ... ), Db::rows( 'SELECT * FROM {releases} WHERE product_id = %d', $product->id ) );
		usort( $releases, static fn( self $a, self $b ): int => version_compare( $b->version, $a->version ) );
		return $releases;
	}

	public static function find( int $id ): ?self {
		return array_map( self::from_row( ... ), Db::rows( 'SELECT * FROM {releases} WHERE id = %d', $id ) )[0] ?? null;
	}

	/** @param string $version Empty for the highest. */
	public static function get( Product $product, string $version = '' ): self {
		foreach ( self::of( $product ) as $release ) {
			if ( '' === $version || $release->version === $version ) {
				return $release;
			}
		}
		Refusal::raise( 'no_release', __( 'The licence server has no such release. It may have been withdrawn, so check for updates again.', 'laterreta-license-server' ), 404 );
	}

	/** @param array<string, string|null> $row */
	private static function from_row( array $row ): self {
		return new self(
			(int) $row['id'],
			(string) $row['version'],
			(array) json_decode( (string) $row['headers'], true ) + array_fill_keys( array_keys( Package::HEADERS ), '' ),
			(string) $row['changelog'],
			(string) $row['sha256'],
			strtr( (string) $row['created_at'], ' ', 'T' ) . 'Z',
			(string) $row['file'],
			(string) $row['secret'],
			(string) $row['bucket']
		);
	}
}
