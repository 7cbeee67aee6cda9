<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\License;

defined( 'ABSPATH' ) || exit;

/**
 * Fills the "View details" dialog.
 *
 * @internal
 */
final class Details {

	public static function register(): void {
		add_filter( 'plugins_api', self::answer( ... ), 10, 3 );
	}

	private static function answer( mixed $result, mixed $action, mixed $args ): mixed {
		if ( 'plugin_information' !== $action || Server::PRODUCT !== ( $args->slug ?? null ) ) {
			return $result;
		}
		Check::when_due();
		$release = Check::release();
		if ( ! $release ) {
			return new \WP_Error( 'no_details', esc_html( '' === Server::address() ? (string) Words::of( 'no_server' ) : __( 'The licence server has given no details yet. Try again later.', 'laterreta-migrator-pro' ) ) );
		}
		$obstacle = version_compare( $release['version'], LMSF_PRO_VERSION, '>' ) ? Obstacle::to( $release ) : null;
		$notice   = $obstacle ? '<p><strong>' . esc_html( $obstacle->get_error_message() ) . '</strong></p>' : '';
		return (object) array(
			'name'          => 'Laterreta Migrator Pro',
			'slug'          => Server::PRODUCT,
			'external'      => true,
			'version'       => $release['version'],
			'author'        => esc_html( $release['author'] ),
			'homepage'      => esc_url_raw( $release['homepage'] ),
			'requires'      => $release['requires'],
			'requires_php'  => $release['requires_php'],
			'tested'        => $release['tested'],
			'last_updated'  => strtotime( $release['date'] ) ? $release['date'] : '',
			'download_link' => $obstacle ? '' : Server::url( 'get' ),
			'sections'      => array(
				'description' => $notice . '<p>' . esc_html( $release['description'] ) . '</p>',
				'changelog'   => $notice . implode( '', array_map( self::changes( ... ), Check::changelog() ) ),
			),
		);
	}

	/** @param array<string, string> $entry */
	private static function changes( array $entry ): string {
		$lines = array_filter( array_map( static fn( string $line ): string => (string) preg_replace( '/^[-*] +/', '', trim( $line ) ), explode( "\n", $entry['changes'] ) ) );
		$items = array_map( static fn( string $line ): string => '<li>' . esc_html( $line ) . '</li>', $lines );
		return '<h4>' . esc_html( $entry['version'] . ' (' . substr( $entry['date'], 0, 10 ) . ')' ) . '</h4><ul>' . implode( '', $items ) . '</ul>';
	}
}
