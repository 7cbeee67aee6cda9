<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\License;

use WP_Error;

/**
 * Calls the vendor's licence server, which the header `Update URI` names.
 *
 * @internal
 */
final class Server {

	public const PRODUCT = 'laterreta-migrator-pro';

	/** Seconds to wait for someone who pressed a button, and for a check that nobody asked for. */
	public const PATIENT = 10;
	public const BRIEF   = 3;

	/** Empty in a build that has none. */
	public static function address(): string {
		$address = get_file_data( LMSF_PRO_FILE, array( 'uri' => 'Update URI' ) )['uri'];
		return preg_match( '#^https?://#', $address ) ? $address : '';
	}

	/** Works whatever the server's permalinks are. */
	public static function url( string $action ): string {
		return self::address() . "?rest_route=/lmsf-ls/v1/$action";
	}

	/**
	 * @param array<string, string> $fields
	 * @return array<mixed>|WP_Error The answer; for `get`, its `link`.
	 */
	public static function call( string $action, #[\SensitiveParameter] array $fields, int $seconds = self::PATIENT ): array|WP_Error {
		if ( '' === self::address() ) {
			return Words::error( 'no_server' );
		}
		$reply = wp_remote_post(
			self::url( $action ),
			array(
				'body'                => array( 'product' => self::PRODUCT ) + $fields,
				'timeout'             => $seconds,
				// The key goes to this address and no other.
				'redirection'         => 0,
				'limit_response_size' => MB_IN_BYTES,
			)
		);
		$status = wp_remote_retrieve_response_code( $reply );
		$body   = json_decode( wp_remote_retrieve_body( $reply ), true );
		$link   = wp_remote_retrieve_header( $reply, 'location' );
		if ( 'get' === $action && 303 === $status && is_string( $link ) ) {
			return array( 'link' => $link );
		}
		$is_whole = is_array( $body ) && ( isset( $fields['key'] ) ? is_string( $body['license']['status'] ?? null ) : array_key_exists( 'release', $body ) );
		return 200 === $status && $is_whole && 'get' !== $action ? $body : self::error( $reply, $body );
	}

	/**
	 * @param array<string, mixed>|WP_Error $reply
	 * @param mixed                         $body  Decoded.
	 */
	public static function error( array|WP_Error $reply, mixed $body ): WP_Error {
		$code = is_string( $body['code'] ?? null ) ? $body['code'] : '';
		if ( 'rate_limited' === $code ) {
			$wait = human_time_diff( time(), time() + max( 1, (int) wp_remote_retrieve_header( $reply, 'retry-after' ) ) );
			/* translators: %s: a length of time, such as "2 minutes". */
			return new WP_Error( $code, sprintf( __( 'Too many wrong keys were tried from this server. Try again in %s.', 'laterreta-migrator-pro' ), $wait ) );
		}
		if ( null !== Words::of( $code ) ) {
			return Words::error( $code );
		}
		$cause = match ( true ) {
			is_wp_error( $reply ) => $reply->get_error_message(),
			is_string( $body['message'] ?? null ) => $body['message'],
			default => 'HTTP ' . wp_remote_retrieve_response_code( $reply ),
		};
		/* translators: %s: a technical error message. */
		return new WP_Error( 'no_answer', sprintf( __( 'The licence server gave no usable answer (%s). Pro goes on working; try again later.', 'laterreta-migrator-pro' ), rtrim( wp_strip_all_tags( $cause ), '.' ) ) );
	}
}
