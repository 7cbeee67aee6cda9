<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product\Bulk;

use Laterreta\Migrator\Content\Slug;
use Laterreta\Migrator\Kinds\Product\AttributeLookup;
use Laterreta\Migrator\Kinds\Product\Fields;
use Laterreta\Migrator\Kinds\Product\Flags;
use Laterreta\Migrator\Kinds\Product\Model\Post;
use Laterreta\Migrator\Kinds\Product\Model\Product;
use Laterreta\Migrator\Kinds\Product\Plan\DefaultVariant;
use Laterreta\Migrator\Kinds\Product\Plan\Status;
use Laterreta\Migrator\Kinds\Product\ShopSettings;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Terms\Option;

/**
 * The rows that WooCommerce would store for a new product. Once made, it reads and writes nothing.
 *
 * @internal
 */
final class Rows {

	/** What WooCommerce stores for each product and variation. */
	public const META = array(
		'total_sales'        => '0',
		'_tax_status'        => 'taxable',
		'_tax_class'         => '',
		'_manage_stock'      => 'no',
		'_backorders'        => 'no',
		'_sold_individually' => 'no',
		'_virtual'           => 'no',
		'_downloadable'      => 'no',
		'_download_limit'    => '-1',
		'_download_expiry'   => '-1',
		'_stock'             => null,
		'_stock_status'      => 'instock',
		'_wc_average_rating' => '0',
		'_wc_review_count'   => '0',
	);

	private readonly string $now;
	private readonly bool $has_cost_column;

	/** @var array<string, int> Term taxonomy ids of product types and visibility flags, by slug. */
	private readonly array $flags;

	/** @var array<string, int> */
	private readonly array $not_meta;

	public function __construct( private readonly Run $run, private readonly ShopSettings $shop ) {
		$this->now             = gmdate( 'Y-m-d H:i:s' );
		$this->flags           = Flags::read();
		$this->has_cost_column = $shop->has_cost && Db::rows( "SHOW COLUMNS FROM {wc_product_meta_lookup} LIKE 'cogs_total_value'" );
		$this->not_meta        = array_flip( array( ...Fields::FLAGS, ...Fields::COLUMNS, '_default_attributes' ) );
	}

	/** @return array<string, int|string> */
	public function product_post( Product $product ): array {
		$post = $product->post;
		return $this->post(
			$post->fields['post_date_gmt'] ?? $this->now,
			array(
				'post_type'      => 'product',
				'post_title'     => $post->get( 'post_title' ),
				'post_content'   => $post->get( 'post_content' ),
				'post_status'    => $post->get( 'post_status' ),
				'post_name'      => $post->get( 'post_name' ),
				'comment_status' => 'open',
			)
		);
	}

	/** @return list<array<string, int|string>> */
	public function variation_posts( Product $product, int $parent_id ): array {
		$options = $product->options ?? array();
		$names   = array_map( static fn( $option ): array => array_column( $option->terms, 'name', 'slug' ), $options );
		$labels  = array_map( 'wp_kses_post', array_column( $options, 'label' ) );
		// WooCommerce leaves the values out of the title when it guesses that they would make it long.
		$named = 1 === count( $options ) || ( 2 === count( $options ) && ! str_contains( $options[0]->key . $options[1]->key, '-' ) );

		$rows = array();
		foreach ( $product->variations as $variation ) {
			$values  = array();
			$summary = array();
			foreach ( $options as $index => $option ) {
				$values[]  = $names[ $index ][ $variation->get( "attribute_$option->key" ) ];
				$summary[] = "{$labels[$index]}: {$values[$index]}";
			}
			$suffix = $named ? implode( ', ', $values ) : '';
			$rows[] = $this->post(
				$this->now,
				array(
					'post_type'    => 'product_variation',
					'post_title'   => $product->post->get( 'post_title' ) . ( $suffix ? " - $suffix" : '' ),
					'post_excerpt' => implode( ', ', $summary ),
					'post_name'    => Slug::numbered( $product->post->get( 'post_name' ), (int) $variation->get( 'menu_order' ) ),
					'post_parent'  => $parent_id,
					'menu_order'   => (int) $variation->get( 'menu_order' ),
				)
			);
		}
		return $rows;
	}

	/**
	 * @param list<int> $ids The product's, then its variations'.
	 * @return array<string, list<array<string, mixed>>> By table.
	 */
	public function dependents( Product $product, array $ids ): array {
		$rows    = array(
			'postmeta'               => array(),
			'term_relationships'     => array(),
			'wc_product_meta_lookup' => array(),
			AttributeLookup::TABLE   => array(),
		);
		$options = $product->options ?? array();
		$terms   = array_column( array_merge( ...array_values( $product->terms ), ...array_column( $options, 'terms' ) ), 'taxonomy_id' );
		$own     = $product->is_variable() ? $this->parent_meta( $product ) : $this->own_meta( $product->post );
		$hiding  = 'hidden' === $product->post->get( 'catalog_visibility' ) ? Status::HIDING_FLAGS : array();
		$flags   = array_map( fn( string $slug ): int => $this->flags[ $slug ], array( $product->post->get( 'type' ), ...$hiding ) );
		$this->add_post( $rows, $ids[0], self::attributes_meta( $options ) + $own, array( ...$flags, ...$terms ) );

		foreach ( $product->is_variable() ? array() : $options as $option ) {
			foreach ( $option->terms as $term ) {
				$rows[ AttributeLookup::TABLE ][] = AttributeLookup::row( $ids[0], $ids[0], $option->taxonomy, $term->id, $own['_stock_status'] );
			}
		}

		$term_ids = array_map( static fn( $option ): array => array_column( $option->terms, 'id', 'slug' ), $options );
		foreach ( $product->variations as $position => $variation ) {
			$id = $ids[ $position + 1 ];
			$this->add_post(
				$rows,
				$id,
				array(
					'_variation_description' => '',
					'_tax_class'             => 'parent',
				) + $this->own_meta( $variation ),
				array()
			);
			foreach ( $options as $index => $option ) {
				$term_id = $term_ids[ $index ][ $variation->get( "attribute_$option->key" ) ];

				$rows[ AttributeLookup::TABLE ][] = AttributeLookup::row( $id, $ids[0], $option->taxonomy, $term_id, $variation->get( '_stock_status' ) );
			}
		}
		return $rows;
	}


