<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Frontend;

/**
 * An editor's script and stylesheet, as webpack built them.
 *
 * @internal
 */
final class Bundle {

	/**
	 * @param non-empty-string $handle
	 * @param list<string>     $styles The stylesheets that its own builds on.
	 * @return bool False when the plugin was not built.
	 */
	public static function register( string $handle, string $entry, array $styles ): bool {
		$file = dirname( LMSF_FILE ) . "/build/$entry.asset.php";
		if ( ! is_readable( $file ) ) {
			return false;
		}
		$asset = require $file;
		wp_register_script( $handle, plugin_dir_url( LMSF_FILE ) . "build/$entry.js", $asset['dependencies'], $asset['version'], true );
		wp_set_script_translations( $handle, 'laterreta-migrator', dirname( LMSF_FILE ) . '/languages' );
		wp_register_style( $handle, plugins_url( "build/$entry.css", LMSF_FILE ), $styles, $asset['version'] );
		return true;
	}
}
