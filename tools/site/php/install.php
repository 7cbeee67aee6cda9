<?php
/**
 * Installs WordPress in the shop whose folder is the first argument.
 */

define( 'WP_INSTALLING', true );

require $argv[1] . '/www/wp-load.php';
require ABSPATH . 'wp-admin/includes/upgrade.php';

// The installer would try the web server to choose a structure.
add_filter( 'pre_option_permalink_structure', static fn() => '/%postname%/' );
wp_install( 'Local shop', 'admin', 'admin@example.com', false, '', LMSF_SHOP['password'] );
remove_all_filters( 'pre_option_permalink_structure' );
update_option( 'permalink_structure', '/%postname%/' );
update_option( 'show_avatars', 0 );
