<?php
declare( strict_types=1 );

namespace Laterreta\Migrator;

/**
 * A failure whose message is plain text for the merchant: the cause, then the remedy.
 */
final class Failure extends \RuntimeException {

	/**
	 * @param string $reason A stable code.
	 * @param int    $status The HTTP status, where it ends a request.
	 */
	private function __construct( public readonly string $reason, string $message, public readonly int $status ) {
		parent::__construct( $message );
	}

	/**
	 * The message goes into JSON and logs, so whoever prints it in a page escapes it there.
	 */
	public static function raise( string $reason, string $message, int $status = 400 ): never {
		$failure = new self( $reason, $message, $status );
		throw $failure;
	}
}
