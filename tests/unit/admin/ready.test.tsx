/** @jest-environment jsdom */
import '../../support/jsdom';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { Ready } from '../../../src/admin/ready';
import { readReadiness } from '../../../src/engine/ready';

jest.mock( '../../../src/engine/ready', () => ( {
	readReadiness: jest.fn(),
} ) );

const OPEN = { findings: [], isReady: true, keepShopify: false, notes: [] };

const CLOSED = {
	findings: [
		{
			code: 'nothing_for_sale',
			level: 'blocker',
			text: '<b>Nothing</b> is for sale.',
			fix: { label: 'Mend it', href: 'https://shop.example/mend' },
			needsShopify: true,
		},
	],
	isReady: false,
	keepShopify: true,
	notes: [ 'A note.' ],
};

test( 'it reads by itself, on focus and on request, one reading at a time', async () => {
	const readings: any[] = [];
	jest.mocked( readReadiness ).mockImplementation(
		() =>
			new Promise( ( resolve, reject ) =>
				readings.push( { resolve, reject } )
			)
	);
	const onChange = jest.fn();
	const { container } = render( <Ready onChange={ onChange } /> );

	fireEvent.focus( window );
	fireEvent.focus( window );
	expect( readings ).toHaveLength( 1 );
	await act( async () => readings[ 0 ].resolve( CLOSED ) );
	expect( container.textContent ).toMatch(
		/^Ready to open\?Not yet: 1 thing.*Do not close Shopify yet.*<b>Nothing<\/b> is for sale.*A note/
	);
	expect(
		screen.getByRole( 'link', { name: /Mend it/ } ).getAttribute( 'href' )
	).toBe( 'https://shop.example/mend' );

	expect( readings ).toHaveLength( 2 );
	await act( async () =>
		readings[ 1 ].reject( { code: 'no_answer', message: 'No answer.' } )
	);
	expect( container.textContent ).toMatch( /No answer.*Do not close/ );

	fireEvent.click( screen.getByRole( 'button', { name: 'Look again' } ) );
	await act( async () => readings[ 2 ].resolve( OPEN ) );
	expect( container.textContent ).toBe(
		'Ready to open?The shop is ready to open.Look again'
	);
	expect( onChange.mock.calls ).toEqual( [ [ CLOSED ], [ OPEN ] ] );
} );
