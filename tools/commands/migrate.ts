import { parseArgs } from 'node:util';
import { buildCli } from '../build';
import { runCli } from '../cli';
import { devShop } from '../site';

/** The local shop's login fills in what was not given, and goes to no other site. */
export function localDefaults(
	args: string[],
	env: NodeJS.ProcessEnv,
	shop: ReturnType< typeof devShop >
): NodeJS.ProcessEnv {
	const site =
		parseArgs( {
			args,
			strict: false,
			options: { site: { type: 'string' } },
		} ).values.site ?? env.LMSF_SITE;
	if (
		! shop ||
		( site && String( site ).replace( /\/$/, '' ) !== shop.url )
	) {
		return {};
	}
	return {
		LMSF_SITE: shop.url,
		LMSF_USER: env.LMSF_USER || shop.user,
		LMSF_APP_PASSWORD: env.LMSF_APP_PASSWORD || shop.appPassword,
	};
}

export function main( args: string[] ): Promise< number > {
	buildCli();
	return runCli( args, localDefaults( args, process.env, devShop() ) );
}
