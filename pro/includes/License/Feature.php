<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\License;

defined( 'ABSPATH' ) || exit;

/**
 * The licence, which governs updates and nothing else.
 *
 * @internal
 */
final class Feature extends \Laterreta\MigratorPro\Feature {

	/** An update is how a Pro that no longer fits the free plugin is mended, so it cannot wait for that plugin. */
	public function load(): void {
		Updates::register();
		Download::register();
		Details::register();
	}

	public function register(): void {
		// These read what is stored, and never wait for the server.
		add_filter( 'lmsf_license_key', static fn(): string => License::saved()?->key() ?? '' );
		add_filter( 'lmsf_is_license_valid', static fn(): bool => (bool) License::saved()?->is_valid() );
		add_filter( 'lmsf_license_tier', static fn( mixed $tier ): mixed => License::saved()?->is_valid() ? 'pro' : $tier );
		add_action( 'rest_api_init', Routes::register( ... ) );
		self::add_to_screen( 'license' );
	}
}
