<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Page;

use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\Kinds;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Undo\Removal;

/**
 * Pages and policies.
 *
 * @internal
 */
final class PageKind extends ContentKind {

	public function name(): string {
		return 'page';
	}

	public function schema(): array {
		return Kinds::generated_schema( __DIR__ );
	}

	public function plural_label(): string {
		return __( 'Pages', 'laterreta-migrator' );
	}

	public function required_capability(): string {
		return 'publish_pages';
	}

	public function comes_after(): array {
		return array( 'product' );
	}

	public function written_tables(): array {
		return array( ...parent::written_tables(), 'options' );
	}

	public function forget_cached( array $items ): void {
		parent::forget_cached( $items );
		wp_cache_delete_multiple( array( 'alloptions', ...array_values( Policies::OPTIONS ) ), 'options' );
	}

	protected function wanted( Run $run, Item $item ): array {
		if ( ! $item->object_id ) {
			array_push( $item->messages, ...Policies::messages( $run, $item->record['handle'] ) );
		}
		return parent::wanted( $run, $item );
	}

	protected function store( Run $run, int $id, array $changed ): int {
		$saved = parent::store( $run, $id, $changed );
		if ( ! $id ) {
			Policies::take_place( $run, $saved, $changed[ Finder::HANDLE_KEY ] );
		}
		return $saved;
	}

	protected function removal( Run $run ): Removal {
		return new PageRemoval( $run );
	}

	protected function remove( Run $run, int $id ): void {
		Policies::leave_place( $id );
		parent::remove( $run, $id );
	}
}
