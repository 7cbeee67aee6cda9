<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Images;

use CurlHandle;
use Laterreta\Migrator\Runs\Budget;

defined( 'ABSPATH' ) || exit;

// phpcs:disable WordPress.WP.AlternativeFunctions -- WordPress's parallel requests spin the processor while they wait, and cannot pin an address or stop an endless file.

/**
 * Downloads pictures side by side; or one by one, where the host has no cURL or needs a proxy.
 *
 * @internal
 */
final class Downloader {

	private const AT_ONCE = 12;

	/** @var array<string, Download> Those that have begun, by key. */
	private array $begun = array();

	/** @var array<int, array{Download, CurlHandle, resource}> In flight, by handle. */
	private array $flying = array();

	/** @param array<string, string> $urls By key. */
	private function __construct( private array $urls, private readonly Budget $budget ) {}

	/**
	 * What has begun is seen to its end. Nothing more begins once the time is up.
	 *
	 * @param array<string, string> $urls By key.
	 * @return array<string, Download>
	 */
	public static function fetch( array $urls, Budget $budget ): array {
		Download::delete_abandoned();
		$downloader = new self( $urls, $budget );
		/**
		 * Filters how many pictures one worker downloads at once. With 1, WordPress's own HTTP functions do it.
		 *
		 * @since 1.0.0
		 * @param int $at_once Default 12, or 1 on a host without cURL or behind a proxy.
		 */
		$at_once = (int) apply_filters( 'lmsf_pro_parallel_downloads', function_exists( 'curl_multi_exec' ) && function_exists( 'curl_multi_select' ) && ! ( new \WP_HTTP_Proxy() )->is_enabled() ? self::AT_ONCE : 1 );
		$at_once > 1 ? $downloader->together( $at_once ) : $downloader->in_turn();
		return $downloader->begun;
	}

	private function begin( int $at_least ): ?Download {
		$key = array_key_first( $this->urls );
		if ( null === $key || ( count( $this->begun ) >= $at_least && $this->budget->spent() ) ) {
			return null;
		}
		$this->begun[ $key ] = new Download( $this->urls[ $key ] );
		unset( $this->urls[ $key ] );
		return $this->begun[ $key ];
	}

	private function in_turn(): void {
		for ( $download = $this->begin( 1 ); $download; $download = $download->is_over() ? $this->begin( 1 ) : $download ) {
			usleep( (int) max( 0, ( $download->not_before - microtime( true ) ) * 1e6 ) );
			$addresses = $download->clear();
			if ( null === $addresses ) {
				continue;
			}
			$pin    = static fn( CurlHandle $handle ): bool => curl_setopt( $handle, CURLOPT_RESOLVE, self::pins( $download->url, $addresses ) );
			add_action( 'http_api_curl', $pin );
			$answer = wp_remote_get( $download->url, $download->request() );
			remove_action( 'http_api_curl', $pin );
			is_wp_error( $answer ) ? $download->broke( $answer->get_error_message(), ! str_contains( $answer->get_error_message(), 'timed out' ) ) : $download->take( $answer );
		}
	}

	private function together( int $at_once ): void {
		$multi = curl_multi_init();
		$open  = array();
		do {
			$open = array_filter( $open, static fn( Download $download ): bool => ! $download->is_over() );
			for ( $room = $at_once - count( $open ); $room > 0; $room-- ) {
				$open = array_filter( array( ...$open, $this->begin( $at_once ) ) );
			}
			foreach ( $open as $download ) {
				$waits     = $download->not_before > microtime( true ) || in_array( $download, array_column( $this->flying, 0 ), true );
				$addresses = $waits ? null : $download->clear();
				if ( null !== $addresses ) {
					$this->send( $multi, $download, $addresses );
				}
			}
			curl_multi_exec( $multi, $running );
			if ( ! $this->collect( $multi ) && array_filter( $open, static fn( Download $download ): bool => ! $download->is_over() ) && curl_multi_select( $multi, 0.1 ) < 1 ) {
				usleep( 1000 );
			}
		} while ( $open );
	}

	/** @param list<string> $addresses */
	private function send( \CurlMultiHandle $multi, Download $download, array $addresses ): void {
		$limits = Picture::limits();
		$handle = curl_init( $download->url );
		$file   = '' === $download->file ? false : fopen( $download->file, 'wb' );
		if ( ! $handle || ! $file ) {
			$download->broke( __( 'this server has no temporary folder to put it in', 'laterreta-migrator-pro' ), false );
			return;
		}
		curl_setopt_array(
			$handle,
			array(
				CURLOPT_FILE             => $file,
				CURLOPT_HTTPHEADER       => array( 'Accept: ' . Download::ACCEPT ),
				CURLOPT_USERAGENT        => 'WordPress/' . get_bloginfo( 'version' ) . '; ' . home_url(),
				CURLOPT_PROTOCOLS        => CURLPROTO_HTTP | CURLPROTO_HTTPS,
				CURLOPT_RESOLVE          => self::pins( $download->url, $addresses ),
				CURLOPT_CAINFO           => ABSPATH . WPINC . '/certificates/ca-bundle.crt',
				CURLOPT_TIMEOUT          => $limits['seconds'],
				CURLOPT_NOPROGRESS       => false,
				CURLOPT_PROGRESSFUNCTION => static fn( CurlHandle $_, int $total, int $received ): int => (int) ( max( $total, $received ) > $limits['bytes'] ),
			)
		);
		curl_multi_add_handle( $multi, $handle );
		$this->flying[ spl_object_id( $handle ) ] = array( $download, $handle, $file );
	}

	/** @return bool Whether any has landed. */
	private function collect( \CurlMultiHandle $multi ): bool {
		$before = count( $this->flying );
		for ( $info = curl_multi_info_read( $multi ); $info; $info = curl_multi_info_read( $multi ) ) {
			list( $download, $handle, $file ) = $this->flying[ spl_object_id( $info['handle'] ) ];
			unset( $this->flying[ spl_object_id( $handle ) ] );
			curl_multi_remove_handle( $multi, $handle );
			fclose( $file );
			match ( $info['result'] ) {
				CURLE_OK => $download->answered( curl_getinfo( $handle, CURLINFO_RESPONSE_CODE ), (string) curl_getinfo( $handle, CURLINFO_REDIRECT_URL ) ),
				CURLE_ABORTED_BY_CALLBACK => $download->too_large(),
				CURLE_OPERATION_TIMEDOUT => $download->broke( __( 'its host took too long', 'laterreta-migrator-pro' ), false ),
				default => $download->broke( (string) curl_strerror( $info['result'] ) ),
			};
		}
		return count( $this->flying ) < $before;
	}

	/**
	 * Holds cURL to the addresses that were checked, so that the name cannot turn private in between.
	 *
	 * @param list<string> $addresses
	 * @return list<string>
	 */
	private static function pins( string $url, array $addresses ): array {
		$host = (string) wp_parse_url( $url, PHP_URL_HOST );
		$list = implode( ',', array_map( static fn( string $ip ): string => str_contains( $ip, ':' ) ? "[$ip]" : $ip, $addresses ) );
		return $addresses && ! str_starts_with( $host, '[' ) ? array( "$host:443:$list", "$host:80:$list" ) : array();
	}
}
