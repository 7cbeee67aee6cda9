import { ensureComposerPackages } from './composer';
import { ensureReleases } from './releases';
import { ensureSystemPackages } from './system';

/** Installs what a shop needs. Gives the reason why there can be none, or null. */
export async function setUpShop( { browser = false } = {} ): Promise<
	string | null
> {
	const missing = await ensureReleases();
	if ( missing.length ) {
		return [
			'There is no local shop, because WordPress or WooCommerce is not in the cache.',
			...missing,
		].join( '\n  ' );
	}
	ensureSystemPackages( { shop: true, browser } );
	ensureComposerPackages();
	return null;
}
