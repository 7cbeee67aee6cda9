<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Sync;

defined( 'ABSPATH' ) || exit;

/**
 * What the merchant chose.
 *
 * @internal
 */
final class Settings {

	public const INTERVALS = array(
		'off'    => 0,
		'hourly' => HOUR_IN_SECONDS,
		'daily'  => DAY_IN_SECONDS,
		'weekly' => WEEK_IN_SECONDS,
	);

	private const OPTION = 'lmsf_pro_sync';

	/** @return array{schedule: string, draftSoldOut: bool} */
	public static function get(): array {
		$saved    = (array) get_option( self::OPTION, array() );
		$schedule = $saved['schedule'] ?? null;
		return array(
			'schedule'     => is_string( $schedule ) && isset( self::INTERVALS[ $schedule ] ) ? $schedule : 'off',
			'draftSoldOut' => ! empty( $saved['draftSoldOut'] ),
		);
	}

	/** @param array<string, mixed> $changes */
	public static function save( array $changes ): void {
		update_option( self::OPTION, $changes + self::get(), false );
	}
}
