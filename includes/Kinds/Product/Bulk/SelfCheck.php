<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product\Bulk;

use Laterreta\Migrator\Kinds\Product\AttributeLookup;
use Laterreta\Migrator\Kinds\Product\Model\Plan;
use Laterreta\Migrator\Kinds\Product\Model\Post;
use Laterreta\Migrator\Kinds\Product\Model\Product;
use Laterreta\Migrator\Kinds\Product\PostTables;
use Laterreta\Migrator\Runs\Message;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Runs\Runs;
use Laterreta\Migrator\Runs\WriterProof;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\Transaction;

/**
 * Whether the bulk writer may be trusted on this site, one trait of a product at a time.
 *
 * @internal
 */
final class SelfCheck {

	private const NAMED_VALUES = array(
		'type',
		'post_status',
		'catalog_visibility',
		'_manage_stock',
		'_backorders',
		'_stock_status',
		'_virtual',
		'_tax_status',
	);


	/** @var array<string, true> */
	private array $proven;
	private bool $trusted;

	public function __construct( private readonly Run $run ) {
		$this->proven  = $run->json( 'notebook' )['proven'] ?? array();
		$this->trusted = self::wanted( $run );
		if ( $this->trusted && ! Transaction::supported() ) {
			$this->distrust( __( 'some of the database tables do not support transactions', 'laterreta-migrator' ) );
		}
	}

	public static function wanted( Run $run ): bool {
		return WriterProof::is_allowed( 'crud' !== $run->settings['writer'] ) && empty( $run->json( 'notebook' )['distrusted'] );
	}

	/** Whether the run has found out anything about the bulk writer. */
	public static function has_run( Run $run ): bool {
		$notebook = $run->json( 'notebook' );
		return isset( $notebook['proven'] ) || isset( $notebook['distrusted'] );
	}

	/** An attribute whose slug is not ASCII is the merchant's own; WooCommerce names its variations in a way of its own. */
	public function covers( Plan $plan ): bool {
		$is_new = 0 === $plan->item->object_id;
		return $this->trusted && $is_new && $plan->item->attempts <= 2 && ! preg_grep( '/%/', array_column( $plan->options, 'key' ) );
	}

	/** @return array<string, true> */
	public function unproven( Product $product ): array {
		$options = $product->options ?? array();
		$type    = $product->post->get( 'type' );
		// With two options, a hyphen in a key changes how WooCommerce names the variations.
		$hyphen  = 2 === count( $options ) && preg_grep( '/-/', array_column( $options, 'key' ) ) ? '-' : '';
		$traits  = array( "$type:options:" . count( $options ) . $hyphen => true );
		$traits += array_fill_keys( array_keys( array_filter( $product->terms ) ), true ) + self::traits( $product->post, $type );
		foreach ( $product->variations as $variation ) {
			$traits += self::traits( $variation, 'variation' );
		}
		return array_diff_key( $traits, $this->proven );
	}

	/** The same product with only the variations that show something new. */
	public function sample( Product $product ): Product {
		$sample             = clone $product;
		$seen               = $this->proven;
		$sample->variations = array();
		foreach ( $product->variations as $variation ) {
			$traits = self::traits( $variation, 'variation' );
			if ( ! $sample->variations || array_diff_key( $traits, $seen ) ) {
				$sample->variations[] = $variation;
				$seen                += $traits;
			}
		}
		return $sample;
	}

	/**
	 * Compares what WooCommerce has just stored with what the bulk writer would have.
	 *
	 * @param list<string> $foreign_keys Meta that listeners will add after a bulk write too.
	 * @return string|null Where they differ.
	 */
	public static function compare( Rows $rows, Product $product, int $id, array $foreign_keys ): ?string {
		$ids = array( $id, ...PostTables::variation_ids( $id ) );
		if ( count( $ids ) !== 1 + count( $product->variations ) ) {
			return 'posts';
		}
		self::fill_attribute_lookup( $id );

		$posts       = array( $rows->product_post( $product ), ...$rows->variation_posts( $product, $id ) );
		$expected    = array( 'posts' => $posts ) + $rows->dependents( $product, $ids );
		$lookup_rows = Db::rows( 'SELECT * FROM {' . AttributeLookup::TABLE . '} WHERE product_id IN (%d)', $ids );
		$is_ours     = static fn( array $row ): bool => ! in_array( $row['meta_key'] ?? null, $foreign_keys, true );
		foreach ( array( ...array_keys( PostTables::COLUMNS ), AttributeLookup::TABLE ) as $table ) {
			$stored     = array_filter( AttributeLookup::TABLE === $table ? $lookup_rows : PostTables::rows( $table, $ids ), $is_ours );
			$comparable = static fn( array $row ): array => self::comparable( $row, $table, $product );
			$difference = WriterProof::difference( array_map( $comparable, $expected[ $table ] ), array_map( $comparable, $stored ) );
			if ( null !== $difference ) {
				return rtrim( "$table $difference" );
			}
		}
		return null;
	}

	/** @param array<string, true> $traits */
	public function trust( array $traits ): void {
		$add          = static fn( array $notebook ): array => array( 'proven' => $traits + ( $notebook['proven'] ?? array() ) );
		$this->proven = Runs::write_in_notebook( $this->run->id, $add )['proven'];
	}

	public function distrust( string $reason ): void {
		$this->trusted = false;
		/* translators: %s: a reason, such as "some of the database tables do not support transactions". */
		$format = __( 'Products go through WooCommerce\'s own, slower save, because %s.', 'laterreta-migrator' );
		$notice = Message::of( 'info', 'slow_writer', sprintf( $format, $reason ) );
		Runs::amend(
			$this->run->id,
			static fn( Run $run ): array => isset( $run->json( 'notebook' )['distrusted'] ) ? array() : array(
				'notebook' => array( 'distrusted' => true ) + $run->json( 'notebook' ),
				'notices'  => array( ...$run->json( 'notices' ), $notice ),
			)
		);
	}

	/** Has WooCommerce do now what it would do in a job. The class is internal, so a later release may not have it. */
	private static function fill_attribute_lookup( int $id ): void {
		$store = 'Automattic\WooCommerce\Internal\ProductAttributesLookup\LookupDataStore';
		// @phpstan-ignore argument.type (It is not in the stubs.)
		$fill = class_exists( $store ) ? array( wc_get_container()->get( $store ), 'create_data_for_product' ) : null;
		if ( is_callable( $fill ) ) {
			$fill( $id );
		}
	}

	/**
	 * @param array<string, mixed> $row
	 * @return array<string, ?string>
	 */
	private static function comparable( array $row, string $table, Product $product ): array {
		$has_own_date = 'product' === ( $row['post_type'] ?? '' ) && isset( $product->post->fields['post_date_gmt'] );
		return PostTables::comparable( $table, $row, $has_own_date ? array() : array( 'post_date', 'post_date_gmt' ) );
	}

	/** @return array<string, true> */
	private static function traits( Post $post, string $role ): array {
		$traits = array();
		foreach ( $post->fields as $key => $value ) {
			if ( '' !== $value && ! str_starts_with( $key, 'attribute_' ) ) {
				$traits[ in_array( $key, self::NAMED_VALUES, true ) ? "$role:$key:$value" : "$role:$key" ] = true;
			}
		}
		return $traits;
	}
}