	/**
	 * @param array<string, int|string> $own
	 * @return array<string, int|string>
	 */
	private function post( string $created, array $own ): array {
		return array_replace(
			array(
				'post_author'           => $this->run->user_id,
				'post_date'             => get_date_from_gmt( $created ),
				'post_date_gmt'         => $created,
				'post_content'          => '',
				'post_title'            => '',
				'post_excerpt'          => '',
				'post_status'           => 'publish',
				'comment_status'        => 'closed',
				'ping_status'           => 'closed',
				'post_password'         => '',
				'post_name'             => '',
				'to_ping'               => '',
				'pinged'                => '',
				'post_modified'         => get_date_from_gmt( $this->now ),
				'post_modified_gmt'     => $this->now,
				'post_content_filtered' => '',
				'post_parent'           => 0,
				'menu_order'            => 0,
				'post_type'             => '',
				'post_mime_type'        => '',
				'comment_count'         => 0,
			),
			$own
		);
	}

	/** @return array<string, mixed> */
	private function own_meta( Post $post ): array {
		$given = array_filter( array_diff_key( $post->fields, $this->not_meta ), static fn( string $value ): bool => '' !== $value );
		return array_map( 'maybe_serialize', $given ) + self::META + array( '_product_version' => WC_VERSION );
	}

	/**
	 * @param list<Option> $options
	 * @return array<string, mixed>
	 */
	private static function attributes_meta( array $options ): array {
		$attributes = array();
		foreach ( $options as $position => $option ) {
			$attributes[ $option->key ] = array(
				'name'         => $option->taxonomy,
				'value'        => '',
				'position'     => $position,
				'is_visible'   => 1,
				'is_variation' => (int) $option->for_variations,
				'is_taxonomy'  => 1,
			);
		}
		return $attributes ? array( '_product_attributes' => maybe_serialize( $attributes ) ) : array();
	}

	/** @return array<string, mixed> */
	private function parent_meta( Product $product ): array {
		$variants = array_column( $product->variations, 'fields' );
		$statuses = array_column( $variants, '_stock_status' );
		$shown    = array_filter( $variants, fn( array $fields ): bool => ! $this->shop->hides_sold_out || 'outofstock' !== $fields['_stock_status'] );
		$prices   = array_unique( array_column( $shown, '_price' ) );
		sort( $prices, SORT_NUMERIC );
		return array(
			'_default_attributes' => maybe_serialize( DefaultVariant::decode( $product->post->get( '_default_attributes' ) ) ),
			'_stock_status'       => array_values( array_intersect( array( 'instock', 'onbackorder' ), $statuses ) )[0] ?? 'outofstock',
			'_price'              => $prices,
		) + $this->own_meta( $product->post );
	}

	/**
	 * @param array<string, list<array<string, mixed>>> $rows
	 * @param array<string, mixed>                      $meta A list stands for a row each.
	 * @param list<int>                                 $terms
	 */
	private function add_post( array &$rows, int $id, array $meta, array $terms ): void {
		foreach ( $meta as $key => $values ) {
			foreach ( is_array( $values ) ? $values : array( $values ) as $value ) {
				$rows['postmeta'][] = array(
					'post_id'    => $id,
					'meta_key'   => $key, // phpcs:ignore WordPress.DB.SlowDBQuery -- A column to insert.
					'meta_value' => $value, // phpcs:ignore WordPress.DB.SlowDBQuery -- A column to insert.
				); // phpcs:ignore WordPress.DB.SlowDBQuery -- Columns to write.
			}
		}
		foreach ( array( ...$terms, ...( 'outofstock' === $meta['_stock_status'] ? array( $this->flags['outofstock'] ) : array() ) ) as $term ) {
			$rows['term_relationships'][] = array(
				'object_id'        => $id,
				'term_taxonomy_id' => $term,
				'term_order'       => 0,
			);
		}
		$prices                           = (array) $meta['_price'];
		$rows['wc_product_meta_lookup'][] = array(
			'product_id'       => $id,
			'sku'              => maybe_unserialize( $meta['_sku'] ?? '' ),
			'global_unique_id' => $meta['_global_unique_id'] ?? '',
			'virtual'          => (int) ( 'yes' === $meta['_virtual'] ),
			'downloadable'     => 0,
			'min_price'        => $prices[0] ?? 0,
			'max_price'        => $prices ? end( $prices ) : 0,
			'onsale'           => (int) ! empty( $meta['_sale_price'] ),
			'stock_quantity'   => $meta['_stock'],
			'stock_status'     => $meta['_stock_status'],
			'rating_count'     => 0,
			'average_rating'   => 0,
			'total_sales'      => 0,
			'tax_status'       => $meta['_tax_status'],
			'tax_class'        => $meta['_tax_class'],
		) + ( $this->has_cost_column ? array( 'cogs_total_value' => $meta['_cogs_total_value'] ?? null ) : array() );
	}
}
