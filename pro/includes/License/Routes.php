<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\License;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Rest\Route;
use WP_Error;
use WP_REST_Request;

/**
 * What the licence panel calls. Each route answers with the whole state.
 *
 * @internal
 */
final class Routes {

	public static function register(): void {
		$text = array(
			'type'      => 'string',
			'maxLength' => 255,
			'default'   => '',
		);
		Route::add( 'GET', '/pro/license', array(), self::state( ... ) );
		self::add(
			'/pro/license/activate',
			array(
				'key'   => $text,
				'email' => $text,
			),
			self::activate( ... )
		);
		self::add( '/pro/license/check', array(), static fn() => Check::now() );
		self::add(
			'/pro/license/deactivate',
			array(
				'force' => array(
					'type'    => 'boolean',
					'default' => false,
				),
			),
			self::deactivate( ... )
		);
	}

	/**
	 * @param non-falsy-string                     $path
	 * @param array<string, array<string, mixed>>  $args
	 * @param callable(WP_REST_Request): ?WP_Error $change
	 */
	private static function add( string $path, array $args, callable $change ): void {
		Route::add(
			'POST',
			$path,
			$args,
			static function ( WP_REST_Request $request ) use ( $change ): array {
				if ( ! Home::may_manage() ) {
					Failure::raise( 'forbidden', __( 'Only an administrator can change the licence.', 'laterreta-migrator-pro' ), 403 );
				}
				$error = $change( $request );
				if ( $error ) {
					// Never 5xx, which a host's proxy may replace with a page of its own.
					Failure::raise( (string) $error->get_error_code(), $error->get_error_message() );
				}
				Updates::reconsider();
				return self::state();
			}
		);
	}

	/** @return array<string, mixed> */
	private static function state(): array {
		$release = Check::release();
		$is_new  = $release && version_compare( $release['version'], LMSF_PRO_VERSION, '>' );
		return array(
			'unavailable' => '' === Server::address() ? Words::of( 'no_server' ) : null,
			'can_manage'  => Home::may_manage(),
			'license'     => License::saved()?->describe(),
			'version'     => LMSF_PRO_VERSION,
			'update'      => $is_new ? array(
				'version' => $release['version'],
				'problem' => Obstacle::in_free_plugin( $release )?->get_error_message(),
				'url'     => current_user_can( 'update_plugins' ) ? network_admin_url( 'plugins.php?plugin_status=upgrade' ) : null,
			) : null,
		);
	}

	/** With no key, the saved one is activated again, as after a move to a new address. */
	private static function activate( WP_REST_Request $request ): ?WP_Error {
		// A key that is pasted from an email brings invisible characters with it.
		list( $key, $email ) = (array) preg_replace( '/^[\s\p{Z}\p{Cf}]+|[\s\p{Z}\p{Cf}]+$/u', '', array( (string) $request['key'], (string) $request['email'] ) ) + array( '', '' );
		$license             = '' === $key . $email ? License::saved() : License::create( $key, $email );
		if ( ! $license || '' === $license->key() || ! is_email( $license->claim()['email'] ) ) {
			return new WP_Error( 'incomplete', __( 'Enter your licence key, and the email address that you bought it with.', 'laterreta-migrator-pro' ) );
		}

		$answer = Server::call( 'activate', $license->claim() );
		if ( is_wp_error( $answer ) ) {
			return $answer;
		}
		$license->confirm( $answer['license'] );
		Check::now( Server::BRIEF );
		return null;
	}

	/** `force` forgets the key although the server could not free the seat. */
	private static function deactivate( WP_REST_Request $request ): ?WP_Error {
		$license = License::saved();
		$answer  = $license && ! $request['force'] && '' !== $license->key() ? Server::call( 'deactivate', $license->claim() ) : null;
		if ( is_wp_error( $answer ) && in_array( $answer->get_error_code(), array( 'no_answer', 'rate_limited' ), true ) ) {
			return $answer;
		}
		License::forget();
		return null;
	}
}
