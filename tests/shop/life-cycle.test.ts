import { shop } from '../support/shop';

const PLUGIN = 'laterreta-migrator/laterreta-migrator.php';

/** Whether the plugin started, and what it tells the user in wp-admin. */
const boot = ( user = 1 ) =>
	shop.json( `
		wp_set_current_user( ${ user } );
		ob_start();
		foreach ( array_merge( ...$wp_filter['admin_notices']->callbacks ?? array() ) as $hook ) {
			if ( $hook['function'] instanceof Closure && str_ends_with( ( new ReflectionFunction( $hook['function'] ) )->getFileName(), 'includes/requirements.php' ) ) {
				$hook['function']();
			}
		}
		return array( 'started' => did_action( 'lmsf_loaded' ) > 0, 'notice' => ob_get_clean() );` );

beforeAll( () => void shop.reset( { free: true } ) );

test( 'it starts without a notice, and is declared compatible with HPOS', () => {
	expect( boot() ).toEqual( { started: true, notice: '' } );
	expect(
		shop.json(
			"return Automattic\\WooCommerce\\Utilities\\FeaturesUtil::get_compatible_plugins_for_feature( 'custom_order_tables' )['compatible'];"
		)
	).toContain( PLUGIN );
} );

test( 'on a PHP older than 8.1 it gives a notice, to administrators only', () => {
	const remove = shop.muPlugin(
		'old-php',
		"add_action( 'plugins_loaded', function () { remove_action( 'plugins_loaded', 'lmsf_boot' ); lmsf_boot( '8.0.30' ); }, 0 );"
	);
	const [ administrator, visitor ] = [ boot(), boot( 0 ) ];
	remove();

	expect( administrator ).toEqual( {
		started: false,
		notice: expect.stringContaining( 'needs PHP 8.1' ),
	} );
	expect( visitor ).toEqual( { started: false, notice: '' } );
} );

test( "deactivation stops its background work and no one else's", () => {
	const pending = shop.json( `
		as_enqueue_async_action( 'lmsf_example', array( 1 ), 'lmsf' );
		as_enqueue_async_action( 'other_example', array( 1 ), 'other' );
		deactivate_plugins( '${ PLUGIN }' );
		activate_plugin( '${ PLUGIN }' );
		return array_map( 'as_has_scheduled_action', array( 'lmsf_example', 'other_example' ) );` );
	expect( pending ).toEqual( [ false, true ] );
} );

test( 'without WooCommerce it gives a notice, the site works, and it can be deactivated', async () => {
	shop.eval( "deactivate_plugins( 'woocommerce/woocommerce.php' );" );

	expect( boot() ).toEqual( {
		started: false,
		notice: expect.stringContaining( 'needs WooCommerce' ),
	} );
	expect( ( await fetch( shop.url ) ).status ).toBe( 200 );
	shop.eval( `deactivate_plugins( '${ PLUGIN }' );` );
	expect( shop.debugLog() ).toBe( '' );
	shop.reset();
} );
