import {
	app,
	button,
	figures,
	heading,
	hold,
	importFile,
	mugs,
	row,
	SCREEN,
	axeViolations,
	untilFigure,
} from '../../support/screen';
import { shop } from '../../support/shop';
import { A_MOMENT_LATER } from '../../support/shopping';
import { onScreen, product, slugs, takeErrors } from './visit';

const visit = onScreen();

/** The size of the engine's first batch. */
const FIRST = 25;

test( 'a paused run is found after a reload, asks for its file, and refuses another', async () => {
	const { page } = visit;
	const release = await hold( page, 'records', 1 );
	await importFile( page, mugs( 40 ) );
	await untilFigure( page, 'Created', FIRST );
	await app( page ).getByText( 'Keep this tab open' ).waitFor();
	await page
		.getByRole( 'progressbar', { name: 'Progress' } )
		.and( page.locator( `[aria-valuetext="${ FIRST } of 40"]` ) )
		.waitFor();
	expect( await axeViolations( page ) ).toEqual( [] );

	await button( page, 'Pause' ).click();
	await heading( page, 'Import paused' ).waitFor();
	await page.goto( SCREEN );
	release();
	await heading( page, 'Import paused' ).waitFor();
	expect( await axeViolations( page ) ).toEqual( [] );
	expect( slugs() ).toHaveLength( FIRST );

	await button( page, 'Resume' ).click();
	await heading( page, 'Choose the same files again' ).waitFor();
	const input = app( page ).locator( 'input[type=file]' );
	await input.setInputFiles( mugs( 41 ) );
	await button( page, 'Carry on' ).click();
	await app( page ).getByText( 'this source is not the same' ).waitFor();
	expect( await axeViolations( page ) ).toEqual( [] );

	await input.setInputFiles( mugs( 40 ) );
	await app( page ).getByText( '40 products found.' ).waitFor();
	await button( page, 'Carry on' ).click();
	await heading( page, '40 of 40 products match.' ).waitFor();
	expect( slugs() ).toHaveLength( 40 );
} );

test( 'a cancelled run is no success, and can be resumed', async () => {
	const { page } = visit;
	const release = await hold( page, 'records', 1 );
	await importFile( page, mugs( 30 ) );
	await untilFigure( page, 'Created', FIRST );
	await button( page, 'Cancel import' ).click();

	await heading( page, /not finished/ ).waitFor();
	release();
	expect( await page.locator( '.is-lead.is-good' ).count() ).toBe( 0 );
	await button( page, 'Resume' ).click();
	await heading( page, '30 of 30 products match.' ).waitFor();
} );

test( 'Action Scheduler completes a run whose tab was closed, and it is checked when next seen', async () => {
	const { page } = visit;
	const context = page.context();
	const releaseRecords = await hold( page, 'records', 1 );
	await hold( page, 'work', 1 );
	const worked = page.waitForResponse( /\/work/ );
	await importFile( page, mugs( 40 ) );
	const { handled } = await ( await worked ).json();
	releaseRecords();
	await app( page ).getByText( 'You can close this tab.' ).waitFor();
	// Closing at once would let the held requests go.
	await page.goto( 'about:blank' );
	await page.close();
	expect( handled ).toBeGreaterThan( 0 );
	expect( slugs() ).toHaveLength( handled );

	// Visitors set off WP-Cron, and that Action Scheduler. Only the wait for its minute is skipped.
	shop.backgroundWork( true );
	shop.sql(
		"UPDATE wp_actionscheduler_actions JOIN wp_actionscheduler_groups USING (group_id) SET scheduled_date_gmt = IF( slug = 'lmsf', '2020-01-01', '2099-01-01' )"
	);
	shop.eval(
		"_set_cron_array( [] ); delete_transient( 'doing_cron' ); wp_schedule_single_event( time() - 1, 'action_scheduler_run_queue', [ 'WP Cron' ] );"
	);
	const state = () => shop.sql( 'SELECT state FROM wp_lmsf_runs' )[ 0 ].state;
	for ( let visits = 0; visits < 120 && state() !== 'written'; visits++ ) {
		await context.request.get( '/wp-cron.php' );
		await new Promise( ( resolve ) => setTimeout( resolve, 500 ) );
	}
	shop.backgroundWork( false );
	expect( state() ).toBe( 'written' );
	expect( slugs() ).toHaveLength( 40 );

	const again = await context.newPage();
	await again.goto( SCREEN );
	await heading( again, '40 of 40 products match.' ).waitFor();
} );

