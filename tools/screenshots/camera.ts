import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { axeViolations } from '../../tests/support/screen';
import { inRoot } from '../paths';

export type Shoot = ( state: string ) => Promise< void >;

const WIDTHS = { narrow: 390, wide: 1280 };

/** The states that WordPress.org shows, in the order of their captions in readme.txt. */
const PUBLISHED = [
	'empty',
	'preview',
	'done',
	'warnings',
	'preview-update',
	'move',
];

const BUSY = '#lmsf-admin .components-spinner, #lmsf-admin [aria-busy=true]';

async function faultsOn( page: Page ): Promise< string[] > {
	const fits = await page.evaluate(
		'document.body.scrollWidth <= innerWidth'
	);
	return [
		...( fits ? [] : [ 'The page is wider than the window.' ] ),
		...( await axeViolations( page ) ),
	];
}

/** Takes each state at both widths, and adds what is wrong with it to `faults`. */
export function camera(
	page: Page,
	isRightToLeft: boolean,
	faults: string[]
): Shoot {
	const folder = inRoot( '.local/screenshots', isRightToLeft ? 'rtl' : '' );
	mkdirSync( folder, { recursive: true } );

	return async ( state ) => {
		await page.locator( BUSY ).first().waitFor( { state: 'detached' } );
		for ( const [ name, width ] of Object.entries( WIDTHS ) ) {
			await page.setViewportSize( { width, height: 900 } );
			await page.evaluate( 'scrollTo( 0, 0 )' );
			const path = join( folder, `${ state }-${ name }.png` );
			await page.screenshot( {
				path,
				fullPage: true,
				animations: 'disabled',
			} );
			console.log( path );
			for ( const fault of await faultsOn( page ) ) {
				faults.push( `${ state }, ${ name }: ${ fault }` );
			}
		}
		const place = PUBLISHED.indexOf( state ) + 1;
		if ( place && ! isRightToLeft ) {
			await page.screenshot( {
				path: inRoot( `.wordpress-org/screenshot-${ place }.png` ),
				animations: 'disabled',
			} );
		}
	};
}
