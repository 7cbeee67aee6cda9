import { cli, type CliOptions } from '../../support/cli';
import { scratch } from '../../support/scratch';
import { shop } from '../../support/shop';

export const migrate = ( args: string[], options: CliOptions = {} ) =>
	cli( args, { ...options, env: { ...shop.env, ...options.env } } );

export const json = async ( args: string[], options?: CliOptions ) => {
	const result = await migrate( [ ...args, '--json' ], options );
	return { status: result.status, ...result.json };
};

/** An export of `count` products, every fifth with two variants. `change` may edit each product's first row. */
export function catalogue(
	name: string,
	count: number,
	change: ( row: string, n: number ) => string = ( row ) => row
): string {
	const rows = Array.from( { length: count }, ( _, at ) => {
		const n = at + 1;
		const option = n % 5 ? 'Title,Default Title' : 'Size,S';
		const first = change(
			`item-${ n },Item ${ n },${ 'Text. '.repeat( 50 ) },${
				n % 2 ? 'Odd' : 'Even'
			},true,${ option },SKU-${ n },${ n }.50,https://cdn.example/${ n }.jpg,`,
			n
		);
		return n % 5
			? first
			: `${ first }\nitem-${ n },,,,,,L,SKU-${ n }-L,${ n }.75,,`;
	} );
	return scratch(
		name,
		[
			'Handle,Title,Body (HTML),Type,Published,Option1 Name,Option1 Value,Variant SKU,Variant Price,Image Src,Variant Inventory Tracker',
			...rows,
		].join( '\n' )
	);
}

/** Every product and variation, without ids. */
export const shelf = () =>
	shop.sql( `SELECT p.post_type, p.post_title, p.post_status, l.sku, l.min_price, l.stock_status FROM wp_posts p
		LEFT JOIN wp_wc_product_meta_lookup l ON l.product_id = p.ID WHERE p.post_type LIKE 'product%' ORDER BY 1, 2, 4` );

export const productCount = () =>
	shelf().filter( ( row ) => row.post_type === 'product' ).length;
