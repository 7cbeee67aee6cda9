/** The bulk undo of customers, orders, coupons, reviews, pages and posts, beside deleting each the shop's own way. */
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { migrate, migrator, usedSlowWriter } from '../../support/catalogue';
import { saveDatabase, tableRows } from '../../support/database';
import {
	emptyShop,
	importTexts,
	openTexts,
	orderOf,
	STORE,
} from '../../support/orders';
import { shop } from '../../support/shop';
import { command } from '../../support/shopping';
import { work } from '../../support/workers';

const TEN = [ ...Array( 10 ).keys() ];

const others = ( productHandles: string[] ) =>
	TEN.flatMap( ( n ) => [
		{
			kind: 'customer',
			handle: `c${ n }@example.com`,
			email: `c${ n }@example.com`,
			address: { address1: `${ n } Hill Road`, country: 'US' },
		},
		{ kind: 'coupon', handle: `code-${ n }`, type: 'amount', value: '5' },
		{
			kind: 'review',
			handle: `review-${ n }`,
			productHandle: productHandles[ n % 2 ],
			rating: 1 + ( n % 5 ),
			body: `Review ${ n }`,
			status: n === 7 ? 'pending' : 'published',
			...( n % 2 ? {} : { reply: `Reply ${ n }` } ),
		},
		{
			kind: 'page',
			handle: n ? `page-${ n }` : 'policies/terms-of-service',
			title: `Page ${ n }`,
			published: true,
		},
		{
			kind: 'post',
			handle: `blog-${ n % 3 }/post-${ n }`,
			title: `Post ${ n }`,
			published: true,
			tags: [ 'all', `tag ${ n }` ],
		},
	] );

/** Life in the shop since: some of it keeps an object, and some hangs on one. */
const SINCE = `global $wpdb;
	$user    = fn( $n ) => get_user_by( 'email', "c$n@example.com" )->ID;
	$id_of   = fn( $slug ) => (int) $wpdb->get_var( "SELECT ID FROM wp_posts WHERE post_name = '$slug' OR post_title = '$slug'" );
	$saying  = fn( $text ) => get_comment( $wpdb->get_var( "SELECT comment_ID FROM wp_comments WHERE comment_content = '$text'" ) );
	$answer  = fn( $to ) => $wpdb->insert( 'wp_comments', [ 'comment_post_ID' => $to->comment_post_ID, 'comment_parent' => $to->comment_ID, 'comment_author' => '', 'comment_content' => 'Same here', 'comment_approved' => '0' ] );

	wp_set_password( 'a new password', $user( 1 ) );
	update_user_meta( $user( 2 ), 'billing_city', 'Elsewhere' );
	wc_create_order( [ 'customer_id' => $user( 3 ) ] );
	wp_insert_post( [ 'post_title' => 'Draft', 'post_author' => $user( 4 ), 'post_type' => 'wp_template' ] );
	$wpdb->insert( 'wp_woocommerce_sessions', [ 'session_key' => $user( 5 ), 'session_value' => '', 'session_expiry' => 1 ] );

	${ orderOf( 1002 ) }->add_order_note( 'Rang the buyer.' );
	wp_set_password( 'another', ${ orderOf( 1002 ) }->get_customer_id() );
	wp_insert_attachment( [ 'post_title' => 'Invoice' ], false, ${ orderOf(
		1006
	) }->get_id() );
	$wpdb->insert( 'wp_woocommerce_downloadable_product_permissions', [ 'download_id' => 'a', 'product_id' => 1, 'order_key' => '', 'user_email' => '', 'order_id' => ${ orderOf(
		1012
	) }->get_id() ] );

	( new WC_Coupon( 'code-1' ) )->increase_usage_count();
	update_post_meta( $id_of( 'code-2' ), 'coupon_amount', 6 );

	$answer( $saying( 'Review 1' ) );
	$answer( $saying( 'Reply 2' ) );
	update_comment_meta( $saying( 'Review 3' )->comment_ID, 'rating', 1 );

	update_option( 'page_on_front', $id_of( 'page-1' ) );
	wp_insert_post( [ 'post_title' => 'Child', 'post_type' => 'page', 'post_parent' => $id_of( 'page-2' ) ] );
	wp_update_nav_menu_item( wp_create_nav_menu( 'Own' ), 0, [ 'menu-item-type' => 'post_type', 'menu-item-object' => 'page', 'menu-item-object-id' => $id_of( 'page-3' ), 'menu-item-status' => 'publish' ] );

	wp_update_post( [ 'ID' => $id_of( 'post-1' ), 'post_title' => 'Edited' ] );
	stick_post( $id_of( 'post-2' ) );
	wp_save_post_revision( $id_of( 'post-3' ) );
	wp_insert_attachment( [ 'post_title' => 'Picture' ], false, $id_of( 'post-4' ) );`;

