<?php
/**
 * Two classes that WP-CLI lacks without its bundle.
 */

// phpcs:disable Generic.Files.OneObjectStructurePerFile -- Both are empty.

/** It only draws help text. */
class Mustache_Engine {
	public function render(): string {
		return '';
	}
}

/** Without it WooCommerce exits in silence, with status 0. */
class Plugin_Command {}
