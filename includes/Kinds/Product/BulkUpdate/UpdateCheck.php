<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product\BulkUpdate;

use Laterreta\Migrator\Kinds\Product\AttributeLookup;
use Laterreta\Migrator\Kinds\Product\Crud\CrudWriter;
use Laterreta\Migrator\Kinds\Product\Edits\Baseline;
use Laterreta\Migrator\Kinds\Product\Model\Plan;
use Laterreta\Migrator\Kinds\Product\Model\Post;
use Laterreta\Migrator\Kinds\Product\Model\Product;
use Laterreta\Migrator\Kinds\Product\Model\RowSet;
use Laterreta\Migrator\Kinds\Product\PostTables;
use Laterreta\Migrator\Kinds\Product\RowSets;
use Laterreta\Migrator\Plugins\Suspects;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Runs\WriterProof;
use Laterreta\Migrator\Storage\Transaction;

/**
 * Proves on this site that `Save` leaves the rows that WooCommerce does, one trait of an update at a time.
 *
 * A sample goes through WooCommerce in a transaction that is rolled back.
 *
 * @internal
 */
final class UpdateCheck {

	/** A plugin that listens to one of these wants to see a product before it changes. */
	private const BEFORE_HOOKS = array(
		'woocommerce_before_product_object_save',
		'woocommerce_product_before_set_stock',
		'woocommerce_variation_before_set_stock',
		'woocommerce_variable_product_sync_data',
		'update_post_meta',
	);

	/** Each value of these fields is a trait of its own. */
	private const NAMED_VALUES = array( 'post_status', 'catalog_visibility', '_manage_stock', '_backorders', '_stock_status' );

	/** Beside those that are compared: caches, and what a run mends as it ends. */
	private const OTHER_TABLES = array( AttributeLookup::TABLE, 'options', 'term_taxonomy', 'termmeta', 'lmsf_journal', 'lmsf_identities' );

	public readonly WriterProof $proof;

	public function __construct( private readonly Run $run, private readonly Save $save, private readonly UpdateListeners $listeners ) {
		$this->proof = new WriterProof( $run, 'product_update', __( 'Updated products', 'laterreta-migrator' ) );
		$watchers    = Suspects::hooked( self::BEFORE_HOOKS );
		if ( $watchers && WriterProof::is_wanted( $run, 'product_update' ) ) {
			/* translators: %s: names of plugins. */
			$format = __( 'another plugin looks at each one before it is saved (%s)', 'laterreta-migrator' );
			$this->proof->distrust( sprintf( $format, implode( ', ', $watchers ) ) );
		}
	}

	public function has_proven( Plan $plan ): bool {
		return $this->proof->has_proven( self::traits( $plan ) );
	}

	/** @param array<int, RowSet> $posts The product's and its variations', which `Scope` allows. */
	public function prove( Plan $plan, array $posts ): void {
		$sample        = new Plan( clone $plan->item, false, $plan->routine );
		$sample->patch = $this->sample( $plan->patch );
		$suspects      = new Suspects( array( 'wp_insert_post_data', 'wp_unique_post_slug' ), array( 'add_post_metadata', 'update_post_metadata' ) );
		$save          = fn() => ( new CrudWriter( $this->run ) )->write( array( $sample ), new Budget( 30 ) );
		$before        = $posts;
		$stored        = array();
		Transaction::rehearse(
			function () use ( $suspects, $save, $posts, &$before, &$stored ): void {
				$before = RowSets::read( array_keys( $posts ) );
				$this->listeners->muted( static fn() => $suspects->watch( $save ) );
				$stored = RowSets::read( array_keys( $posts ) );
			}
		);

		$expected   = array_replace( $before, $this->save->apply( $sample->patch, $before ) );
		$difference = self::difference( $expected, $stored, isset( $plan->patch->post->fields['post_title'] ) )
			?? $suspects->other_table( array( ...array_keys( PostTables::COLUMNS ), ...self::OTHER_TABLES ) );
		$this->proof->conclude( self::traits( $plan ), array(), $difference, null === $difference ? array() : $suspects->of( $difference ) );
	}

	/** The same update with only the variations that show something new. */
	private function sample( Product $patch ): Product {
		$sample             = clone $patch;
		$sample->variations = array();
		$seen               = array();
		foreach ( $patch->variations as $variation ) {
			$traits = self::traits_of( $variation, 'variation' );
			if ( array_diff( $traits, $seen ) ) {
				$sample->variations[] = $variation;
				array_push( $seen, ...$traits );
			}
		}
		return $sample;
	}

	/**
	 * @param array<int, RowSet> $expected
	 * @param array<int, RowSet> $stored
	 * @return string|null A table, and where in it they differ.
	 */
	private static function difference( array $expected, array $stored, bool $is_renamed ): ?string {
		foreach ( $expected as $id => $post ) {
			// WooCommerce renews a variation's name when it finds it out of date, and does so at each read too.
			$ignored = 'product' === $post->post['post_type'] ? array() : array( 'post_excerpt', $is_renamed ? '' : 'post_title' );
			$found   = isset( $stored[ $id ] ) ? self::comparable( $stored[ $id ], $ignored ) : array();
			foreach ( self::comparable( $post, $ignored ) as $table => $rows ) {
				$difference = WriterProof::difference( $rows, $found[ $table ] ?? array() );
				if ( null !== $difference ) {
					return rtrim( "$table $difference" );
				}
			}
		}
		return null;
	}

	/**
	 * @param list<string> $ignored Columns.
	 * @return array<string, list<array<string, ?string>>> By table.
	 */
	private static function comparable( RowSet $post, array $ignored ): array {
		$post = clone $post;
		$post->set_all( Baseline::KEY, array() );
		$tables = array();
		foreach ( $post->to_tables() as $table => $rows ) {
			$tables[ $table ] = array_map( static fn( array $row ): array => PostTables::comparable( $table, $row, $ignored ), array_values( $rows ) );
		}
		return $tables;
	}

	/** @return list<string> */
	private static function traits( Plan $plan ): array {
		$traits = self::traits_of( $plan->patch->post, $plan->is_simple() ? 'simple' : 'variable' );
		foreach ( $plan->patch->variations as $variation ) {
			array_push( $traits, ...self::traits_of( $variation, 'variation' ) );
		}
		return array_values( array_unique( $traits ) );
	}

	/** @return list<string> */
	private static function traits_of( Post $patch, string $role ): array {
		$traits = array( $role );
		foreach ( $patch->fields as $key => $value ) {
			$traits[] = '' === $value || in_array( $key, self::NAMED_VALUES, true ) ? "$role:$key:$value" : "$role:$key";
		}
		return $traits;
	}
}
