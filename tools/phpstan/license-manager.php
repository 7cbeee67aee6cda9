<?php
/**
 * The part of License Manager for WooCommerce that the licence server calls. It has no published stubs.
 */

// phpcs:ignoreFile -- Declarations only, under another plugin's names.

namespace LicenseManagerForWooCommerce\Models\Resources {
	abstract class License {
		abstract public function getId(): int;
		abstract public function getOrderId(): ?int;
		abstract public function getProductId(): ?int;
		abstract public function getUserId(): ?int;
		abstract public function getExpiresAt(): ?string;
		abstract public function getStatus(): ?int;
		abstract public function getTimesActivated(): ?int;
		abstract public function getTimesActivatedMax(): ?int;
	}

	abstract class LicenseActivation {
		abstract public function getToken(): string;
		abstract public function getLabel(): ?string;
		abstract public function getDeactivatedAt(): ?string;
	}
}

namespace LicenseManagerForWooCommerce\Repositories\Resources {
	class LicenseActivations {
		public static function instance(): self {}

		/**
		 * @param array<string, int> $query
		 * @return list<\LicenseManagerForWooCommerce\Models\Resources\LicenseActivation>|false
		 */
		public function findAllBy( array $query ): array|false {}
	}
}

namespace {
	function lmfwc_get_license( string $key ): LicenseManagerForWooCommerce\Models\Resources\License|false {}

	/** @param array<string, string> $args */
	function lmfwc_activate_license( string $key, array $args ): mixed {}

	/** @param array<string, string> $args */
	function lmfwc_deactivate_license( string $key, array $args ): mixed {}
}
