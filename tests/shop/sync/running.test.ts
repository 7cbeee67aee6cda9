import { shop } from '../../support/shop';
import {
	bySlug,
	call,
	command,
	finish,
	pendingActions,
	skipWait,
	wpSync,
} from '../../support/sync';
import { fromFile, mug, plugin, store } from './setup';

describe( 'running', () => {
	const mugs = ( price: string ) =>
		Array.from( { length: 6 }, ( _, index ) =>
			mug( `mug-${ index }`, { price } )
		);

	/** One round of Action Scheduler, with no user, as if its actions were due. */
	const runActions = ( hook: string ) =>
		shop.jsonAsync( `
			wp_set_current_user( 0 );
			foreach ( as_get_scheduled_actions( array( 'hook' => '${ hook }', 'status' => 'pending' ), 'ids' ) as $id ) {
				ActionScheduler::runner()->process_action( $id );
			}` );

	it( 'follows the schedule with no browser, until Pro is deactivated', async () => {
		await fromFile( mugs( '5' ) );
		store.setRecords( mugs( '6' ) );
		const hoursAhead = ( { nextAt } ) =>
			Math.round( ( Date.parse( nextAt ) - Date.now() ) / 3_600_000 );
		for ( const [ schedule, hours ] of Object.entries( {
			weekly: 168,
			daily: 24,
			hourly: 1,
		} ) ) {
			expect(
				hoursAhead( await call( '/pro/sync', { schedule } ) )
			).toBe( hours );
			expect( pendingActions() ).toEqual( [ 'lmsf_pro_sync_start' ] );
		}

		await runActions( 'lmsf_pro_sync_start' );
		for (
			let round = 0;
			round < 5 && pendingActions().length > 1;
			round++
		) {
			await runActions( 'lmsf_pro_sync_step' );
		}
		const state = await call( '/pro/sync' );
		expect( state ).toMatchObject( {
			current: null,
			overdue: false,
			history: [
				{
					trigger: 'schedule',
					outcome: 'complete',
					counts: { updated: 6 },
				},
			],
		} );
		expect( pendingActions() ).toEqual( [ 'lmsf_pro_sync_start' ] );

		store.inject( 'throttled', { when: /SyncProducts/ } );
		await command( 'start' );
		expect( ( await command( 'work' ) ).current.retrying ).toBe( true );
		const pro = "'laterreta-migrator-pro/laterreta-migrator-pro.php'";
		shop.eval( `deactivate_plugins( ${ pro } );` );
		const left = pendingActions();
		shop.eval( `lmsf_shop_activate( ${ pro } );` );
		expect( left ).toEqual( [] );
		expect( await call( '/pro/sync' ) ).toMatchObject( {
			schedule: 'off',
			nextAt: null,
			current: null,
			history: [ { outcome: 'stopped' }, {} ],
		} );
	} );

	it( 'takes short steps, outlives a dead process, and counts each product once', async () => {
		await fromFile( mugs( '5' ) );
		store.setRecords( mugs( '6' ) );
		// Being told of the second product uses up a step's time, and the fifth kills PHP once.
		plugin( `
			add_action( 'woocommerce_update_product', function ( $id, $product ) {
				sleep( 'mug-1' === $product->get_slug() ? 5 : 0 );
				if ( 'mug-4' === $product->get_slug() && ! file_exists( WP_CONTENT_DIR . '/sync-died' ) ) {
					touch( WP_CONTENT_DIR . '/sync-died' );
					http_response_code( 500 );
					exit;
				}
				update_post_meta( $id, '_told_price', $product->get_price() );
			}, 10, 2 );` );
		const saved = () =>
			Object.values( bySlug( '_told_price' ) ).filter(
				( price ) => price === '6.0'
			).length;

		await command( 'start' );
		expect( ( await command( 'work' ) ).current ).toMatchObject( {
			total: 6,
		} );
		expect( saved() ).toBe( 2 );
		let status = 200;
		for ( let step = 0; step < 10 && status === 200; step++ ) {
			skipWait();
			( { status } = await command( 'work' ) );
		}
		expect( [ status, saved() ] ).toEqual( [ 500, 4 ] );
		expect( pendingActions() ).toEqual( [ 'lmsf_pro_sync_step' ] );

		expect( ( await finish() ).counts ).toMatchObject( {
			checked: 6,
			updated: 6,
			failed: 0,
		} );
		expect( saved() ).toBe( 6 );
	} );

	it( 'is one at a time, whoever starts it', async () => {
		await fromFile( mugs( '5' ) );
		store.setRecords( mugs( '6' ) );
		store.requests.length = 0;
		await Promise.all( [ command( 'start' ), command( 'start' ) ] );
		plugin(
			"add_filter( 'http_response', function ( $response ) { usleep( 400000 ); return $response; } );"
		);

		const [ { stdout, status } ] = await Promise.all( [
			wpSync( '--as-json' ),
			command( 'work' ),
			command( 'work' ),
		] );
		expect( [ status, JSON.parse( stdout ) ] ).toMatchObject( [
			0,
			{ trigger: 'manual', counts: { checked: 6, updated: 6 } },
		] );
		expect(
			store.requests.filter( ( { query } ) =>
				query.includes( 'SyncListing' )
			)
		).toHaveLength( 1 );
		expect( ( await call( '/pro/sync' ) ).history ).toHaveLength( 1 );
	} );

	it( 'refuses strangers and bad settings, and says when no store is connected', async () => {
		const replies = [
			await call( '/pro/sync', undefined, false ),
			await call( '/pro/sync', { schedule: 'hourly' }, false ),
			await call( '/pro/sync/command', { command: 'start' }, false ),
			await call( '/pro/sync', { schedule: 'monthly' } ),
			await command( 'dance' ),
		];
		expect( replies.map( ( { status } ) => status ) ).toEqual( [
			401, 401, 401, 400, 400,
		] );

		shop.sql(
			"DELETE FROM wp_options WHERE option_name = 'lmsf_shopify_connection'"
		);
		expect( await wpSync() ).toMatchObject( {
			status: 1,
			stdout: expect.stringContaining(
				'The sync failed.\nNo store is connected'
			),
		} );
		expect( pendingActions() ).toEqual( [] );
	} );
} );
