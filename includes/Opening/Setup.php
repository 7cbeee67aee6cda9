<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Opening;

use Laterreta\Migrator\Kinds\Menu\Menus;
use Laterreta\Migrator\Kinds\Page\Policies;
use Laterreta\Migrator\Kinds\Redirect\Address;
use Laterreta\Migrator\Kinds\Redirect\Pages;
use Laterreta\Migrator\Kinds\Redirect\Settings as Redirects;
use Laterreta\Migrator\Plugins\SeoPlugins;
use Laterreta\Migrator\Storage\Db;

/**
 * How the site is set up: `Setup` in the engine.
 *
 * @internal
 */
final class Setup {

	/** What WordPress puts in the menu that it makes for a block theme that has none. */
	private const FALLBACK_MENU = '<!-- wp:page-list /-->';

	/** @return array<string, mixed> */
	public static function describe(): array {
		return array(
			'adminUrl'           => admin_url(),
			'isComingSoon'       => 'yes' === get_option( 'woocommerce_coming_soon' ),
			'discouragesSearch'  => (int) get_option( 'blog_public' ) < 1,
			'hasPlainPermalinks' => ! $GLOBALS['wp_rewrite']->using_mod_rewrite_permalinks(),
			'redirectsAreOn'     => Redirects::enabled(),
			'hasCheckoutPage'    => 'publish' === self::status( wc_get_page_id( 'checkout' ) ),
			'tax'                => array(
				'isOn'     => wc_tax_enabled(),
				'hasRates' => (bool) Db::ids( 'SELECT tax_rate_id FROM {woocommerce_tax_rates} LIMIT 1' ),
			),
			'shipping'           => Shipping::describe(),
			'policies'           => self::policies(),
			'menu'               => array(
				'isShown'      => self::shows_a_menu(),
				'isImported'   => (bool) Menus::all(),
				'isBlockTheme' => wp_is_block_theme(),
			),
			'otherSeoPlugin'     => SeoPlugins::other(),
			'storeHost'          => Sitemap::host(),
		);
	}

	/** @return array<string, array{isPublished: bool, editUrl: ?string}> */
	private static function policies(): array {
		// WooCommerce has no screen for choosing this one, so the page that its old address leads to counts.
		$has_refund_page = null !== Pages::url( new Address( '/policies/refund-policy' ) );
		return array(
			'privacy' => self::policy( 'policies/privacy-policy' ),
			'terms'   => self::policy( 'policies/terms-of-service' ),
			'refund'  => array( 'isPublished' => $has_refund_page ) + self::policy( 'policies/refund-policy' ),
		);
	}

	/** @return array{isPublished: bool, editUrl: ?string} */
	private static function policy( string $handle ): array {
		$id     = (int) get_option( Policies::OPTIONS[ $handle ] );
		$status = self::status( $id );
		return array(
			'isPublished' => 'publish' === $status,
			'editUrl'     => in_array( $status, array( '', 'trash' ), true ) ? null : get_edit_post_link( $id, 'raw' ),
		);
	}

	/** Empty where there is no such page. */
	private static function status( int $page_id ): string {
		return $page_id > 0 ? (string) get_post_status( $page_id ) : '';
	}

	private static function shows_a_menu(): bool {
		if ( ! wp_is_block_theme() ) {
			$locations = array_keys( get_registered_nav_menus() );
			return ! $locations || array_filter( $locations, 'has_nav_menu' );
		}
		$query = "SELECT ID FROM {posts} WHERE post_type = 'wp_navigation' AND post_status = 'publish' AND post_content NOT IN (%s) LIMIT 1";
		return (bool) Db::ids( $query, array( '', self::FALLBACK_MENU ) );
	}
}
