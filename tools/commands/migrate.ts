import { attemptAsync } from '../exec';
import { inRoot } from '../paths';
import { buildCli } from '../build';
import { devShop } from '../site';

/** Runs the command line, with the local shop as its default site. */
export async function main( args: string[] ): Promise< number > {
	buildCli();
	// The local shop's password must not be sent to any other site.
	const named =
		args.find( ( arg ) => arg.startsWith( '--site=' ) )?.slice( 7 ) ??
		( args.includes( '--site' )
			? args[ args.indexOf( '--site' ) + 1 ]
			: process.env.LMSF_SITE );
	const shop = devShop();
	const isLocal =
		shop && ( ! named || named.replace( /\/$/, '' ) === shop.url );
	const defaults = isLocal
		? {
				LMSF_SITE: shop.url,
				LMSF_USER: shop.user,
				LMSF_APP_PASSWORD: shop.appPassword,
		  }
		: {};

	// Ctrl+C reaches the child too, which decides how to end.
	process.on( 'SIGINT', () => {} );
	const { status } = await attemptAsync(
		process.execPath,
		[ inRoot( 'build/cli.cjs' ), ...args ],
		{
			cwd: process.env.INIT_CWD ?? process.cwd(),
			env: {
				...process.env,
				...defaults,
				...( process.env.LMSF_SITE ? process.env : {} ),
			},
			stdio: 'inherit',
		}
	);
	return status;
}
