<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Cli;

use Laterreta\LicenseServer\Refusal;
use WP_CLI;

/**
 * What the commands share.
 *
 * @internal
 */
final class Output {

	/** Runs a command's work. A refusal ends it with status 1. */
	public static function run( callable $work ): void {
		try {
			$work();
		} catch ( Refusal $refusal ) {
			WP_CLI::error( $refusal->getMessage() );
		}
	}

	/**
	 * @param array<array<string, mixed>> $rows
	 * @param list<string>                $columns
	 * @param array<string, string>       $options
	 */
	public static function rows( array $rows, array $columns, array $options ): void {
		WP_CLI\Utils\format_items( $options['format'] ?? 'table', array_values( $rows ), $columns );
	}
}
