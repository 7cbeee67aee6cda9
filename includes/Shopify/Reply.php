<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Shopify;

/**
 * A store's answer as it came: `StoreReply` in the engine.
 *
 * @internal
 */
final class Reply implements \JsonSerializable {

	/**
	 * @param int         $status  0 when no whole answer came.
	 * @param string|null $failure Then `timeout`, `network` or `too_large`.
	 */
	public function __construct(
		public readonly int $status,
		public readonly string $body = '',
		public readonly ?string $failure = null,
		public readonly string $retry_after = '',
		public readonly string $location = ''
	) {}

	/**
	 * @return array<string, int|string|null>
	 */
	public function jsonSerialize(): array {
		return array(
			'status'     => $this->status,
			'body'       => $this->body,
			'failure'    => $this->failure,
			'retryAfter' => $this->retry_after,
			'location'   => $this->location,
		);
	}
}
