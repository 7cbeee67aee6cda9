/** Works the admin screen as a merchant would. */
import axe from 'axe-core';
import type { Page, Request } from 'playwright-core';

export const SCREEN = '/wp-admin/admin.php?page=laterreta-migrator';

export const app = ( page: Page ) => page.locator( '#lmsf-admin' );

export const button = ( page: Page, name: string | RegExp ) =>
	page.getByRole( 'button', { name, exact: true } );

export const heading = ( page: Page, name: string | RegExp ) =>
	page.getByRole( 'heading', { name, exact: true } );

export const row = ( page: Page, text: string ) =>
	page.locator( '.lmsf-table > tbody > tr', { hasText: text } );

export async function openScreen( page: Page ) {
	await page.goto( `${ SCREEN }&tab=import` );
	await button( page, 'Import now' ).waitFor();
}

export const csvFile = (
	text: string | Buffer,
	name = 'products_export.csv'
) => ( { name, mimeType: 'text/csv', buffer: Buffer.from( text ) } );

/** An export of mugs `mug-1` to `mug-N`. Odd ones are of the type Stoneware, and even ones Enamel. */
export function mugs(
	count: number,
	{ price = '12.00', more = [] as string[] } = {}
) {
	const rows = Array.from(
		{ length: count },
		( _, index ) =>
			`mug-${ index + 1 },Mug ${ index + 1 },<p>Holds tea.</p>,${
				index % 2 ? 'Enamel' : 'Stoneware'
			},Title,Default Title,,${ price },shopify,5,active`
	);
	return csvFile(
		[
			'Handle,Title,Body (HTML),Type,Option1 Name,Option1 Value,Variant SKU,Variant Price,Variant Inventory Tracker,Variant Inventory Qty,Status',
			...rows,
			...more,
		].join( '\n' )
	);
}

export async function chooseFile(
	page: Page,
	file: string | ReturnType< typeof csvFile >
) {
	await app( page ).locator( 'input[type=file]' ).setInputFiles( file );
	await app( page )
		.getByText( /(product|redirect)s? found\./ )
		.waitFor();
}

export async function importFile(
	page: Page,
	file: Parameters< typeof chooseFile >[ 1 ]
) {
	await chooseFile( page, file );
	await button( page, 'Import now' ).click();
}

/** The products' figures by label, such as `{ Created: 3 }`. */
export const figures = ( page: Page ) =>
	page
		.locator( '.lmsf-figures .is-main dl > div' )
		.evaluateAll( ( all ) =>
			Object.fromEntries(
				all.map( ( { children: [ label, value ] } ) => [
					label?.textContent,
					Number( value?.textContent ),
				] )
			)
		);

export const untilFigure = ( page: Page, label: string, value: number ) =>
	page
		.locator( '.lmsf-figures .is-main dl > div', {
			hasText: new RegExp( `^${ label }${ value }$` ),
		} )
		.waitFor();

/** Holds back calls to one of a run's routes, after the first `allowed`, as a slow network would. Gives what lets them go. */
export async function hold(
	page: Page,
	route: 'records' | 'work',
	allowed = 0
) {
	let release = () => {};
	const released = new Promise< void >(
		( resolve ) => ( release = resolve )
	);
	const matches = ( request: Request ) =>
		new RegExp( `/runs/\\d+/${ route }` ).test(
			decodeURIComponent( request.url() )
		);
	let seen = 0;
	await page.route( /lmsf/, async ( call ) => {
		if ( matches( call.request() ) && ++seen > allowed ) {
			await released;
		}
		// The page may have gone in the meantime.
		await call.fallback().catch( () => {} );
	} );
	return release;
}

/** All that axe finds on our part of the page, best practices included. */
export async function axeViolations( page: Page ): Promise< string[] > {
	await page.evaluate( `window.axe || ( () => { ${ axe.source } } )(), 0` );
	return page.evaluate( async () => {
		// Colours are judged once a dialog has faded in.
		const fading = document
			.getAnimations()
			.filter(
				( { effect } ) => effect?.getTiming().iterations !== Infinity
			);
		await Promise.allSettled( fading.map( ( { finished } ) => finished ) );
		const { violations } = await (
			window as unknown as { axe: typeof axe }
		 ).axe.run(
			document.querySelector( '.lmsf-confirm' )
				? '.lmsf-confirm'
				: '.wrap.lmsf'
		);
		return violations.flatMap( ( { id, nodes } ) =>
			nodes.map( ( { html } ) => `${ id }: ${ html }` )
		);
	} );
}
