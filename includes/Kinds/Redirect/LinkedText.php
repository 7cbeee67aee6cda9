<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Redirect;

use Laterreta\Migrator\Content\Prose;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Storage\MetaText;

defined( 'ABSPATH' ) || exit;

/**
 * The links of one imported text that were pointed at the shop's pages. They are kept beside it, so that each can be taken back.
 *
 * @internal
 * @phpstan-type Pair array{string, string}
 */
final class LinkedText {

	/** A JSON list of each link as the source has it, and as the text does. */
	public const META = '_lmsf_links';

	/** @var list<Pair> */
	private array $pairs;

	/**
	 * @param string $type         `post` or `term`.
	 * @param bool   $may_have_any False where the caller knows that none are kept.
	 */
	public function __construct( private readonly string $type, private readonly int $id, bool $may_have_any = true ) {
		$stored      = $id > 0 && $may_have_any ? MetaText::get( $type, $id, self::META ) : null;
		$this->pairs = json_decode( $stored ?? '[]', true ) ?? array();
	}

	public static function of( string $kind, int $id ): self {
		return new self( 'collection' === $kind ? 'term' : 'post', $id );
	}

	/** So that an update and a check see no difference in them. */
	public static function register(): void {
		$pointed      = static fn( string $html, array $record, int $id ): string => self::of( $record['kind'], $id )->pointed( $html );
		$as_in_source = static fn( mixed $found, Item $item ): mixed => is_array( $found ) && is_string( $found['description'] ?? null )
			? array( 'description' => self::of( $item->kind, $item->object_id )->as_in_source( $found['description'] ) ) + $found
			: $found;
		add_filter( 'lmsf_description', $pointed, 5, 3 );
		add_filter( 'lmsf_inspection', $as_in_source, 20, 2 );
	}

	/** @param string $html As the source has it. */
	public function pointed( string $html ): string {
		$urls = array_column( array_reverse( $this->pairs ), 1, 0 );
		return $urls ? self::map( $html, static fn( string $link ): string => $urls[ $link ] ?? $link ) : $html;
	}

	public function as_in_source( string $html ): string {
		return $this->pairs ? self::map( $html, $this->origins() ) : $html;
	}

	/** Points each link where it leads today, or back at the old store if that is nowhere. */
	public function renewed( string $html, OldLinks $links ): string {
		$origin_of = $this->origins();
		$pairs     = array();
		$dropped   = array();
		$renew     = static function ( string $link ) use ( $origin_of, $links, &$pairs, &$dropped ): string {
			$origin = $origin_of( $link );
			$url    = $links->url( $origin ) ?? $origin;
			if ( $url === $origin ) {
				$dropped[] = $origin;
			} else {
				$pairs[] = array( $origin, $url );
			}
			return $url;
		};
		$html      = self::map( $html, $renew );
		// An undo may bring an earlier text back, with its links.
		$is_earlier  = static fn( array $pair ): bool => ! in_array( $pair[0], array( ...$dropped, ...array_column( $pairs, 0 ) ), true );
		$this->pairs = array( ...$pairs, ...array_filter( $this->pairs, $is_earlier ) );
		return $html;
	}

	public function save(): void {
		// With bare slashes, so that replacing the site's address in the database reaches these too.
		$json = (string) wp_json_encode( $this->pairs, JSON_UNESCAPED_SLASHES );
		$this->pairs ? update_metadata( $this->type, $this->id, self::META, wp_slash( $json ) ) : delete_metadata( $this->type, $this->id, self::META );
	}

	/** @return callable(string): string Takes the text's links in order, as two spellings may lead to one page. */
	private function origins(): callable {
		$queues = array();
		foreach ( $this->pairs as list( $origin, $url ) ) {
			$queues[ $url ][] = $origin;
		}
		return static function ( string $link ) use ( &$queues ): string {
			return count( $queues[ $link ] ?? array() ) > 1 ? (string) array_shift( $queues[ $link ] ) : $queues[ $link ][0] ?? $link;
		};
	}

	/** @param callable(string): string $change */
	private static function map( string $html, callable $change ): string {
		$tags  = new \WP_HTML_Tag_Processor( $html );
		$marks = array();
		while ( $tags->next_tag( array( 'tag_name' => 'a' ) ) ) {
			$link    = $tags->get_attribute( 'href' );
			$changed = is_string( $link ) ? $change( $link ) : $link;
			if ( $changed !== $link ) {
				// WordPress would respell the address, and a link that is taken back must be as it was.
				$mark               = '#lmsf-link-' . count( $marks );
				$marks[ "$mark\"" ] = Prose::attribute( (string) $changed ) . '"';
				$tags->set_attribute( 'href', $mark );
			}
		}
		return strtr( $tags->get_updated_html(), $marks );
	}
}
