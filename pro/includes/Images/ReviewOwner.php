<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Images;

use Laterreta\Migrator\Runs\Run;

defined( 'ABSPATH' ) || exit;

/**
 * The pictures of a review, which are shown under its text.
 *
 * @internal
 */
final class ReviewOwner extends Owner {

	/** Attachment ids, joined by commas. */
	public const GALLERY_KEY = '_lmsf_gallery';

	private const META = array(
		'gallery' => self::GALLERY_KEY,
		'marker'  => Marker::META,
	);

	public static function kind(): string {
		return 'review';
	}

	public static function label(): string {
		return __( 'Reviews with pictures', 'laterreta-migrator-pro' );
	}

	public static function amend( Run $run, array $items, callable $change ): void {
		$change();
	}

	public static function prime( array $ids ): void {
		_prime_comment_caches( $ids );
	}

	/** Filters a comment's text. */
	public static function show( mixed $text, mixed $comment = null ): mixed {
		$pictures = '';
		foreach ( $comment instanceof \WP_Comment && 'review' === $comment->comment_type ? ( new self( (int) $comment->comment_ID ) )->gallery() : array() as $id ) {
			$picture   = wp_get_attachment_image( $id, 'thumbnail', false, array( 'alt' => __( 'The reviewer’s picture', 'laterreta-migrator-pro' ) ) );
			$pictures .= '' === $picture ? '' : sprintf( '<a href="%s">%s</a> ', esc_url( (string) wp_get_attachment_url( $id ) ), $picture );
		}
		return '' === $pictures ? $text : "$text<p class=\"lmsf-review-pictures\">$pictures</p>";
	}

	/** A reviewer who is erased takes their pictures off the review. */
	public static function forget( mixed $is_erased, mixed $comment ): mixed {
		if ( true === $is_erased && $comment instanceof \WP_Comment ) {
			delete_comment_meta( (int) $comment->comment_ID, self::GALLERY_KEY );
		}
		return $is_erased;
	}

	public function exists(): bool {
		return $this->id > 0 && null !== get_comment( $this->id );
	}

	public function urls(): array {
		return array(
			'edit' => admin_url( "comment.php?action=editcomment&c=$this->id" ),
			'view' => null,
		);
	}

	public function post_id(): int {
		return 0;
	}

	public function room(): int {
		return PHP_INT_MAX;
	}

	protected function get_own( string $place ): string {
		return isset( self::META[ $place ] ) ? (string) get_comment_meta( $this->id, self::META[ $place ], true ) : '';
	}

	protected function set_own( string $place, string $value ): void {
		self::put( 'comment', $this->id, self::META[ $place ], $value );
	}
}
