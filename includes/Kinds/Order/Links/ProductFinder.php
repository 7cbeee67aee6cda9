<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Order\Links;

use Laterreta\Migrator\Kinds\Order\Model\Line;
use Laterreta\Migrator\Kinds\Order\Model\Order;
use Laterreta\Migrator\Kinds\Product\Links;
use Laterreta\Migrator\Kinds\Product\OrderLines;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\MetaText;
use Laterreta\Migrator\Storage\Text;

/**
 * Finds the product of an imported line: by variant id, else by SKU and name together, else by whichever is unambiguous. It never guesses.
 *
 * Targets are a product's and a variation's id, by the id of the post that is sold.
 *
 * @internal
 * @phpstan-type Targets array<int, array{int, int}>
 */
final class ProductFinder {

	private const LIVE = "p.post_type IN ('product', 'product_variation') AND p.post_status NOT IN ('trash', 'auto-draft')";

	/** @var array<string, Targets> By `variant`, `sku` or `name`, a space and the folded text. */
	private array $targets = array();

	/** @var list<int> Of the posts that lines are linked to now, those that are still there. */
	private readonly array $alive;

	/** @param array<Line> $lines */
	private function __construct( array $lines ) {
		$meta = array_column( $lines, 'meta' );
		$this->read_variant_ids( array_filter( array_column( $meta, Line::VARIANT_KEY ) ) );
		$this->read_skus( array_diff( array_unique( array_column( $meta, OrderLines::SKU_KEY ) ), array( '' ) ) );
		$this->read_names_of_skus( $this->in_doubt( $lines ) );
		// Titles have no index, so a search by name reads the whole catalogue.
		$this->read_names( array_unique( array_column( $this->in_doubt( $lines ), 'name' ) ) );
		$linked      = array_filter( array( ...array_column( $lines, 'product_id' ), ...array_column( $lines, 'variation_id' ) ) );
		$this->alive = $linked ? Db::ids( 'SELECT ID FROM {posts} WHERE ID IN (%d)', array_unique( $linked ) ) : array();
	}

	/** @param array<Order> $orders Their refunds' lines are linked too. */
	public static function link( array $orders ): void {
		$all = array_merge( array_values( $orders ), ...array_column( $orders, 'refunds' ) );
		self::link_lines( array_merge( ...array_column( $all, 'lines' ) ) );
	}

	/** @param array<Line> $lines Those that were not imported are passed over. */
	public static function link_lines( array $lines ): void {
		$lines = array_filter( $lines, static fn( Line $line ): bool => isset( $line->meta[ OrderLines::SKU_KEY ] ) );
		if ( ! $lines ) {
			return;
		}
		$finder = new self( $lines );
		foreach ( $lines as $line ) {
			list( $line->product_id, $line->variation_id ) = $finder->sure_link( $line ) ?? $finder->likely_link( $line );
		}
	}

	/**
	 * @param array<Line> $lines
	 * @return array<Line>
	 */
	private function in_doubt( array $lines ): array {
		return array_filter( $lines, fn( Line $line ): bool => null === $this->sure_link( $line ) );
	}

	/** @return array{Targets, Targets} Those with its SKU, and those with its name. */
	private function candidates( Line $line ): array {
		return array(
			$this->targets[ self::key( 'sku', $line->meta[ OrderLines::SKU_KEY ] ) ] ?? array(),
			$this->targets[ self::key( 'name', $line->name ) ] ?? array(),
		);
	}

	/** @return array{int, int}|null By variant id, or by SKU and name together. */
	private function sure_link( Line $line ): ?array {
		list( $by_sku, $by_name ) = $this->candidates( $line );
		$by_variant               = $this->targets[ self::key( 'variant', $line->meta[ Line::VARIANT_KEY ] ?? '' ) ] ?? array();

		// A bare title fits any variation of its product.
		$is_named = static fn( array $target ): bool => isset( $by_name[ $target[0] ] ) || isset( $by_name[ $target[1] ] );
		foreach ( array( $by_variant, array_filter( $by_sku, $is_named ) ) as $targets ) {
			if ( 1 === count( $targets ) ) {
				return reset( $targets );
			}
		}
		return null;
	}

	/** @return array{int, int} */
	private function likely_link( Line $line ): array {
		list( $by_sku, $by_name ) = $this->candidates( $line );

		$alone = ( 1 === count( $by_sku ) ? $by_sku : array() ) + ( 1 === count( $by_name ) ? $by_name : array() );
		if ( 1 === count( $alone ) ) {
			return reset( $alone );
		}
		// If nothing fits at all, the product was renamed, and the link that the line has stands.
		$stands = ! $by_sku && ! $by_name && in_array( $line->product_id, $this->alive, true );
		return $stands ? array( $line->product_id, in_array( $line->variation_id, $this->alive, true ) ? $line->variation_id : 0 ) : array( 0, 0 );
	}

	private static function key( string $by, string $html ): string {
		return "$by " . Text::fold( (string) preg_replace( '/\s+/', ' ', Text::plain( $html ) ) );
	}

