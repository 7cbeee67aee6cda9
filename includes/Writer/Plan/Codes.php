<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Writer\Plan;

use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Writer\Model\Plan;
use Laterreta\Migrator\Writer\Slug;
use Laterreta\Migrator\Writer\Text;

/**
 * Decides who gets what only one product may have: a SKU, a GTIN, a slug. A run
 * reserves them in ledger order, as its workers cannot see each other's writes.
 *
 * @internal
 */
final class Codes {

	/** By meta key: the variant's property, and the lookup table's column. */
	public const KINDS = array(
		'_sku'              => array( 'sku', 'sku' ),
		'_global_unique_id' => array( 'barcode', 'global_unique_id' ),
	);

	private const LIVE = "p.post_type IN ('product', 'product_variation') AND p.post_status <> 'trash'";

	public function __construct( private readonly Run $run ) {}

	/** Whether WooCommerce keeps the value as it is. It prints a SKU unescaped. */
	public static function fits( string $key, string $code ): bool {
		return mb_strlen( $code ) <= 100 && ( '_sku' === $key ? ! str_contains( $code, '<' ) && Text::storable( $code ) === $code : 1 === preg_match( '/^[0-9][0-9-]*[0-9X]$/D', $code ) );
	}

	/**
	 * @param list<string> $codes
	 * @return array<string, list<int>> The products and variations that hold each, by `loose()`.
	 */
	public static function holders( string $key, array $codes, string $among = 'TRUE' ): array {
		$column  = self::KINDS[ $key ][1];
		$holders = array();
		foreach ( $codes ? Db::rows( "SELECT p.ID, l.$column code FROM {wc_product_meta_lookup} l STRAIGHT_JOIN {posts} p ON p.ID = l.product_id WHERE $among AND l.$column IN (%s) AND " . self::LIVE, $codes ) : array() as $row ) {
			$holders[ self::loose( $row['code'] ) ][] = (int) $row['ID'];
		}
		return $holders;
	}

	/** The database ignores case and accents, so WooCommerce takes such codes for one. */
	public static function loose( string $code ): string {
		return Text::fold( remove_accents( str_replace( 'ß', 'ss', $code ), 'en_US' ) );
	}

	/** @param list<Plan> $plans */
	public function assign( array $plans ): void {
		$own = $this->own_codes( $plans );
		foreach ( self::KINDS as $key => list( $property ) ) {
			$wishes = array();
			foreach ( $plans as $plan ) {
				foreach ( array_map( 'trim', array_column( $plan->item->record['variants'], $property ) ) as $code ) {
					if ( '' !== $code && self::fits( $key, $code ) && ! isset( $own[ $plan->item->object_id ][ $key ][ self::loose( $code ) ] ) ) {
						$wishes[] = array( $plan, $code );
					}
				}
			}
			$holders = self::holders( $key, array_column( $wishes, 1 ), '_sku' === $key ? 'TRUE' : $this->not_reserved() );
			$free    = array_filter( $wishes, static fn( array $wish ): bool => ! isset( $holders[ self::loose( $wish[1] ) ] ) );
			foreach ( array_diff_key( $wishes, $this->reserve( $key, $free ) ) as list( $plan, $code ) ) {
				$plan->taken[ $key ][ self::loose( $code ) ] = true;
			}
		}
		$this->assign_slugs( array_filter( $plans, static fn( Plan $plan ): bool => $plan->may_change( 'initial' ) ) );
	}

	/** GTINs have no index, so the bulk of what this run wrote, and so has reserved, is not scanned again. */
	private function not_reserved(): string {
		return sprintf( '(l.product_id <= %d OR l.product_id > %d)', $this->run->row['last_post_id'], Db::number( 'SELECT MAX(ID) FROM {posts}' ) - 10000 );
	}

	/** @param array<int, Plan> $plans */
	private function assign_slugs( array $plans ): void {
		global $wp_rewrite;
		$wishes  = array_map( static fn( Plan $plan ): array => array( $plan, Slug::from_handle( $plan->item->record['handle'] ) ), $plans );
		$holders = static fn( array $slugs ): array => array_column( Db::rows( "SELECT ID, post_name FROM {posts} WHERE post_name IN (%s) AND post_type = 'product' ORDER BY ID DESC", $slugs ), 'ID', 'post_name' ) + array_fill_keys( array( 'embed', ...$wp_rewrite->feeds ), -1 );
		$open    = static fn( array $held, Plan $plan, string $slug ): bool => (int) ( $held[ $slug ] ?? $plan->item->object_id ) === $plan->item->object_id;

		$held    = $holders( array_column( $wishes, 1 ) );
		$granted = $this->reserve( 'slug', array_filter( $wishes, static fn( array $wish ): bool => $open( $held, ...$wish ) ) );
		foreach ( $wishes as $index => list( $plan, $slug ) ) {
			$plan->slug = isset( $granted[ $index ] ) ? $slug : Slug::free( $slug, 200, fn( string $next ): bool => ! $open( $holders( array( $next ) ), $plan, $next ) || ! $this->reserve( 'slug', array( array( $plan, $next ) ) ) );
		}
	}

	/**
	 * @param array<int, array{Plan, string}> $wishes
	 * @return array<int, array{Plan, string}> Those that came first.
	 */
	private function reserve( string $kind, array $wishes ): array {
		if ( ! $wishes ) {
			return array();
		}
		$rows = array_map(
			fn( array $wish ): array => array(
				'run_id'  => $this->run->id,
				'code'    => md5( $kind . self::loose( $wish[1] ) ),
				'item_id' => $wish[0]->item->id,
			),
			$wishes
		);
		Db::insert( 'lmsf_codes', array_values( $rows ), true );
		$first = array_column( Db::rows( 'SELECT code, item_id FROM {lmsf_codes} WHERE run_id = %d AND code IN (%s)', $this->run->id, array_column( $rows, 'code' ) ), 'item_id', 'code' );
		return array_intersect_key( $wishes, array_filter( $rows, static fn( array $row ): bool => (int) $first[ $row['code'] ] === $row['item_id'] ) );
	}

	/**
	 * @param list<Plan> $plans
	 * @return array<int, array<string, array<string, true>>> By product and meta key.
	 */
	private function own_codes( array $plans ): array {
		$ids = array_filter( array_map( static fn( Plan $plan ): int => $plan->item->object_id, $plans ) );
		$own = array();
		foreach ( $ids ? array( 'ID', 'post_parent' ) : array() as $column ) {
			foreach ( Db::rows( "SELECT p.$column owner, l.sku, l.global_unique_id FROM {posts} p JOIN {wc_product_meta_lookup} l ON l.product_id = p.ID WHERE p.$column IN (%d) AND " . self::LIVE, $ids ) as $row ) {
				foreach ( self::KINDS as $key => list( , $code ) ) {
					$own[ (int) $row['owner'] ][ $key ][ self::loose( (string) $row[ $code ] ) ] = true;
				}
			}
		}
		return $own;
	}
}
