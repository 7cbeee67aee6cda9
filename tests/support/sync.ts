/** A shop that is connected to the stand-in, and ways to sync it. */
import { text } from 'node:stream/consumers';
import { pointShopCode, type StandIn } from '../../tools/shopify';
import { shop } from './shop';

/** A web request to the shop, so with a cheap host's limits. */
export async function call( path: string, body?: object, login = true ) {
	const response = await fetch(
		`${ shop.url }/?rest_route=/lmsf/v1${ path }`,
		{
			method: body ? 'POST' : 'GET',
			headers: {
				'Content-Type': 'application/json',
				...( login && {
					Authorization: `Basic ${ btoa(
						`${ shop.user }:${ shop.appPassword }`
					) }`,
				} ),
			},
			body: body && JSON.stringify( body ),
		}
	);
	const reply: any = await response.json().catch( () => ( {} ) );
	return { ...reply, status: response.status };
}

export const command = ( name: string ) =>
	call( '/pro/sync/command', { command: name } );

export async function connect(
	store: StandIn,
	token = store.publicToken,
	host = store.address
) {
	expect(
		await call( '/shopify/connection', { host, token } )
	).toMatchObject( { status: 200 } );
}

export function resetFor( store: StandIn ) {
	shop.reset();
	shop.eval( pointShopCode( store ) );
}

/** As if the pause after a busy answer were over. */
export const skipWait = () =>
	shop.sql(
		`UPDATE wp_options SET option_value = REGEXP_REPLACE(option_value, '"not_before";i:[0-9]+', '"not_before";i:0') WHERE option_name = 'lmsf_pro_sync_job'`
	);

/** Takes the sync that is under way to its end, and gives its report. */
export async function finish() {
	for ( let steps = 0; steps < 100; steps++ ) {
		const { current, history, status } = await command( 'work' );
		if ( status === 200 && ! current ) {
			return history[ 0 ];
		}
		skipWait();
	}
	throw new Error( 'The sync does not end.' );
}

export async function sync() {
	await command( 'start' );
	return finish();
}

/** `wp lmsf sync`, without blocking the stand-in. */
export async function wpSync( ...flags: string[] ) {
	const child = shop.spawnWp( [ 'lmsf', 'sync', ...flags ] );
	const [ stdout, stderr, status ] = await Promise.all( [
		text( child.stdout ),
		text( child.stderr ),
		new Promise( ( resolve ) => child.on( 'close', resolve ) ),
	] );
	return { stdout, stderr, status };
}

/** One column or meta value of each product, by slug. */
export const bySlug = ( field: string ): Record< string, string > =>
	Object.fromEntries(
		shop
			.sql(
				field.startsWith( '_' )
					? `SELECT post_name, meta_value value FROM wp_posts JOIN wp_postmeta ON post_id = ID AND meta_key = '${ field }' WHERE post_type = 'product'`
					: `SELECT post_name, ${ field } value FROM wp_posts WHERE post_type = 'product'`
			)
			.map( ( row ) => [ row.post_name, row.value ] )
	);

export const titles = ( entries: any[] ) =>
	entries.map( ( { title } ) => title );

export const pendingActions = () =>
	shop
		.sql(
			"SELECT hook FROM wp_actionscheduler_actions WHERE hook LIKE 'lmsf_pro_sync%' AND status = 'pending' ORDER BY hook"
		)
		.map( ( { hook } ) => hook );
