<?php
/**
 * Sends the local shop's Shopify calls to the stand-in, while an option names one.
 *
 * @package Laterreta\Migrator
 */

defined( 'ABSPATH' ) || exit;

add_filter(
	'lmsf_shopify_origin',
	static fn( string $origin ): string => (string) get_option( 'shopify_stand_in_origin', $origin )
);
