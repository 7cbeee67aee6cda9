import { readFileSync } from 'node:fs';
import { visitorPage } from '../../support/browser';
import { keepMail, setNewPassword } from '../../support/returning';
import { app, button, heading, axeViolations } from '../../support/screen';
import { shop } from '../../support/shop';
import { onScreen } from './visit';

const visit = onScreen();

test( 'a merchant imports customers, and a returning shopper is led to set a password', async () => {
	const { page } = visit;
	await app( page )
		.locator( 'input[type=file]' )
		.setInputFiles( 'tests/fixtures/customers.csv' );
	await app( page ).getByText( '6 customers found.' ).waitFor();
	await page.getByLabel( 'Leave out customers who never bought' ).check();
	await button( page, 'Import now' ).click();
	await heading( page, '4 of 4 customers match.' ).waitFor();
	expect( await axeViolations( page ) ).toEqual( [] );

	await app( page ).getByRole( 'link', { name: 'Settings' } ).click();
	const [ download ] = await Promise.all( [
		page.waitForEvent( 'download' ),
		button( page, 'Download email subscribers' ).click(),
	] );
	expect( readFileSync( await download.path(), 'utf8' ) ).toContain(
		'Last Name\r\none@example.com,Test,Buyer\r\n'
	);

	const mails = keepMail( shop );
	const { page: shopper } = await visitorPage( visit.browser );
	await setNewPassword( shopper, 'Two@example.com', mails );
	await shopper.goto( '/my-account/edit-address/' );
	expect( await shopper.locator( 'address' ).first().innerText() ).toMatch(
		/Zoë O.Test\s+1 Test Road\s+Springfield, MA 01101/
	);
	expect( mails().map( ( { to } ) => to ) ).toEqual( [ 'two@example.com' ] );
	await shopper.context().close();
} );
