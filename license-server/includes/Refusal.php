<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer;

/**
 * Why something was not done, in plain text: the cause, then the remedy.
 *
 * @internal
 */
final class Refusal extends \RuntimeException {

	private function __construct( public readonly string $reason, string $message, public readonly int $status, public readonly int $retry_after ) {
		parent::__construct( $message );
	}

	/**
	 * Whoever prints the message in a page escapes it there.
	 *
	 * @param string $reason A stable code.
	 */
	public static function raise( string $reason, string $message, int $status = 400, int $retry_after = 0 ): never {
		$refusal = new self( $reason, $message, $status, $retry_after );
		throw $refusal;
	}
}
