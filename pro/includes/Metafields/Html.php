<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Metafields;

/**
 * Builds safe HTML from plain text and from Shopify's rich text.
 *
 * @internal
 */
final class Html {

	private const SCHEMES = array( 'http', 'https', 'mailto', 'tel' );

	/** A bracket could open a shortcode. WordPress turns the shorter &#91; back into one. */
	public static function text( string $text ): string {
		return str_replace( '[', '&#091;', htmlspecialchars( $text, ENT_QUOTES | ENT_SUBSTITUTE ) );
	}

	public static function lines( string $text ): string {
		return (string) preg_replace( '/\r\n?|\n/', '<br>', self::text( $text ) );
	}

	/** An address that is not safe leaves just the text. */
	public static function link( string $url, string $html, string $title = '', bool $new_tab = false ): string {
		$href = str_replace( array( '[', ']' ), array( '%5B', '%5D' ), esc_url( $url, self::SCHEMES ) );
		return '' === $href ? $html : "<a href=\"$href\"" . ( '' === $title ? '' : ' title="' . self::text( $title ) . '"' ) . ( $new_tab ? ' target="_blank" rel="noopener"' : '' ) . ">$html</a>";
	}

	/** @param mixed $node Of the tree of a `rich_text_field`. A type that is not known gives its content. */
	public static function rich( mixed $node ): string {
		if ( ! is_array( $node ) ) {
			return '';
		}
		$field = static fn( string $name ): string => is_scalar( $node[ $name ] ?? null ) ? (string) $node[ $name ] : '';
		$wrap  = static fn( string $tag, string $html ): string => '' === $html ? '' : "<$tag>$html</$tag>";
		$html  = self::lines( $field( 'value' ) ) . implode( array_map( self::rich( ... ), (array) ( $node['children'] ?? array() ) ) );
		$html  = empty( $node['italic'] ) ? $html : $wrap( 'em', $html );
		$html  = empty( $node['bold'] ) ? $html : $wrap( 'strong', $html );
		return match ( $field( 'type' ) ) {
			'paragraph' => $wrap( 'p', $html ),
			'heading' => $wrap( 'h' . min( 6, max( 1, (int) ( $node['level'] ?? 2 ) ) ), $html ),
			'list' => $wrap( 'ordered' === $field( 'listType' ) ? 'ol' : 'ul', $html ),
			'list-item' => $wrap( 'li', $html ),
			'link' => self::link( $field( 'url' ), $html, $field( 'title' ), '_blank' === $field( 'target' ) ),
			default => $html,
		};
	}

	/** The words of what `rich()` built, a line for each block. */
	public static function words( string $html ): string {
		return trim( html_entity_decode( (string) preg_replace( array( '#</(p|h\d|li)>|<br>#', '#<[^>]*>#' ), array( "\n", '' ), $html ), ENT_QUOTES | ENT_HTML5, 'UTF-8' ) );
	}
}
