<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Terms;

use Laterreta\Migrator\Plugins\Origin;
use Laterreta\Migrator\Runs\Worker;
use Laterreta\Migrator\Runs\WriterProof;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\MetaText;
use Laterreta\Migrator\Storage\Transaction;

/**
 * Adds top-level terms to one taxonomy, whose slugs the caller has found to be free.
 *
 * WordPress spends a dozen queries on each, while the other workers wait. So the first goes through WordPress,
 * and if that leaves the plain rows and no other plugin listens, the rest are inserted directly.
 *
 * @internal
 */
final class TermMaker {

	private const HOOKS = array(
		'pre_insert_term',
		'pre_term_name',
		'pre_term_slug',
		'wp_unique_term_slug',
		'wp_insert_term_data',
		'term_id_filter',
		'create_term',
		'created_term',
		'saved_term',
		'add_term_metadata',
		'added_term_meta',
	);

	/** Null until the first has been made. */
	private ?bool $is_proven = null;

	public function __construct( private readonly string $taxonomy ) {}

	/**
	 * @param string                $name As it is to be stored.
	 * @param array<string, string> $meta
	 */
	public function make( string $name, string $slug, array $meta ): Term|\WP_Error {
		$is_plain = ! empty( $slug ) && '' !== trim( $name ) && sanitize_title( $slug ) === $slug;
		if ( $this->is_proven && $is_plain ) {
			return $this->insert( $name, $slug, $meta );
		}
		$term = $this->through_wordpress( $name, $slug, $meta );
		if ( $is_plain && $term instanceof Term ) {
			$this->is_proven ??= $this->is_allowed() && self::is_stored_plainly( $term->id, $name, $slug, $meta );
		}
		return $term;
	}

	/** @param array<string, string> $meta */
	private function through_wordpress( string $name, string $slug, array $meta ): Term|\WP_Error {
		$made = TermChanges::verbatim( array( 'name' => $name ), fn() => wp_insert_term( wp_slash( $name ), $this->taxonomy, array( 'slug' => $slug ) ) );
		if ( is_wp_error( $made ) ) {
			return $made;
		}
		$id = (int) $made['term_id'];
		foreach ( $meta as $key => $value ) {
			add_term_meta( $id, $key, wp_slash( $value ) );
		}
		$stored_slug = Db::column( 'SELECT slug FROM {terms} WHERE term_id = %d', $id )[0];
		return new Term( $id, (int) $made['term_taxonomy_id'], $name, $stored_slug, $meta );
	}

	/** @param array<string, string> $meta */
	private function insert( string $name, string $slug, array $meta ): Term {
		$id          = Db::insert( 'terms', array( compact( 'name', 'slug' ) ) );
		$taxonomy_id = Db::insert(
			'term_taxonomy',
			array(
				array(
					'term_id'     => $id,
					'taxonomy'    => $this->taxonomy,
					'description' => '',
				),
			)
		);
		$row_of      = static fn( string $key, string $value ): array => array(
			'term_id'    => $id,
			'meta_key'   => $key, // phpcs:ignore WordPress.DB.SlowDBQuery -- A column to write.
			'meta_value' => MetaText::wrap( $value ), // phpcs:ignore WordPress.DB.SlowDBQuery -- The same.
		);
		Db::insert( 'termmeta', array_map( $row_of, array_keys( $meta ), $meta ) );
		wp_cache_delete( $id, 'term_meta' );
		clean_term_cache( $id, $this->taxonomy, false );
		return new Term( $id, $taxonomy_id, $name, $slug, $meta );
	}

	private function is_allowed(): bool {
		$run   = Worker::current_run();
		$hooks = array( ...self::HOOKS, "create_$this->taxonomy", "created_$this->taxonomy", "saved_$this->taxonomy" );
		return $run && WriterProof::is_allowed( 'crud' !== $run->settings['writer'] ) && Transaction::supported()
			&& ! array_filter( $hooks, Origin::has_foreign_listener( ... ) );
	}

	/** @param array<string, string> $meta */
	private static function is_stored_plainly( int $id, string $name, string $slug, array $meta ): bool {
		$query = 'SELECT t.name, t.slug, t.term_group, tt.description, tt.parent, m.meta_key, m.meta_value FROM {terms} t
			JOIN {term_taxonomy} tt USING (term_id) LEFT JOIN {termmeta} m ON m.term_id = t.term_id WHERE t.term_id = %d ORDER BY m.meta_id';
		$rows  = Db::rows( $query, $id );
		$added = array_column( array_filter( $rows, static fn( array $row ): bool => null !== $row['meta_key'] ), 'meta_value', 'meta_key' );
		return array( $name, $slug, '0', '', '0' ) === array_map( 'strval', array_slice( array_values( $rows[0] ?? array() ), 0, 5 ) )
			&& array_map( MetaText::wrap( ... ), $meta ) === $added;
	}
}
