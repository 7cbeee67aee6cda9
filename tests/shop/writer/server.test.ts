import { inRoot } from '../../../tools/paths';
import { largeStore } from '../../../tools/sample';
import {
	HARD,
	migrate,
	phpValue,
	recordsOf,
	shopFor,
	stage,
	troubles,
} from '../../support/catalogue';
import { shop } from '../../support/shop';

const products = () =>
	shop.sql(
		"SELECT ID FROM wp_posts WHERE post_type = 'product' ORDER BY ID"
	);

beforeEach( () => {
	shop.reset( { free: true } );
} );

test.each( [ 'their ids', 'a file, which has none' ] )(
	"a shop filled by WooCommerce's migrator is repaired by %s, not doubled",
	async ( way ) => {
		const records = await recordsOf( HARD );
		const withIds = records.map( ( record, index ) => ( {
			...record,
			id: `${ 5000 + index }`,
			variants: record.variants.map( ( variant, position ) => ( {
				...variant,
				id: `${ ( 5000 + index ) * 1000 + position }`,
			} ) ),
		} ) );
		shop.eval(
			`( require ${ phpValue(
				inRoot( 'tools/bench/woocommerce-migrator.php' )
			) } )( ${ phpValue( withIds ) } );`
		);
		const theirs = products();
		const broken = shopFor( records );
		expect( broken.cart ).not.toEqual( broken.source );

		const run = await migrate( way === 'their ids' ? withIds : records );
		expect( await troubles( run ) ).toEqual( [] );
		expect( run.counts.product ).toMatchObject( {
			matched: 33,
			updated: theirs.length,
		} );
		expect( products() ).toHaveLength( 33 );
		const { cart, source } = shopFor( records );
		expect( cart ).toEqual( source );
	},
	600_000
);

test( 'wp lmsf works, reports and undoes on the server', async () => {
	await stage( ( await recordsOf( HARD ) ).slice( 0, 3 ) );
	expect( shop.wp( [ 'lmsf', 'status' ] ).stdout ).toContain( '3 waiting' );
	expect( shop.wp( [ 'lmsf', 'work' ] ).stdout ).toMatch(
		/written, not verified[^]*3 created/
	);
	expect( shop.wp( [ 'lmsf', 'undo' ] ).stdout ).toContain( '[y/n]' );
	expect( products() ).toHaveLength( 3 );
	expect( shop.wp( [ 'lmsf', 'undo', '--yes' ] ).stdout ).toContain(
		'undone'
	);
	expect( products() ).toHaveLength( 0 );
	expect( shop.wp( [ 'lmsf', 'status', '99' ] ).stderr ).toContain(
		'does not exist'
	);
} );

test( 'statements keep within max_allowed_packet, and a record that cannot fails alone', async () => {
	const store = largeStore( { products: 40, variants: 16 } );
	const records = Array.from( { length: 40 }, ( _, index ) => ( {
		...store.at( index ),
		descriptionHtml: '100% "so" '.repeat( index === 7 ? 20_000 : 2000 ),
	} ) );
	const [ { packet } ] = shop.sql( 'SELECT @@max_allowed_packet packet' );
	shop.sql( 'SET GLOBAL max_allowed_packet = 131072' );
	try {
		const run = await migrate( records );
		expect( run.notices ).toEqual( [] );
		expect( run.counts.product ).toMatchObject( {
			matched: 39,
			failed: 1,
		} );
		expect( ( await troubles( run ) )[ 0 ].messages[ 0 ].text ).toContain(
			'max_allowed_packet'
		);
	} finally {
		shop.sql( `SET GLOBAL max_allowed_packet = ${ packet }` );
	}
} );

test.each( [ 3, 1200 ] )(
	'lost identities are found again among %d products of the shop’s own',
	async ( own ) => {
		shop.sql(
			`INSERT INTO wp_posts (post_type, post_status, post_content, post_title, post_excerpt, to_ping, pinged, post_content_filtered)
			SELECT 'product', 'draft', '', 'Ours', '', '', '', '' FROM seq_1_to_${ own }`
		);
		const records = ( await recordsOf( HARD ) ).slice( 0, 2 );
		await migrate( records, {}, { verify: false } );
		shop.sql( 'DELETE FROM wp_lmsf_identities' );

		const run = await migrate( records, {}, { verify: false } );
		expect( run.counts.product ).toMatchObject( {
			created: 0,
			skipped: 2,
		} );
		expect(
			shop.sql(
				"SELECT object_id FROM wp_lmsf_identities WHERE kind = 'product'"
			)
		).toHaveLength( 2 );
	}
);
