import { next } from '@wordpress/shortcode';
import { toShortcode, toValues } from '../../src/blocks/shortcode';

test( 'a shortcode names only what differs from the defaults', () => {
	expect(
		toShortcode( 'collection', {
			handle: 'sale',
			id: '',
			limit: 12,
			columns: 2,
			cache_time: 0,
		} )
	).toBe( '[lmsf_collection handle="sale" cache_time="0" columns="2"]' );
	expect( toShortcode( 'lang', { is: 'de, fr' }, 'Hallo' ) ).toBe(
		'[lmsf_lang is="de, fr"]Hallo[/lmsf_lang]'
	);
} );

test( 'a hostile handle cannot leave its attribute', () => {
	const handle = 'a" id="1"][gallery]<img src=x onerror=\'alert(1)\'>&\\';
	const text = toShortcode( 'product', { handle } );
	const match = next( 'lmsf_product', text )!;
	expect( match.content ).toBe( text );
	expect( text ).not.toMatch( /[<>]/ );
	expect( Object.keys( match.shortcode.attrs.named ) ).toEqual( [
		'handle',
	] );
	expect( decodeURIComponent( match.shortcode.attrs.named.handle! ) ).toBe(
		handle
	);
} );

test( 'a block takes the attributes that it knows, and defaults for bad numbers', () => {
	expect(
		toValues( 'collection', {
			handle: ' Sale ',
			limit: 'many',
			columns: '2',
			cache_time: '0',
			onclick: 'x',
		} )
	).toEqual( {
		handle: 'sale',
		id: '',
		limit: 12,
		columns: 2,
		cache_time: 0,
	} );
} );