test( 'an expired nonce is renewed, and a lost login is named and survived', async () => {
	const { page, errors } = visit;
	const release = await hold( page, 'records', 1 );
	// Another lifespan voids every nonce so far.
	shop.muPlugin(
		'short-nonces',
		"add_filter( 'nonce_life', fn() => 40000 );"
	);
	await importFile( page, mugs( 30 ) );
	await untilFigure( page, 'Created', FIRST );
	takeErrors( errors, /status of 403/ );

	shop.eval( 'WP_Session_Tokens::destroy_all_for_all_users();' );
	release();
	await app( page ).getByText( 'You are no longer logged in' ).waitFor();
	await heading( page, 'Import interrupted' ).waitFor();
	expect( await axeViolations( page ) ).toEqual( [] );

	await page.request.post( '/wp-login.php', {
		form: { log: shop.user, pwd: shop.password },
		maxRedirects: 0,
	} );
	await button( page, 'Try again' ).click();
	await heading( page, '30 of 30 products match.' ).waitFor();
	takeErrors( errors, /status of 40[03]/ );
} );

test( 'damage is named and repaired, and an undo asks first and names what it kept', async () => {
	const { page } = visit;
	await importFile( page, mugs( 3 ) );
	await heading( page, '3 of 3 products match.' ).waitFor();

	shop.eval(
		`${ A_MOMENT_LATER } $mug = ${ product(
			'mug-2'
		) }; $mug->set_regular_price( '99' ); $mug->save();`
	);
	await button( page, 'Check again' ).click();
	await heading( page, '2 of 3 products match.' ).waitFor();
	expect( await row( page, 'mug-2' ).innerText() ).toMatch(
		/Price in the cart\s+12(\.00)?\s+99/
	);
	expect( await axeViolations( page ) ).toEqual( [] );
	await row( page, 'mug-2' ).getByRole( 'checkbox' ).check();
	await button( page, 'Repair the differences' ).click();
	await heading( page, '3 of 3 products match.' ).waitFor();
	expect(
		Number( shop.json( `return ${ product( 'mug-2' ) }->get_price();` ) )
	).toBe( 12 );

	shop.eval(
		`$order = wc_create_order(); $order->add_product( ${ product(
			'mug-3'
		) } ); $order->save();`
	);
	await button( page, 'Undo import' ).click();
	expect( await axeViolations( page ) ).toEqual( [] );
	await button( page, 'Keep it' ).click();
	await page.getByRole( 'dialog' ).waitFor( { state: 'detached' } );
	expect( slugs() ).toHaveLength( 3 );

	await button( page, 'Undo import' ).click();
	await page
		.getByRole( 'dialog' )
		.getByRole( 'button', { name: 'Undo import' } )
		.click();
	await heading( page, /undone/ ).waitFor();
	expect( await figures( page ) ).toEqual( { Undone: 1, Kept: 2 } );
	// The repair is taken back first, which brings the merchant's edit back.
	expect( await row( page, 'mug-2' ).innerText() ).toMatch(
		/Kept.*edited/is
	);
	expect( await row( page, 'mug-3' ).innerText() ).toMatch( /Kept.*order/is );
	expect( await axeViolations( page ) ).toEqual( [] );
	expect( slugs().sort() ).toEqual( [ 'mug-2', 'mug-3' ] );
} );

test( 'the keyboard alone tries ten, imports the rest and undoes it', async () => {
	const { page } = visit;
	const focused = () =>
		page.evaluate(
			'( document.activeElement.labels?.[ 0 ] ?? document.activeElement ).textContent'
		);
	const press = async ( name: string, key = 'Enter' ) => {
		for (
			let tabs = 0;
			tabs < 40 && ( await focused() ) !== name;
			tabs++
		) {
			await page.keyboard.press( 'Tab' );
		}
		expect( await focused() ).toBe( name );
		await page.keyboard.press( key );
	};
	const arrive = ( name: string | RegExp ) =>
		heading( page, name ).and( page.locator( ':focus' ) ).waitFor();

	await press( 'Skip to main content' );
	const [ chooser ] = await Promise.all( [
		page.waitForEvent( 'filechooser' ),
		press( 'Choose files' ),
	] );
	await chooser.setFiles( mugs( 12 ) );
	await press( 'Try ten products first', 'Space' );
	await press( 'Preview first' );
	await arrive( 'Preview' );
	await button( page, 'Import 10 products' ).waitFor();
	await press( 'Import 10 products' );
	await arrive( '10 of 10 products match.' );
	await press( 'Import the rest' );
	await arrive( '2 of 2 products match.' );
	expect( slugs() ).toHaveLength( 12 );

	await press( 'Undo import' );
	await page.getByRole( 'dialog' ).waitFor();
	await press( 'Undo import' );
	await arrive( /undone/ );
	expect( slugs() ).toHaveLength( 10 );
} );
