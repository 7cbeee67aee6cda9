<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Coupon;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Runs\FieldKind;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\Kinds;
use Laterreta\Migrator\Runs\Message;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Runs\Steps;
use Laterreta\Migrator\Storage\Dates;
use Laterreta\Migrator\Storage\Text;
use Laterreta\Migrator\Undo\Removal;

/**
 * Discount codes, as coupons. None that is published gives more than it gave on Shopify.
 *
 * @internal
 */
final class CouponKind extends FieldKind {

	private Targets $targets;

	public function name(): string {
		return 'coupon';
	}

	public function schema(): array {
		return Kinds::generated_schema( __DIR__ );
	}

	public function post_type(): string {
		return 'shop_coupon';
	}

	public function plural_label(): string {
		return __( 'Coupons', 'laterreta-migrator' );
	}

	public function required_capability(): string {
		return 'publish_shop_coupons';
	}

	public function field_groups(): array {
		return array( 'coupons' => __( 'Coupons', 'laterreta-migrator' ) );
	}

	public function comes_after(): array {
		return array( 'collection', 'product', 'order' );
	}

	public function key_of( array $record ): string {
		return Coupons::code( $record['handle'] );
	}

	public function read( int $id ): ?array {
		return Coupons::read( $id );
	}

	public function inspect( array $items ): array {
		_prime_post_caches( array_column( $items, 'object_id' ), false );
		$with_code = Coupons::with_codes( $items );
		$found     = array();
		foreach ( $items as $item ) {
			if ( 'shop_coupon' === get_post_type( $item->object_id ) ) {
				$is_found           = ( $with_code[ $item->id ] ?? 0 ) === $item->object_id;
				$found[ $item->id ] = array( 'isFound' => $is_found ) + Coupons::snapshot( $item->object_id );
			}
		}
		return $found;
	}

	public function finish_run( Run $run, Budget $budget ): bool {
		$steps = Steps::has_any( $run, 'coupon', 'order', 'customer' ) ? array( 'users' => EarlierUsers::note_some( ... ) ) : array();
		return Steps::take( $run, 'coupon:users', $steps, $budget );
	}

	public function urls( int $object_id ): array {
		return array(
			'edit' => admin_url( "post.php?post=$object_id&action=edit" ),
			'view' => null,
		);
	}

	protected function is_written_in_turn(): bool {
		return false;
	}

	protected function find( Run $run, array $items ): array {
		$this->targets = new Targets( $run, array_column( $items, 'record' ) );
		$found         = Coupons::with_codes( $items );
		_prime_post_caches( array_values( $found ), false );
		return $found;
	}

