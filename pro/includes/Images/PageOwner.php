<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Images;

defined( 'ABSPATH' ) || exit;

/**
 * The pictures of a page.
 *
 * @internal
 */
final class PageOwner extends PostOwner {

	public static function kind(): string {
		return 'page';
	}

	public static function label(): string {
		return __( 'Pages with pictures', 'laterreta-migrator-pro' );
	}
}
