<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Translations;

/**
 * Products' stored translations, and the language of the page.
 *
 * A language is a lower-case code, with a region where one matters: `de`, `pt_br`.
 *
 * @internal
 */
final class Translations {

	/** The languages that Shopify tells apart by region. */
	private const REGIONAL = array( 'pt_br', 'pt_pt', 'zh_cn', 'zh_tw' );

	/**
	 * A regional language falls back to the plain one.
	 *
	 * @param string $field `title` or `description`.
	 * @return string|null HTML, as a post's title and content are: a title has no tags, and a description was made safe.
	 */
	public static function get( int $product_id, string $field, string $language ): ?string {
		$language = self::code( $language );
		if ( '' === $language || ! in_array( $field, array( 'title', 'description' ), true ) ) {
			return null;
		}
		foreach ( array_unique( array( $language, explode( '_', $language )[0] ) ) as $code ) {
			$text = get_post_meta( $product_id, "_lmsf_{$field}_$code", true );
			if ( is_string( $text ) && '' !== $text ) {
				/**
				 * Filters a stored translation before it is shown.
				 *
				 * @since 1.0.0
				 * @param string $text       HTML.
				 * @param int    $product_id The product.
				 * @param string $field      `title` or `description`.
				 * @param string $code       Its language, such as `de` or `pt_br`.
				 */
				return (string) apply_filters( 'lmsf_translation', $text, $product_id, $field, $code );
			}
		}
		return null;
	}

	/** From the page's locale: `de` for `de_AT`, `pt_br` for `pt_BR`. */
	public static function language(): string {
		$locale = self::code( get_locale() );
		return in_array( $locale, self::REGIONAL, true ) ? $locale : explode( '_', $locale )[0];
	}

	/** On a page in `de_AT`, both `de` and `de-AT` match; `de-CH` does not. */
	public static function matches( string $language ): bool {
		$language = self::code( $language );
		return '' !== $language && str_starts_with( self::code( get_locale() ) . '_', $language . '_' );
	}

	/** @return string `pt_br` for `pt-BR`, `de_de` for `de_DE_formal`, and nothing for what is no language. */
	public static function code( string $language ): string {
		return preg_match( '/^[a-z]{2,3}(?:_[a-z]{2})?(?=_|\z)/', strtolower( strtr( trim( $language ), '-', '_' ) ), $found ) ? $found[0] : '';
	}
}
