<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Page;

use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Undo\PostRemoval;

/**
 * Deletes pages together, but for those that a setting names.
 *
 * @internal
 */
final class PageRemoval extends PostRemoval {

	public function __construct( Run $run ) {
		parent::__construct( $run, 'page', __( 'Deleted pages', 'laterreta-migrator' ) );
	}

	protected function with_dependents( array $ids ): array {
		$policies = array_map( static fn( string $option ): int => (int) get_option( $option ), array_values( Policies::OPTIONS ) );
		return array( ...parent::with_dependents( $ids ), ...$policies );
	}
}
