<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Sync;

defined( 'ABSPATH' ) || exit;

/**
 * Scheduled sync of prices and stock.
 *
 * @internal
 */
final class Feature extends \Laterreta\MigratorPro\Feature {

	public function load(): void {
		// Also while the free plugin is off: what the merchant decides meanwhile is theirs.
		// A listener for every change of status would have to be told of each imported product.
		foreach ( array( 'publish', 'private', 'pending', 'future', 'trash' ) as $status ) {
			add_action( "draft_to_$status", array( Visibility::class, 'note_undrafted' ) );
		}
		add_filter( 'woocommerce_duplicate_product_exclude_meta', static fn( array $keys ): array => array( ...$keys, Catalogue::SEEN, Visibility::MARK ) );
	}

	public function register(): void {
		Schedule::register();
		Routes::register();
		Command::register();
		self::add_to_screen( 'sync' );
	}

	public function deactivate(): void {
		if ( did_action( 'lmsf_loaded' ) ) {
			Runner::stop();
		}
		Job::forget();
		Settings::save( array( 'schedule' => 'off' ) );
		Schedule::clear();
	}
}
