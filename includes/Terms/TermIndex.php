<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Terms;

use Laterreta\Migrator\Content\Slug;
use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Runs\Journal;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\MetaText;
use Laterreta\Migrator\Storage\Text;

/**
 * One taxonomy's terms, found by name as typed. WordPress's own look-ups go by
 * slug or ignore accents, and so take `S+` for `S`.
 *
 * @internal
 */
final class TermIndex {

	private const META = array(
		'order',
		'_lmsf_value',
		Attributes::APART,
		'_lmsf_precedes',
		'_lmsf_type',
		'_lmsf_collection',
		'_shopify_id',
		'_shopify_handle',
	);

	private static int $imagined = 0;

	/** @var array<int, Term> Top-level ones first, then the oldest. */
	public array $terms = array();

	/** @var array<string, list<Term>> */
	private array $by_name = array();

	/** @var array<string, true> */
	private array $slugs = array();

	private ?TermMaker $maker = null;

	/** @param Journal|null $journal Null in a preview, where new terms are only imagined. */
	public function __construct( public readonly string $taxonomy, private readonly ?Journal $journal ) {
		foreach ( self::read( 'tt.taxonomy = %s', $taxonomy ) as $term ) {
			$this->add( $term );
		}
	}

	/** @return array<int, Term> By id. */
	public static function read( string $where, mixed ...$args ): array {
		$terms = array();
		$query = "SELECT t.term_id, tt.term_taxonomy_id, t.name, t.slug, m.meta_key, m.meta_value FROM {term_taxonomy} tt
			JOIN {terms} t USING (term_id) LEFT JOIN {termmeta} m ON m.term_id = t.term_id AND m.meta_key IN (%s)
			WHERE $where ORDER BY tt.parent > 0, t.term_id";
		foreach ( Db::rows( $query, self::META, ...$args ) as $row ) {
			$id             = (int) $row['term_id'];
			$terms[ $id ] ??= new Term( $id, (int) $row['term_taxonomy_id'], $row['name'], $row['slug'] );
			if ( null !== $row['meta_key'] ) {
				$terms[ $id ]->meta[ (string) $row['meta_key'] ] = MetaText::read( $row['meta_value'] );
			}
		}
		return $terms;
	}

	/** @return list<Term> Those that read the same but for letter case. */
	public function named( string $text ): array {
		return $this->by_name[ Text::fold( Text::plain( Text::storable( htmlspecialchars( $text ) ) ) ) ] ?? array();
	}

	/**
	 * @param array<string, string> $meta
	 * @param bool                  $for_run Whether an undo of the run, rather than of one item, removes it.
	 */
	public function create( string $text, string $slug, array $meta = array(), bool $for_run = true ): Term {
		$name = Text::term_name( $text );
		$slug = Slug::free( $slug, 200, fn( string $next ): bool => isset( $this->slugs[ $next ] ) );
		if ( mb_strlen( Text::plain( $name ) ) < mb_strlen( trim( $text ) ) ) {
			$meta['_lmsf_value'] ??= Text::storable( trim( $text ) );
		}
		if ( ! $this->journal ) {
			return $this->add( new Term( --self::$imagined, 0, $name, $slug, $meta ) );
		}

		$this->maker ??= new TermMaker( $this->taxonomy );
		$made          = $this->maker->make( $name, $slug, $meta );
		if ( is_wp_error( $made ) ) {
			/* translators: 1: a category, brand or option value, 2: WordPress's error message. */
			Failure::raise( 'term_refused', sprintf( __( 'The shop refused to add "%1$s": %2$s', 'laterreta-migrator' ), $text, $made->get_error_message() ) );
		}
		if ( $for_run ) {
			$this->journal->note( 'new_term', array( $made->id => null ) );
		}
		return $this->add( $made );
	}

	private function add( Term $term ): Term {
		$this->terms[ $term->id ]                       = $term;
		$this->by_name[ Text::fold( $term->text() ) ][] = $term;
		$this->slugs[ $term->slug ]                     = true;
		return $term;
	}
}
