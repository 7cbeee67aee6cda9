<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product\BulkUpdate;

use Laterreta\Migrator\Kinds\Product\Model\Post;
use Laterreta\Migrator\Kinds\Product\Model\Product;
use Laterreta\Migrator\Kinds\Product\Model\RowSet;
use Laterreta\Migrator\Kinds\Product\Plan\DefaultVariant;
use Laterreta\Migrator\Kinds\Product\Plan\Status;
use Laterreta\Migrator\Kinds\Product\ShopSettings;
use Laterreta\Migrator\Storage\MetaText;

/**
 * The rows that WooCommerce's save would leave of a product that `Scope` allows. Once made, it reads and writes nothing.
 *
 * @internal
 */
final class Save {

	private const DECIMALS = array( '_regular_price', '_sale_price', '_weight', '_length', '_width', '_height' );

	/** The meta that the lookup table repeats, of all that an update can change. */
	private const LOOKED_UP = array( '_regular_price', '_sale_price', '_cogs_total_value', '_manage_stock', '_stock', '_stock_status' );

	/** @var array<string, string> */
	private readonly array $modified;

	/** @param array<string, int> $flags See `Flags`. */
	public function __construct( private readonly ShopSettings $shop, private readonly array $flags ) {
		$now            = gmdate( 'Y-m-d H:i:s' );
		$this->modified = array(
			'post_modified'     => get_date_from_gmt( $now ),
			'post_modified_gmt' => $now,
		);
	}

	/**
	 * @param array<int, RowSet> $posts The product's and its variations', by id. They are left as they are.
	 * @return array<int, RowSet> Those that change.
	 */
	public function apply( Product $patch, array $posts ): array {
		$id      = $patch->post->id;
		$changed = array();
		foreach ( $patch->variations as $variation ) {
			$changed[ $variation->id ] = $this->variant( $variation, $posts[ $variation->id ] );
		}
		if ( ! isset( $posts[ $id ]->links[ $this->flags['variable'] ] ) ) {
			return array( $id => $this->variant( $patch->post, $posts[ $id ] ) );
		}

		$variations = array_diff_key( array_replace( $posts, $changed ), array( $id => true ) );
		foreach ( isset( $patch->post->fields['post_title'] ) ? $variations : array() as $variation ) {
			$renamed                     = clone $variation;
			$renamed->post['post_title'] = str_replace( $posts[ $id ]->post['post_title'], $patch->post->get( 'post_title' ), $variation->post['post_title'] );
			$changed[ $renamed->id() ]   = $renamed;
		}
		return $changed + array( $id => $this->variable( $patch->post, $posts[ $id ], $variations ) );
	}

	/** A simple product or a variation. */
	private function variant( Post $patch, RowSet $before ): RowSet {
		$post = $this->patched( $patch, $before );
		if ( isset( $patch->fields['_regular_price'] ) || isset( $patch->fields['_sale_price'] ) ) {
			self::settle_price( $post );
		}
		$this->settle_stock( $post );

		$values = $post->values();
		if ( 'product_variation' === $post->post['post_type'] && ! array_key_exists( '_thumbnail_id', $values ) ) {
			$post->set( '_thumbnail_id', '0' );
		}
		$this->mark_stock( $post, (string) $values['_stock_status'] );
		if ( array_intersect( $post->changed_keys( $before ), self::LOOKED_UP ) ) {
			self::look_up( $post, array( $values['_price'] ?? '' ) );
		}
		return $post;
	}

	/** @param array<int, RowSet> $variations */
	private function variable( Post $patch, RowSet $before, array $variations ): RowSet {
		$prices   = array();
		$statuses = array();
		foreach ( $variations as $variation ) {
			$status    = $variation->post['post_status'];
			$is_hidden = $this->shop->hides_sold_out && isset( $variation->links[ $this->flags['outofstock'] ] );
			if ( 'publish' === $status || 'private' === $status ) {
				$statuses[] = $variation->lookup['stock_status'] ?? '';
			}
			if ( 'publish' === $status && ! $is_hidden ) {
				$prices[] = (string) ( $variation->values()['_price'] ?? '' );
			}
		}
		$prices = array_diff( array_unique( $prices ), array( '' ) );
		sort( $prices, SORT_NUMERIC );
		$status = array_values( array_intersect( array( 'instock', 'onbackorder' ), $statuses ) )[0] ?? 'outofstock';

		$post = $this->patched( $patch, $before );
		$this->settle_stock( $post );
		$post->set_all( '_price', $prices );
		$post->set_all( '_regular_price', array() );
		$post->set_all( '_sale_price', array() );
		$post->set( '_stock_status', $status );
		$this->mark_stock( $post, $status );
		self::look_up( $post, $prices );
		return $post;
	}

