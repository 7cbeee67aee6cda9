<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Writer;

use Laterreta\Migrator\Runs\Message;

/**
 * A description made safe, the same whoever is logged in.
 *
 * @internal
 * @phpstan-import-type Line from Message
 */
final class Description {

	private const CODE = '#<(script|style)\b[^>]*>.*?(?:</\1\s*>|\z)#is';

	/** Their loss changes nothing that a shopper sees. */
	private const NOISE = array( 'meta', 'html', 'head', 'body', 'link', 'xml', 'base', 'picture', 'wbr', 'nobr', 'center' );

	/** @var array<string, array<string, mixed>>|null */
	private static ?array $allowed = null;

	public readonly string $html;

	/** @var list<string> The kinds of element that were taken out. */
	private readonly array $removed;

	public function __construct( string $source ) {
		// A sign that opens no tag would take the text after it along.
		$html = (string) preg_replace( array( '#<!--.*?(?:-->|\z)#s', '#<(?![a-z/!?])#i' ), array( '', '&lt;' ), Text::storable( $source ) );
		preg_match_all( '#<([a-z][a-z0-9-]*)(?=[\s/>])#i', (string) preg_replace( self::CODE, '<$1>', $html ), $tags );
		$this->removed = array_values( array_diff( array_unique( array_map( 'strtolower', $tags[1] ) ), array_keys( self::allowed() ), self::NOISE ) );

		// Pasted pictures are safe, though their scheme is not in general.
		$pasted = 'https://pasted.invalid/';
		$html   = (string) preg_replace( array( self::CODE, '#(?<=src=["\'])data:(?=image/(?:png|jpe?g|gif|webp|avif);base64,)#i' ), array( '', $pasted ), $html );
		$html   = (string) preg_replace( '#(?<=src=["\'])' . preg_quote( $pasted, '#' ) . '(?=image/(?:png|jpe?g|gif|webp|avif);base64,)#i', 'data:', wp_kses( $html, self::allowed() ) );

		// WordPress turns the shorter &#91; back into a bracket.
		$this->html = trim( (string) preg_replace( '#\[(?=/?[\w-])#', '&#091;', $html ) );
	}

	/**
	 * What is stored for a product or a category.
	 *
	 * @param array<string, mixed> $record
	 * @param int                  $id     0 for what is new.
	 */
	public function stored( array $record, int $id ): string {
		/**
		 * Filters a description after it was made safe, before it is compared with the shop's and stored.
		 *
		 * @since 1.0.0
		 * @param string               $html   The description.
		 * @param array<string, mixed> $record The product or collection.
		 * @param int                  $id     Its post or term; 0 for a product that is not in the shop yet.
		 */
		return (string) apply_filters( 'lmsf_description', $this->html, $record, $id );
	}

	/** @return list<Line> */
	public function messages(): array {
		if ( ! $this->removed ) {
			return array();
		}
		/* translators: %s: names of HTML elements, such as "script, form". */
		return array( Message::warning( 'markup_removed', sprintf( __( 'Code that is not safe in a shop was taken out of the description: %s.', 'laterreta-migrator' ), implode( ', ', $this->removed ) ) ) );
	}

	/** @return array<string, array<string, mixed>> */
	private static function allowed(): array {
		$any             = static fn( string $names ): array => array_fill_keys( explode( ' ', $names ), true );
		self::$allowed ??= array(
			'iframe' => $any( 'src width height title allow allowfullscreen frameborder loading referrerpolicy scrolling style class' ),
			'source' => $any( 'src type media' ),
		) + wp_kses_allowed_html( 'post' );
		return self::$allowed;
	}
}
