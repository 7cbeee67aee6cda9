import { existsSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { inRoot } from '../paths';
import type { Shop } from '../site';
import { writeCatalogue } from './catalogue';
import {
	command,
	inRounds,
	measure,
	medianRun,
	printHead,
	printRow,
	type Measure,
} from './measure';
import { literal, recordsIn } from './records';
import { writeRepriced } from './repriced';

const FASHION = inRoot( '../shared/data/csv/partners-fashion.csv' );
const MIGRATOR = String.raw`Automattic\WooCommerce\Internal\CLI\Migrator\Core\WooCommerceProductImporter`;
const LISTENER =
	"add_action( 'woocommerce_after_product_object_save', fn( $product ) => update_post_meta( $product->get_id(), '_heard', 1 ) );";

// Attribute filters miss the products until these jobs have run.
const RUN_JOBS = `
	$store = ActionScheduler::store();
	foreach ( $store->query_actions( array( 'hook' => 'woocommerce_run_product_attribute_lookup_update_callback', 'status' => 'pending', 'per_page' => -1 ) ) as $id ) {
		ActionScheduler::runner()->process_action( $id );
	}`;

const IMPORT = 'Importing';
const BASELINE = 'The baseline, until filters are right';

/** These do something other than import, so they are set beside our import and not beside the baseline. */
const AFTERWARDS = {
	verify: 'Checking the import by itself',
	same: 'An update with nothing changed',
	update: 'Changing every price and stock',
	undoUpdate: 'Undoing that update',
	undo: 'Undoing the import',
};

type Round = Record< string, Measure >;

const fresh = ( shop: Shop ) =>
	shop.reset( { free: true } ).backgroundWork( false );

const posts = ( shop: Shop ): number =>
	Number(
		shop.sql(
			"SELECT COUNT(*) n FROM wp_posts WHERE post_type LIKE 'product%'"
		)[ 0 ]?.n
	);

async function measureOurs( shop: Shop, file: string ): Promise< Round > {
	const timed = ( ...args: string[] ) =>
		measure( shop, () => command( shop, args ) );
	const unchecked = ( source: string, ...flags: string[] ) =>
		timed( 'import', source, '--no-verify', ...flags );
	const repriced = writeRepriced( file, join( shop.folder, 'repriced.csv' ) );
	const round: Round = {};

	fresh( shop );
	round[ IMPORT ] = await unchecked( file );
	round[ AFTERWARDS.verify ] = await timed( 'verify' );
	round[ AFTERWARDS.same ] = await unchecked( file, '--update' );
	round[ AFTERWARDS.update ] = await unchecked( repriced, '--update' );
	// Not timed: it fails unless the update was right.
	await command( shop, [ 'verify' ] );
	round[ AFTERWARDS.undoUpdate ] = await timed( 'undo', '--yes' );
	round[ AFTERWARDS.undo ] = await timed( 'undo', '--yes', '--run', '1' );
	if ( posts( shop ) ) {
		throw new Error( 'The undo left products in the shop.' );
	}

	fresh( shop );
	round[ 'Importing and checking' ] = await timed( 'import', file );
	fresh( shop );
	shop.muPlugin( 'listener', LISTENER );
	round[ 'Importing, with a plugin that listens' ] = await unchecked( file );
	return round;
}

/** These take minutes, which evens out much of the machine's noise, so each is run once. */
async function measureSlowWays( shop: Shop, file: string ): Promise< Round > {
	fresh( shop );
	const crud = await measure( shop, () =>
		command( shop, [ 'import', file, '--no-verify', '--writer', 'crud' ] )
	);
	fresh( shop );
	const records = join( shop.folder, 'records.json' );
	writeFileSync( records, JSON.stringify( await recordsIn( file ) ) );
	const script = literal( join( __dirname, 'woocommerce-migrator.php' ) );
	const imported = await measure( shop, () =>
		shop.jsonAsync(
			`( require ${ script } )( json_decode( file_get_contents( ${ literal(
				records
			) } ), true ) );`
		)
	);
	const jobs = await measure( shop, () => shop.jsonAsync( RUN_JOBS ) );
	return {
		'Importing, CRUD forced': crud,
		'The baseline, before its queued jobs': imported,
		[ BASELINE ]: {
			...imported,
			seconds: imported.seconds + jobs.seconds,
			queries: imported.queries + jobs.queries,
		},
	};
}

function told( round: Round ): Round {
	for ( const [ way, { seconds } ] of Object.entries( round ) ) {
		process.stderr.write( `${ way }: ${ seconds.toFixed( 1 ) } s\n` );
	}
	return round;
}

/** WooCommerce's migrator beside ours, on one catalogue and one database. */
export async function compare( shop: Shop, given?: string ): Promise< void > {
	const file =
		given ??
		( existsSync( FASHION )
			? FASHION
			: writeCatalogue( join( shop.folder, 'generated.csv' ), 1000 ) );

	const rounds = await inRounds( async () =>
		told( await measureOurs( shop, file ) )
	);
	rounds.push( told( await measureSlowWays( shop, file ) ) );

	const count = posts( shop );
	const middle = ( way: string ) =>
		medianRun( rounds.flatMap( ( round ) => round[ way ] ?? [] ) );
	const baseline = shop.json( `return class_exists( '${ MIGRATOR }' );` )
		? "WooCommerce's migrator"
		: 'plain CRUD';
	printHead(
		`${ basename(
			file
		) }, ${ count } posts. The baseline is ${ baseline }.`,
		'Way',
		'Seconds',
		'Times faster',
		'Times our import',
		'Queries per post',
		'PHP, MB',
		'Node, MB'
	);
	for ( const way of Object.keys( Object.assign( {}, ...rounds ) ) ) {
		const { seconds, queries, php, node } = middle( way );
		const isAfterwards = Object.values( AFTERWARDS ).includes( way );
		printRow(
			way,
			seconds,
			isAfterwards ? '' : middle( BASELINE ).seconds / seconds,
			isAfterwards ? seconds / middle( IMPORT ).seconds : '',
			queries / count,
			php,
			node || ''
		);
	}
}
