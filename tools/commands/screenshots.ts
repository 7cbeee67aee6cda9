/** Takes a picture of each state of the admin screen, wide and narrow, on the tests' shop. */
import { parseArgs } from 'node:util';
import { adminPage, launch } from '../../tests/support/browser';
import { GERMAN_STORE } from '../../tests/support/shipping';
import { shop } from '../../tests/support/shop';
import { build } from '../build';
import { sampleStore } from '../sample';
import { sampleContent } from '../sample/content';
import { sampleAdmin } from '../sample/sales';
import { camera } from '../screenshots/camera';
import { catalogue } from '../screenshots/catalogue';
import { wholeStore } from '../screenshots/whole-store';
import { pointShopCode, startStandIn } from '../shopify';

const RIGHT_TO_LEFT = "$GLOBALS['text_direction'] = 'rtl';";

const SERIES = [
	{ walk: catalogue, free: true, settings: {} },
	{
		walk: wholeStore,
		free: false,
		settings: {
			admin: { ...sampleAdmin(), ...GERMAN_STORE.admin },
		},
	},
];

export async function main( args: string[] ): Promise< number > {
	const { rtl = false } = parseArgs( {
		args,
		options: { rtl: { type: 'boolean' } },
	} ).values;
	const faults: string[] = [];
	build();
	const browser = await launch();
	try {
		for ( const { walk, free, settings } of SERIES ) {
			const store = await startStandIn( {
				records: sampleStore(),
				content: sampleContent(),
				...settings,
			} );
			try {
				shop.reset( { free } ).eval( pointShopCode( store ) );
				shop.muPlugin( 'direction', rtl ? RIGHT_TO_LEFT : '' );
				const { page } = await adminPage( browser );
				await walk( page, store, camera( page, rtl, faults ) );
				await page.close();
			} finally {
				await store.close();
			}
		}
	} finally {
		await browser.close();
		shop.down();
	}
	faults.forEach( ( fault ) => console.error( fault ) );
	return faults.length ? 1 : 0;
}
