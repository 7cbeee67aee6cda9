<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Api;

use Laterreta\LicenseServer\Licenses\IssuedLicense;
use Laterreta\LicenseServer\Licenses\Key;
use Laterreta\LicenseServer\Licenses\License;
use Laterreta\LicenseServer\Licenses\ManagedLicense;
use Laterreta\LicenseServer\Licenses\Site;
use Laterreta\LicenseServer\Refusal;
use Laterreta\LicenseServer\Releases\Link;
use Laterreta\LicenseServer\Releases\Product;
use Laterreta\LicenseServer\Releases\Release;
use Laterreta\LicenseServer\Storage\Db;

/**
 * What a customer may do with a key, once it has been matched to its email address and product.
 *
 * @internal
 */
final class Claim {

	private function __construct( private readonly Product $product, private readonly License $license, private readonly string $lock ) {}

	public static function check( Product $product, #[\SensitiveParameter] string $key, string $email ): self {
		$key     = trim( $key );
		$license = Throttle::attempt(
			static function () use ( $key, $email ): ?License {
				$found = IssuedLicense::find( $key ) ?? ManagedLicense::find( $key );
				return $found?->belongs_to( trim( $email ) ) ? $found : null;
			}
		);
		if ( ! $license ) {
			Refusal::raise( 'invalid_license', __( 'That key and email address do not match a licence. Copy both from your receipt.', 'laterreta-license-server' ), 403 );
		}
		if ( ! $license->covers( $product ) ) {
			Refusal::raise( 'wrong_product', __( 'That key is for another product. Use the key that came with this one.', 'laterreta-license-server' ), 403 );
		}
		return new self( $product, $license, 'seats ' . Key::hash( $key ) );
	}

	/** @return array{status: string, expires_at: string|null, sites: int, max_sites: int} */
	public function describe( string $address ): array {
		$license = $this->license;
		$seated  = $license->has_site( Site::name( $address ) );
		return array(
			'status'     => 'active' === $license->status() && ! $seated ? 'not_activated' : $license->status(),
			'expires_at' => null === $license->expires_at ? null : strtr( $license->expires_at, ' ', 'T' ) . 'Z',
			'sites'      => $license->seats_taken(),
			'max_sites'  => $license->max_sites,
		);
	}

	/** A site that has a seat keeps it, and takes no second one. */
	public function activate( string $address ): void {
		$site = Site::name( $address );
		$this->require_current();
		Db::alone(
			$this->lock,
			function () use ( $site ): void {
				if ( ! $this->license->has_site( $site ) ) {
					$this->require_free_seat();
					$this->license->add_site( $site );
				}
			}
		);
	}

	/** Works for an expired or revoked key too. */
	public function deactivate( string $address ): void {
		Db::alone( $this->lock, fn() => $this->license->remove_site( Site::name( $address ) ) );
	}

	/**
	 * @param string $address A site with a seat; or empty for a first copy, while a seat is free.
	 * @param string $version Empty for the highest.
	 */
	public function link( string $address, string $version ): string {
		$this->require_current();
		if ( '' === $address ) {
			$this->require_free_seat();
		} elseif ( ! $this->license->has_site( Site::name( $address ) ) ) {
			$this->require_free_seat();
			Refusal::raise( 'not_activated', __( 'That key is not activated on that site. Activate it there first.', 'laterreta-license-server' ), 403 );
		}
		return Link::to( $this->product, Release::get( $this->product, $version ), time() );
	}

	private function require_current(): void {
		if ( 'revoked' === $this->license->status() ) {
			Refusal::raise( 'revoked', __( 'That licence has been revoked. Ask the vendor why.', 'laterreta-license-server' ), 403 );
		}
		if ( 'expired' === $this->license->status() ) {
			/* translators: %s: a date. */
			Refusal::raise( 'expired', sprintf( __( 'That licence expired on %s. Renew it to get updates.', 'laterreta-license-server' ), substr( (string) $this->license->expires_at, 0, 10 ) ), 403 );
		}
	}

	private function require_free_seat(): void {
		if ( $this->license->is_full() ) {
			Refusal::raise( 'no_seats', __( 'That licence is in use on all the sites that it allows. Deactivate it on one of them, or ask the vendor for more.', 'laterreta-license-server' ), 403 );
		}
	}
}
