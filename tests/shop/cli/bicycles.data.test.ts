import { shop } from '../../support/shop';
import { json, productCount } from './support';

const FILE = '../shared/data/csv/partners-bicycles.csv';

test( 'the bicycles export gives 284 products from 1,121 variants, and none the second time', async () => {
	shop.reset( { free: true } );
	expect( await json( [ 'import', FILE ] ) ).toMatchObject( {
		status: 0,
		created: 284,
		matched: 284,
		failed: 0,
		mismatched: 0,
	} );
	const [ { offers } ] =
		shop.sql( `SELECT COUNT(*) offers FROM wp_posts p WHERE post_type = 'product_variation'
		OR ( post_type = 'product' AND ID NOT IN ( SELECT post_parent FROM wp_posts WHERE post_type = 'product_variation' ) )` );
	expect( offers ).toBe( '1121' );

	expect( await json( [ 'import', FILE ] ) ).toMatchObject( {
		status: 0,
		created: 0,
		skipped: 284,
	} );
	expect( productCount() ).toBe( 284 );
}, 600_000 );
