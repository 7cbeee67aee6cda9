<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Sync;

use WP_CLI;

/**
 * `wp lmsf sync`.
 *
 * @internal
 */
final class Command {

	public static function register(): void {
		if ( ! defined( 'WP_CLI' ) || ! class_exists( WP_CLI::class ) ) {
			return;
		}
		WP_CLI::add_command(
			'lmsf sync',
			self::sync( ... ),
			array(
				'shortdesc' => 'Updates prices and stock from Shopify now, or finishes the sync that is under way.',
				'synopsis'  => array(
					array(
						'type'        => 'flag',
						'name'        => 'as-json',
						'optional'    => true,
						'description' => 'Prints the whole report as JSON.',
					),
				),
			)
		);
	}

	/**
	 * @param array<string>        $args  None.
	 * @param array<string, mixed> $flags By name.
	 */
	private static function sync( array $args, array $flags ): void {
		$report = self::finish();
		if ( empty( $flags['as-json'] ) ) {
			self::describe( $report );
		} else {
			WP_CLI::line( (string) wp_json_encode( $report ) );
		}
		if ( 'complete' !== $report['outcome'] || $report['counts']['failed'] > 0 ) {
			WP_CLI::halt( 1 );
		}
	}

	/** @return array<string, mixed> The report. */
	private static function finish(): array {
		Runner::start( 'command' );
		$refusals = 0;
		for ( $job = Job::current(); $job; $job = Job::current() ) {
			if ( $job->refusals > $refusals ) {
				/* translators: %s: a span of time, such as "15 seconds". */
				WP_CLI::warning( sprintf( __( 'Shopify is busy or did not answer. Trying again in %s.', 'laterreta-migrator-pro' ), human_time_diff( time(), $job->not_before ) ) );
			}
			$refusals = $job->refusals;
			if ( ! Runner::step() ) {
				usleep( 250000 );
			}
		}
		return Report::history()[0] ?? ( new Report( array( 'outcome' => 'stopped' ) ) )->to_array();
	}

	/** @param array<string, mixed> $report */
	private static function describe( array $report ): void {
		// A title must not be able to steer the terminal.
		$say = static fn( string $text ) => WP_CLI::line( (string) preg_replace( '/\p{Cc}/u', ' ', $text ) );
		$say(
			match ( $report['outcome'] ) {
				'complete' => __( 'The sync is complete.', 'laterreta-migrator-pro' ),
				'stopped' => __( 'The sync was stopped.', 'laterreta-migrator-pro' ),
				default => __( 'The sync failed.', 'laterreta-migrator-pro' ),
			}
		);
		array_map( $say, array_column( $report['notices'], 'text' ) );

		$labels = array(
			'checked'         => __( 'Checked', 'laterreta-migrator-pro' ),
			'updated'         => __( 'Updated', 'laterreta-migrator-pro' ),
			'drafted'         => __( 'Made drafts', 'laterreta-migrator-pro' ),
			'restored'        => __( 'Published again', 'laterreta-migrator-pro' ),
			'failed'          => __( 'Failed', 'laterreta-migrator-pro' ),
			'newProducts'     => __( 'New products in Shopify', 'laterreta-migrator-pro' ),
			'newVariants'     => __( 'New variants in Shopify', 'laterreta-migrator-pro' ),
			'removedVariants' => __( 'Variants no longer in Shopify', 'laterreta-migrator-pro' ),
			'notFound'        => __( 'Never found in Shopify', 'laterreta-migrator-pro' ),
		);
		foreach ( $labels as $topic => $label ) {
			if ( $report['counts'][ $topic ] > 0 || in_array( $topic, array( 'checked', 'updated' ), true ) ) {
				$say( "$label: {$report['counts'][$topic]}" );
			}
			foreach ( $report['named'][ $topic ] ?? array() as $entry ) {
				$say( "  {$entry['title']}" . ( '' === $entry['detail'] ? '' : " – {$entry['detail']}" ) );
			}
		}
	}
}