const KEPT = { customer: 4, order: 1, coupon: 2, review: 2, page: 1, post: 1 };
const KINDS = Object.keys( KEPT );

/** By kind, the hook that tells a plugin of a deletion. */
const HOOKS = {
	customer: 'delete_user',
	order: 'woocommerce_delete_order',
	coupon: 'deleted_post_shop_coupon',
	review: 'deleted_comment',
	page: 'deleted_post_page',
	post: 'deleted_post_post',
};

const note = ( what: string ) =>
	`file_put_contents( WPMU_PLUGIN_DIR . '/notes', ${ what } . "\\n", FILE_APPEND )`;
const notesFile = () => join( shop.content, 'mu-plugins/notes' );
const notes = () => readFileSync( notesFile(), 'utf8' ).trim().split( '\n' );

/** How many of each kind went the shop's own way. The hook `all` sees that without being a listener. */
const WATCH = `add_action( 'all', fn( $hook ) => in_array( $hook, [ '${ Object.values(
	HOOKS
).join( "', '" ) }' ], true ) && ${ note( '$hook' ) } );`;
const countNotes = ( prefix = '' ) =>
	Object.fromEntries(
		KINDS.map( ( kind ) => [
			kind,
			notes().filter( ( line ) => line === prefix + HOOKS[ kind ] )
				.length,
		] )
	);

function remains() {
	const rows = tableRows( '^u?meta_id$|^option_id$' );
	const isNoise = ( table ) =>
		/^(lmsf_(runs|items)$|actionscheduler)/.test( table );
	rows.options = rows.options.filter( ( row ) =>
		/^(sticky_posts|user_count|woocommerce_terms_page_id|wp_calendar)/.test(
			row
		)
	);
	// Each request of the test has a session, and notes when its password was used.
	rows.woocommerce_sessions = rows.woocommerce_sessions.filter(
		( row ) => ! row.includes( '| t_' )
	);
	rows.usermeta = rows.usermeta.filter( ( row ) => ! /^1 \|/.test( row ) );
	return Object.fromEntries(
		Object.entries( rows ).filter( ( [ table ] ) => ! isNoise( table ) )
	);
}

