<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Admin;

// phpcs:disable WordPress.Security.EscapeOutput -- Parameters named $html are escaped by the methods here that made them.

/**
 * The pages' forms and tables, in WordPress's own markup.
 *
 * @internal
 */
final class Html {

	public static function heading( string $text ): void {
		printf( '<h2>%s</h2>', esc_html( $text ) );
	}

	public static function paragraph( string ...$html ): void {
		echo '<div style="display:flex;flex-wrap:wrap;align-items:center;gap:8px;margin:1em 0">' . implode( ' ', array_map( static fn( string $part ): string => "<div>$part</div>", array_filter( $html ) ) ) . '</div>';
	}

	public static function link( string $text, string $url ): string {
		return sprintf( '<a href="%s">%s</a>', esc_url( $url ), esc_html( $text ) );
	}

	/** @param array<string, string> $attributes */
	public static function input( string $name, string $type, string $value, array $attributes = array() ): string {
		$html = '';
		foreach ( compact( 'name', 'type', 'value' ) + $attributes as $attribute => $text ) {
			$html .= sprintf( ' %s="%s"', $attribute, esc_attr( $text ) );
		}
		return "<input$html>";
	}

	/** A row of a form. Its label is for the first control in it. */
	public static function row( string $label, string $html, string $help = '' ): string {
		$id = wp_unique_id( 'lmsf-ls-' );
		return sprintf(
			'<tr><th scope="row"><label for="%s">%s</label></th><td>%s%s</td></tr>',
			$id,
			esc_html( $label ),
			preg_replace( '/^<\w+/', "\$0 id=\"$id\"", $html ),
			'' === $help ? '' : '<p class="description">' . esc_html( $help ) . '</p>'
		);
	}

	/**
	 * @param list<string>          $html   Its rows.
	 * @param array<string, string> $hidden
	 */
	public static function form( string $action, string $label, array $html, array $hidden = array() ): void {
		printf(
			'<form method="post" enctype="multipart/form-data">%s<table class="form-table" role="presentation">%s</table><p><button class="button button-primary">%s</button></p></form>',
			self::hidden( $action, $hidden ),
			implode( '', $html ),
			esc_html( $label )
		);
	}

	/**
	 * A button that is a form of its own.
	 *
	 * @param array<string, string> $hidden
	 * @param string                $question Asked first, where there is no way back.
	 */
	public static function button( string $action, string $label, array $hidden = array(), string $question = '' ): string {
		return sprintf(
			'<form method="post"%s>%s<button class="button">%s</button></form>',
			'' === $question ? '' : ' onsubmit="return confirm( this.dataset.question )" data-question="' . esc_attr( $question ) . '"',
			self::hidden( $action, $hidden ),
			esc_html( $label )
		);
	}

	/** Posted, as the text may be a key. */
	public static function search( string $url, string $label, string $text ): string {
		return sprintf(
			'<form method="post" action="%s">%s%s <button class="button">%s</button></form>',
			esc_url( $url ),
			self::hidden( 'search', array() ),
			self::input(
				's',
				'search',
				$text,
				array(
					'aria-label'  => $label,
					'placeholder' => $label,
					'class'       => 'regular-text',
				)
			),
			esc_html__( 'Search', 'laterreta-license-server' )
		);
	}

	/**
	 * @param list<string>       $headings
	 * @param list<list<string>> $html     Each row's cells.
	 */
	public static function table( array $headings, array $html, string $none ): void {
		if ( ! $html ) {
			self::paragraph( esc_html( $none ) );
			return;
		}
		echo '<div style="overflow-x:auto"><table class="widefat striped"><thead><tr><th scope="col">' . implode( '</th><th scope="col">', array_map( 'esc_html', $headings ) ) . '</th></tr></thead><tbody>';
		foreach ( $html as $cells ) {
			echo '<tr><td>' . implode( '</td><td>', $cells ) . '</td></tr>';
		}
		echo '</tbody></table></div>';
	}

	/** @param array<string, string> $fields */
	private static function hidden( string $action, array $fields ): string {
		$fields += array(
			'do'       => $action,
			'_wpnonce' => wp_create_nonce( Page::NONCE ),
		);
		return implode( '', array_map( static fn( string $name, string $value ): string => self::input( $name, 'hidden', $value ), array_keys( $fields ), $fields ) );
	}
}
