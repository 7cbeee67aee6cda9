import { place, sharedPrefixes } from '../../../pro/src/tags/rules';
import { cases, rules } from '../../fixtures/tag-rules.json';

const settings: any = { rules, otherwise: 'product_tag' };

it.each( cases )( 'previews "%s" as the import places it', ( tag, ...rest ) => {
	const { to, name, value } = place( tag, settings );
	expect( [ to, name, value ] ).toEqual( rest );
} );

it( 'passes over a rule that is still empty', () => {
	expect(
		place( 'wool', {
			rules: [ { match: 'prefix', text: ' ', to: 'drop', name: '' } ],
			otherwise: 'product_tag',
		} )
	).toEqual( { to: 'product_tag', name: '', value: 'wool' } );
} );

it( 'suggests the prefixes that tags share, the most used first', () => {
	expect(
		sharedPrefixes( [
			'a:1',
			'A:2',
			'b_1',
			'b_2',
			'b_3',
			'c:1',
			'c:',
			'd',
		] )
	).toEqual( [ 'b_', 'a:' ] );
} );
