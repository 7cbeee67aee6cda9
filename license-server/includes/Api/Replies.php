<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Api;

use Laterreta\LicenseServer\Refusal;
use WP_HTTP_Response;
use WP_REST_Request;
use WP_REST_Response;

/**
 * The shapes of the API's answers.
 *
 * @internal
 */
final class Replies {

	public static function refusal( Refusal $refusal ): WP_REST_Response {
		return new WP_REST_Response(
			self::error( $refusal->reason, $refusal->getMessage(), $refusal->status ),
			$refusal->status,
			$refusal->retry_after ? array( 'Retry-After' => (string) $refusal->retry_after ) : array()
		);
	}

	public static function zip( string $slug, string $bytes ): WP_REST_Response {
		return new WP_REST_Response(
			$bytes,
			200,
			array(
				'Content-Type'        => 'application/zip',
				'Content-Disposition' => "attachment; filename=$slug.zip",
			)
		);
	}

	/** Gives WordPress's own errors our shape, and keeps a page cache from making a link last. */
	public static function finish( mixed $response, mixed $server, WP_REST_Request $request ): mixed {
		if ( ! $response instanceof WP_HTTP_Response || ! str_starts_with( strtolower( $request->get_route() ), '/lmsf-ls/' ) ) {
			return $response;
		}
		$response->header( 'Cache-Control', 'no-store, private' );
		$data   = $response->get_data();
		$status = $response->get_status();
		if ( $status >= 400 && isset( $data['code'], $data['message'] ) ) {
			$response->set_data( self::error( 400 === $status ? 'bad_request' : (string) $data['code'], (string) $data['message'], $status ) );
		}
		return $response;
	}

	public static function serve_zip( mixed $served, mixed $response ): mixed {
		if ( $served || ! $response instanceof WP_REST_Response || '/lmsf-ls/v1/download' !== $response->get_matched_route() || ! is_string( $response->get_data() ) ) {
			return $served;
		}
		echo $response->get_data(); // phpcs:ignore WordPress.Security.EscapeOutput -- The ZIP's bytes.
		return true;
	}

	/** @return array{code: string, message: string, data: array{status: int}} */
	private static function error( string $code, string $message, int $status ): array {
		return array(
			'code'    => $code,
			'message' => $message,
			'data'    => array( 'status' => $status ),
		);
	}
}
