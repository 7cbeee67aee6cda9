import { Command } from 'commander';
import { ensureBuilt } from '../build';
import { attempt } from '../exec';
import { setUpShop } from '../setup';
import { allShops, localShop, Shop } from '../site';
import { evalArgs, wpArgs } from '../site/php-args';

/** LMSF_SHOP names one of the tests' shops. */
const chosenShop = () =>
	process.env.LMSF_SHOP ? new Shop( process.env.LMSF_SHOP ) : localShop();

async function prepare(): Promise< Shop > {
	const problem = await setUpShop();
	if ( problem ) {
		throw new Error( problem );
	}
	ensureBuilt();
	return chosenShop();
}

function announce( shop: Shop, online: boolean ) {
	shop.setOnline( online );
	console.log(
		`Shop:   ${ shop.url }\nAdmin:  ${ shop.url }/wp-admin/\nLogin:  ${ shop.user } / ${ shop.password }\nFolder: ${ shop.folder }`
	);
}

function php( args: ( shop: Shop ) => string[], input?: string ): number {
	const shop = chosenShop();
	if ( ! shop.isUp() ) {
		throw new Error(
			'The local shop is not running. Start it with "npm run site -- up".'
		);
	}
	return attempt( 'php', args( shop ), {
		cwd: process.env.INIT_CWD ?? process.cwd(),
		input,
		stdio: [
			input === undefined ? 'inherit' : 'pipe',
			'inherit',
			'inherit',
		],
	} ).status;
}

export async function main( args: string[] ): Promise< number > {
	// These two take their arguments as they are, dashes and all.
	if ( args[ 0 ] === 'wp' ) {
		return php( ( shop ) => wpArgs( shop.folder, args.slice( 1 ) ) );
	}
	if ( args[ 0 ] === 'eval' && args.length === 2 ) {
		return php( ( shop ) => evalArgs( shop.folder ), args[ 1 ] );
	}

	const program = new Command( 'npm run -s site --' )
		.description( 'The local shop.' )
		.showHelpAfterError();
	program
		.command( 'up' )
		.description( 'start it in the background' )
		.option( '--online', 'let it reach the internet' )
		.action( async ( { online = false } ) =>
			announce( ( await prepare() ).up(), online )
		);
	program
		.command( 'reset' )
		.description( 'start it if need be, and empty it' )
		.option( '--free', 'leave Pro inactive' )
		.option( '--online', 'let it reach the internet' )
		.action( async ( { free = false, online = false } ) =>
			announce( ( await prepare() ).reset( { free } ), online )
		);
	program
		.command( 'down' )
		.description( 'stop it, and any shop that a test left running' )
		.action( () =>
			( process.env.LMSF_SHOP ? [ chosenShop() ] : allShops() ).forEach(
				( shop ) => shop.down()
			)
		);
	program
		.command( 'eval <code>' )
		.description( 'run PHP as its administrator' );
	program.command( 'wp [args...]' ).description( 'run WP-CLI' );
	await program.parseAsync( args, { from: 'user' } );
	return 0;
}