describe.each( [ 'tables', 'posts' ] as const )(
	'with orders in %s',
	( storage ) => {
		let run, restore, oneByOne, everyDeletion;
		const again = ( php: string ) => {
			restore();
			rmSync( notesFile(), { force: true } );
			shop.muPlugin( 'other', WATCH + php );
		};

		beforeAll( async () => {
			emptyShop( storage );
			await importTexts( [ STORE.products ] );
			const handles = shop
				.sql(
					"SELECT post_name FROM wp_posts WHERE post_type = 'product'"
				)
				.map( ( row ) => row.post_name! );
			const records: object[] = others( handles );
			const files = await openTexts( [ STORE.customers, STORE.orders ] );
			for await ( const event of files.read() ) {
				if ( event.type === 'record' ) {
					records.push( event.record );
				}
			}
			run = await migrate( records, {}, { verify: false } );
			shop.eval( SINCE );
			restore = saveDatabase();

			again( "add_filter( 'lmsf_use_bulk_writer', '__return_false' );" );
			const { counts } = await command( run, 'undo' );
			oneByOne = remains();
			everyDeletion = countNotes();
			for ( const kind of KINDS ) {
				expect( [ kind, counts[ kind ].kept ] ).toEqual( [
					kind,
					KEPT[ kind ],
				] );
				expect( everyDeletion[ kind ] ).toBeGreaterThanOrEqual(
					counts[ kind ].undone
				);
			}
		} );
		afterEach( () => expect( shop.debugLog() ).toBe( '' ) );

		it( 'deletes several of each kind together, and leaves the same rows', async () => {
			again( '' );
			expect( usedSlowWriter( await command( run, 'undo' ) ) ).toEqual(
				[]
			);
			expect( remains() ).toEqual( oneByOne );
			const alone = countNotes();
			expect(
				KINDS.filter(
					( kind ) => alone[ kind ] > everyDeletion[ kind ] - 4
				)
			).toEqual( [] );
		} );

		it( 'leaves of the orders what WooCommerce alone would', () => {
			again( '' );
			shop.eval( `
				foreach ( wc_get_orders( [ 'limit' => -1, 'type' => 'shop_order' ] ) as $order ) {
					if ( ! in_array( $order->get_meta( '_shopify_order_name' ), [ '', '#1002' ], true ) ) {
						// In its own tables, WooCommerce would leave a refund's items behind.
						foreach ( $order->get_refunds() as $refund ) {
							WC_Post_Data::delete_order_items( $refund->get_id() );
							do_action( 'woocommerce_analytics_delete_order_stats', $refund->get_id(), 0 );
						}
						$order->delete( true );
					}
				}` );
			const ofOrders = ( rows ) => ( {
				...Object.fromEntries(
					Object.entries( rows ).filter( ( [ table ] ) =>
						/order_(item|address|operational|\w+_lookup)|_orders$|download/.test(
							table
						)
					)
				),
				sales: rows.postmeta.filter( ( row ) =>
					row.includes( 'total_sales' )
				),
			} );
			expect( ofOrders( oneByOne ) ).toEqual( ofOrders( remains() ) );
		} );

		if ( storage === 'posts' ) {
			return;
		}

		it( 'leaves the same rows when a worker is killed amid each kind', async () => {
			// Each is the last statement of a bulk deletion, or close to it.
			const last =
				'/^DELETE FROM (wp_posts WHERE ID|wp_comments WHERE comment_ID|wp_users WHERE ID) IN \\(\\d+,\\d+,\\d+,\\d/';
			again( `add_filter( 'query', function ( $query ) {
				$kind = preg_match( '${ last }', $query ) ? $GLOBALS['wpdb']->get_var( "SELECT kind FROM wp_lmsf_items WHERE claim <> ''" ) : null;
				if ( $kind && ! in_array( "killed $kind\\n", file( WPMU_PLUGIN_DIR . '/notes' ), true ) ) {
					${ note( '"killed $kind"' ) };
					posix_kill( getmypid(), 9 );
				}
				return $query;
			} );` );
			await migrator.site.command( run.id, 'undo' );
			for ( const kind of KINDS ) {
				expect( [ kind, ...( await work() ) ] ).not.toEqual( [
					kind,
					0,
					null,
				] );
			}
			await migrator.drive( run.id );
			expect( notes() ).toEqual(
				expect.arrayContaining(
					KINDS.map( ( kind ) => `killed ${ kind }` )
				)
			);
			expect( remains() ).toEqual( oneByOne );
		} );

		it( 'tells a plugin that listens of every deletion', async () => {
			again(
				Object.values( HOOKS )
					.map(
						( hook ) =>
							`add_action( '${ hook }', fn() => ${ note(
								`'told ${ hook }'`
							) } );`
					)
					.join( '' )
			);
			await command( run, 'undo' );
			expect( countNotes( 'told ' ) ).toEqual( everyDeletion );
		} );

		it( 'deletes each by itself once a plugin is seen to write to a table of its own', async () => {
			again(
				`add_action( 'all', fn( $hook ) => in_array( $hook, [ '${ Object.values(
					HOOKS
				).join(
					"', '"
				) }' ], true ) && $GLOBALS['wpdb']->query( 'DELETE FROM wp_wc_rate_limits' ) );`
			);
			const undone = await command( run, 'undo' );
			expect( countNotes() ).toEqual( everyDeletion );
			expect(
				usedSlowWriter( undone ).filter( ( { text } ) =>
					text.includes( 'wp_wc_rate_limits' )
				)
			).toHaveLength( KINDS.length );
		} );
	}
);
