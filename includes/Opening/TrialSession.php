<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Opening;

/**
 * A session that is never stored, and sets no cookie.
 *
 * @internal
 */
final class TrialSession extends \WC_Session {

	/** Plugins expect this method and the next two, which WooCommerce's usual session has. */
	public function has_session(): bool {
		return true;
	}

	public function set_customer_session_cookie(): void {}

	public function save_data(): void {}
}
