<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Redirects\RedirectKind;
use Laterreta\Migrator\Writer\CollectionKind;
use Laterreta\Migrator\Writer\ProductKind;

/**
 * The kinds of record that can be staged.
 *
 * @internal
 */
final class Kinds {

	/** @return array<string, Kind> */
	public static function all(): array {
		/**
		 * Filters the kinds of record, so that an add-on's work has progress, retry, verification and undo too.
		 *
		 * @since 1.0.0
		 * @param array<string, Kind> $kinds By name, of at most 20 characters. They are written in this order, and undone in reverse.
		 */
		$kinds = (array) apply_filters(
			'lmsf_kinds',
			array(
				'collection' => new CollectionKind(),
				'product'    => new ProductKind(),
				'redirect'   => new RedirectKind(),
			)
		);
		return array_filter( $kinds, static fn( mixed $kind ): bool => $kind instanceof Kind );
	}

	/**
	 * The schema that is generated from the engine's record.
	 *
	 * @return array<string, mixed>
	 */
	public static function generated_schema( string $kind ): array {
		return wp_json_file_decode( __DIR__ . '/record-schema.json', array( 'associative' => true ) )[ $kind ];
	}
}
