<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\StoreSettings;

use Laterreta\Migrator\Runs\Journal;
use Laterreta\Migrator\Runs\Message;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Runs\Setup;
use Laterreta\Migrator\Runs\StoreSetting;
use Laterreta\Migrator\Runs\Worker;

defined( 'ABSPATH' ) || exit;

/**
 * Applies the settings that a run has ticked, and puts them back. The journal has an entry for each.
 *
 * @internal
 * @phpstan-import-type Line from Message
 */
final class Changes extends Setup {

	private const TYPE = 'store_setting';

	public static function register(): void {
		Setup::start_with( new self() );
	}

	/** @return array{offers: list<mixed>, notes: list<string>} The offers that a run took, as they were then. */
	public static function of( Run $run ): array {
		$entries = self::entries( $run );
		return array(
			'offers' => array_column( $entries, 'offer' ),
			'notes'  => array_column( $entries, 'notes' )[0] ?? array(),
		);
	}

	/** For `pre_option_…`. */
	public static function imagined( mixed $value, string $option ): mixed {
		$run = Worker::current_run();
		if ( ! $run?->is_preview() ) {
			return $value;
		}
		foreach ( $run->store_settings() as $setting ) {
			if ( Options::name( $setting ) === $option ) {
				return Options::wanted( $setting, $run->source['storeSettings'] ?? array() ) ?? $value;
			}
		}
		return $value;
	}

	protected function imagine(): void {
		foreach ( Options::NAMES as $option ) {
			add_filter( "pre_option_$option", array( self::class, 'imagined' ), 10, 2 );
		}
	}

	protected function apply( Run $run ): void {
		$store   = $run->source['storeSettings'] ?? array();
		$offers  = new Offers( $store );
		$journal = new Journal( $run->id );
		foreach ( $run->store_settings() as $index => $setting ) {
			$offer = $offers->of( $setting );
			if ( null === $offer ) {
				continue;
			}
			$done = StoreSetting::Shipping === $setting
				? self::make_zones( $offers->shipping, ! empty( $store['shipping']['isTaxed'] ) )
				: self::write_option( Options::name( $setting ), Options::wanted( $setting, $store ) );
			$journal->note( self::TYPE, array( $index => compact( 'offer' ) + $done ) );
		}
	}

	/** @return list<Line> */
	protected function undo( Run $run ): array {
		$kept = array();
		foreach ( self::entries( $run ) as $entry ) {
			array_push( $kept, ...( isset( $entry['zones'] ) ? self::remove_zones( $entry['zones'] ) : self::restore_option( $entry ) ) );
		}
		/* translators: %s: a setting such as "Currency", or the name of a shipping zone. */
		$format = __( '“%s” was changed in this shop since the import, so the undo left it as it is.', 'laterreta-migrator' );
		return array_map( static fn( string $name ): array => Message::warning( 'setting_kept', sprintf( $format, $name ) ), $kept );
	}

	/** @return list<array<mixed>> In the order in which they were applied. */
	private static function entries( Run $run ): array {
		return array_reverse( array_values( array_filter( ( new Journal( $run->id ) )->read( self::TYPE ) ) ) );
	}

	/** @return array<string, mixed> For the journal. */
	private static function write_option( string $option, ?string $written ): array {
		$earlier = get_option( $option, null );
		update_option( $option, $written );
		return compact( 'option', 'earlier', 'written' );
	}

	/**
	 * @param array<mixed> $entry
	 * @return list<string> Its label, if it is kept.
	 */
	private static function restore_option( array $entry ): array {
		$now = (string) get_option( $entry['option'] );
		if ( $now !== $entry['written'] ) {
			return (string) $entry['earlier'] === $now ? array() : array( $entry['offer']['label'] );
		}
		null === $entry['earlier'] ? delete_option( $entry['option'] ) : update_option( $entry['option'], $entry['earlier'] );
		return array();
	}

	/** @return array<string, mixed> For the journal. */
	private static function make_zones( ZonePlan $plan, bool $is_taxed ): array {
		$zones = array();
		foreach ( $plan->zones as $zone ) {
			$id           = Zones::make( $zone, $is_taxed );
			$zones[ $id ] = Zones::fingerprint( new \WC_Shipping_Zone( $id ) );
		}
		return compact( 'zones' ) + array( 'notes' => $plan->notes() );
	}

	/**
	 * @param array<int, string> $fingerprints By the zone's id.
	 * @return list<string> The names of those that are kept.
	 */
	private static function remove_zones( array $fingerprints ): array {
		$kept = array();
		foreach ( Zones::in_use() as $zone ) {
			$fingerprint = $fingerprints[ (int) $zone->get_id() ] ?? null;
			if ( Zones::fingerprint( $zone ) === $fingerprint ) {
				Zones::remove( $zone );
			} elseif ( null !== $fingerprint ) {
				$kept[] = Zones::name( $zone );
			}
		}
		return $kept;
	}
}
