<?php
declare( strict_types=1 );

namespace Laterreta\Sniffs\Layout;

use PHP_CodeSniffer\Files\File;
use PHP_CodeSniffer\Sniffs\Sniff;

/**
 * Keeps dependencies pointing one way. A folder of `includes/` may use only those that stand before it in the list.
 */
final class DirectionSniff implements Sniff {

	/** From the bottom up. Each kind stands where `Kinds` does, and says with `comes_after()` which other kinds it may use. */
	private const FOLDERS = array(
		'Failure',
		'Storage',
		'Runs',
		'Shopify',
		'Rest',
		'Content',
		'Translations',
		'Plugins',
		'Undo',
		'Terms',
		'Kinds',
		'StoreSettings',
		'Opening',
		'Upgrades',
		'AddOns',
		'Frontend',
		'Admin',
	);

	private const NAME = '/Laterreta\\\\Migrator\\\\(\w+)(?:\\\\(\w+))?/';

	/** @return list<int> */
	public function register(): array {
		return array( T_NAMESPACE );
	}

	/** @param int $position Of the file's namespace. */
	public function process( File $file, $position ): int {
		$lines = explode( "\n", $file->getTokensAsString( 0, $file->numTokens, true ) ); // phpcs:ignore WordPress.NamingConventions -- PHP_CodeSniffer's own.
		if ( preg_match( self::NAME, $lines[ $file->getTokens()[ $position ]['line'] - 1 ], $own ) ) {
			foreach ( $lines as $index => $line ) {
				if ( preg_match( self::NAME, $line, $used ) && ! self::may_use( $own, $used, $file->getFilename() ) ) {
					$file->addErrorOnLine( '%s may not use %s. See docs/architecture.md.', $index + 1, 'Backwards', array( $own[0], $used[0] ) );
				}
			}
		}
		return count( $file->getTokens() );
	}

	/**
	 * @param array<string> $own  The folder and the subfolder of the file.
	 * @param array<string> $used Those of what it uses.
	 */
	private static function may_use( array $own, array $used, string $path ): bool {
		if ( 'Kinds' === $own[1] && 'Kinds' === $used[1] && isset( $own[2], $used[2] ) ) {
			return $own[2] === $used[2] || in_array( $used[2], self::earlier_kinds( $own[2], $path ), true );
		}
		$places = array_flip( self::FOLDERS );
		return isset( $places[ $own[1] ], $places[ $used[1] ] ) && $places[ $used[1] ] <= $places[ $own[1] ];
	}

	/** @return list<string> Their folders. */
	private static function earlier_kinds( string $kind, string $path ): array {
		$main = preg_replace( '#(.*/Kinds/).*#', "\$1$kind/{$kind}Kind.php", $path );
		$code = is_readable( (string) $main ) ? (string) file_get_contents( (string) $main ) : '';
		preg_match( '/function comes_after\(\): array \{(.*?)\}/s', $code, $method );
		preg_match_all( "/'(\w+)'/", $method[1] ?? '', $names );
		return array_map( 'ucfirst', $names[1] );
	}
}
