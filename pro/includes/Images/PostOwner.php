<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Images;

use Laterreta\Migrator\AddOns\Imported;
use Laterreta\Migrator\Runs\Run;

defined( 'ABSPATH' ) || exit;

/**
 * The pictures of a blog post.
 *
 * @internal
 */
class PostOwner extends Owner {

	private const META = array(
		'gallery' => '_thumbnail_id',
		'marker'  => Marker::META,
	);

	public static function kind(): string {
		return 'post';
	}

	public static function label(): string {
		return __( 'Blog posts with pictures', 'laterreta-migrator-pro' );
	}

	public static function amend( Run $run, array $items, callable $change ): void {
		$item = array_pop( $items );
		$item ? Imported::amend_post( $run, $item->object_id, static fn() => self::amend( $run, $items, $change ) ) : $change();
	}

	public static function prime( array $ids ): void {
		_prime_post_caches( $ids, false );
	}

	public function exists(): bool {
		return static::kind() === get_post_type( $this->id ) && 'trash' !== get_post_status( $this->id );
	}

	public function urls(): array {
		return array(
			'edit' => admin_url( "post.php?post=$this->id&action=edit" ),
			'view' => (string) get_permalink( $this->id ),
		);
	}

	public function post_id(): int {
		return $this->id;
	}

	public function room(): int {
		return 1;
	}

	protected function get_own( string $place ): string {
		$value = isset( self::META[ $place ] ) ? get_post_meta( $this->id, self::META[ $place ], true ) : get_post_field( 'post_content', $this->id, 'raw' );
		return is_string( $value ) ? $value : '';
	}

	protected function set_own( string $place, string $value ): void {
		global $wpdb;
		if ( isset( self::META[ $place ] ) ) {
			self::put( 'post', $this->id, self::META[ $place ], $value );
			return;
		}
		// phpcs:ignore WordPress.DB.DirectDatabaseQuery -- wp_update_post() would filter the text again, by who is logged in.
		$wpdb->update( $wpdb->posts, array( 'post_content' => $value ), array( 'ID' => $this->id ) );
		clean_post_cache( $this->id );
	}
}
