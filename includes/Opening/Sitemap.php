<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Opening;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Shopify\AdminApi\Credentials;
use Laterreta\Migrator\Shopify\Connection;
use Laterreta\Migrator\Shopify\Http;
use Laterreta\Migrator\Shopify\Reply;

/**
 * Fetches the connected store's sitemaps, which are public. No token goes along.
 *
 * @internal
 */
final class Sitemap {

	private const SECONDS = 10;

	public static function host(): ?string {
		return Connection::saved()->host ?? Credentials::saved()?->host;
	}

	/** Empty if it cannot be had. */
	public static function read( string $path ): string {
		$host = self::host();
		if ( null === $host ) {
			return '';
		}
		try {
			$reply = self::get( $host, $path );
			// A store sends its public pages on to its main domain.
			if ( preg_match( '~^https://([a-z0-9.-]+)/sitemap~', $reply->location, $moved ) ) {
				$reply = self::get( $moved[1], $path );
			}
		} catch ( Failure ) {
			// The host is not a public one.
			return '';
		}
		return 200 === $reply->status ? $reply->body : '';
	}

	private static function get( string $host, string $path ): Reply {
		return Http::request( $host, $path, array( 'Accept' => 'application/xml' ), null, microtime( true ) + self::SECONDS );
	}
}
