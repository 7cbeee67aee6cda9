import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from '../../../tools/build/pot';
import { PRODUCTS } from '../../../tools/build/products';
import { adminPage, launch } from '../../support/browser';
import { phpValue } from '../../support/catalogue';
import { app, csvFile, mugs, SCREEN } from '../../support/screen';
import { shop } from '../../support/shop';

const marked = ( text ) => `⟦${ text }⟧`;

/** Installs a Hebrew language pack, as WordPress.org would make it from the template, in which each string is only marked. */
function installLanguage( product ) {
	const folder = join( shop.content, 'languages/plugins' );
	mkdirSync( folder, { recursive: true } );
	const messages = extract( product ).getMessages();
	const of = ( file ) =>
		messages
			.filter( ( { references } ) =>
				references.some( ( place ) => place.includes( file ) )
			)
			.map( ( { text, textPlural, context } ) => [
				context ? `${ context }\u0004${ text }` : text,
				[ text, textPlural ].filter( Boolean ).map( marked ),
			] );
	const php = Object.fromEntries(
		of( '.php' ).map( ( [ key, forms ]: any ) => [
			key,
			forms.join( '\0' ),
		] )
	);
	writeFileSync(
		join( folder, `${ product.slug }-he_IL.l10n.php` ),
		`<?php return ${ phpValue( { messages: php } ) };`
	);

	const places = messages.flatMap( ( { references } ) => references );
	for ( const place of new Set(
		places.filter( ( one ) => one.startsWith( 'build/' ) )
	) ) {
		const hash = createHash( 'md5' )
			.update( place.split( ':' )[ 0 ] )
			.digest( 'hex' );
		writeFileSync(
			join( folder, `${ product.slug }-he_IL-${ hash }.json` ),
			JSON.stringify( {
				locale_data: {
					messages: {
						'': { domain: 'messages' },
						...Object.fromEntries( of( place ) ),
					},
				},
			} )
		);
	}
}

test( 'a translation reaches every word of the screen, which runs right to left', async () => {
	shop.reset();
	[ PRODUCTS.free, PRODUCTS.pro ].forEach( installLanguage );
	writeFileSync(
		join( shop.content, 'languages/he_IL.l10n.php' ),
		`<?php return ${ phpValue( {
			messages: { 'text direction\u0004ltr': 'rtl' },
		} ) };`
	);
	shop.eval( "update_user_meta( 1, 'locale', 'he_IL' );" );
	const browser = await launch();
	const { page, errors } = await adminPage( browser );

	/** The words that are outside every mark, and are not the merchant's own or WordPress's. */
	const untranslated = async () => {
		let text = await app( page ).innerText();
		while ( /⟦[^⟦⟧]*⟧/.test( text ) ) {
			text = text.replace( /⟦[^⟦⟧]*⟧/g, '' );
		}
		return (
			text
				.replace(
					/mug|products_export\.csv|teapot|\w+ notice|\[lmsf_.*\]/gi,
					''
				)
				.match( /[a-z]{3,}/gi ) ?? []
		);
	};
	const choose = ( file ) =>
		app( page ).locator( 'input[type=file]' ).setInputFiles( file );

	try {
		await page.goto( SCREEN );
		await choose(
			csvFile(
				'Name,Email,Financial Status,Lineitem name\n#1,a@example.com,paid,Mug'
			)
		);
		await app( page )
			.locator( '.is-error' )
			.getByText( /⟦.*orders/ )
			.waitFor();
		expect( await untranslated() ).toEqual( [] );

		await choose(
			mugs( 2, { more: [ 'teapot,,,,Title,Default Title,,5,,,active' ] } )
		);
		await app( page )
			.getByText( /products⟧ found/ )
			.waitFor();
		await page
			.getByRole( 'button', { name: marked( 'Import now' ) } )
			.click();
		await app( page )
			.getByText( marked( `2 of ${ marked( '3 products' ) } match.` ) )
			.waitFor();
		await app( page ).locator( '.lmsf-table' ).waitFor();
		expect( await untranslated() ).toEqual( [] );

		expect( await page.locator( 'html' ).getAttribute( 'dir' ) ).toBe(
			'rtl'
		);
		expect( await page.locator( '#lmsf-admin-rtl-css' ).count() ).toBe( 1 );
		const [ first, second ] = await app( page )
			.locator( '.lmsf-figures dd' )
			.evaluateAll( ( all ) =>
				all.map( ( one ) => one.getBoundingClientRect().right )
			);
		expect( first ).toBeGreaterThan( second );
		expect(
			await page.evaluate( 'document.body.scrollWidth <= innerWidth' )
		).toBe( true );

		// This label comes from PHP, and the panels from Pro's bundles.
		await page
			.getByRole( 'button', { name: marked( 'New import' ) } )
			.click();
		await page.getByLabel( 'Update what is' ).check();
		await page.getByLabel( marked( 'Prices' ) ).waitFor();
		await app( page )
			.getByRole( 'link', { name: marked( 'Settings' ) } )
			.click();
		await page
			.getByRole( 'heading', { name: marked( 'Fill in' ) } )
			.waitFor();
		await page.waitForLoadState( 'networkidle' );
		expect( await untranslated() ).toEqual( [] );

		await page.setViewportSize( { width: 390, height: 900 } );
		await page.goto( SCREEN );
		await app( page ).getByText( marked( 'Set up payments' ) ).waitFor();
		expect( await untranslated() ).toEqual( [] );
		expect(
			await page.evaluate( 'document.body.scrollWidth <= innerWidth' )
		).toBe( true );
		expect( errors ).toEqual( [] );
	} finally {
		await browser.close();
	}
} );
