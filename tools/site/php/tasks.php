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
	$onboarded = array(
		'woocommerce_coming_soon'                  => 'no',
		'woocommerce_onboarding_profile'           => array( 'skipped' => true ),
		'woocommerce_task_list_hidden_lists'       => array( 'setup', 'extended' ),
		'woocommerce_show_marketplace_suggestions' => 'no',
	);
	add_option( 'local_shop_as_installed', get_options( array_keys( $onboarded ) ), '', false );
	foreach ( $onboarded as $name => $value ) {
		update_option( $name, $value );
	}
	// Or each first look at wp-admin would test for it.
	update_option( 'can_compress_scripts', 0 );
	delete_transient( '_wc_activation_redirect' );
	flush_rewrite_rules( false );
	return WP_Application_Passwords::create_new_application_password( 1, array( 'name' => 'Command line' ) )[0];
}

/**
 * Puts it back as WooCommerce left it.
 */
function lmsf_shop_close(): void {
	foreach ( get_option( 'local_shop_as_installed' ) as $name => $value ) {
		false === $value ? delete_option( $name ) : update_option( $name, $value );
	}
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
