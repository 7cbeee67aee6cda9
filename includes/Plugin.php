<?php
declare( strict_types=1 );

namespace Laterreta\Migrator;

/**
 * Connects each part of the plugin to WordPress.
 *
 * @internal
 */
final class Plugin {

	/** Each has a static `register()` that adds its hooks. */
	private const PARTS = array(
		Upgrades\Upgrader::class,
		Kinds\BuiltIn::class,
		Runs\Background::class,
		Runs\Command::class,
		Runs\Retention::class,
		Runs\Discarded::class,
		Content\Kses::class,
		Translations\Display::class,
		Translations\Settings::class,
		Rest\RunRoutes::class,
		Rest\ItemRoutes::class,
		Rest\StartUp::class,
		Rest\ShopRoutes::class,
		Rest\OverviewRoutes::class,
		Rest\ShopifyRoutes::class,
		Rest\AdminApiRoutes::class,
		StoreSettings\Changes::class,
		StoreSettings\Routes::class,
		Opening\Routes::class,
		Opening\NoFileField::class,
		Admin\Screen::class,
		Admin\SiteReport::class,
		Plugins\AllInOneSeo::class,
		Plugins\Polylang::class,
		Frontend\Shortcodes::class,
		Frontend\CacheVersion::class,
		Frontend\CardParts::class,
		Frontend\Blocks::class,
		Frontend\ClassicEditor::class,
		Frontend\PickerRoute::class,
		Frontend\SeoText::class,
	);

	public static function boot(): void {
		foreach ( self::PARTS as $part ) {
			$part::register();
		}

		/**
		 * Fires once the plugin's functions and classes can be used.
		 *
		 * @since 1.0.0
		 */
		do_action( 'lmsf_loaded' );
	}
}
