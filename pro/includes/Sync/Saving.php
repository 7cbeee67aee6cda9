<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Sync;

use Laterreta\Migrator\AddOns\Imports;
use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Runs\Run;

/**
 * The routine run through which the import's own writer compares and saves.
 *
 * @internal
 */
final class Saving {

	private const SECONDS = 5;

	public function __construct( private readonly Job $job ) {}

	public function run(): Run {
		$run = Imports::find( $this->job->run_id );
		return 'running' === $run?->state ? $run : Failure::raise( 'run_lost', __( 'The sync’s work was stopped or removed from outside: sync again.', 'laterreta-migrator-pro' ) );
	}

	/**
	 * Staging a product again changes nothing.
	 *
	 * @param array<array<string, mixed>> $records
	 * @return bool Whether all that is staged has been dealt with.
	 */
	public function save( array $records = array() ): bool {
		$run    = $records ? Imports::stage( $this->run()->id, array_values( $records ) ) : $this->run();
		$before = self::pending( $run );
		$began  = microtime( true );
		$left   = $before > 0 ? self::pending( Imports::work( $run->id, self::SECONDS ) ) : 0;
		if ( $left > 0 && $left === $before && microtime( true ) - $began < 1 ) {
			// A migration, or another worker, has the writer for now.
			$this->job->not_before = time() + 2;
		}
		if ( 0 === $left ) {
			$this->report_failures();
		}
		return 0 === $left;
	}

	/** Reports what was saved, and ends the run. What is left of it is finished in the background. */
	public function close( string $outcome ): void {
		$id = $this->job->run_id;
		if ( ! Imports::find( $id ) ) {
			return;
		}
		$run = 'stopped' === $outcome ? Imports::command( $id, 'cancel' ) : Imports::stage( $id, array(), 'complete' === $outcome ? 'complete' : 'partial' );
		$this->report_failures();

		$report  = $this->job->report;
		$updated = wp_list_filter( $this->items( 'update', Report::MOST_NAMED )['items'], array( 'state' => 'done' ) );
		foreach ( $updated as $item ) {
			$report->add( 'updated', $item['objectId'], $item['title'], implode( '; ', array_map( self::change( ... ), $item['changes'] ) ) );
		}
		$report->count( 'updated', $run->to_array()['counts']['product']['updated'] - count( $updated ) );
		foreach ( $this->items( 'warned', 500 )['items'] as $item ) {
			// The report names the variants itself.
			foreach ( array_filter( $item['messages'], static fn( array $message ): bool => 'variants_differ' !== $message['code'] ) as $message ) {
				$report->notice( $message['code'], "{$item['title']}: {$message['text']}" );
			}
		}
		Imports::work( $id, 1 );
	}

	private function report_failures(): void {
		foreach ( $this->items( 'fail', 500, $this->job->after_item )['items'] as $item ) {
			$this->job->report->add( 'failed', (int) $item['objectId'], $item['title'], end( $item['messages'] )['text'] ?? '' );
			$this->job->unsaved[]  = (int) $item['objectId'];
			$this->job->after_item = $item['id'];
		}
	}

	/** @return array{items: list<array<string, mixed>>, total: int} */
	private function items( string $filter, int $most, int $after = 0 ): array {
		return Imports::items( $this->job->run_id, compact( 'filter', 'after' ) + array( 'perPage' => $most ) );
	}

	private static function pending( Run $run ): int {
		return $run->to_array()['counts']['product']['pending'];
	}

	/** @param array<string, string> $change */
	private static function change( array $change ): string {
		$shown = static fn( string $value ): string => wc_get_product_stock_status_options()[ $value ] ?? ( '' === $value ? '–' : $value );
		/* translators: 1: a field, such as "Regular price". 2: its old value. 3: its new value. */
		$text = sprintf( __( '%1$s: %2$s → %3$s', 'laterreta-migrator-pro' ), $change['label'], $shown( $change['from'] ), $shown( $change['to'] ) );
		return isset( $change['variant'] ) ? "$text ({$change['variant']})" : $text;
	}
}