	private function patched( Post $patch, RowSet $before ): RowSet {
		$post       = clone $before;
		$post->post = array_replace( $post->post, $this->modified, array_intersect_key( $patch->fields, array_flip( Scope::COLUMNS ) ) );
		foreach ( array_diff_key( $patch->fields, array_flip( Scope::COLUMNS ) ) as $key => $value ) {
			match ( true ) {
				'catalog_visibility' === $key => $this->mark_visibility( $post, $value ),
				'_stock' === $key             => $post->set( $key, '' === $value ? null : self::quantity( $value ) ),
				default                       => $post->set_or_remove( $key, '' === $value ? '' : self::stored( $key, $value ) ),
			};
		}
		$post->set( '_product_version', WC_VERSION );
		return $post;
	}

	private static function stored( string $key, string $value ): string {
		if ( '_default_attributes' === $key ) {
			return maybe_serialize( DefaultVariant::decode( $value ) );
		}
		return in_array( $key, self::DECIMALS, true ) ? wc_format_decimal( $value ) : MetaText::wrap( $value );
	}

	private static function quantity( ?string $value ): string {
		return (string) wc_stock_amount( (float) $value );
	}

	private static function settle_price( RowSet $post ): void {
		$values  = $post->values();
		$regular = (string) ( $values['_regular_price'] ?? '' );
		$sale    = (string) ( $values['_sale_price'] ?? '' );
		if ( $sale >= $regular ) {
			$sale = '';
			$post->set( '_sale_price', '' );
		}
		$post->set( '_price', '' === $sale ? $regular : $sale );
	}

	/** Each save does this, whatever it changes. */
	private function settle_stock( RowSet $post ): void {
		$values = $post->values();
		if ( 'yes' === $values['_manage_stock'] ) {
			$sold_out = 'no' === $values['_backorders'] ? 'outofstock' : 'onbackorder';
			$post->set( '_stock_status', (int) $values['_stock'] > $this->shop->no_stock ? 'instock' : $sold_out );
			return;
		}
		$post->set( '_backorders', 'no' );
		if ( '' !== (string) $values['_stock'] ) {
			$post->set( '_stock', null );
		}
		$post->set_all( '_low_stock_amount', array() );
	}

	private function mark_stock( RowSet $post, string $status ): void {
		$post->link( $this->flags['outofstock'], 'outofstock' === $status );
	}

	private function mark_visibility( RowSet $post, string $visibility ): void {
		foreach ( Status::HIDING_FLAGS as $flag ) {
			$post->link( $this->flags[ $flag ], 'hidden' === $visibility );
		}
	}

	/** @param list<string> $prices The lowest first. */
	private static function look_up( RowSet $post, array $prices ): void {
		$values  = $post->values();
		$sale    = (string) ( $values['_sale_price'] ?? '' );
		$cost    = (string) ( $values['_cogs_total_value'] ?? '' );
		$columns = array(
			'min_price'        => $prices ? $prices[0] : '0',
			'max_price'        => $prices ? end( $prices ) : '0',
			'onsale'           => ! empty( $sale ) && ( $values['_price'] ?? '' ) === $sale ? '1' : '0',
			'stock_quantity'   => 'yes' === $values['_manage_stock'] ? self::quantity( $values['_stock'] ) : null,
			'stock_status'     => $values['_stock_status'],
			'cogs_total_value' => '' === $cost ? null : $cost,
		);
		foreach ( array_intersect_key( $columns, $post->lookup ) as $column => $value ) {
			$stored = $post->lookup[ $column ];
			// The table pads its decimals.
			if ( ! is_numeric( $value ) || ! is_numeric( $stored ) || (float) $value !== (float) $stored ) {
				$post->lookup[ $column ] = '' === $value ? '0' : $value;
			}
		}
	}
}
