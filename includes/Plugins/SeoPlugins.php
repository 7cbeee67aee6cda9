<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Plugins;

/**
 * Which SEO plugin, if any, prints the site's titles and descriptions.
 *
 * @internal
 */
final class SeoPlugins {

	/** Those that do not read imported text, by a constant that each defines. */
	private const OTHERS = array(
		'THE_SEO_FRAMEWORK_VERSION' => 'The SEO Framework',
		'SLIM_SEO_VER'              => 'Slim SEO',
		'SQ_VERSION'                => 'Squirrly SEO',
		'SMARTCRAWL_VERSION'        => 'SmartCrawl',
	);

	public static function is_any_active(): bool {
		return self::one_reads_meta() || AllInOneSeo::is_active() || null !== self::other();
	}

	/** Whether one is active that reads the text from where an import always puts it. */
	public static function one_reads_meta(): bool {
		return defined( 'WPSEO_VERSION' ) || defined( 'SEOPRESS_VERSION' ) || self::rank_math_prints();
	}

	/** The name of an active one that does not read imported text. */
	public static function other(): ?string {
		return array_values( array_filter( self::OTHERS, 'defined', ARRAY_FILTER_USE_KEY ) )[0] ?? null;
	}

	/** It prints nothing until its set-up has been done or skipped. */
	private static function rank_math_prints(): bool {
		$awaits_setup = array( 'RankMath\Helper', 'is_invalid_registration' );
		return defined( 'RANK_MATH_VERSION' ) && ! ( is_callable( $awaits_setup ) && $awaits_setup() );
	}
}
