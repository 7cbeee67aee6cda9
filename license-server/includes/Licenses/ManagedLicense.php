<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Licenses;

use Laterreta\LicenseServer\Refusal;
use Laterreta\LicenseServer\Releases\Product;
use LicenseManagerForWooCommerce\Models\Resources\License as Model;
use LicenseManagerForWooCommerce\Repositories\Resources\LicenseActivations;
use WC_Order;

/**
 * A key that was sold with License Manager for WooCommerce, which keeps its terms and its seats.
 * That plugin checks neither status, owner nor product, and takes a seat at every activation, so those rules are ours.
 *
 * @internal
 */
final class ManagedLicense extends License {

	/** Sold, delivered and active. */
	private const GOOD_STATUSES = array( 1, 2, 3 );

	private readonly ?WC_Order $order;

	private function __construct( #[\SensitiveParameter] private readonly string $key, private readonly Model $model ) {
		$order       = $model->getOrderId() ? wc_get_order( $model->getOrderId() ) : null;
		$this->order = $order instanceof WC_Order ? $order : null;
		parent::__construct(
			$model->getExpiresAt() ? $model->getExpiresAt() : null,
			(int) $model->getTimesActivatedMax(),
			! in_array( $model->getStatus(), self::GOOD_STATUSES, true ) || $this->order?->has_status( array( 'refunded', 'cancelled', 'failed' ) )
		);
	}

	public static function is_available(): bool {
		return function_exists( 'lmfwc_get_license' ) && function_exists( 'wc_get_order' ) && class_exists( LicenseActivations::class );
	}

	public static function find( #[\SensitiveParameter] string $key ): ?self {
		$model = self::is_available() ? lmfwc_get_license( $key ) : false;
		return $model ? new self( $key, $model ) : null;
	}

	/** A key that is still in stock has neither an order nor a user, so it belongs to nobody. */
	public function belongs_to( string $email ): bool {
		$user   = get_userdata( (int) $this->model->getUserId() );
		$owners = array_filter( array( $this->order?->get_billing_email(), $user ? $user->user_email : null ) );
		return in_array( strtolower( $email ), array_map( 'strtolower', $owners ), true );
	}

	public function covers( Product $product ): bool {
		$sold = (int) $this->model->getProductId();
		return $sold && array_intersect( array( $sold, (int) wp_get_post_parent_id( $sold ) ), $product->shop_products );
	}

	public function sites(): array {
		return array_values( $this->activations() );
	}

	/** Its own count decides, and the vendor can edit that. */
	public function seats_taken(): int {
		$model = lmfwc_get_license( $this->key );
		return $model ? (int) $model->getTimesActivated() : 0;
	}

	public function add_site( string $site ): void {
		self::check( lmfwc_activate_license( $this->key, array( 'label' => $site ) ) );
	}

	/** Always with a token: without one it frees every site. */
	public function remove_site( string $site ): void {
		foreach ( array_keys( $this->activations(), $site, true ) as $token ) {
			self::check( lmfwc_deactivate_license( $this->key, array( 'token' => (string) $token ) ) );
		}
	}

	/** @return array<string, string> Sites by token. */
	private function activations(): array {
		$found = LicenseActivations::instance()->findAllBy( array( 'license_id' => $this->model->getId() ) );
		$sites = array();
		foreach ( $found ? $found : array() as $activation ) {
			if ( ! $activation->getDeactivatedAt() && $activation->getToken() ) {
				$sites[ $activation->getToken() ] = (string) $activation->getLabel();
			}
		}
		return $sites;
	}

	/** Its messages quote the key, so they are not passed on. */
	private static function check( mixed $result ): void {
		if ( ! is_array( $result ) ) {
			Refusal::raise( 'server_error', __( 'The vendor’s shop could not record this change. Try again, and tell the vendor if it goes on.', 'laterreta-license-server' ), 500 );
		}
	}
}
