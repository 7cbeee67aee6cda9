<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Plugins;

defined( 'ABSPATH' ) || exit;

/**
 * Other plugins' callbacks on some hooks. A bulk write fires no hook, and calls them after its commit.
 *
 * @internal
 */
final class ForeignCallbacks {

	/** @var array<string, list<array{callable, int, int}>> By hook: callback, priority and number of arguments. */
	private array $found = array();

	/** @param list<string> $hooks */
	public function __construct( array $hooks ) {
		global $wp_filter;
		foreach ( $hooks as $hook ) {
			foreach ( $wp_filter[ $hook ]->callbacks ?? array() as $priority => $callbacks ) {
				foreach ( $callbacks as $entry ) {
					if ( is_callable( $entry['function'] ) && Origin::is_foreign_callback( $entry['function'] ) ) {
						$this->found[ $hook ][] = array( $entry['function'], (int) $priority, (int) $entry['accepted_args'] );
					}
				}
			}
		}
	}

	/** @return list<string> Those that have a callback. */
	public function hooks(): array {
		return array_keys( $this->found );
	}

	/** Like `do_action()`, without WordPress's and WooCommerce's own callbacks, whose work the rows already hold. */
	public function call( string $hook, mixed ...$args ): void {
		global $wp_current_filter;
		$wp_current_filter[] = $hook; // phpcs:ignore WordPress.WP.GlobalVariablesOverride.Prohibited -- Webhooks ask current_action().
		try {
			foreach ( $this->found[ $hook ] ?? array() as list( $callback, , $accepted ) ) {
				call_user_func_array( $callback, array_slice( array_values( $args ), 0, $accepted ) );
			}
		} finally {
			array_pop( $wp_current_filter );
		}
	}

	/** Runs work that they do not hear of. */
	public function muted( callable $work ): void {
		$this->each( remove_action( ... ) );
		try {
			$work();
		} finally {
			$this->each( add_action( ... ) );
		}
	}

	private function each( callable $change ): void {
		foreach ( $this->found as $hook => $callbacks ) {
			foreach ( $callbacks as $callback ) {
				$change( $hook, ...$callback );
			}
		}
	}
}
