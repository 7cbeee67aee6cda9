<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Storage\Db;

/**
 * The kinds of record that can be staged.
 *
 * @internal
 */
final class Kinds {

	/** @var array<string, class-string<Kind>> By name. */
	private static array $built_in = array();

	/** @param array<string, class-string<Kind>> $classes By name. */
	public static function start_with( array $classes ): void {
		self::$built_in = $classes;
	}

	/** @return array<string, Kind> By name, in the order in which they are written. */
	public static function all(): array {
		$kinds = array_map( static fn( string $class_name ): Kind => new $class_name(), self::$built_in );

		/**
		 * Filters the kinds of record, so that an add-on's work has progress, retry, verification and undo too.
		 *
		 * @since 1.0.0
		 * @param array<string, Kind> $kinds By name, of at most 20 characters. They are written in this order,
		 *                                   unless `comes_after()` asks for another, and undone in reverse.
		 */
		$kinds = (array) apply_filters( 'lmsf_kinds', $kinds );
		return self::in_order( array_filter( $kinds, static fn( mixed $kind ): bool => $kind instanceof Kind ) );
	}

	/** @return list<string> The names of those that a run has items of. An add-on's may be inactive now. */
	public static function in_run( int $run_id ): array {
		// It steps from one kind to the next in an index. DISTINCT may read every item.
		$names = array();
		$name  = '';
		do {
			$name    = Db::column( 'SELECT MIN(kind) FROM {lmsf_items} WHERE run_id = %d AND kind > %s', $run_id, $name )[0];
			$names[] = $name;
		} while ( '' !== $name );
		return array_slice( $names, 0, -1 );
	}

	/**
	 * What the screen and the command line call each kind.
	 *
	 * @return list<array{name: string, label: ?string, one: ?string, many: ?string}>
	 */
	public static function describe(): array {
		$described = array();
		foreach ( self::all() as $name => $kind ) {
			$described[] = array(
				'name'  => $name,
				'label' => $kind->plural_label(),
				'one'   => $kind->count_format( 1 ),
				'many'  => $kind->count_format( 5 ),
			);
		}
		return $described;
	}

	/**
	 * The schema that is generated from the engine's record.
	 *
	 * @param string $folder The kind's.
	 * @return array<string, mixed>
	 */
	public static function generated_schema( string $folder ): array {
		return wp_json_file_decode( "$folder/record-schema.json", array( 'associative' => true ) );
	}

	/**
	 * Takes each time the first kind that waits for no other. Kinds that wait for each other keep their order.
	 *
	 * @param array<string, Kind> $waiting
	 * @return array<string, Kind>
	 */
	private static function in_order( array $waiting ): array {
		$needs   = array_map( static fn( Kind $kind ): array => array_flip( $kind->comes_after() ), $waiting );
		$ordered = array();
		while ( $waiting ) {
			$is_ready = static fn( string $name ): bool => ! array_intersect_key( $needs[ $name ], $waiting );
			$ready    = array_filter( $waiting, $is_ready, ARRAY_FILTER_USE_KEY );
			$next     = array_key_first( $ready ) ?? array_key_first( $waiting );

			$ordered[ $next ] = $waiting[ $next ];
			unset( $waiting[ $next ] );
		}
		return $ordered;
	}
}
