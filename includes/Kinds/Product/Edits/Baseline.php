<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product\Edits;

use Laterreta\Migrator\Kinds\Product\Fingerprint;
use Laterreta\Migrator\Kinds\Product\Model\Product;
use Laterreta\Migrator\Kinds\Product\StoredProducts;
use Laterreta\Migrator\Runs\Ledger;
use Laterreta\Migrator\Storage\Db;

/**
 * Remembers each field of a product as a run last wrote it, to tell which ones someone else has changed.
 *
 * It is post meta, so that undoing an update puts it back with the values.
 *
 * @internal
 */
final class Baseline {

	public const KEY = '_lmsf_baseline';

	/** Stands for a checksum that is not known, and equals none. */
	private const UNKNOWN = '?';

	/** @param array<int, Product> $products By id, as they have just been created. */
	public static function start( array $products ): void {
		self::store( array_map( Checksums::of( ... ), $products ) );
	}

	/**
	 * The fields that an update changes are the run's again.
	 *
	 * @param list<int> $ids
	 */
	public static function during_update( array $ids, callable $update ): void {
		$before    = StoredProducts::load( $ids );
		$baselines = self::read( $before );
		$update();

		foreach ( array_intersect_key( StoredProducts::load( $ids ), $before ) as $id => $product ) {
			$now = Checksums::of( $product );
			foreach ( Checksums::differing( Checksums::of( $before[ $id ] ), $now ) as $field ) {
				$baselines[ $id ][ $field ] = $now[ $field ] ?? '';
			}
		}
		self::store( $baselines );
	}

	/**
	 * An add-on's change is no edit. It builds on what is there, so a field that was edited stays so.
	 *
	 * @param array<int, Product> $before By id.
	 * @param array<int, Product> $after  By id.
	 */
	public static function after_add_on( array $before, array $after ): void {
		$updates = array();
		foreach ( self::rows( array_keys( $after ) ) as $id => $row ) {
			$baseline = self::decode( $row['meta_value'] );
			$earlier  = Checksums::of( $before[ $id ] );
			$now      = Checksums::of( $after[ $id ] );
			$fields   = array_diff( Checksums::differing( $earlier, $now ), Checksums::differing( $baseline, $earlier ) );
			foreach ( $fields as $field ) {
				$baseline[ $field ] = $now[ $field ] ?? '';
			}
			if ( $fields ) {
				// phpcs:ignore WordPress.DB.SlowDBQuery -- A column to write.
				$updates[ (int) $row['meta_id'] ] = array( 'meta_value' => self::encode( $baseline ) );
			}
		}
		Db::update( 'postmeta', 'meta_id', $updates );
		wp_cache_delete_multiple( array_keys( $after ), 'post_meta' );
	}

	/**
	 * @param array<int, Product> $products By id.
	 * @return array<int, list<string>> By id, the fields that are not as a run left them.
	 */
	public static function changed_fields( array $products ): array {
		$changed = array();
		foreach ( self::read( $products ) as $id => $baseline ) {
			$changed[ $id ] = Checksums::differing( $baseline, Checksums::of( $products[ $id ] ) );
		}
		return $changed;
	}

	/**
	 * A product that release 1.0 wrote has no baseline. Its fingerprint tells only whether anything has changed.
	 *
	 * @param array<int, Product> $products By id.
	 * @return array<int, array<string, string>> Checksums by id and field.
	 */
	private static function read( array $products ): array {
		$rows         = self::rows( array_keys( $products ) );
		$fingerprints = Ledger::fingerprints( 'product', array_keys( array_diff_key( $products, $rows ) ) );
		$baselines    = array();
		foreach ( $products as $id => $product ) {
			if ( isset( $rows[ $id ] ) ) {
				$baselines[ $id ] = self::decode( $rows[ $id ]['meta_value'] );
			} elseif ( isset( $fingerprints[ $id ] ) && ! in_array( Fingerprint::of( $product ), $fingerprints[ $id ], true ) ) {
				$baselines[ $id ] = array_fill_keys( Checksums::fields( $product ), self::UNKNOWN );
			} else {
				$baselines[ $id ] = Checksums::of( $product );
			}
		}
		return $baselines;
	}

	/**
	 * @param list<int> $ids
	 * @return array<int, array<string, mixed>> By product id.
	 */
	private static function rows( array $ids ): array {
		$query = 'SELECT post_id, meta_id, meta_value FROM {postmeta} WHERE post_id IN (%d) AND meta_key = %s';
		return $ids ? array_column( Db::rows( $query, $ids, self::KEY ), null, 'post_id' ) : array();
	}

	/** @param array<int, array<string, string>> $baselines Checksums by product id and field. */
	private static function store( array $baselines ): void {
		if ( ! $baselines ) {
			return;
		}
		Db::run( 'DELETE FROM {postmeta} WHERE post_id IN (%d) AND meta_key = %s', array_keys( $baselines ), self::KEY );
		$rows = array();
		foreach ( $baselines as $id => $checksums ) {
			$rows[] = array(
				'post_id'    => $id,
				'meta_key'   => self::KEY, // phpcs:ignore WordPress.DB.SlowDBQuery -- A column to write.
				'meta_value' => self::encode( $checksums ), // phpcs:ignore WordPress.DB.SlowDBQuery -- The same.
			);
		}
		Db::insert( 'postmeta', $rows );
		wp_cache_delete_multiple( array_keys( $baselines ), 'post_meta' );
	}

	/** @param array<string, string> $checksums */
	private static function encode( array $checksums ): string {
		ksort( $checksums );
		return (string) wp_json_encode( array_filter( $checksums ) );
	}

	/** @return array<string, string> */
	private static function decode( ?string $json ): array {
		return array_filter( (array) json_decode( (string) $json, true ), 'is_string' );
	}
}
