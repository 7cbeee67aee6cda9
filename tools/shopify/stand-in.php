<?php
/**
 * Sends the local shop's Shopify calls to the stand-in, while an option names one.
 *
 * @package Laterreta\Migrator
 */

defined( 'ABSPATH' ) || exit;

add_filter( 'lmsf_pro_trusted_image_origins', static fn( array $origins ): array => array( ...$origins, get_option( 'shopify_stand_in_origin' ) ) );

add_filter(
	'lmsf_shopify_origin',
	// Any changed origin spares the name look-up, which a shop that is cut off should not make.
	static fn( string $origin ): string => (string) get_option( 'shopify_stand_in_origin', LMSF_SHOP['online'] ? $origin : "{$origin}:443" )
);
