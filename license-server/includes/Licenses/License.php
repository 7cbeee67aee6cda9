<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Licenses;

use Laterreta\LicenseServer\Releases\Product;

/**
 * What a key entitles its owner to, whoever issued it.
 *
 * @internal
 */
abstract class License {

	/**
	 * @param string|null $expires_at UTC, as `Y-m-d H:i:s`. Null for a lifetime.
	 * @param int         $max_sites  0 for any number.
	 */
	protected function __construct( public readonly ?string $expires_at, public readonly int $max_sites, public readonly bool $revoked ) {}

	abstract public function belongs_to( string $email ): bool;

	abstract public function covers( Product $product ): bool;

	/** @return list<string> The sites that hold a seat now. */
	abstract public function sites(): array;

	abstract public function add_site( string $site ): void;

	abstract public function remove_site( string $site ): void;

	public function seats_taken(): int {
		return count( $this->sites() );
	}

	public function is_full(): bool {
		return $this->max_sites && $this->seats_taken() >= $this->max_sites;
	}

	public function has_site( string $site ): bool {
		return in_array( $site, $this->sites(), true );
	}

	/** @return 'active'|'expired'|'revoked' */
	public function status(): string {
		if ( $this->revoked ) {
			return 'revoked';
		}
		return null !== $this->expires_at && $this->expires_at < gmdate( 'Y-m-d H:i:s' ) ? 'expired' : 'active';
	}
}