	protected function wanted( Run $run, Item $item ): ?array {
		$record = $item->record;
		if ( $item->object_id && ! metadata_exists( 'post', $item->object_id, Coupons::USED_KEY ) ) {
			$text           = __( 'The shop has a coupon of its own with this code, which is left as it is.', 'laterreta-migrator' );
			$item->messages = array( Message::warning( 'coupon_exists', $text ) );
			return null;
		}
		if ( '' === Coupons::code( $record['handle'] ) ) {
			Failure::raise( 'bad_coupon', __( 'WooCommerce does not accept its code.', 'laterreta-migrator' ) );
		}
		$type       = $record['type'] ?? '';
		$has_target = isset( $record['products'] ) || isset( $record['collections'] );
		// An amount off certain products is given once in Shopify, and for each unit in WooCommerce.
		$is_per_unit = 'percentage' !== $type && $has_target;
		$is_draft    = ! $this->has_its_targets( $item ) || ! empty( $record['isDraft'] ) || '' === $type;
		$date        = static fn( string $property ): string => isset( $record[ $property ] ) ? Dates::local( Dates::time( $record[ $property ] ) ) : '';
		if ( 'shipping' === $type && ! $is_draft ) {
			$text             = __( 'It works once a shipping zone has a Free shipping method that asks for a coupon.', 'laterreta-migrator' );
			$item->messages[] = Message::of( 'info', 'coupon_needs_method', $text );
		}
		if ( ! empty( $record['oncePerCustomer'] ) && ! empty( $record['used'] ) && 1 !== ( $record['limit'] ?? 0 ) ) {
			$text             = __( 'It is for one use per customer. Those who have used it are known only from the orders that you import.', 'laterreta-migrator' );
			$item->messages[] = Message::of( 'info', 'coupon_earlier_users', $text );
		}
		return array_filter( array( 'date_created' => $date( 'startsAt' ) ) ) + array(
			'code'                   => Coupons::code( $record['handle'] ),
			'description'            => Text::html( $record['name'] ?? '' ),
			'status'                 => $is_draft ? 'draft' : 'publish',
			'discount_type'          => 'percentage' === $type ? 'percent' : ( $is_per_unit ? 'fixed_product' : 'fixed_cart' ),
			'amount'                 => Coupons::amount( '' === $type ? 0 : $record['value'] ?? 0 ),
			'free_shipping'          => wc_bool_to_string( 'shipping' === $type ),
			'individual_use'         => 'yes',
			'minimum_amount'         => Coupons::amount( $record['minimum'] ?? 0 ),
			'usage_limit'            => empty( $record['limit'] ) ? '' : (string) $record['limit'],
			'usage_limit_per_user'   => empty( $record['oncePerCustomer'] ) ? '' : '1',
			'limit_usage_to_x_items' => $is_per_unit && empty( $record['isPerItem'] ) ? '1' : '',
			'used'                   => (string) ( $record['used'] ?? 0 ),
			'date_expires'           => $date( 'expiresAt' ),
			'product_ids'            => implode( ',', $this->targets->found( $record, 'products' ) ),
			'product_categories'     => implode( ',', $this->targets->found( $record, 'collections' ) ),
			'email_restrictions'     => strtolower( implode( ',', $record['emails'] ?? array() ) ),
		);
	}

	protected function store( Run $run, int $id, array $changed ): int {
		return Coupons::store( $id, $changed, $run->user_id );
	}

	protected function removal( Run $run ): Removal {
		return new CouponRemoval( $run );
	}

	protected function remove( Run $run, int $id ): void {
		wp_delete_post( $id, true );
		\WC_Cache_Helper::invalidate_cache_group( 'coupons' );
	}

	protected function use_of( int $id ): ?string {
		return Coupons::uses_here( $id ) ? __( 'A shopper has used it since.', 'laterreta-migrator' ) : null;
	}

	protected function labels(): array {
		return array(
			'status'               => __( 'Status', 'laterreta-migrator' ),
			'discount_type'        => __( 'Kind of discount', 'laterreta-migrator' ),
			'amount'               => __( 'Amount', 'laterreta-migrator' ),
			'minimum_amount'       => __( 'Minimum spend', 'laterreta-migrator' ),
			'usage_limit'          => __( 'Usage limit', 'laterreta-migrator' ),
			'usage_limit_per_user' => __( 'Once per customer', 'laterreta-migrator' ),
			'used'                 => __( 'Uses so far', 'laterreta-migrator' ),
			'date_created'         => __( 'Start', 'laterreta-migrator' ),
			'date_expires'         => __( 'Expiry', 'laterreta-migrator' ),
			'product_ids'          => __( 'Products', 'laterreta-migrator' ),
			'product_categories'   => __( 'Categories', 'laterreta-migrator' ),
			'email_restrictions'   => __( 'Allowed emails', 'laterreta-migrator' ),
		);
	}

	/** To WooCommerce, an empty list of products means all of them. */
	private function has_its_targets( Item $item ): bool {
		$missing = $this->targets->missing( $item->record );
		if ( $missing ) {
			/* translators: %s: Shopify handles. */
			$format           = __( 'It is a draft, because the shop lacks products or collections that it applies to: %s. Import those, then update the coupons.', 'laterreta-migrator' );
			$item->messages[] = Message::warning( 'coupon_draft_missing', sprintf( $format, implode( ', ', array_slice( $missing, 0, 10 ) ) ) );
		}
		return ! $missing;
	}
}
