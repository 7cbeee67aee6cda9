import { readdirSync } from 'node:fs';
import { shopsFolder } from './files';
import { Shop } from './shop';

export { Shop, type ShopOptions } from './shop';
export type { Row } from './database';

/** The shop of `npm start` and `npm run site`, running or not. */
export const localShop = () => new Shop( 'dev', { live: true } );

/** How to reach that shop, while it runs. */
export function devShop(): {
	url: string;
	user: string;
	appPassword: string;
} | null {
	const shop = localShop();
	return shop.isUp()
		? { url: shop.url, user: shop.user, appPassword: shop.appPassword }
		: null;
}

/** Every shop of this checkout, running or not. */
export const allShops = () =>
	readdirSync( shopsFolder() ).map( ( name ) => new Shop( name ) );
