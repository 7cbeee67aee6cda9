<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Frontend;

use Laterreta\Migrator\Plugins\AllInOneSeo;
use Laterreta\Migrator\Plugins\SeoPlugins;
use Laterreta\Migrator\Storage\MetaText;
use Laterreta\Migrator\Translations\Settings;
use Laterreta\Migrator\Translations\Translations;

defined( 'ABSPATH' ) || exit;

/**
 * Prints the imported SEO title and description, for as long as no SEO plugin is active.
 *
 * @internal
 */
final class SeoText {

	private const TITLE_KEY       = '_lmsf_seo_title';
	private const DESCRIPTION_KEY = '_lmsf_seo_description';

	public static function register(): void {
		add_filter( 'pre_get_document_title', array( self::class, 'title' ) );
		add_action( 'wp_head', array( self::class, 'print_description' ), 1 );
		add_filter( 'woocommerce_duplicate_product_exclude_meta', self::not_copied( ... ) );
		foreach ( AllInOneSeo::KEYS as $column => $key ) {
			add_filter( "aioseo_$column", static fn( mixed $text ): mixed => self::missed_by_aioseo( $key ) ?? $text );
		}
	}

	/** WordPress prints what this filter gives as it is. */
	public static function title( mixed $title ): mixed {
		$text = $title ? '' : self::text( self::TITLE_KEY );
		return '' === $text ? $title : esc_html( $text );
	}

	public static function print_description(): void {
		$text = self::text( self::DESCRIPTION_KEY );
		if ( '' !== $text ) {
			printf( '<meta name="description" content="%s" />' . "\n", esc_attr( $text ) );
		}
	}

	/**
	 * A copy becomes another product, and must not go on showing this one's text.
	 *
	 * @param array<string> $keys Those that are left out so far.
	 * @return array<string>
	 */
	private static function not_copied( array $keys ): array {
		return array( ...$keys, self::TITLE_KEY, self::DESCRIPTION_KEY );
	}

	/** A page or a post that was imported before All in One SEO came has the text in that plugin's meta, but not in its table. */
	private static function missed_by_aioseo( string $key ): ?string {
		$id   = is_singular( array( 'page', 'post' ) ) && ! post_password_required() ? get_queried_object_id() : 0;
		$text = $id ? (string) MetaText::get( 'post', $id, $key ) : '';
		return '' !== $text && '' === ( AllInOneSeo::shown( $id )[ $key ] ?? null ) ? esc_html( $text ) : null;
	}

	/** Empty where the page has none, or should not show it. */
	private static function text( string $key ): string {
		$shown = get_queried_object();
		if ( is_paged() || is_search() || is_404() || SeoPlugins::is_any_active() ) {
			return '';
		}
		if ( $shown instanceof \WP_Term ) {
			return (string) MetaText::get( 'term', $shown->term_id, $key );
		}
		if ( ! $shown instanceof \WP_Post || post_password_required( $shown ) || self::is_translated( $shown ) ) {
			return '';
		}
		return (string) MetaText::get( 'post', $shown->ID, $key );
	}

	/** The SEO text is in the store's main language alone. */
	private static function is_translated( \WP_Post $post ): bool {
		return null !== Translations::get( $post->ID, 'title', get_locale() ) && Settings::get()['show'];
	}
}
