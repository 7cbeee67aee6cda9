<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Opening;

use Laterreta\Migrator\Rest\Route;
use WP_REST_Request as Request;

defined( 'ABSPATH' ) || exit;

/**
 * The routes of "Ready to open?". They give facts, and change nothing.
 *
 * @internal
 */
final class Routes {

	private const PAGE = array(
		'after' => array(
			'type'    => 'integer',
			'minimum' => 0,
			'default' => 0,
		),
	);

	private const ADDRESS_PART = array(
		'type'      => 'string',
		'default'   => '',
		'maxLength' => 200,
	);

	private const SITEMAP = array(
		'path' => array(
			'type'     => 'string',
			'required' => true,
			'pattern'  => '^/sitemap[a-z0-9_]*\.xml(\?[a-z0-9=&]*)?$',
		),
	);

	private const PATHS = array(
		'paths' => array(
			'type'     => 'array',
			'required' => true,
			'maxItems' => 1000,
			'items'    => array( 'type' => 'string' ),
		),
	);

	public static function register(): void {
		add_action( 'rest_api_init', array( self::class, 'add_routes' ) );
	}

	public static function add_routes(): void {
		$address = array_fill_keys( array( 'country', 'state', 'postcode' ), self::ADDRESS_PART );
		$cart    = static fn( Request $request ): array => TrialCart::to( $request['country'], $request['state'], $request['postcode'] );
		$sitemap = static fn( Request $request ): array => array( 'xml' => Sitemap::read( $request['path'] ) );

		Route::add( 'GET', '/opening/setup', array(), Setup::describe( ... ) );
		Route::add( 'GET', '/opening/cart', $address, $cart );
		Route::add( 'GET', '/opening/orders', self::PAGE, static fn( Request $request ): array => PastOrders::page( $request['after'] ) );
		Route::add( 'GET', '/opening/posts', self::PAGE, static fn( Request $request ): array => PostScan::page( $request['after'] ) );
		Route::add( 'GET', '/opening/sitemap', self::SITEMAP, $sitemap );
		Route::add( 'POST', '/opening/addresses', self::PATHS, static fn( Request $request ): array => OldAddresses::check( $request['paths'] ) );
	}
}
