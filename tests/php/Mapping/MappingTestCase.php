<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Tests\Mapping;

use Laterreta\Migrator\AddOns\Imports;
use Laterreta\Migrator\Tests\RunTestCase;

/**
 * Runs with Pro's tags and metafields.
 */
abstract class MappingTestCase extends RunTestCase {

	protected const ALL = array( ...self::EVERYTHING, 'tags', 'metafields' );

	/** Each rule is its match, text, place and name. */
	protected static function rules( array ...$rules ): array {
		return self::call( 'POST', '/pro/tags', array( 'rules' => array_map( static fn( $rule ) => array_combine( array( 'match', 'text', 'to', 'name' ), array_pad( $rule, 4, '' ) ), $rules ) ) );
	}

	/** Each mapping is its key, place and name. */
	protected static function map( array ...$mappings ): array {
		return self::call( 'POST', '/pro/metafields', array( 'mappings' => array_map( static fn( $mapping ) => array_combine( array( 'key', 'to', 'name' ), array_pad( $mapping, 3, '' ) ), $mappings ) ) );
	}

	protected static function fill_in(): array {
		$run = Imports::begin( 'fill-in', 'Fill in', array( 'update' => self::ALL ) );
		Imports::follow( $run, Imports::latest( 'product' ) );
		Imports::stage( $run->id, array(), 'complete' );
		return self::drive( $run->id );
	}

	/** As the free plugin alone imports. */
	protected static function migrate_free( array $records ): array {
		$free = static fn( $kinds ) => array_intersect_key( $kinds, array_flip( array( 'collection', 'product' ) ) );
		add_filter( 'lmsf_kinds', $free, 99 );
		$run  = self::migrate( $records );
		remove_filter( 'lmsf_kinds', $free, 99 );
		return $run;
	}

	protected static function names( string $slug, string $taxonomy ): array {
		$names = array_map( static fn( $name ) => html_entity_decode( $name, ENT_QUOTES ), self::term_names( $slug, $taxonomy ) );
		sort( $names, SORT_STRING );
		return $names;
	}

	/** The attributes that the product page lists. */
	protected static function attributes( string $slug ): array {
		$shown = array();
		foreach ( array_filter( self::product( $slug )->get_attributes(), 'wc_attributes_array_filter_visible' ) as $attribute ) {
			$shown[ wc_attribute_label( $attribute->get_name() ) ] = self::names( $slug, $attribute->get_name() );
		}
		return $shown;
	}

	protected static function item( array $run, string $kind, string $handle ): array {
		return self::items( $run, compact( 'kind' ) )[ $handle ];
	}

	/** Verifies a kind's items, and gives the differences by handle. */
	protected static function verify( array $run, string $kind ): array {
		wp_cache_flush();
		$found   = array();
		$results = array();
		foreach ( self::call( 'GET', "/runs/{$run['id']}/inspections" )['inspections'] as $inspection ) {
			if ( $kind === $inspection['item']['kind'] ) {
				$found[ $inspection['record']['handle'] ] = $inspection['shop']['differences'];
				$results[]                                = array( 'id' => $inspection['item']['id'] ) + $inspection['shop'];
			}
		}
		self::call( 'POST', "/runs/{$run['id']}/verdicts", compact( 'results' ) );
		return $found;
	}

	/** Every catalogue row, but for the ids of meta, which is made anew when it comes back. */
	protected static function rows(): array {
		$tables = self::tables();
		foreach ( array( 'postmeta', 'termmeta' ) as $name ) {
			$tables[ $name ] = array_map( static fn( $row ) => array_slice( $row, 1 ), $tables[ $name ] );
			sort( $tables[ $name ] );
		}
		return $tables;
	}
}
