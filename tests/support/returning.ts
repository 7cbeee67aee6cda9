/** A customer of the old store, at the new shop's login. */
import type { Page } from 'playwright-core';
import type { Shop } from '../../tools/site';
import { button } from './screen';

type Mailbox = () => Array< { to: string; message: string } >;

/** Gives the mail that the site sends from now on. */
export function keepMail( site: Shop ): Mailbox {
	site.muPlugin(
		'mailbox',
		"add_filter( 'wp_mail', fn( $mail ) => update_option( 'mails', [ ...get_option( 'mails', [] ), $mail ] ) ? $mail : $mail );"
	);
	return () => site.json( "return get_option( 'mails' );" );
}

/** Tries the old password, and follows the shop to a new one. That logs them in. */
export async function setNewPassword(
	page: Page,
	email: string,
	mails: Mailbox
) {
	await page.goto( '/my-account/' );
	await page.locator( '#username' ).fill( email );
	await page.locator( '#password' ).fill( 'my old password' );
	await button( page, 'Log in' ).click();

	await page.getByText( 'Our shop has moved.' ).waitFor();
	await page.getByRole( 'link', { name: 'Set a new password' } ).click();
	await page.locator( '#user_login' ).fill( email.toLowerCase() );
	await button( page, 'Reset password' ).click();
	await page.getByText( 'reset email has been sent.' ).waitFor();

	const [ link ] = /http[^"]*key=[^"]*/.exec( mails()[ 0 ].message )!;
	await page.goto( link.replace( /&(amp|#038);/g, '&' ) );
	for ( const field of [ '#password_1', '#password_2' ] ) {
		await page.locator( field ).fill( 'Seven blue kettles sing 42!' );
	}
	await button( page, 'Save' ).click();
	await page.getByText( 'Your password has been reset' ).waitFor();
}
