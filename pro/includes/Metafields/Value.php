<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Metafields;

/**
 * A metafield's value, decoded. An export names no type, so there it goes by the value's shape.
 *
 * @internal
 */
final class Value {

	private const UNITS = array(
		'millimeters'           => 'mm',
		'centimeters'           => 'cm',
		'meters'                => 'm',
		'inches'                => 'in',
		'feet'                  => 'ft',
		'yards'                 => 'yd',
		'grams'                 => 'g',
		'kilograms'             => 'kg',
		'ounces'                => 'oz',
		'pounds'                => 'lb',
		'milliliters'           => 'ml',
		'centiliters'           => 'cl',
		'liters'                => 'l',
		'cubic_meters'          => 'm³',
		'fluid_ounces'          => 'fl oz',
		'pints'                 => 'pt',
		'quarts'                => 'qt',
		'gallons'               => 'gal',
		'imperial_fluid_ounces' => 'imp fl oz',
		'imperial_pints'        => 'imp pt',
		'imperial_quarts'       => 'imp qt',
		'imperial_gallons'      => 'imp gal',
	);

	/** Their value is what it reads, whatever it looks like. */
	private const VERBATIM = array( 'single_line_text_field', 'multi_line_text_field', 'json', 'string', 'json_string' );

	/** @var array<string, array{string, string}> No and yes, by locale. */
	private static array $words = array();

	private readonly string $raw;
	private readonly string $base;

	/** @var list<mixed> Each a string, a boolean or what JSON gave. */
	private readonly array $parts;

	public function __construct( string $value, private readonly string $type ) {
		$this->raw  = trim( (string) preg_replace( '/[\x00-\x08\x0B\x0C\x0E-\x1F]/', '', $value ) );
		$this->base = (string) preg_replace( '/^list\./', '', $type );
		$json       = in_array( $type, self::VERBATIM, true ) ? null : json_decode( $this->raw, true );
		$flag       = in_array( $type, array( '', 'boolean' ), true ) ? array_search( strtolower( $this->raw ), array( 'false', 'true' ), true ) : false;

		$this->parts = match ( true ) {
			false !== $flag => array( (bool) $flag ),
			'null' === $this->raw && ! in_array( $this->base, array_slice( self::VERBATIM, 0, 2 ), true ) => array(),
			is_array( $json ) => array_is_list( $json ) ? $json : array( $json ),
			default => array( $this->raw ),
		};
	}

	/** Whether it holds only ids, which mean nothing outside Shopify. */
	public function is_reference(): bool {
		return (bool) preg_match( '#^(\[\s*")?gid:(\\\\?/){2}shopify#', $this->raw );
	}

	public function is_rich(): bool {
		return 1 === count( $this->parts ) && is_array( $this->parts[0] ) && 'root' === ( $this->parts[0]['type'] ?? null );
	}

	public function text(): string {
		return implode( ', ', $this->each( self::words( ... ) ) );
	}

	/** @return list<string> For an attribute: one for each entry of a list, or each line. An export joins a list by semicolons or lines. */
	public function entries(): array {
		$between = '' === $this->type && array( $this->raw ) === $this->parts ? '/;\s|[\r\n]/' : '/[\r\n]/';
		$entries = (array) preg_split( $between, implode( "\n", $this->each( self::words( ... ) ) ) );
		return array_values( array_filter( array_map( static fn( mixed $entry ): string => trim( (string) $entry ), $entries ), static fn( string $entry ): bool => '' !== $entry ) );
	}

	/** For a meta key: HTML for rich text, WooCommerce's `yes` or `no` for a boolean, and otherwise plain text. */
	public function meta(): string {
		if ( 1 === count( $this->parts ) && is_bool( $this->parts[0] ) ) {
			return wc_bool_to_string( $this->parts[0] );
		}
		return $this->is_rich() ? $this->html() : implode( ', ', $this->each( static fn( mixed $part ): string => self::url( $part ) ?? self::words( $part ) ) );
	}

	/** It can stand in a sentence, unless it is rich text. */
	public function html(): string {
		if ( $this->is_rich() ) {
			return Html::rich( $this->parts[0] );
		}
		return implode(
			', ',
			$this->each(
				function ( mixed $part ): string {
					$url  = 'url' === $this->base && is_string( $part ) ? $part : self::url( $part );
					$html = Html::lines( self::words( $part ) );
					return null === $url ? $html : Html::link( $url, $html );
				}
			)
		);
	}

	/** For the short description. */
	public function block( string $label ): string {
		$html = $this->html();
		if ( '' === $html || '' === $label ) {
			return '' === $html || $this->is_rich() ? $html : "<p>$html</p>";
		}
		$label = Html::text( rtrim( $label, ':' ) );
		return $this->is_rich() ? "<p><strong>$label</strong></p>$html" : "<p><strong>$label:</strong> $html</p>";
	}

	/**
	 * @param callable(mixed): string $show
	 * @return array<string> Without the empty ones.
	 */
	private function each( callable $show ): array {
		return array_filter( array_map( $show, $this->parts ), static fn( string $text ): bool => '' !== $text );
	}

	private static function url( mixed $part ): ?string {
		return is_array( $part ) && is_string( $part['url'] ?? null ) && ! array_diff( array_keys( $part ), array( 'url', 'text' ) ) ? $part['url'] : null;
	}

	private static function words( mixed $part ): string {
		if ( ! is_array( $part ) ) {
			return is_bool( $part ) ? self::yes_or_no( $part ) : trim( (string) $part );
		}
		$has = static fn( string ...$names ): bool => ! array_diff( $names, array_keys( array_filter( $part, 'is_scalar' ) ) );
		return match ( true ) {
			'root' === ( $part['type'] ?? null ) => Html::words( Html::rich( $part ) ),
			$has( 'amount', 'currency_code' ) => preg_replace( '/^(-?\d+\.\d)$/', '${1}0', self::number( $part['amount'] ) ) . " {$part['currency_code']}",
			$has( 'value', 'scale_max' ) => self::number( $part['value'] ) . ' / ' . self::number( $part['scale_max'] ),
			$has( 'value', 'unit' ) => self::number( $part['value'] ) . ' ' . self::unit( (string) $part['unit'] ),
			null !== self::url( $part ) => $has( 'text' ) && '' !== $part['text'] ? (string) $part['text'] : $part['url'],
			default => $part ? (string) wp_json_encode( $part, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE ) : '',
		};
	}

	/** With no zeros at the end, and never rounded. */
	private static function number( mixed $number ): string {
		return (string) preg_replace( '/(\.\d*[1-9])0+$|\.0+$/', '$1', (string) $number );
	}

	private static function unit( string $unit ): string {
		return self::UNITS[ strtolower( $unit ) ] ?? strtr( strlen( $unit ) > 3 ? strtolower( $unit ) : $unit, '_', ' ' );
	}

	/** In the shop's language, whichever the person who runs the import reads. */
	private static function yes_or_no( bool $value ): string {
		$locale = get_locale();
		if ( ! isset( self::$words[ $locale ] ) ) {
			$switched               = switch_to_locale( $locale );
			self::$words[ $locale ] = array( __( 'No', 'laterreta-migrator-pro' ), __( 'Yes', 'laterreta-migrator-pro' ) );
			if ( $switched ) {
				restore_previous_locale();
			}
		}
		return self::$words[ $locale ][ (int) $value ];
	}
}
