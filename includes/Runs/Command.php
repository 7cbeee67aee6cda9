<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Failure;
use WP_CLI;

/**
 * `wp lmsf work`, `status` and `undo`.
 *
 * @internal
 */
final class Command {

	public static function register(): void {
		if ( ! defined( 'WP_CLI' ) || ! class_exists( WP_CLI::class ) ) {
			return;
		}
		$run      = array(
			'type'        => 'positional',
			'name'        => 'run',
			'optional'    => true,
			'description' => 'The run. Default: the latest.',
		);
		$flag     = static fn( string $name, string $description ): array => array(
			'type'        => 'flag',
			'name'        => $name,
			'optional'    => true,
			'description' => $description,
		);
		$commands = array(
			'work'   => array( self::work( ... ), 'Writes what a run has staged. Several can run at once.', array( $run ) ),
			'status' => array( self::status( ... ), 'Shows where a run stands.', array( $run, $flag( 'as-json', 'Prints the whole run as JSON.' ) ) ),
			'undo'   => array( self::undo( ... ), 'Removes what a run created and puts back what it updated.', array( $run, $flag( 'yes', 'Does not ask.' ) ) ),
		);
		foreach ( $commands as $name => list( $handler, $description, $synopsis ) ) {
			$command = static function ( array $args, array $flags ) use ( $handler ): void {
				try {
					$handler( self::pick( $args ), $flags );
				} catch ( Failure $failure ) {
					WP_CLI::error( $failure->getMessage() );
				}
			};
			WP_CLI::add_command(
				"lmsf $name",
				$command,
				array(
					'shortdesc' => $description,
					'synopsis'  => $synopsis,
				)
			);
		}
	}

	/** @param array<string> $args */
	private static function pick( array $args ): Run {
		return $args ? Runs::get( (int) $args[0] ) : Runs::page()[0] ?? Failure::raise( 'lmsf_no_run', __( 'There is no migration yet. Start one under WooCommerce > Shopify Migrator.', 'laterreta-migrator' ) );
	}

	private static function work( Run $run ): void {
		while ( $run->is_active() && ( 'open' !== $run->read || 'undoing' === $run->state || Claims::any_waiting( $run ) ) ) {
			if ( 0 === Worker::work( $run->id, 10 )->handled ) {
				usleep( 100000 );
			}
			$run = Runs::get( $run->id );
		}
		if ( 'running' === $run->state ) {
			Control::settle( $run );
		}
		self::status( $run, array() );
		if ( array_sum( array_column( $run->to_array()['counts'], 'failed' ) ) > 0 ) {
			WP_CLI::halt( 1 );
		}
	}

	/** @param array<string, mixed> $flags */
	private static function undo( Run $run, array $flags ): void {
		/* translators: %d: the number of a migration. */
		WP_CLI::confirm( sprintf( __( 'Remove what migration %d created and put back what it updated?', 'laterreta-migrator' ), $run->id ), $flags );
		self::work( Control::command( $run->id, 'undo' ) );
	}

	/** @param array<string, mixed> $flags */
	private static function status( Run $run, array $flags ): void {
		$data = $run->to_array();
		if ( ! empty( $flags['as-json'] ) ) {
			WP_CLI::line( (string) wp_json_encode( $data ) );
			return;
		}
		$states = array(
			'preview'   => __( 'previewed, nothing written', 'laterreta-migrator' ),
			'running'   => __( 'running', 'laterreta-migrator' ),
			'paused'    => __( 'paused', 'laterreta-migrator' ),
			'cancelled' => __( 'cancelled', 'laterreta-migrator' ),
			'written'   => __( 'written, not verified', 'laterreta-migrator' ),
			'verified'  => __( 'written and verified', 'laterreta-migrator' ),
			'undoing'   => __( 'being undone', 'laterreta-migrator' ),
			'undone'    => __( 'undone', 'laterreta-migrator' ),
		);
		/* translators: 1: the number of a migration, 2: its state, such as "paused". */
		WP_CLI::line( sprintf( __( 'Migration %1$d: %2$s.', 'laterreta-migrator' ), $run->id, $states[ $run->state ] ) );
		if ( 'complete' !== $run->read ) {
			WP_CLI::line( __( 'The source has not been read to its end. Resume the migration where it was started.', 'laterreta-migrator' ) );
		}
		$n = $data['counts']['product'];
		/* translators: each placeholder is a number of products. */
		WP_CLI::line( sprintf( __( 'Products: %1$d created, %2$d updated, %3$d left alone, %4$d failed, %5$d mismatched, %6$d waiting.', 'laterreta-migrator' ), $n['created'], $n['updated'], $n['skipped'], $n['failed'], $n['mismatched'], $n['pending'] ) );
		$others = array_diff_key( $data['counts'], array( 'product' => 0 ) );
		$sum    = static fn( string ...$names ): int => (int) array_sum( array_merge( ...array_map( static fn( string $name ): array => array_column( $others, $name ), $names ) ) );
		if ( $sum( 'total' ) ) {
			/* translators: each placeholder is a number of collections, images or other things that are not products. */
			WP_CLI::line( sprintf( __( 'Other items: %1$d written, %2$d with warnings, %3$d failed, %4$d mismatched, %5$d waiting.', 'laterreta-migrator' ), $sum( 'created', 'updated' ), $sum( 'warned' ), $sum( 'failed' ), $sum( 'mismatched' ), $sum( 'pending' ) ) );
		}
		foreach ( ItemSearch::find(
			$run->id,
			array(
				'filter'  => 'kept',
				'perPage' => 500,
			)
		)['items'] as $item ) {
			/* translators: 1: a product or category, 2: the reason. */
			WP_CLI::line( (string) preg_replace( '/\p{Cc}/u', ' ', sprintf( __( 'Kept "%1$s": %2$s', 'laterreta-migrator' ), $item['title'], end( $item['messages'] )['text'] ) ) );
		}
	}
}