	/** @param array<string, mixed> $post With `ID` and `post_parent`. */
	private function add( string $by, string $html, array $post ): void {
		$id = (int) $post['ID'];

		$this->targets[ self::key( $by, $html ) ][ $id ] = $post['post_parent'] ? array( (int) $post['post_parent'], $id ) : array( $id, 0 );
	}

	/**
	 * @param array<string> $texts As HTML.
	 * @return list<string> Each as the shop may have stored it.
	 */
	private static function spellings( array $texts ): array {
		$plain = array_map( Text::plain( ... ), $texts );
		$fully = array_map( static fn( string $text ): string => htmlspecialchars( $text, ENT_NOQUOTES ), $plain );
		return array_values( array_unique( array( ...$texts, ...$plain, ...$fully ) ) );
	}

	/**
	 * @param list<string>  $keys
	 * @param array<string> $values
	 */
	private function read_meta( string $by, array $keys, array $values ): void {
		$query = 'SELECT p.ID, p.post_parent, m.meta_value FROM {postmeta} m JOIN {posts} p ON p.ID = m.post_id
			WHERE m.meta_key IN (%s) AND m.meta_value IN (%s) AND ' . self::LIVE;
		foreach ( $values ? Db::rows( $query, $keys, $values ) : array() as $row ) {
			$this->add( $by, MetaText::read( $row['meta_value'] ), $row );
		}
	}

	/** @param array<string> $ids */
	private function read_variant_ids( array $ids ): void {
		$this->read_meta( 'variant', Links::VARIANT_ID_KEYS, array_unique( $ids ) );
	}

	/** @param array<string> $skus */
	private function read_skus( array $skus ): void {
		$skus  = self::spellings( $skus );
		$query = 'SELECT p.ID, p.post_parent, l.sku FROM {wc_product_meta_lookup} l JOIN {posts} p ON p.ID = l.product_id
			WHERE l.sku IN (%s) AND ' . self::LIVE;
		foreach ( $skus ? Db::rows( $query, $skus ) : array() as $row ) {
			$this->add( 'sku', $row['sku'], $row );
		}
		// WooCommerce allows a SKU once. The others that have it keep it aside.
		$this->read_meta( 'sku', array( '_lmsf_sku' ), $skus );
	}

	/**
	 * A line's name is a title, or a title and its option values. Either may hold the dash that joins them.
	 *
	 * @param array<string> $names
	 */
	private function read_names( array $names ): void {
		$titles = array();
		foreach ( $names as $name ) {
			for ( $pieces = array_slice( explode( ' - ', $name ), 0, 20 ); $pieces; array_pop( $pieces ) ) {
				$titles[] = implode( ' - ', $pieces );
			}
		}
		$products = $titles ? $this->read_titles( 'p.post_title IN (%s)', self::spellings( $titles ) ) : array();
		if ( $products ) {
			$variations = Db::ids( 'SELECT ID FROM {posts} p WHERE post_parent IN (%d) AND ' . self::LIVE, array_keys( $products ) );
			$this->read_options( $products, array( ...array_keys( $products ), ...$variations ) );
		}
	}

	/** @param array<Line> $lines */
	private function read_names_of_skus( array $lines ): void {
		$targets = array();
		foreach ( $lines as $line ) {
			$targets += $this->candidates( $line )[0];
		}
		if ( $targets ) {
			$this->read_options( $this->read_titles( 'p.ID IN (%d)', array_column( $targets, 0 ) ), array_keys( $targets ) );
		}
	}

	/**
	 * @param list<int|string> $values
	 * @return array<int, string> The titles of the products that meet the condition, by id.
	 */
	private function read_titles( string $condition, array $values ): array {
		$query    = "SELECT p.ID, 0 post_parent, p.post_title FROM {posts} p WHERE p.post_type = 'product' AND $condition AND " . self::LIVE;
		$products = Db::rows( $query, $values );
		foreach ( $products as $product ) {
			$this->add( 'name', $product['post_title'], $product );
		}
		return array_column( $products, 'post_title', 'ID' );
	}

	/**
	 * @param array<int, string> $titles   By product id.
	 * @param list<int>          $post_ids Those products, or their variations.
	 */
	private function read_options( array $titles, array $post_ids ): void {
		$query = "SELECT p.ID, p.post_parent, m.meta_value FROM {posts} p STRAIGHT_JOIN {postmeta} m ON m.post_id = p.ID AND m.meta_key = '_lmsf_options'
			WHERE p.ID IN (%d)";
		foreach ( Db::rows( $query, $post_ids ) as $row ) {
			$values = array_filter( (array) json_decode( $row['meta_value'], true ), 'is_string' );
			$title  = $titles[ $row['post_parent'] ] ?? $titles[ $row['ID'] ] ?? null;
			if ( null !== $title ) {
				$this->add( 'name', "$title - " . Text::html( implode( ' / ', $values ) ), $row );
			}
		}
	}
}
