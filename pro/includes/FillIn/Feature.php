<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\FillIn;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Rest\Route;
use WP_CLI;

defined( 'ABSPATH' ) || exit;

/**
 * Gives products that were imported without Pro, or under other rules, what the other features bring.
 *
 * @internal
 */
final class Feature extends \Laterreta\MigratorPro\Feature {

	public function register(): void {
		add_action( 'rest_api_init', static fn() => Route::add( 'POST', '/pro/fill-in', array(), self::stage( ... ) ) );
		add_action(
			Staging::HOOK,
			static function (): void {
				Staging::advance( 10 );
			}
		);
		self::add_to_screen( 'fill-in' );

		if ( defined( 'WP_CLI' ) && class_exists( WP_CLI::class ) ) {
			WP_CLI::add_command( 'lmsf fill-in', self::command( ... ), array( 'shortdesc' => 'Gives imported products their images, tags and metafields, without importing them again.' ) );
		}
	}

	public function deactivate(): void {
		Staging::stop();
	}

	/** @return array<string, mixed> */
	private static function stage(): array {
		$run = Staging::begin();
		return ( Staging::advance( 3 ) ?? $run )->to_array();
	}

	private static function command(): void {
		try {
			do {
				$run = self::stage();
			} while ( 'open' === $run['read'] && 'running' === $run['state'] );
			WP_CLI::run_command( array( 'lmsf', 'work', (string) $run['id'] ) );
		} catch ( Failure $failure ) {
			WP_CLI::error( $failure->getMessage() );
		}
	}
}
