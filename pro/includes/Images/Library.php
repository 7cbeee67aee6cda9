<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Images;

use Laterreta\Migrator\Failure;

defined( 'ABSPATH' ) || exit;

/**
 * The pictures in the media library.
 *
 * @internal
 */
final class Library {

	/** An attachment's `Address::key()`. */
	public const KEY = '_lmsf_image';

	/** Where WordPress's and WooCommerce's own importers note an attachment's address. We use the first. */
	private const SOURCES = array( '_source_url', '_wc_attachment_source' );

	/**
	 * @param list<string> $keys
	 * @return array<string, int> Attachments by key, those whose file is gone included.
	 */
	public static function find( array $keys ): array {
		global $wpdb;
		if ( ! $keys ) {
			return array();
		}
		$list = implode( ',', array_fill( 0, count( $keys ), '%s' ) );
		// The subquery and the sum keep the database on the key's index.
		$query = "SELECT m.meta_value, m.post_id ID FROM $wpdb->postmeta m
			WHERE m.meta_key = %s AND (SELECT post_status FROM $wpdb->posts p WHERE p.ID = m.post_id) <> 'trash' AND m.meta_value IN ($list)
			ORDER BY m.post_id + 0 DESC";
		// phpcs:ignore WordPress.DB -- Another worker may have added one this moment; the list is of placeholders.
		$rows = $wpdb->get_results( $wpdb->prepare( $query, self::KEY, ...$keys ), ARRAY_A );
		$ids  = array_map( 'intval', array_column( $rows, 'ID', 'meta_value' ) );
		_prime_post_caches( array_values( $ids ), false );
		return $ids;
	}

	/**
	 * Those that another importer downloaded, which need not be stored again.
	 *
	 * @param list<int> $ids
	 * @return array<string, int> By key.
	 */
	public static function recognise( array $ids ): array {
		$found = array();
		foreach ( $ids as $id ) {
			$source = self::source( $id );
			$found += '' === $source ? array() : array( Address::key( $source ) => $id );
		}
		return $found;
	}

	public static function source( int $id ): string {
		return (string) current( array_filter( array_map( static fn( string $key ): mixed => get_post_meta( $id, $key, true ), self::SOURCES ), static fn( mixed $value ): bool => is_string( $value ) && '' !== $value ) );
	}

	public static function is_merchants( int $id ): bool {
		return $id > 0 && 'attachment' === get_post_type( $id ) && '' === self::source( $id );
	}

	/** A plugin may have moved the file to another host, and then it is not missed here. */
	public static function has_file( int $id ): bool {
		$url = (string) wp_get_attachment_url( $id );
		return '' !== $url && ( file_exists( Files::path( $id ) ) || ! str_starts_with( $url, wp_get_upload_dir()['baseurl'] ) );
	}

	public static function alt_text( string $text ): string {
		// Not sanitize_text_field(), which would take "100%cotton" for an encoded byte.
		return trim( (string) preg_replace( '/[\s\p{Cc}]+/u', ' ', htmlspecialchars( wp_check_invalid_utf8( $text, true ), ENT_NOQUOTES, 'UTF-8', false ) ) );
	}

	/**
	 * Moves a downloaded picture in, without its smaller sizes.
	 *
	 * @param int $id An attachment that lost its file, or 0 for a new one.
	 * @throws Failure When it cannot be stored.
	 */
	public static function store( Picture $picture, string $url, int $id, int $parent, int $author ): int {
		$name   = pathinfo( Address::file_name( $url ), PATHINFO_FILENAME );
		$folder = wp_upload_dir();
		// The key makes the name unique without reading the folder, and the same after a crash.
		$file = sprintf( '%s/%s.%s', $folder['path'], ltrim( substr( (string) preg_replace( '/[^a-z0-9_]+/i', '-', remove_accents( $name ) ), 0, 80 ) . '-' . substr( Address::key( $url ), 0, 10 ), '-' ), $picture->extension() );
		// phpcs:ignore WordPress.PHP.NoSilencedErrors -- The failure is reported.
		if ( $folder['error'] || ! @copy( $picture->file, $file ) || filesize( $file ) !== filesize( $picture->file ) ) {
			wp_delete_file( $file );
			Failure::raise( 'not_stored', __( 'it could not be written to the uploads folder, which may be full', 'laterreta-migrator-pro' ) );
		}

		$post = array(
			'post_mime_type' => $picture->type,
			'post_title'     => esc_html( mb_substr( $name, 0, 200 ) ),
			'post_name'      => pathinfo( $file, PATHINFO_FILENAME ),
			'post_author'    => $author,
			'guid'           => $folder['url'] . '/' . basename( $file ),
		);
		$id   = $id ? self::refile( $id, $file, $picture ) : wp_insert_attachment( wp_slash( $post ), $file, $parent, true );
		if ( is_wp_error( $id ) ) {
			wp_delete_file( $file );
			Failure::raise( 'not_stored', $id->get_error_message() );
		}
		update_post_meta( $id, self::KEY, Address::key( $url ) );
		update_post_meta( $id, self::SOURCES[0], wp_slash( $url ) );
		if ( ! $picture->width ) {
			return $id;
		}
		// Not wp_update_attachment_metadata(), on which offloading plugins take the file away before it has its sizes.
		foreach ( array(
			Sizes::DUE                => 0,
			'_wp_attachment_metadata' => array(
				'width'    => $picture->width,
				'height'   => $picture->height,
				'file'     => _wp_relative_upload_path( $file ),
				'filesize' => filesize( $file ),
				// Those of a picture that lost its file may still be there.
				'sizes'    => ( (array) wp_get_attachment_metadata( $id, true ) )['sizes'] ?? array(),
			),
		) as $key => $value ) {
			update_post_meta( $id, $key, wp_slash( $value ) );
		}
		return $id;
	}

	/** Descriptions point at the old file's address, so it goes back there. */
	private static function refile( int $id, string &$file, Picture $picture ): int|\WP_Error {
		$old = Files::path( $id );
		// phpcs:ignore WordPress.WP.AlternativeFunctions -- Both are in the uploads folder.
		if ( get_post_mime_type( $id ) === $picture->type && wp_mkdir_p( dirname( $old ) ) && rename( $file, $old ) ) {
			$file = $old;
		}
		update_attached_file( $id, $file );
		return wp_update_post(
			array(
				'ID'             => $id,
				'post_mime_type' => $picture->type,
			),
			true
		);
	}
}
