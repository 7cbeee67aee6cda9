import type { Browser } from 'playwright-core';
import { adminPage, launch, type Visit } from '../../support/browser';
import { openScreen } from '../../support/screen';
import { shop } from '../../support/shop';

/** Gives each test an empty shop with the screen open, and fails it on a console error that it did not take from `errors`. */
export function onScreen( prepare = () => {} ) {
	const visit = {} as Visit & { browser: Browser };

	beforeAll( async () => {
		visit.browser = await launch();
	} );
	afterAll( () => visit.browser.close() );

	beforeEach( async () => {
		shop.reset( { free: true } );
		prepare();
		Object.assign( visit, await adminPage( visit.browser ) );
		visit.page.on( 'dialog', ( dialog ) => {
			if ( dialog.type() !== 'beforeunload' ) {
				visit.errors.push(
					`A script opened a dialog: ${ dialog.message() }`
				);
			}
			return dialog.accept();
		} );
		await openScreen( visit.page );
	} );
	afterEach( async () => {
		await Promise.all(
			visit.browser.contexts().map( ( context ) => context.close() )
		);
		expect( visit.errors ).toEqual( [] );
	} );

	return visit;
}

/** Takes the console errors that a test has caused on purpose, of which there must be one. */
export function takeErrors( errors: string[], pattern: RegExp ) {
	expect( errors ).toContainEqual( expect.stringMatching( pattern ) );
	errors.splice(
		0,
		errors.length,
		...errors.filter( ( error ) => ! pattern.test( error ) )
	);
}

export const slugs = (): string[] =>
	shop.json(
		"return wp_list_pluck( get_posts( [ 'post_type' => 'product', 'post_status' => 'any', 'numberposts' => -1, 'orderby' => 'name', 'order' => 'ASC' ] ), 'post_name' );"
	);

export const product = ( slug: string ) =>
	`wc_get_product( get_page_by_path( '${ slug }', OBJECT, 'product' )->ID )`;
