<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Cli;

use Laterreta\LicenseServer\Releases\Product;
use Laterreta\LicenseServer\Releases\Publisher;
use Laterreta\LicenseServer\Releases\Release;
use WP_CLI;

/**
 * Publishes and withdraws releases.
 *
 * @internal
 */
final class ReleaseCommand {

	/**
	 * Publishes a plugin's ZIP. The product, version and requirements are read from it.
	 *
	 * <zip>
	 * : The file.
	 *
	 * [--changelog=<text>]
	 * : Plain text, with one change on each line.
	 *
	 * @param list<string>          $args
	 * @param array<string, string> $options
	 */
	public function publish( array $args, array $options ): void {
		Output::run( static fn() => WP_CLI::success( Publisher::publish( $args[0], (string) ( $options['changelog'] ?? '' ) ) ) );
	}

	/**
	 * Lists a product's releases, the highest version first.
	 *
	 * <product>
	 * : The plugin's folder name.
	 *
	 * [--format=<format>]
	 * : table, json or yaml.
	 * ---
	 * default: table
	 * options: [table, json, yaml]
	 * ---
	 *
	 * @subcommand list
	 * @param list<string>          $args
	 * @param array<string, string> $options
	 */
	public function all( array $args, array $options ): void {
		$row = static fn( Release $release ): array => $release->headers + array(
			'date'   => $release->date,
			'bucket' => $release->bucket,
		);
		Output::run( static fn() => Output::rows( array_map( $row, Release::of( Product::get( $args[0] ) ) ), array( 'version', 'date', 'requires', 'requires_php', 'requires_free', 'bucket' ), $options ) );
	}

	/**
	 * Withdraws a release and deletes its ZIP.
	 *
	 * <product>
	 * : The plugin's folder name.
	 *
	 * <version>
	 * : The release's version.
	 *
	 * @param list<string> $args
	 */
	public function withdraw( array $args ): void {
		Output::run( static fn() => Publisher::withdraw( Product::get( $args[0] ), $args[1] ) );
		WP_CLI::success( __( 'The release is withdrawn. Sites that installed it keep it.', 'laterreta-license-server' ) );
	}
}
