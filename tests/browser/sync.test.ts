import type { Browser } from 'playwright-core';
import { startStandIn, type StandIn } from '../../tools/shopify';
import { adminPage, launch } from '../support/browser';
import { migrate } from '../support/catalogue';
import { button, SCREEN, axeViolations } from '../support/screen';
import { shop } from '../support/shop';
import { simpleProduct } from '../support/store';
import { bySlug, connect, pendingActions, resetFor } from '../support/sync';

const MARKUP = '<img src=x onerror=alert(1)> Jug';

let browser: Browser;
let store: StandIn;
beforeAll( async () => {
	[ browser, store ] = await Promise.all( [ launch(), startStandIn() ] );
	resetFor( store );
} );
afterAll( () => Promise.all( [ browser.close(), store.close() ] ) );

test( 'a merchant sets a schedule, syncs now, and reads what happened', async () => {
	await migrate( [ simpleProduct( 'mug' ), simpleProduct( 'bowl' ) ] );
	store.setRecords( [
		simpleProduct( 'mug', { price: '7.50' } ),
		simpleProduct( 'bowl', { tracked: true, quantity: 0 } ),
		simpleProduct( 'jug', {}, { title: MARKUP } ),
	] );
	const { page, errors } = await adminPage( browser );
	const panel = page.locator( '.lmsf-pro-sync' );
	await page.goto( `${ SCREEN }&tab=settings` );
	await panel.getByText( 'No store is connected' ).waitFor();
	expect( await button( page, 'Sync now' ).isDisabled() ).toBe( true );

	await connect( store );
	await panel.getByLabel( 'Schedule' ).selectOption( 'Daily' );
	await panel.getByLabel( 'Make sold-out products drafts' ).check();
	await button( page, 'Save sync settings' ).click();
	await panel.getByText( /^Next sync: / ).waitFor();
	expect( pendingActions() ).toEqual( [ 'lmsf_pro_sync_start' ] );

	store.inject( 'throttled', { times: 5 } );
	await button( page, 'Sync now' ).click();
	await panel.getByText( 'Shopify is busy' ).waitFor();
	await button( page, 'Stop the sync' ).click();
	await panel.getByText( 'Stopped' ).waitFor();
	store.clearFaults();

	await button( page, 'Sync now' ).click();
	await panel
		.getByText(
			'Checked: 2 · Updated: 2 · Made drafts: 1 · New products in Shopify: 1'
		)
		.waitFor();
	const shown = await panel.locator( 'details[open]' ).innerText();
	expect( shown ).toContain( 'mug Regular price: 5.00 → 7.5' );
	expect( shown ).toContain( 'bowl It is sold out.' );
	expect( shown ).toContain( MARKUP );
	expect( bySlug( 'post_status' ) ).toEqual( {
		mug: 'publish',
		bowl: 'draft',
	} );
	expect( await axeViolations( page ) ).toEqual( [] );

	shop.eval( `
		as_unschedule_all_actions( 'lmsf_pro_sync_start' );
		as_schedule_recurring_action( time() - 7200, DAY_IN_SECONDS, 'lmsf_pro_sync_start', array(), 'lmsf-pro' );` );
	await page.reload();
	await panel.getByText( 'The next sync is overdue' ).waitFor();
	expect( await panel.getByLabel( 'Schedule' ).inputValue() ).toBe( 'daily' );
	expect( errors ).toEqual( [] );
} );
