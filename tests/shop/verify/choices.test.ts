import { migrate, migrator } from '../../support/catalogue';
import { shop } from '../../support/shop';

const SIZES = [ 'S', 'M', 'L' ];
const change = ( place, php ) => `$id = $children[${ place }]; ${ php };`;
const size = ( value ) =>
	`update_post_meta( $id, 'attribute_pa_size', '${ value }' )`;

/** By handle, what is done to a product. In each, the last variation still leads to itself. */
const CHANGES = {
	plain: '',
	twin: change( 1, size( 's' ) ),
	unset: change( 1, "delete_post_meta( $id, 'attribute_pa_size' )" ),
	twice: change( 0, "add_post_meta( $id, 'attribute_pa_size', 'm' )" ),
	disabled: change(
		0,
		"wp_update_post( [ 'ID' => $id, 'post_status' => 'private' ] )"
	),
	unlisted: change(
		0,
		`${ size( 'm' ) };
		$rest = array_slice( $children, 1 );
		set_transient( 'wc_product_children_' . $product->get_id(), [ 'all' => $rest, 'visible' => $rest ] )`
	),
};

it( 'gives for each variation what WooCommerce answers when it is asked for that one', async () => {
	shop.reset( { free: true } );
	const run = await migrate(
		Object.keys( CHANGES ).map( ( handle ) => ( {
			kind: 'product',
			handle,
			title: handle,
			options: [ { name: 'Size', values: SIZES } ],
			variants: SIZES.map( ( one ) => ( {
				optionValues: [ one ],
				price: '5',
			} ) ),
		} ) ),
		{},
		{ verify: false }
	);
	shop.eval(
		Object.entries( CHANGES )
			.map(
				( [ handle, php ] ) => `
				$product  = wc_get_product( get_page_by_path( '${ handle }', OBJECT, 'product' ) );
				$children = $product->get_children();
				${ php }`
			)
			.join( '' )
	);

	const { inspections } = await migrator.site.inspect( run.id, { after: 0 } );
	const found = inspections.flatMap( ( one: any ) => one.shop.variations );
	const ids = found.map( ( { id } ) => id );
	const answers = shop.json< number[] >( `
		return array_map( function ( $id ) {
			$variation = wc_get_product( $id );
			return (int) ( new WC_Product_Data_Store_CPT() )->find_matching_product_variation( wc_get_product( $variation->get_parent_id() ), $variation->get_variation_attributes() );
		}, [ ${ ids } ] );` );
	expect( found.map( ( { resolvesTo } ) => resolvesTo ) ).toEqual( answers );
	expect(
		answers.filter( ( answer, index ) => answer !== ids[ index ] ).length
	).toBeGreaterThanOrEqual( 5 );
} );
