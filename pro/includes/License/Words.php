<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\License;

/**
 * What each refusal means for the customer, in the language of their site.
 *
 * @internal
 */
final class Words {

	public static function of( string $code ): ?string {
		return match ( $code ) {
			'no_server' => __( 'This copy of Pro was built without a licence server, so it takes no key and gets no updates.', 'laterreta-migrator-pro' ),
			'no_key' => __( 'Updates need a licence. Activate your key under WooCommerce > Shopify Migrator > Settings.', 'laterreta-migrator-pro' ),
			'invalid_license' => __( 'That key and email address do not match a licence. Copy both from your receipt.', 'laterreta-migrator-pro' ),
			'wrong_product' => __( 'That key is for another product. Use the key that came with Laterreta Migrator Pro.', 'laterreta-migrator-pro' ),
			'expired' => __( 'The licence has expired. Pro goes on working; renew the licence to get updates.', 'laterreta-migrator-pro' ),
			'revoked' => __( 'The licence has been revoked. Pro goes on working; ask the vendor about updates.', 'laterreta-migrator-pro' ),
			'no_seats' => __( 'The licence is in use on all the sites that it allows. Deactivate it on one of them, or ask the vendor for more.', 'laterreta-migrator-pro' ),
			'not_activated' => __( 'The licence is not activated for this site’s address. Activate it again to get updates.', 'laterreta-migrator-pro' ),
			'unconfirmed' => __( 'The licence server has not answered for two weeks. Pro goes on working; ask your host whether this site may reach that server.', 'laterreta-migrator-pro' ),
			'unreadable' => __( 'The saved key cannot be read, as this site’s security keys have changed. Enter the key again.', 'laterreta-migrator-pro' ),
			'no_release' => __( 'That update has been withdrawn, so there is nothing to install.', 'laterreta-migrator-pro' ),
			default => null,
		};
	}

	public static function error( string $code ): \WP_Error {
		return new \WP_Error( $code, (string) self::of( $code ) );
	}
}
