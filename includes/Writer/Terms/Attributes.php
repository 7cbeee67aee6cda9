<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Writer\Terms;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Runs\Journal;
use Laterreta\Migrator\Writer\Model\Option;
use Laterreta\Migrator\Writer\Model\Term;
use Laterreta\Migrator\Writer\Slug;
use Laterreta\Migrator\Writer\Text;

/**
 * Turns options into global attributes and their values into terms.
 *
 * @internal
 */
final class Attributes {

	/** @var list<Option> */
	private array $attributes;

	/** @var array<string, TermIndex> */
	private array $indexes = array();

	/** @var array<string, TermOrder> */
	private array $orders = array();

	/** @param Journal|null $journal Null in a preview. */
	public function __construct( private readonly ?Journal $journal ) {
		$this->attributes = array_values( AttributeRegister::refresh() );
	}

	/**
	 * @param array<string, mixed> $record
	 * @return list<Option>|null Null when the time ran out; what was made is found again.
	 */
	public function resolve( array $record, Budget $budget ): ?array {
		$names  = array_column( $record['options'], 'name' );
		$labels = array_map( static fn( string $name ): string => Text::plain( Text::label( $name ) ), $names );
		$found  = self::share_out( $labels, fn( string $label ): array => array_filter( $this->attributes, static fn( Option $known ): bool => Text::fold( Text::plain( $known->label ) ) === Text::fold( $label ) ), static fn( Option $known ): string => Text::plain( $known->label ) );

		$options = array();
		foreach ( $names as $position => $name ) {
			$shared = $found[ $position ] ?? $this->create( $name );
			$option = clone $shared;
			$used   = array_unique( array_column( array_column( $record['variants'], 'optionValues' ), $position ) );
			$terms  = $this->terms( $option->taxonomy, array_values( array_unique( array( ...array_intersect( $record['options'][ $position ]['values'], $used ), ...$used ) ) ), $budget );
			if ( null === $terms ) {
				return null;
			}
			$option->terms = $terms;
			$options[]     = $option;
		}
		return $options;
	}

	public function save_order(): void {
		$journal = $this->journal;
		if ( ! $journal ) {
			return;
		}
		foreach ( $this->orders as $order ) {
			$order->save( $journal );
		}
	}

	/**
	 * @param list<string> $values
	 * @return array<int|string, Term>|null By value.
	 */
	private function terms( string $taxonomy, array $values, Budget $budget ): ?array {
		$this->indexes[ $taxonomy ] ??= new TermIndex( $taxonomy, $this->journal );
		$index                        = $this->indexes[ $taxonomy ];
		$this->orders[ $taxonomy ]  ??= new TermOrder( $index );

		$found = self::share_out( $values, $index->named( ... ), static fn( Term $term ): string => $term->text() );
		$terms = array();
		$made  = 0;
		foreach ( $values as $position => $value ) {
			if ( ! isset( $found[ $position ] ) && ++$made > 20 && $this->journal && $budget->spent() ) {
				return null;
			}
			$terms[ $value ] = $found[ $position ] ?? $index->create( $value, Slug::ascii( $value, 'value', 100 ), array( '_lmsf_precedes' => '' ) );
		}
		$this->orders[ $taxonomy ]->merge( array_column( $terms, 'id' ) );
		return $terms;
	}

	/**
	 * The shop's first spelling serves a text, unless one product has several that differ only by case.
	 *
	 * @template T of object
	 * @param list<string>              $texts
	 * @param callable(string): array<T> $candidates Oldest first.
	 * @param callable(T): string        $spelling
	 * @return array<int, T> By position; each is given out once.
	 */
	private static function share_out( array $texts, callable $candidates, callable $spelling ): array {
		$groups = array();
		foreach ( $texts as $position => $text ) {
			$groups[ Text::fold( $text ) ][ $position ] = trim( $text );
		}
		$found = array();
		foreach ( $groups as $group ) {
			$left = $candidates( (string) reset( $group ) );
			foreach ( count( $group ) > 1 ? $group : array() as $position => $text ) {
				$exact = array_search( $text, array_map( $spelling, $left ), true );
				if ( false !== $exact ) {
					$found[ $position ] = $left[ $exact ];
					unset( $left[ $exact ] );
				}
			}
			foreach ( array_slice( array_keys( array_diff_key( $group, $found ) ), 0, count( $left ) ) as $nth => $position ) {
				$found[ $position ] = array_values( $left )[ $nth ];
			}
		}
		return $found;
	}

	private function create( string $name ): Option {
		$slug = Slug::ascii( $name, 'option', 28 );
		$slug = Slug::free( wc_check_if_attribute_name_is_reserved( $slug ) ? "$slug-option" : $slug, 28, fn( string $next ): bool => taxonomy_exists( "pa_$next" ) || in_array( "pa_$next", array_column( $this->attributes, 'taxonomy' ), true ) );
		$id   = -1;
		if ( $this->journal ) {
			$id = wc_create_attribute(
				wp_slash(
					array(
						'name' => Text::label( $name ),
						'slug' => $slug,
					)
				)
			);
			if ( is_wp_error( $id ) ) {
				/* translators: 1: the name of an option, 2: WooCommerce's error message. */
				Failure::raise( 'attribute_refused', sprintf( __( 'The shop refused to add the option "%1$s": %2$s', 'laterreta-migrator' ), $name, $id->get_error_message() ) );
			}
			$this->journal->note( 'new_attribute', array( $id => null ) );
			AttributeRegister::refresh();
		}
		$option             = new Option( $id, "pa_$slug", Text::label( $name ) );
		$this->attributes[] = $option;
		return $option;
	}
}
