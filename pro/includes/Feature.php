<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro;

defined( 'ABSPATH' ) || exit;

/**
 * One folder of Pro, whose class `Feature` extends this. No feature uses another, so any can be deleted.
 *
 * @internal
 */
abstract class Feature {

	/** Adds the hooks that need a supported free plugin. */
	abstract public function register(): void;

	/** Adds the hooks that work without it. */
	public function load(): void {}

	/** Stops its background work. The free plugin may be absent. */
	public function deactivate(): void {}

	/** Puts the bundle that is built from `src/$name/` on the migrator's screen. */
	protected static function add_to_screen( string $name ): void {
		add_action(
			'lmsf_enqueue_admin_assets',
			static function ( string $screen ) use ( $name ): void {
				$build = dirname( LMSF_PRO_FILE ) . "/build/$name";
				if ( ! is_readable( "$build.asset.php" ) ) {
					return;
				}
				$asset = require "$build.asset.php";
				wp_enqueue_script( "lmsf-pro-$name", plugins_url( "build/$name.js", LMSF_PRO_FILE ), array( ...$asset['dependencies'], $screen ), $asset['version'], true );
				wp_set_script_translations( "lmsf-pro-$name", 'laterreta-migrator-pro', dirname( LMSF_PRO_FILE ) . '/languages' );
				if ( is_readable( "$build.css" ) ) {
					wp_enqueue_style( "lmsf-pro-$name", plugins_url( "build/$name.css", LMSF_PRO_FILE ), array( $screen ), $asset['version'] );
					wp_style_add_data( "lmsf-pro-$name", 'rtl', 'replace' );
				}
			}
		);
	}
}
