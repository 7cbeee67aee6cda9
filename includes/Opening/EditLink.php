<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Opening;

use Laterreta\Migrator\Storage\Text;

/**
 * The name of a post or a term, and where it is edited. A user who may not edit it is sent to the dashboard.
 *
 * @internal
 * @phpstan-type Link array{label: string, href: string}
 */
final class EditLink {

	/** @return Link */
	public static function of_post( int $id ): array {
		$title = (string) get_post( $id )?->post_title;
		return array(
			'label' => '' === $title ? "#$id" : Text::plain( $title ),
			'href'  => get_edit_post_link( $id, 'raw' ) ?? admin_url(),
		);
	}

	/** @return Link */
	public static function of_term( int $id ): array {
		$term = get_term( $id );
		return array(
			'label' => $term instanceof \WP_Term ? Text::plain( $term->name ) : "#$id",
			'href'  => get_edit_term_link( $id ) ?? admin_url(),
		);
	}
}
