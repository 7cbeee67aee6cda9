import { readFileSync } from 'node:fs';
import {
	app,
	button,
	chooseFile,
	heading,
	mugs,
	openScreen,
	row,
} from '../../support/screen';
import { shop } from '../../support/shop';
import { onScreen, slugs, takeErrors } from './visit';

const visit = onScreen();

const ADD_ON = `
const { createElement: h, useEffect, useState } = wp.element;
const add = ( hook, ...entries ) => wp.hooks.addFilter( hook, 'test/add-on', ( all ) => [ ...all, ...entries ] );
const Broken = () => { throw new Error( 'Broken on purpose' ); };

add( 'lmsf.settingsPanels', { name: 'test/broken', title: 'Broken', Component: Broken }, {
	name: 'test/panel', title: 'A panel',
	Component( { request, run } ) {
		const [ currency, setCurrency ] = useState();
		useEffect( () => { request( { method: 'GET', path: '/shop' } ).then( ( shop ) => setCurrency( shop.currency ) ); }, [] );
		return currency + ' after ' + run.source.label;
	},
} );
add( 'lmsf.steps', { name: 'test/broken', when: 'result', Component: Broken }, {
	name: 'test/start', when: 'preview', title: 'A step',
	Component: ( { request, run, drive } ) => h( 'button', {
		onClick: () => request( { method: 'POST', path: '/runs/' + run.id + '/command', body: { command: 'start' } } ).then( () => drive( run.id ) ),
	}, 'Start from the step' ),
} );
add( 'lmsf.sourceOptions', { name: 'test/source', title: 'A source', types: [], Component: () => 'A form' } );
add( 'lmsf.report.columns', { name: 'loud', label: 'Loud', value: ( item ) => item.title.toUpperCase() } );
`;

test( 'an add-on brings panels, steps, sources and columns, and its crash takes nothing else down', async () => {
	const { page, errors } = visit;
	shop.muPlugin(
		'add-on',
		`add_action( 'lmsf_enqueue_admin_assets', fn( $handle ) => wp_enqueue_script( 'add-on', '/add-on.js', [ $handle ], '1', [ 'in_footer' => true, 'strategy' => 'defer' ] ) );`
	);
	await page.route( /add-on\.js/, async ( route ) => {
		// It must not matter how late the script comes.
		await new Promise( ( resolve ) => setTimeout( resolve, 500 ) );
		await route.fulfill( { contentType: 'text/javascript', body: ADD_ON } );
	} );
	await openScreen( page );
	await heading( page, 'A source' ).waitFor();

	await chooseFile( page, mugs( 2 ) );
	await button( page, 'Preview first' ).click();
	await button( page, 'Start from the step' ).click();
	await heading( page, '2 of 2 products match.' ).waitFor();
	expect( slugs() ).toHaveLength( 2 );
	await app( page ).getByText( '“test/broken” could not be shown' ).waitFor();
	expect( await row( page, 'mug-1' ).innerText() ).toContain( 'MUG 1' );
	const [ download ] = await Promise.all( [
		page.waitForEvent( 'download' ),
		button( page, 'Download report' ).click(),
	] );
	expect( readFileSync( await download.path(), 'utf8' ) ).toContain(
		',MUG 2'
	);

	await app( page ).getByRole( 'link', { name: 'Settings' } ).click();
	await app( page ).getByText( 'USD after products_export.csv' ).waitFor();
	takeErrors( errors, /Broken on purpose/ );
} );

test( 'the Plugins page leads to the screen, which has a right-to-left stylesheet', async () => {
	const { page } = visit;
	shop.muPlugin(
		'rtl',
		"add_action( 'admin_init', function () { $GLOBALS['wp_locale']->text_direction = wp_styles()->text_direction = 'rtl'; } );"
	);
	await page.goto( '/wp-admin/plugins.php' );
	expect( await page.locator( '[id^=lmsf-admin]' ).count() ).toBe( 0 );

	await page.getByRole( 'link', { name: 'Import from Shopify' } ).click();
	await button( page, 'Import now' ).waitFor();
	const href = await page
		.locator( '#lmsf-admin-rtl-css' )
		.getAttribute( 'href' );
	expect(
		await ( await page.request.get( String( href ) ) ).text()
	).toContain( 'text-align:right' );
} );
