<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer;

use WP_CLI;

defined( 'ABSPATH' ) || exit;

/**
 * Starts the server's parts.
 *
 * @internal
 */
final class Plugin {

	public static function load(): void {
		Storage\Schema::install();
		Api\Routes::register();
		Api\DownloadForm::register();
		Admin\Page::register( new Admin\LicensesPage(), new Admin\ProductsPage() );
		if ( defined( 'WP_CLI' ) && WP_CLI ) {
			WP_CLI::add_command( 'lmsf-ls license', Cli\LicenseCommand::class );
			WP_CLI::add_command( 'lmsf-ls product', Cli\ProductCommand::class );
			WP_CLI::add_command( 'lmsf-ls release', Cli\ReleaseCommand::class );
		}
	}

	public static function uninstall(): void {
		foreach ( is_multisite() ? get_sites(
			array(
				'fields' => 'ids',
				'number' => 0,
			)
		) : array( null ) as $site ) {
			if ( $site ) {
				switch_to_blog( $site );
			}
			Releases\Vault::remove();
			Storage\Schema::remove();
			if ( $site ) {
				restore_current_blog();
			}
		}
	}
}
