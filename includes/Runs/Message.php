<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

/**
 * A line for the report: plain text with a stable code.
 *
 * @phpstan-type Line array{code: string, level: string, text: string}
 */
final class Message {

	/** @return Line */
	public static function of( string $level, string $code, string $text ): array {
		return array(
			'code'  => $code,
			'level' => $level,
			'text'  => $text,
		);
	}

	/** @return Line */
	public static function warning( string $code, string $text ): array {
		return self::of( 'warning', $code, $text );
	}
}
