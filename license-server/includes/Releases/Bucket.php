<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Releases;

use Laterreta\LicenseServer\Refusal;

/**
 * A bucket of S3 or a compatible store, reached through presigned links (Signature Version 4).
 *
 * @internal
 */
final class Bucket {

	/** @param string $endpoint Empty for AWS. */
	public function __construct(
		public readonly string $name,
		private readonly string $region,
		private readonly string $key,
		#[\SensitiveParameter] private readonly string $secret,
		private readonly string $endpoint = ''
	) {}

	/** The bucket that `LMSF_LS_S3` in wp-config.php sets up. */
	public static function configured(): ?self {
		if ( ! defined( 'LMSF_LS_S3' ) ) {
			return null;
		}
		$settings = array_filter( (array) constant( 'LMSF_LS_S3' ), 'is_string' );
		$missing  = array_diff( array( 'bucket', 'region', 'key', 'secret' ), array_keys( array_filter( $settings ) ) );
		$endpoint = $settings['endpoint'] ?? '';
		if ( $missing || ! preg_match( '#^(https?://[a-z0-9.-]+(:\d+)?/?)?$#D', $endpoint ) ) {
			/* translators: %s: names of settings. */
			Refusal::raise( 'bad_storage', sprintf( __( 'The licence server’s storage is not set up properly. In wp-config.php, correct this part of LMSF_LS_S3: %s.', 'laterreta-license-server' ), $missing ? implode( ', ', $missing ) : 'endpoint' ), 500 );
		}
		return new self( $settings['bucket'], $settings['region'], $settings['key'], $settings['secret'], $endpoint );
	}

	/** The configured bucket, if it holds a copy of the release. */
	public static function holding( Release $release ): ?self {
		$bucket = '' === $release->bucket ? null : self::configured();
		return $bucket?->name === $release->bucket ? $bucket : null;
	}

	/** Where a release is kept. Its last part names a customer's download. */
	public static function path( string $file, string $slug ): string {
		return "lmsf-ls/$file/$slug.zip";
	}

	public function put( string $path, string $bytes ): void {
		$answer = $this->send( 'PUT', $path, $bytes );
		if ( 200 !== wp_remote_retrieve_response_code( $answer ) ) {
			preg_match( '#<Code>(\w+)</Code>#', wp_remote_retrieve_body( $answer ), $code );
			$cause = is_wp_error( $answer ) ? $answer->get_error_message() : trim( 'HTTP ' . wp_remote_retrieve_response_code( $answer ) . ' ' . ( $code[1] ?? '' ) );
			/* translators: %s: a technical error message. */
			Refusal::raise( 'not_stored', sprintf( __( 'The bucket did not take the ZIP (%s), so nothing was published. Check LMSF_LS_S3, and that its key may write to the bucket.', 'laterreta-license-server' ), $cause ), 502 );
		}
		if ( 200 === wp_remote_retrieve_response_code( wp_remote_head( $this->url( $path ) ) ) ) {
			$this->delete( $path );
			Refusal::raise( 'public_bucket', __( 'Anyone can read that bucket, so nothing was published. Block public access to it, and publish again.', 'laterreta-license-server' ) );
		}
	}

	/** A copy that stays is private, and no new link leads to it. */
	public function delete( string $path ): void {
		$this->send( 'DELETE', $path, '' );
	}

	public function presign( string $method, string $path, int $now ): string {
		$url   = $this->url( $path );
		$parts = explode( '/', $url, 4 );
		$time  = gmdate( 'Ymd\THis\Z', $now );
		$scope = array( gmdate( 'Ymd', $now ), $this->region, 's3', 'aws4_request' );
		// In the order of their names, as the signature requires.
		$query = http_build_query(
			array(
				'X-Amz-Algorithm'      => 'AWS4-HMAC-SHA256',
				'X-Amz-Content-Sha256' => 'UNSIGNED-PAYLOAD',
				'X-Amz-Credential'     => $this->key . '/' . implode( '/', $scope ),
				'X-Amz-Date'           => $time,
				'X-Amz-Expires'        => Link::SECONDS,
				'X-Amz-SignedHeaders'  => 'host',
				'x-id'                 => ucfirst( strtolower( $method ) ) . 'Object',
			),
			'',
			'&',
			PHP_QUERY_RFC3986
		);

		$request = implode( "\n", array( $method, "/$parts[3]", $query, "host:$parts[2]", '', 'host', 'UNSIGNED-PAYLOAD' ) );
		$key     = "AWS4$this->secret";
		foreach ( $scope as $part ) {
			$key = hash_hmac( 'sha256', $part, $key, true );
		}
		return "$url?$query&X-Amz-Signature=" . hash_hmac( 'sha256', implode( "\n", array( 'AWS4-HMAC-SHA256', $time, implode( '/', $scope ), hash( 'sha256', $request ) ) ), $key );
	}

	private function url( string $path ): string {
		$path = implode( '/', array_map( 'rawurlencode', explode( '/', $path ) ) );
		if ( '' !== $this->endpoint ) {
			// A client leaves the scheme's own port out of the host that is signed.
			return preg_replace( '#^(https://.+):443$|^(http://.+):80$#', '$1$2', rtrim( $this->endpoint, '/' ) ) . "/$this->name/$path";
		}
		// AWS's certificate does not cover a bucket with a dot in its name.
		return str_contains( $this->name, '.' ) ? "https://s3.$this->region.amazonaws.com/$this->name/$path" : "https://$this->name.s3.$this->region.amazonaws.com/$path";
	}

	/** @return array<string, mixed>|\WP_Error */
	private function send( string $method, string $path, string $body ): array|\WP_Error {
		return wp_remote_request(
			$this->presign( $method, $path, time() ),
			array(
				'method'      => $method,
				'body'        => $body,
				'headers'     => array( 'Content-Type' => 'application/zip' ),
				'timeout'     => 25,
				'redirection' => 0,
			)
		);
	}
}
