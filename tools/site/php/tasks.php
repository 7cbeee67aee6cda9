<?php
/**
 * The steps of setting a shop up that need WordPress.
 */

require_once ABSPATH . 'wp-admin/includes/plugin.php';

function lmsf_shop_activate( string $plugin ): void {
	$result = activate_plugin( $plugin );
	if ( is_wp_error( $result ) ) {
		wp_die( esc_html( "$plugin: " . $result->get_error_message() ) );
	}
}

/**
 * Takes a new WooCommerce past its onboarding, and gives an application password.
 */
function lmsf_shop_open(): string {
	update_option( 'woocommerce_coming_soon', 'no' );
	update_option( 'woocommerce_onboarding_profile', array( 'skipped' => true ) );
	update_option( 'woocommerce_task_list_hidden_lists', array( 'setup', 'extended' ) );
	update_option( 'woocommerce_show_marketplace_suggestions', 'no' );
	// Or each first look at wp-admin would test for it.
	update_option( 'can_compress_scripts', 0 );
	delete_transient( '_wc_activation_redirect' );
	flush_rewrite_rules( false );
	return WP_Application_Passwords::create_new_application_password( 1, array( 'name' => 'Command line' ) )[0];
}

function lmsf_shop_install_network(): void {
	global $wpdb;
	require_once ABSPATH . 'wp-admin/includes/upgrade.php';

	foreach ( $wpdb->tables( 'ms_global' ) as $table => $name ) {
		$wpdb->$table = $name;
	}
	install_network();
	populate_network( 1, '127.0.0.1:' . LMSF_SHOP['port'], 'admin@example.com', 'Local network' );
	$wpdb->insert(
		$wpdb->sitemeta,
		array(
			'site_id'    => 1,
			'meta_key'   => WP_Application_Passwords::OPTION_KEY_IN_USE,
			'meta_value' => 1,
		)
	);
}

function lmsf_shop_install_zip( string $zip ): string {
	require_once ABSPATH . 'wp-admin/includes/admin.php';
	require_once ABSPATH . 'wp-admin/includes/class-wp-upgrader.php';

	$skin     = new Automatic_Upgrader_Skin();
	$upgrader = new Plugin_Upgrader( $skin );
	if ( true !== $upgrader->install( $zip, array( 'overwrite_package' => true ) ) ) {
		wp_die( esc_html( implode( ' ', $skin->get_upgrade_messages() ) ) );
	}
	lmsf_shop_activate( $upgrader->plugin_info() );
	return $upgrader->plugin_info();
}
