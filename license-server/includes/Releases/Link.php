<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Releases;

use Laterreta\LicenseServer\Refusal;

/**
 * A link to a release's ZIP that lasts ten minutes.
 *
 * @internal
 */
final class Link {

	public const SECONDS = 600;

	public static function to( Product $product, Release $release, int $now ): string {
		$bucket = Bucket::holding( $release );
		if ( $bucket ) {
			return $bucket->presign( 'GET', Bucket::path( $release->file, $product->slug ), $now );
		}
		$query = array(
			'product' => $product->slug,
			'release' => (string) $release->id,
			'expires' => (string) ( $now + self::SECONDS ),
		);
		return add_query_arg( $query + array( 'signature' => self::sign( $release, ...array_values( $query ) ) ), rest_url( 'lmsf-ls/v1/download' ) );
	}

	/** The release that a link to this server stands for. */
	public static function open( string $product, string $id, string $expires, string $signature ): Release {
		$release = Release::find( (int) $id );
		if ( ! $release || ! hash_equals( self::sign( $release, $product, $id, $expires ), $signature ) ) {
			Refusal::raise( 'link_invalid', __( 'This download link is not valid. Start the download again.', 'laterreta-license-server' ), 403 );
		}
		if ( (int) $expires < time() ) {
			Refusal::raise( 'link_expired', __( 'This download link is more than ten minutes old. Start the download again.', 'laterreta-license-server' ), 410 );
		}
		return $release;
	}

	private static function sign( Release $release, string ...$parts ): string {
		return hash_hmac( 'sha256', (string) wp_json_encode( $parts ), hash_hkdf( 'sha256', $release->secret, 0, 'link' ) );
	}
}
